// The board of a puzzle: its rows and columns, the values that a cell can take, and its houses, if it has any.
//
// A grid holds *values*, which always run from 1, so that 0 can be a blank. Rules speak of *digits*, the numbers that
// players see. The two differ only where the digits start elsewhere: with digits 0 to 8, the value 1 is the digit 0.
import { range } from '../support/collections.js';

/** A cell of the grid, counted from 0 in reading order. Extra cells follow those of the grid. */
export type Cell = number & { readonly brand?: 'Cell' };

/** A value for each cell; 0 is a blank. */
export type Grid = Uint8Array;

/** The most rows, columns or values. */
export const MAX_SIZE = 64;

export interface Box {
  readonly rows: number;
  readonly columns: number;
}

/** Cells beside the grid, in rows of their own. They take the grid's values, and lie in no house. */
export interface ExtraCells {
  /** Its cells are called by this and a number from 1, or by this alone if there is only one. */
  readonly name: string;
  readonly count: number;
  readonly columns: number;
}

export interface Dimensions {
  readonly rows: number;
  readonly columns: number;
  readonly valueCount: number;
  /** The digit that the value 1 stands for. */
  readonly lowestDigit: number;
  readonly extras: readonly ExtraCells[];
  readonly lattice?: Lattice;
}

/** Cells that hold no value twice. `number` counts from 1, as players do. */
export interface House {
  readonly kind: 'row' | 'column' | 'box' | 'region';
  readonly number: number;
  readonly cells: readonly Cell[];
}

/**
 * For a board whose sites are edges. Its cells are then the places of a lattice: a point has an even row and an even
 * column, a face has both odd, and the other places are the edges between two points.
 */
interface Lattice {
  /** Whether the printed cells are its faces, and not its points. */
  readonly hasCellsAsFaces: boolean;
  readonly names: readonly string[];
  /** For each place, the edge whose value shows there, or `NO_SITE`. A long bridge has its value in its first edge. */
  readonly sites: readonly Cell[];
}

export const NO_SITE = -1;

/** Puzzles that share a `Layout` object share its clauses. */
export interface Layout extends Dimensions {
  /** Missing where there are no boxes. */
  readonly box?: Box;
  readonly houses: readonly House[];
  /** Whether each cell is only marked or not, as the digits 1 and 0. To rule out one is then to place the other. */
  readonly isTwoWay?: boolean;
}

/** N rows and N columns, for the digits 1 to N. */
export const squareOf = (side: number): Dimensions => ({
  rows: side,
  columns: side,
  valueCount: side,
  lowestDigit: 1,
  extras: [],
});

export const gridCellCount = ({ rows, columns }: Dimensions): number => rows * columns;

export const cellCount = (layout: Dimensions): number =>
  layout.extras.reduce((sum, { count }) => sum + count, gridCellCount(layout));

export const isInGrid = (cell: Cell, layout: Dimensions): boolean => cell < gridCellCount(layout);

export const valuesOf = ({ valueCount }: Dimensions): number[] => range(valueCount).map((index) => index + 1);

export const digitOfValue = (value: number, { lowestDigit }: Dimensions): number => value + lowestDigit - 1;

export const valueOfDigit = (digit: number, { lowestDigit }: Dimensions): number => digit - lowestDigit + 1;

export const highestDigit = (layout: Dimensions): number => digitOfValue(layout.valueCount, layout);

export const digitsOf = (layout: Dimensions): number[] => valuesOf(layout).map((value) => digitOfValue(value, layout));

export const isDigitOf = (digit: number, layout: Dimensions): boolean =>
  digit >= layout.lowestDigit && digit <= highestDigit(layout);

/** For a cell of the grid, counted from 0. */
export const rowOf = (cell: Cell, { columns }: Dimensions): number => Math.floor(cell / columns);

export const columnOf = (cell: Cell, { columns }: Dimensions): number => cell % columns;

/** The grid, or the group of extra cells, that holds `cell`, with the number of its first cell. */
export function areaOf(cell: Cell, layout: Dimensions): ExtraCells & { readonly first: Cell } {
  let area = { name: '', count: gridCellCount(layout), columns: layout.columns, first: 0 };
  for (const extra of layout.extras) {
    const first = area.first + area.count;
    if (cell >= first) area = { ...extra, first };
  }
  return area;
}

/** `r2c3`, or for an extra cell a name such as `VA2`. */
export function cellName(cell: Cell, layout: Dimensions): string {
  if (layout.lattice) return layout.lattice.names[cell];
  if (isInGrid(cell, layout)) return `r${rowOf(cell, layout) + 1}c${columnOf(cell, layout) + 1}`;
  const { name, count, first } = areaOf(cell, layout);
  return count === 1 ? name : `${name}${cell - first + 1}`;
}

export const extraCellsOf = (layout: Dimensions): Cell[] => range(cellCount(layout)).slice(gridCellCount(layout));

export function extraCellNamed(name: string, layout: Dimensions): Cell | undefined {
  const [, letters, number = '1'] = /^([A-Z]+)([1-9]\d*)?$/.exec(name.toUpperCase()) ?? [];
  let first = gridCellCount(layout);
  for (const extra of layout.extras) {
    const isWhole = extra.count === 1 || name.length > extra.name.length;
    if (extra.name === letters && isWhole && Number(number) <= extra.count) return first + Number(number) - 1;
    first += extra.count;
  }
  return undefined;
}

