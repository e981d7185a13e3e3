// A board as the page draws it: the picture that formats/svg makes, and what is laid over it.
import type { Marking } from '../formats/drawing/marked-board.js';
import { type MarkRoom, markedSvg, WHOLE_CELL } from '../formats/svg/marked-svg.js';
import { centreOf, type Point } from '../formats/svg/shapes.js';
import { isTakenUp } from '../puzzle/genres/genres.js';
import { gridCells } from '../puzzle/geometry.js';
import { type Cell, isInGrid, NO_SITE, rowOf } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';

export interface Arrow {
  readonly from: Point;
  readonly to: Point;
}

/** What singles a cell out. */
type Emphasis = 'lit' | 'conflict' | 'forced' | 'assumed' | 'stop';

export interface BoardPicture {
  readonly svg: string;
  readonly emphases?: Partial<Record<Emphasis, readonly Cell[]>>;
  readonly arrows?: readonly Arrow[];
  readonly cursor?: Cell;
}

const SHAPES_WITHOUT_COLOUR: readonly string[] = ['cage', 'less', 'outside', 'shade'];

/** "White dot" and "shaded" must stay true, so a board whose colours mean something is light in both themes. */
export const hasMeaningfulColours = ({ clues, rules = [] }: Puzzle): boolean =>
  clues !== undefined ||
  rules.some(({ decoration }) => decoration && !SHAPES_WITHOUT_COLOUR.includes(decoration.shape));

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
  gridCells(puzzle.layout).filter((cell) => !isTakenUp(cell, puzzle));

/** The first and the last place at which a cell's value shows. They differ only for a long bridge. */
export function endsOf(cell: Cell, { layout }: Puzzle): [Point, Point] {
  const last = Math.max(cell, layout.lattice?.sites.lastIndexOf(cell) ?? cell);
  return [centreOf(cell, layout), centreOf(last, layout)];
}

/** The first of `cells` that is nearest to a point. */
function nearestTo([x, y]: Point, cells: readonly Cell[], { layout }: Puzzle): Cell | undefined {
  let nearest: Cell | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const cell of cells) {
    const [centreX, centreY] = centreOf(cell, layout);
    const distance = Math.hypot(centreX - x, centreY - y);
    if (distance >= least) continue;
    nearest = cell;
    least = distance;
  }
  return nearest;
}

/** The cell or the edge that a click at `point` means, if it can be chosen. */
export function cellNear(point: Point, puzzle: Puzzle): Cell | undefined {
  const { layout } = puzzle;
  const siteAt = (place: Cell): Cell => layout.lattice?.sites[place] ?? place;
  const places = gridCells(layout).filter((place) => siteAt(place) !== NO_SITE);
  const place = nearestTo(point, places, puzzle);
  if (place === undefined || isTakenUp(siteAt(place), puzzle)) return undefined;
  const isUnder = centreOf(place, layout).every((length, axis) => Math.abs(length - point[axis]) <= 0.5);
  return isUnder ? siteAt(place) : undefined;
}

export const ARROW_KEYS = ['left', 'right', 'up', 'down'] as const;

/** Where an arrow key leads. Left and right go in reading order, so that every cell can be reached. */
export function cellBeyond(from: Cell, arrow: (typeof ARROW_KEYS)[number], puzzle: Puzzle): Cell {
  const { layout } = puzzle;
  const cells = choosableCells(puzzle);
  if (arrow === 'left' || arrow === 'right') return cells[cells.indexOf(from) + (arrow === 'left' ? -1 : 1)] ?? from;
  const row = rowOf(from, layout);
  const beyond = cells.filter((cell) => (arrow === 'up' ? rowOf(cell, layout) < row : rowOf(cell, layout) > row));
  const [x, y] = centreOf(from, layout);
  // Two edges of the next row are equally near. Leaning left and right by turns keeps the cursor to its column.
  const lean = row % 2 === 0 ? -0.01 : 0.01;
  return nearestTo([x + lean, y], beyond, puzzle) ?? from;
}
