// The numbers or letters that tables put above their columns and beside their rows.
import { MIN_SIZE } from '../cells/spelling.js';

/** 3 for `3`, `c3` or `C`. */
function ordinalOf(label: string): number {
  if (/^[a-z]$/i.test(label)) return Number.parseInt(label, 36) - 9;
  return /^[a-z]?\d\d?\.?$/i.test(label) ? Number(label.replace(/\D/g, '')) : Number.NaN;
}

/** Players often leave out the letter I. */
const follows = (label: string, before: string): boolean =>
  ordinalOf(label) === ordinalOf(before) + 1 || `${before}${label}`.toUpperCase() === 'HJ';

const starts = (label: string): boolean => ordinalOf(label) <= 1;

const isRun = (labels: readonly string[]): boolean =>
  labels.length >= MIN_SIZE &&
  labels.every((label, index) => (index === 0 ? starts(label) : follows(label, labels[index - 1])));

/** Whether a row counts the columns, perhaps after a corner cell. It may still be a true row of the grid. */
export function couldBeHeader(cells: readonly string[], width: number): boolean {
  if (Number.isNaN(ordinalOf(cells[0] ?? '')))
    return cells.length >= width && isRun(cells.slice(1, cells.findLastIndex(Boolean) + 1)) && cells.at(-2) !== '';
  const labels = cells.at(-1) === '' ? cells.slice(0, -1) : cells;
  return cells.length >= width - 2 && isRun(labels);
}

/** Whether these cells, one from each row, count the rows of one grid or of several. */
export const couldBeIndex = (cells: readonly string[]): boolean =>
  isRun(cells.slice(0, MIN_SIZE)) && cells.every((cell, row) => starts(cell) || follows(cell, cells[row - 1]));