/** The cell that `cellName` calls `name`, in either case. */
export function cellNamed(name: string, layout: Dimensions): Cell | undefined {
  const { lattice } = layout;
  if (lattice) return lattice.sites.find((site) => lattice.names[site] === name.toLowerCase());
  const [row, column] = (/^r(\d+)c(\d+)$/i.exec(name) ?? []).slice(1).map(Number);
  if (row === undefined) return extraCellNamed(name, layout);
  const isInside = row >= 1 && row <= layout.rows && column >= 1 && column <= layout.columns;
  return isInside ? (row - 1) * layout.columns + column - 1 : undefined;
}

/** "9×9" */
export const sizeName = ({ rows, columns }: Box): string => `${rows}×${columns}`;

/** "a digit from 1 to 9" */
export const digitRange = (layout: Dimensions): string =>
  `a digit from ${layout.lowestDigit} to ${highestDigit(layout)}`;

export const houseName = (house: House): string => `${house.kind} ${house.number}`;

/** A full house has a cell for each value, so it holds each of them somewhere. A shorter one need not. */
export const isFull = ({ cells }: House, { valueCount }: Dimensions): boolean => cells.length === valueCount;

export const housesOfKind = ({ houses }: Layout, kind: House['kind']): House[] =>
  houses.filter((house) => house.kind === kind);

/** The boxes, or the regions of a jigsaw. */
export const regionsOf = ({ houses }: Layout): House[] =>
  houses.filter(({ kind }) => kind === 'box' || kind === 'region');

/** Whether every row and every column holds each value once. */
export const isLatin = ({ rows, columns, valueCount, houses }: Layout): boolean =>
  rows === valueCount && columns === valueCount && houses[0]?.kind === 'row';

/** Whether it is a Latin square of the digits from 1, with no extra cells: all that a plain grid of digits can say. */
export const isUsual = (layout: Layout): boolean =>
  isLatin(layout) && layout.lowestDigit === 1 && layout.extras.length === 0;

/** As near to square as N allows, and wider than tall. For a prime N the box is a whole row. */
export function defaultBox(size: number): Box {
  let rows = Math.floor(Math.sqrt(size));
  while (size % rows !== 0) rows--;
  return { rows, columns: size / rows };
}

export const tiles = (box: Box, { rows, columns }: Dimensions): boolean =>
  rows % box.rows === 0 && columns % box.columns === 0;

/** The squarest box of `cells` cells that tiles the grid, wide if it can be and otherwise tall. */
export function fittingBox(layout: Dimensions, cells = Math.max(layout.rows, layout.columns)): Box | undefined {
  for (let short = Math.floor(Math.sqrt(cells)); short >= 2; short--) {
    if (cells % short !== 0) continue;
    const wide = { rows: short, columns: cells / short };
    const tall = { rows: cells / short, columns: short };
    if (tiles(wide, layout)) return wide;
    if (tiles(tall, layout)) return tall;
  }
  return undefined;
}

/** The cells of each block of one shape that tiles the grid, in reading order. A row is such a block. */
export function blocksOf(block: Box, layout: Dimensions): Cell[][] {
  const across = layout.columns / block.columns;
  const blocks = range((layout.rows / block.rows) * across).map((): Cell[] => []);
  for (let cell = 0; cell < gridCellCount(layout); cell++) {
    const band = Math.floor(rowOf(cell, layout) / block.rows);
    blocks[band * across + Math.floor(columnOf(cell, layout) / block.columns)].push(cell);
  }
  return blocks;
}

export interface HouseOptions {
  /** Whether the rows and the columns are houses. Default: true. */
  readonly hasLines?: boolean;
  /** It must tile the grid. A box of one row or one column adds nothing, and is left out. */
  readonly box?: Box;
  readonly regions?: readonly (readonly Cell[])[];
}

export function makeLayout(dimensions: Dimensions, { hasLines = true, box, regions = [] }: HouseOptions = {}): Layout {
  const { rows, columns, valueCount, lowestDigit, extras } = dimensions;
  const numbered = (kind: House['kind'], areas: readonly (readonly Cell[])[]): House[] =>
    areas.map((cells, index) => ({ kind, number: index + 1, cells }));
  const hasBoxes = box !== undefined && box.rows > 1 && box.columns > 1;
  const houses = [
    ...numbered('row', hasLines ? blocksOf({ rows: 1, columns }, dimensions) : []),
    ...numbered('column', hasLines ? blocksOf({ rows, columns: 1 }, dimensions) : []),
    ...numbered('box', hasBoxes ? blocksOf(box, dimensions) : []),
    ...numbered('region', regions),
  ];
  return { rows, columns, valueCount, lowestDigit, extras, ...(hasBoxes && { box }), houses };
}

/** A jigsaw of N regions, or with none a Latin square. */
export const regionLayout = (side: number, regions: readonly (readonly Cell[])[]): Layout =>
  makeLayout(squareOf(side), { regions });

const boxLayouts = new Map<string, Layout>();

/** The classic layout. The same box always gives the same object. */
export function boxLayout(box: Box): Layout {
  const key = `${box.rows}x${box.columns}`;
  const layout = boxLayouts.get(key) ?? makeLayout(squareOf(box.rows * box.columns), { box });
  boxLayouts.set(key, layout);
  return layout;
}

/** For a classic layout, the object that all puzzles with its boxes share. */
export function sharedLayout(layout: Layout): Layout {
  const { box, valueCount } = layout;
  return box && isUsual(layout) && box.rows * box.columns === valueCount ? boxLayout(box) : layout;
}
