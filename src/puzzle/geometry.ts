// Which cells lie where, for the rules that speak of neighbours, lines and regions.

import { range } from '../support/collections.js';
import { type Cell, columnOf, defaultBox, type Layout, rowOf } from './layout.js';

export type Offset = readonly [rows: number, columns: number];
export type CellPair = readonly [Cell, Cell];

export const ORTHOGONAL: readonly Offset[] = [
  [0, 1],
  [1, 0],
];

/** Rows and columns count from 0. Undefined outside the grid. */
export const cellAt = (row: number, column: number, size: number): Cell | undefined =>
  row >= 0 && row < size && column >= 0 && column < size ? row * size + column : undefined;

export const moved = (cell: Cell, [rows, columns]: Offset, size: number): Cell | undefined =>
  cellAt(rowOf(cell, size) + rows, columnOf(cell, size) + columns, size);

export const stepBetween = (from: Cell, to: Cell, size: number): Offset => [
  rowOf(to, size) - rowOf(from, size),
  columnOf(to, size) - columnOf(from, size),
];

export const distance = (from: Cell, to: Cell, size: number): number =>
  stepBetween(from, to, size).reduce((sum, length) => sum + Math.abs(length), 0);

/** The cells from `start` to the edge of the grid. */
export function ray(start: Cell | undefined, step: Offset, size: number): Cell[] {
  const cells: Cell[] = [];
  for (let cell = start; cell !== undefined; cell = moved(cell, step, size)) cells.push(cell);
  return cells;
}

export const SIDES = ['top', 'bottom', 'left', 'right'] as const;
export type Side = (typeof SIDES)[number];

/** A row or column, counted from 0, as it is seen from `side`. */
export function lineFrom(side: Side, index: number, size: number): Cell[] {
  const cells = range(size).map((along) =>
    side === 'left' || side === 'right' ? index * size + along : along * size + index,
  );
  return side === 'top' || side === 'left' ? cells : cells.reverse();
}

/** The diagonal that falls to the right, or the one that rises. */
export const diagonal = (isRising: boolean, size: number): Cell[] =>
  ray(isRising ? size - 1 : 0, [1, isRising ? -1 : 1], size);

/** Every two cells of the grid that are one of `steps` apart. */
export function pairsApart(steps: readonly Offset[], size: number): CellPair[] {
  const pairs: CellPair[] = [];
  for (let cell = 0; cell < size * size; cell++) {
    for (const step of steps) {
      const other = moved(cell, step, size);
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

export const neighboursOf = (cell: Cell, size: number): Cell[] =>
  ADJACENT.flatMap((step) => moved(cell, step, size) ?? []);

/** Every two items of a list, the earlier first. */
export const pairsOf = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.flatMap((first, index) => items.slice(index + 1).map((second): [Item, Item] => [first, second]));

/** Each item with the one `gap` places after it. */
export const successive = <Item>(items: readonly Item[], gap = 1): [Item, Item][] =>
  items.slice(gap).map((second, index) => [items[index], second]);

/** A block of cells with `corner` at its top left, or undefined if it leaves the grid. */
export function blockAt(corner: Cell, rows: number, columns: number, size: number): Cell[] | undefined {
  if (moved(corner, [rows - 1, columns - 1], size) === undefined) return undefined;
  return range(rows * columns).map((index) => corner + Math.floor(index / columns) * size + (index % columns));
}

/** Every 2×2 block. */
export const squares = (size: number): Cell[][] =>
  range(size * size)
    .map((corner) => blockAt(corner, 2, 2, size))
    .filter((block) => block !== undefined);

/** The boxes, or the regions of a jigsaw. */
export const regionsOf = ({ houses, size }: Layout): (readonly Cell[])[] =>
  houses.slice(2 * size).map(({ cells }) => cells);

/** The box-shaped windows that start at r2c2, with gaps of one cell. None touches the border. */
export function windowsOf({ size, box = defaultBox(size) }: Layout): Cell[][] {
  const starts = (length: number): number[] =>
    range(size).filter((index) => index % (length + 1) === 1 && index + length < size);
  return starts(box.rows)
    .flatMap((row) => starts(box.columns).map((column) => blockAt(row * size + column, box.rows, box.columns, size)))
    .filter((cells) => cells !== undefined);
}
