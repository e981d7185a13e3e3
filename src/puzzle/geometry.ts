// Which cells lie where, for the rules that speak of neighbours, lines and regions.
import { range } from '../support/collections.js';
import { areaOf, type Box, type Cell, type Dimensions, gridCellCount } from './layout.js';

export type Offset = readonly [rows: number, columns: number];
export type CellPair = readonly [Cell, Cell];

export const ORTHOGONAL: readonly Offset[] = [
  [0, 1],
  [1, 0],
];

/** Rows and columns count from 0. Undefined outside the grid. */
export const cellAt = (row: number, column: number, { rows, columns }: Dimensions): Cell | undefined =>
  row >= 0 && row < rows && column >= 0 && column < columns ? row * columns + column : undefined;

export const gridCells = (layout: Dimensions): Cell[] => range(gridCellCount(layout));

/** Undefined past the edge of the grid, or of the cell's own group of extra cells. */
export function moved(cell: Cell, [down, right]: Offset, layout: Dimensions): Cell | undefined {
  const { first, count, columns } = areaOf(cell, layout);
  const column = ((cell - first) % columns) + right;
  const index = cell - first + down * columns + right;
  return column >= 0 && column < columns && index >= 0 && index < count ? first + index : undefined;
}

/** Cells of different areas are infinitely far apart. */
export function offsetBetween(from: Cell, to: Cell, layout: Dimensions): Offset {
  const { first, count, columns } = areaOf(from, layout);
  if (to < first || to >= first + count) return [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  const down = Math.floor((to - first) / columns) - Math.floor((from - first) / columns);
  return [down, to - from - down * columns];
}

export const distance = (from: Cell, to: Cell, layout: Dimensions): number =>
  offsetBetween(from, to, layout).reduce((sum, length) => sum + Math.abs(length), 0);

/** The cells from `start` to the edge of the grid. */
export function ray(start: Cell | undefined, offset: Offset, layout: Dimensions): Cell[] {
  const cells: Cell[] = [];
  for (let cell = start; cell !== undefined; cell = moved(cell, offset, layout)) cells.push(cell);
  return cells;
}

export const SIDES = ['top', 'bottom', 'left', 'right'] as const;
export type Side = (typeof SIDES)[number];

const facesRows = (side: Side): boolean => side === 'left' || side === 'right';

/** How many rows or columns can be seen from `side`. */
export const lineCount = (side: Side, { rows, columns }: Dimensions): number => (facesRows(side) ? rows : columns);

/** A row or column, counted from 0, as it is seen from `side`. */
export function lineFrom(side: Side, index: number, { rows, columns }: Dimensions): Cell[] {
  const cells = facesRows(side)
    ? range(columns).map((column) => index * columns + column)
    : range(rows).map((row) => row * columns + index);
  return side === 'top' || side === 'left' ? cells : cells.reverse();
}

/** Of a square grid, the diagonal that falls to the right, or the one that rises. */
export const diagonal = (isRising: boolean, layout: Dimensions): Cell[] =>
  ray(isRising ? layout.columns - 1 : 0, [1, isRising ? -1 : 1], layout);

/** Every two cells of the grid that are one of `offsets` apart. */
export function pairsApart(offsets: readonly Offset[], layout: Dimensions): CellPair[] {
  const pairs: CellPair[] = [];
  for (const cell of gridCells(layout)) {
    for (const offset of offsets) {
      const other = moved(cell, offset, layout);
      if (other !== undefined) pairs.push([cell, other]);
    }
  }
  return pairs;
}

const ADJACENT: readonly Offset[] = [
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, 0],
];

export const neighboursOf = (cell: Cell, layout: Dimensions): Cell[] =>
  ADJACENT.flatMap((offset) => moved(cell, offset, layout) ?? []);

/** A block of cells with `corner` at its top left, or undefined if it leaves the grid. */
export function blockAt(corner: Cell, { rows, columns }: Box, layout: Dimensions): Cell[] | undefined {
  const cells = range(rows).flatMap((down) => range(columns).map((right) => moved(corner, [down, right], layout)));
  return cells.every((cell) => cell !== undefined) ? cells : undefined;
}

export const TWO_BY_TWO: Box = { rows: 2, columns: 2 };

/** Every 2×2 block. */
export const squares = (layout: Dimensions): Cell[][] =>
  gridCells(layout)
    .map((corner) => blockAt(corner, TWO_BY_TWO, layout))
    .filter((block) => block !== undefined);

/** The windows of a Windoku: boxes that start at r2c2, with gaps of one cell. None touches the border. */
export function windowsOf(box: Box, layout: Dimensions): Cell[][] {
  const starts = (length: number, side: number): number[] =>
    range(side).filter((index) => index % (length + 1) === 1 && index + length < side);
  const corners = starts(box.rows, layout.rows).flatMap((row) =>
    starts(box.columns, layout.columns).map((column) => row * layout.columns + column),
  );
  return corners.map((corner) => blockAt(corner, box, layout)).filter((cells) => cells !== undefined);
}
