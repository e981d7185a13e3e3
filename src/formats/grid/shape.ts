// Finds the square grids in a table of cells, leaving out its labels and its padding.
import { MAX_SIZE, range } from '../../puzzle/layout.js';
import { countOf, isBlank, MIN_SIZE, numberIn } from '../cells/spelling.js';
import { type InvalidReading, invalid } from '../reading.js';
import { couldBeHeader, couldBeIndex } from './labels.js';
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

export interface Shape {
  readonly grids: readonly (readonly Row[])[];
  readonly doubt?: string;
  /** Set if there are no grids. */
  readonly fault?: InvalidReading;
  /** Whether more rows could still belong to the same grid. */
  readonly isShort?: boolean;
}

const isEmpty = (row: Row): boolean => row.cells.every((cell) => cell === '');
const isSpacer = (row: Row): boolean => row.isOptional === true || isEmpty(row);
const widthOf = (rows: readonly Row[]): number => commonest(rows.map((row) => row.cells.length));
const cut = (rows: readonly Row[], start: number, end?: number): Row[] =>
  rows.map((row) => ({ ...row, cells: row.cells.slice(start, end) }));
const isEmptyColumn = (rows: readonly Row[], column: number): boolean => rows.every((row) => !row.cells[column]);

/** Where blanks are written out, as `0` or `.`, every empty row and column is padding. */
function withoutPadding(rows: readonly Row[]): readonly Row[] {
  const filled = rows.filter((row) => !isEmpty(row));
  const width = widthOf(filled);
  const body = filled.filter((row) => !couldBeHeader(row.cells, width));
  const isPadding = range(width).map((column) => isEmptyColumn(body, column));
  const kept = (row: Row): string[] => row.cells.filter((cell, column) => cell !== '' || !isPadding[column]);
  const cells = body.flatMap(kept);
  if (cells.includes('') || countOf(cells, isBlank) < 2) return rows;
  return filled.map((row) => ({ ...row, cells: kept(row) }));
}

function withoutIndex(rows: readonly Row[]): Row[] | undefined {
  const filled = rows.filter((row) => !isSpacer(row));
  if (!couldBeIndex(filled.map((row) => row.cells[0]))) return undefined;
  return cut(filled, 1, filled.every(({ cells }) => cells[0] === cells.at(-1)) ? -1 : undefined);
}

/** Grids of `size` rows with only spacers between them. More than one way to place them is `ambiguous`. */
function placeGrids(rows: readonly Row[], size: number): (readonly Row[])[] | 'ambiguous' | undefined {
  if (rows.length === size) return [rows];
  const spacers = rows.map(isSpacer);
  // ways[row] counts the ways, up to 2, to place grids from that row on.
  const ways = [...rows.map(() => 0), 1];
  const asStart = (row: number): number =>
    spacers.slice(row, row + size).includes(false) ? (ways[row + size] ?? 0) : 0;
  for (let row = rows.length - 1; row >= 0; row--)
    ways[row] = Math.min(2, asStart(row) + (spacers[row] ? ways[row + 1] : 0));
  if (ways[0] === 2) return 'ambiguous';
  if (ways[0] === 0)
    return spacers.includes(true)
      ? placeGrids(
          rows.filter((row) => !isSpacer(row)),
          size,
        )
      : undefined;
  const grids: Row[][] = [];
  for (let row = 0; row < rows.length; row += asStart(row) ? size : 1)
    if (asStart(row)) grids.push(rows.slice(row, row + size));
  return grids.length > 0 ? grids : undefined;
}

/** The sizes that a table could hold: its width, one less for a separator after each row, or a usual size with margins. */
function sizesFor(rows: readonly Row[], width: number): number[] {
  const isDigits = rows.every((row) => row.cells.every((cell) => isBlank(cell) || numberIn(cell) <= 9));
  const sizes = [isDigits ? 9 : width, width, width === 9 ? width : width - 1, 16, 25];
  return [...new Set(sizes)].filter((size) => size >= MIN_SIZE && size <= Math.min(width, MAX_SIZE));
}

function squareShape(rows: readonly Row[]): Shape | undefined {
  const width = widthOf(rows);
  if (rows.some((row) => row.cells.length !== width && !isEmpty(row))) return undefined;
  const table = rows.filter((row) => row.cells.length === width);
  const isFilled = range(width).map((column) => !isEmptyColumn(table, column));
  const [first, end] = [isFilled.indexOf(true), isFilled.lastIndexOf(true) + 1];
  for (const size of sizesFor(table, width)) {
    const start = Math.max(0, end - size);
    if (first < 0 ? size < width : start > first) continue;
    const grids = placeGrids(cut(table, start, start + size), size);
    if (grids === 'ambiguous') {
      const message = `empty rows leave it unclear where the grid of ${size} rows starts: write its blanks as 0`;
      return { grids: [], fault: invalid(table[0].line, message) };
    }
    const couldShift = start < first && start + size < width;
    if (grids)
      return { grids, doubt: couldShift ? `the grid is taken to start in column ${start + 1} of ${width}` : undefined };
  }
  return undefined;
}

function faultyShape(rows: readonly Row[]): Shape {
  const width = widthOf(rows);
  const odd = rows.findIndex((row) => row.cells.length !== width);
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
  const need =
    width > MAX_SIZE
      ? `the limit is ${MAX_SIZE}×${MAX_SIZE}`
      : width < MIN_SIZE
        ? `the least is ${MIN_SIZE}×${MIN_SIZE}`
        : 'it must be square';
  const fault =
    odd >= 0
      ? invalid(rows[odd].line, `row ${odd + 1} has ${counted(rows[odd].cells.length, 'cell')}, not ${width}`)
      : invalid(rows[0].line, `the grid has ${counted(rows.length, 'row')} of ${counted(width, 'cell')}: ${need}`);
  return { grids: [], fault, isShort: rows.length <= width };
}

/** Labels are labels only if the table is square without them. */
export function shapeOf(table: readonly Row[]): Shape {
  const rows = withoutPadding(table);
  const width = widthOf(rows);
  const body = rows.filter((row) => !row.isHeading && !couldBeHeader(row.cells, width));
  const unheaded = [withoutIndex(body), body, withoutIndex(rows.slice(1)), withoutIndex(rows), rows];
  const readings = unheaded.filter((reading): reading is readonly Row[] => reading !== undefined && reading.length > 0);
  for (const reading of readings) {
    const shape = squareShape(reading);
    if (shape) return shape;
  }
  if (rows.every(isSpacer)) return { grids: [], isShort: true };
  const likeliest = withoutIndex(body) ?? (body.length >= width ? body : rows);
  return faultyShape(likeliest.filter((row) => !row.isOptional));
}
