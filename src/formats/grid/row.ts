import { commonest } from './split-rows.js';

export interface Row {
  readonly line: number;
  readonly text: string;
  readonly cells: readonly string[];
  /** It may be no part of the grid: a line of dashes where dashes are blanks too. */
  readonly isOptional?: boolean;
  /** Its place marks it as a possible header, as in Markdown. */
  readonly isHeading?: boolean;
}

export type Rows = readonly Row[];

export const isEmpty = (row: Row): boolean => row.cells.every((cell) => cell === '');

/** A row that is either all blanks, or only space between grids. */
export const isSpacer = (row: Row): boolean => row.isOptional === true || isEmpty(row);

export const isEmptyColumn = (rows: Rows, column: number): boolean => rows.every((row) => !row.cells[column]);

export const widthOf = (rows: Rows): number => commonest(rows.map((row) => row.cells.length));

export const sliceColumns = (rows: Rows, start: number, end?: number): Rows =>
  rows.map((row) => ({ ...row, cells: row.cells.slice(start, end) }));
