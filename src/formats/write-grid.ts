import { type Cell, columnOf, type Grid } from '../puzzle/layout.js';
import { digitName, type Puzzle } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';

const cellText = (digit: number, puzzle: Puzzle): string => (digit === 0 ? '.' : digitName(digit, puzzle));

/** A grid on one line in the puzzle's own symbols. Decimal numbers above 9 need commas between them. */
export function gridLine(grid: Grid, puzzle: Puzzle): string {
  const separator = puzzle.symbols === undefined && puzzle.layout.size > 9 ? ',' : '';
  const names = range(puzzle.layout.size + 1).map((digit) => cellText(digit, puzzle));
  let line = names[grid[0]];
  for (let cell = 1; cell < grid.length; cell++) line += separator + names[grid[cell]];
  return line;
}

export function gridRows(grid: Grid, size: number): number[][] {
  return range(size).map((row) => [...grid.subarray(row * size, (row + 1) * size)]);
}

export type Dress = (text: string, cell: Cell) => string;

/** A grid in a frame, with lines between its boxes. `dress` may style a cell's text, or widen it by `extraWidth`. */
export function gridTable(grid: Grid, puzzle: Puzzle, dress: Dress = (text) => text, extraWidth = 0): string[] {
  const { size, box = { rows: size, columns: size } } = puzzle.layout;
  const width = digitName(size, puzzle).length;
  const bars = range(size / box.columns).map(() => '─'.repeat(box.columns * (width + extraWidth + 1) + 1));
  const lines = [`┌${bars.join('┬')}┐`];
  for (let row = 0; row < size; row++) {
    if (row > 0 && row % box.rows === 0) lines.push(`├${bars.join('┼')}┤`);
    let line = '';
    for (let cell = row * size; cell < (row + 1) * size; cell++) {
      if (columnOf(cell, size) % box.columns === 0) line += '│ ';
      const text = cellText(grid[cell], puzzle);
      line += `${' '.repeat(width - text.length)}${dress(text, cell)} `;
    }
    lines.push(`${line}│`);
  }
  return [...lines, `└${bars.join('┴')}┘`];
}
