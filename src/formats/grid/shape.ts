// Finds the square grids in a table of cells, leaving out its labels and its padding.

import { MAX_SIZE } from '../../puzzle/layout.js';
import { range } from '../../support/collections.js';
import { plural } from '../../support/english.js';
import { countOf, isBlank, MIN_SIZE, numberIn } from '../cells/spelling.js';
import { type InvalidReading, invalid } from '../reading.js';
import { withoutHeaders, withoutIndex } from './labels.js';
import { isEmpty, isEmptyColumn, isSpacer, type Row, type Rows, sliceColumns, widthOf } from './row.js';

export interface Shape {
  readonly grids: readonly Rows[];
  readonly doubt?: string;
  /** Why there are no grids, unless the table is only padding. */
  readonly fault?: InvalidReading;
  /** Whether more rows could still belong to the same grid. */
  readonly isShort?: boolean;
}

/** Where blanks are written out, as `0` or `.`, every empty row and column is padding. */
function withoutPadding(rows: Rows): Rows {
  const filled = rows.filter((row) => !isEmpty(row));
  const body = withoutHeaders(filled);
  const isPadding = range(widthOf(body)).map((column) => isEmptyColumn(body, column));
  const kept = (row: Row): string[] => row.cells.filter((cell, column) => cell !== '' || !isPadding[column]);
  const cells = body.flatMap(kept);
  if (cells.includes('') || countOf(cells, isBlank) < 2) return rows;
  return filled.map((row) => ({ ...row, cells: kept(row) }));
}

/** Grids of `size` rows with only spacers between them, if there is exactly one way to place them. */
function placeGrids(rows: Rows, size: number): Rows[] | 'ambiguous' {
  if (rows.length === size) return [rows];
  const spacers = rows.map(isSpacer);
  // ways[row] counts the ways, up to 2, to place grids from that row on.
  const ways = [...rows.map(() => 0), 1];
  const waysAsFirstRow = (row: number): number =>
    spacers.slice(row, row + size).includes(false) ? (ways[row + size] ?? 0) : 0;
  for (let row = rows.length - 1; row >= 0; row--) {
    ways[row] = Math.min(2, waysAsFirstRow(row) + (spacers[row] ? ways[row + 1] : 0));
  }
  if (ways[0] === 2) return 'ambiguous';
  if (ways[0] === 0) {
    // The spacers may lie between the bands of a grid.
    const filled = rows.filter((row) => !isSpacer(row));
    return filled.length < rows.length ? placeGrids(filled, size) : [];
  }
  const grids: Rows[] = [];
  for (let row = 0; row < rows.length; row += waysAsFirstRow(row) ? size : 1) {
    if (waysAsFirstRow(row)) grids.push(rows.slice(row, row + size));
  }
  return grids;
}

/** What a table could hold: its width, one less for a separator after each row, or a usual size with margins. */
function sizesFor(rows: Rows, width: number): number[] {
  const isDigits = rows.every((row) => row.cells.every((cell) => isBlank(cell) || numberIn(cell) <= 9));
  const sizes = [isDigits ? 9 : width, width, width === 9 ? width : width - 1, 16, 25];
  return [...new Set(sizes)].filter((size) => size >= MIN_SIZE && size <= Math.min(width, MAX_SIZE));
}

function squareShape(rows: Rows): Shape | undefined {
  const width = widthOf(rows);
  const table = rows.filter((row) => row.cells.length === width || !isEmpty(row));
  if (table.some((row) => row.cells.length !== width)) return undefined;
  const isFilled = range(width).map((column) => !isEmptyColumn(table, column));
  const first = isFilled.indexOf(true);
  const end = isFilled.lastIndexOf(true) + 1;
  for (const size of sizesFor(table, width)) {
    const start = Math.max(0, end - size);
    if (first < 0 ? size < width : start > first) continue;
    const grids = placeGrids(sliceColumns(table, start, start + size), size);
    if (grids === 'ambiguous') {
      const message = `empty rows leave it unclear where the grid of ${size} rows starts: write its blanks as 0`;
      return { grids: [], fault: invalid(table[0].line, message) };
    }
    const couldShift = start < first && start + size < width;
    const doubt = `empty columns leave it unclear where the grid starts: it is read from column ${start + 1}`;
    if (grids.length > 0) return { grids, doubt: couldShift ? doubt : undefined };
  }
  return undefined;
}

function faultIn(rows: Rows, width: number): InvalidReading {
  const odd = rows.findIndex((row) => row.cells.length !== width);
  if (odd >= 0)
    return invalid(rows[odd].line, `row ${odd + 1} has ${plural(rows[odd].cells.length, 'cell')}, not ${width}`);
  const isInRange = width >= MIN_SIZE && width <= MAX_SIZE;
  const need = isInRange ? 'it must be square' : `its size must be from ${MIN_SIZE} to ${MAX_SIZE}`;
  return invalid(rows[0].line, `the grid has ${plural(rows.length, 'row')} of ${plural(width, 'cell')}: ${need}`);
}

/** Labels are labels only if the table is square without them. */
export function shapeOf(table: Rows): Shape {
  const rows = withoutPadding(table);
  const width = widthOf(rows);
  const body = withoutHeaders(rows);
  const indexed = withoutIndex(body);
  const indexedBelowTop = withoutIndex(rows.slice(1));
  const hasCorner = rows[0]?.cells[0] === '';
  const isSquare = rows.length === width && !isEmptyColumn(rows, width - 1);
  const likeliestFirst = [
    indexed,
    hasCorner ? indexedBelowTop : [],
    isSquare ? rows : [],
    body,
    indexedBelowTop,
    withoutIndex(rows),
    rows,
  ];
  for (const candidate of likeliestFirst) {
    const shape = candidate.length > 0 ? squareShape(candidate) : undefined;
    if (shape) return shape;
  }
  if (rows.every(isSpacer)) return { grids: [], isShort: true };
  const unheaded = body.length >= width && !body.every(isSpacer) ? body : rows;
  const meant = (indexed.length > 0 ? indexed : unheaded).filter((row) => !row.isOptional);
  return { grids: [], fault: faultIn(meant, widthOf(meant)), isShort: meant.length <= widthOf(meant) };
}
