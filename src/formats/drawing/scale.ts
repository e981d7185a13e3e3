// How large a board is drawn, and where each of its cells lies.
import { type Puzzle, valueWidth } from '../../puzzle/puzzle.js';
import type { Size } from './line.js';

export interface Scale {
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** The pencil marks in one row of a cell, and the columns that each takes. With none, the board is compact. */
  readonly marksAcross: number;
  readonly markWidth: number;
  /** Lines run between all cells, not only between boxes. */
  readonly isLined: boolean;
}

/** One direction of a board: the cells from `first` to before `end` are in view. */
export interface Axis {
  readonly first: number;
  readonly end: number;
  readonly length: number;
  /** Where a cell's inside starts. The line before it, if it has one, lies just before that. */
  at(index: number): number;
  hasLineBefore(index: number): boolean;
}

const hasOutsideClues = ({ rules = [] }: Puzzle): boolean => rules.some((rule) => rule.decoration?.shape === 'outside');

/** The room for row and column numbers, and on every side for clues outside the grid. */
export function marginsOf(puzzle: Puzzle): { left: number; top: number; right: number; bottom: number } {
  const [across, down] = hasOutsideClues(puzzle) ? [3, 1] : [0, 0];
  return { left: String(puzzle.layout.rows).length + 1 + across, top: 1 + down, right: across, bottom: down };
}

export function axisOf(
  puzzle: Puzzle,
  scale: Scale,
  direction: 'rows' | 'columns',
  first: number,
  count: number,
): Axis {
  const { layout } = puzzle;
  const period = scale.isLined ? 1 : (layout.box ?? layout)[direction];
  const extent = direction === 'rows' ? scale.cellHeight : scale.cellWidth;
  const linesUpTo = (index: number): number => Math.floor(index / period) - Math.floor(first / period) + 1;
  const at = (index: number): number => (index - first) * extent + linesUpTo(index);
  return { first, end: first + count, length: at(first + count), at, hasLineBefore: (index) => index % period === 0 };
}

export function boardSize(puzzle: Puzzle, scale: Scale): Size {
  const { left, top, right, bottom } = marginsOf(puzzle);
  const lengthOf = (direction: 'rows' | 'columns'): number =>
    axisOf(puzzle, scale, direction, 0, puzzle.layout[direction]).length;
  return { width: left + lengthOf('columns') + right, height: top + lengthOf('rows') + bottom };
}

/** The largest scale that fits in `room`. If none does, the compact one, which then scrolls. */
export function scaleFor(puzzle: Puzzle, room: Size): Scale {
  const { layout, rules = [] } = puzzle;
  const digit = valueWidth(puzzle);
  const withMarks = (marksAcross: number, gap: number): Scale => ({
    cellWidth: Math.max(marksAcross * (digit + gap) + gap, digit + 2),
    cellHeight: Math.ceil(layout.valueCount / marksAcross),
    marksAcross,
    markWidth: digit + gap,
    isLined: true,
  });
  const square = Math.ceil(Math.sqrt(layout.valueCount));
  const flat = Math.ceil(layout.valueCount / 2);
  const scales = [withMarks(square, 1), withMarks(flat, 1), ...(digit === 1 ? [withMarks(flat, 0)] : [])];
  const fitting = scales.find((scale) => {
    const { width, height } = boardSize(puzzle, scale);
    return width <= room.width && height <= room.height;
  });
  const isLined =
    layout.houses.some((house) => house.kind === 'region') ||
    rules.some(({ decoration }) => decoration !== undefined && decoration.shape !== 'outside');
  return fitting ?? { cellWidth: digit + 2, cellHeight: 1, marksAcross: 0, markWidth: 0, isLined };
}
