// A board as the page draws it: the picture that formats/svg makes, and what is laid over it.
import type { Marking } from '../formats/drawing/marked-board.js';
import { type MarkRoom, markedSvg, WHOLE_CELL } from '../formats/svg/marked-svg.js';
import { centreOf, type Point } from '../formats/svg/shapes.js';
import { isTakenUp } from '../puzzle/genres/genres.js';
import { type Cell, isInGrid } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';

export interface Arrow {
  readonly from: Point;
  readonly to: Point;
}

/** What singles a cell out. */
export type Emphasis = 'lit' | 'conflict' | 'forced' | 'assumed' | 'stop';

export interface BoardPicture {
  readonly svg: string;
  readonly emphases?: Partial<Record<Emphasis, readonly Cell[]>>;
  readonly arrows?: readonly Arrow[];
  readonly cursor?: Cell;
}

/** With more values than this, a board of all pencil marks could not be read. */
const MOST_VALUES_MARKED = 16;

export function markRoomOf({ layout, rules = [] }: Puzzle): MarkRoom {
  const has = (shape: string): boolean => rules.some(({ decoration }) => decoration?.shape === shape);
  // A cage has its clue where the first pencil mark would stand.
  if (has('cage')) return { side: 0.63, drop: 0.1 };
  // Dots reach into their cells, and four marks that filled a cell would be as large as its digit.
  return has('dot') || layout.valueCount <= 4 ? { side: 0.68, drop: 0 } : WHOLE_CELL;
}

/** `focus` is the value whose pencil marks a large board keeps. */
export function boardSvg(puzzle: Puzzle, shown: Pick<Marking, 'grid'> & Partial<Marking>, focus?: number): string {
  const { grid, open = [], marks = [], chain = [] } = shown;
  const isCrowded = puzzle.layout.valueCount > MOST_VALUES_MARKED && open.length > grid.length;
  const marked = new Set(marks.map(({ cell }) => cell));
  const kept = isCrowded ? open.filter(({ cell, value }) => value === focus || marked.has(cell)) : open;
  // A title would pop up under the pointer.
  return markedSvg({ ...puzzle, title: undefined }, { grid, open: kept, marks, chain }, [], markRoomOf(puzzle));
}

/** Extra cells are listed under the board, and have no place on it. */
export const isOnBoard = (cell: Cell, { layout }: Puzzle): boolean => isInGrid(cell, layout);

/** The cells that can take a value and can be pointed at. */
export const choosableCells = (puzzle: Puzzle): Cell[] =>
  range(puzzle.givens.length).filter((cell) => isOnBoard(cell, puzzle) && !isTakenUp(cell, puzzle));

/** The cell that a click at `point` means. */
export function cellNear([x, y]: Point, puzzle: Puzzle): Cell | undefined {
  let nearest: Cell | undefined;
  let least = 0.5;
  for (const cell of choosableCells(puzzle)) {
    const [centreX, centreY] = centreOf(cell, puzzle.layout);
    const distance = Math.max(Math.abs(centreX - x), Math.abs(centreY - y));
    if (distance > least) continue;
    nearest = cell;
    least = distance;
  }
  return nearest;
}

/** The next cell that can be chosen in a direction, which keeps to the row or column if it can. */
export function cellBeyond(from: Cell, [right, down]: Point, puzzle: Puzzle): Cell {
  const [x, y] = centreOf(from, puzzle.layout);
  let next = from;
  let least = Number.POSITIVE_INFINITY;
  for (const cell of choosableCells(puzzle)) {
    const [centreX, centreY] = centreOf(cell, puzzle.layout);
    const ahead = (centreX - x) * right + (centreY - y) * down;
    const aside = Math.abs((centreX - x) * down + (centreY - y) * right);
    const distance = ahead + aside * (aside < 1 ? 0.5 : puzzle.givens.length);
    if (ahead <= 0 || distance >= least) continue;
    next = cell;
    least = distance;
  }
  return next;
}
