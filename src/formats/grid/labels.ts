// The numbers or letters that tables put above their columns and beside their rows.
import { MIN_SIZE, numberIn } from '../cells/spelling.js';
import { isSpacer, type Rows, sliceColumns, widthOf } from './row.js';

/** 3 for `3`, `c3` or `C`. */
function ordinalOf(label: string): number {
  if (/^[a-z]$/i.test(label)) return Number.parseInt(label, 36) - 9;
  return numberIn(label.replace(/^[a-z]|\.$/gi, ''));
}

const starts = (label: string): boolean => ordinalOf(label) <= 1;

/** Players often leave out the letter I. */
const follows = (label: string, before: string): boolean =>
  ordinalOf(label) === ordinalOf(before) + 1 || `${before}${label}`.toUpperCase() === 'HJ';

const isRun = (labels: readonly string[]): boolean =>
  labels.length >= MIN_SIZE &&
  labels.every((label, index) => (index === 0 ? starts(label) : follows(label, labels[index - 1])));

/** Whether a row counts the columns, perhaps after a corner cell and before a last separator. */
function countsColumns(cells: readonly string[], width: number): boolean {
  const hasCorner = Number.isNaN(ordinalOf(cells[0] ?? ''));
  const labels = cells.slice(Number(hasCorner), cells.at(-1) === '' ? -1 : undefined);
  return labels.length >= width - 2 && isRun(labels);
}

/** The rows that cannot be headers. One that could be may still be a true row of the grid. */
export function withoutHeaders(rows: Rows): Rows {
  const width = widthOf(rows);
  return rows.filter((row) => !row.isHeading && !countsColumns(row.cells, width));
}

/** The rows without a first column that counts them, grid by grid, nor a last that repeats it. Empty if none does. */
export function withoutIndex(rows: Rows): Rows {
  const filled = rows.filter((row) => !isSpacer(row));
  const labels = filled.map((row) => row.cells[0]);
  const counts = labels.every((label, row) => starts(label) || (row > 0 && follows(label, labels[row - 1])));
  if (!counts || !isRun(labels.slice(0, MIN_SIZE))) return [];
  return sliceColumns(filled, 1, filled.every(({ cells }) => cells[0] === cells.at(-1)) ? -1 : undefined);
}
