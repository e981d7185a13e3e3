import { range } from '../support/collections.js';

/** A square of the grid, counted from 0 in reading order. */
export type Cell = number & { readonly brand?: 'Cell' };

/** A digit 1…N for each cell, in reading order; 0 is a blank. */
export type Grid = Uint8Array;

export const MAX_SIZE = 64;

export interface Box {
  readonly rows: number;
  readonly columns: number;
}

/** N cells that hold each digit once. `number` counts from 1, as players do. */
export interface House {
  readonly kind: 'row' | 'column' | 'box' | 'region';
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** The shape of a grid. Puzzles that share a `Layout` object share its compiled clauses. */
export interface Layout {
  readonly size: number;
  /** Missing for a jigsaw or a Latin square. */
  readonly box?: Box;
  /** The rows, then the columns, then the boxes or regions. */
  readonly houses: readonly House[];
}

export const rowOf = (cell: Cell, size: number): number => Math.floor(cell / size);
export const columnOf = (cell: Cell, size: number): number => cell % size;
export const cellName = (cell: Cell, size: number): string => `r${rowOf(cell, size) + 1}c${columnOf(cell, size) + 1}`;
export const houseName = (house: House): string => `${house.kind} ${house.number}`;

/** As near to square as N allows, and wider than tall. For a prime N the box is a whole row. */
export function defaultBox(size: number): Box {
  let rows = Math.floor(Math.sqrt(size));
  while (size % rows !== 0) rows--;
  return { rows, columns: size / rows };
}

function housesOf(kind: House['kind'], size: number, cellAt: (house: number, index: number) => Cell): House[] {
  const indices = range(size);
  return indices.map((house) => ({ kind, number: house + 1, cells: indices.map((index) => cellAt(house, index)) }));
}

/** Rows and columns, and the given regions of N cells each: a jigsaw, or with none a Latin square. */
export function regionLayout(size: number, regions: readonly (readonly Cell[])[]): Layout {
  const houses = [
    ...housesOf('row', size, (row, column) => row * size + column),
    ...housesOf('column', size, (column, row) => row * size + column),
    ...regions.map((cells, index): House => ({ kind: 'region', number: index + 1, cells })),
  ];
  return { size, houses };
}

const boxLayouts = new Map<string, Layout>();

/** The classic layout; the same box always gives the same object. A box of one row or column adds no rule. */
export function boxLayout(box: Box): Layout {
  const key = `${box.rows}x${box.columns}`;
  const layout = boxLayouts.get(key) ?? newBoxLayout(box);
  boxLayouts.set(key, layout);
  return layout;
}

function newBoxLayout(box: Box): Layout {
  const size = box.rows * box.columns;
  const latin = regionLayout(size, []);
  if (box.rows === 1 || box.columns === 1) return latin;
  // A band of the grid holds as many boxes as a box has rows.
  const boxes = housesOf('box', size, (house, index) => {
    const row = Math.floor(house / box.rows) * box.rows + Math.floor(index / box.columns);
    const column = (house % box.rows) * box.columns + (index % box.columns);
    return row * size + column;
  });
  return { size, box, houses: [...latin.houses, ...boxes] };
}
