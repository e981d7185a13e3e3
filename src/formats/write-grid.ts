// A grid as a line, as rows of numbers, and as a table.

import { answerOf } from '../puzzle/genres/genres.js';
import {
  type Cell,
  cellName,
  digitOfValue,
  extraCellsOf,
  type Grid,
  gridCellCount,
  type Layout,
} from '../puzzle/layout.js';
import { type Puzzle, valueName, valueWidth } from '../puzzle/puzzle.js';
import { listedCellsOf } from '../puzzle/rules/regions.js';
import { range } from '../support/collections.js';

const cellText = (value: number, puzzle: Puzzle): string => (value === 0 ? '.' : valueName(value, puzzle));

/** The grid's own cells on one line, in the puzzle's symbols. Decimal numbers above 9 need commas between them. A genre has `/` between its rows. */
export function gridLine(grid: Grid, puzzle: Puzzle): string {
  if (puzzle.clues)
    return answerOf(grid, puzzle)
      .map((row) => row.join(''))
      .join('/');
  const separator = puzzle.symbols === undefined && valueWidth(puzzle) > 1 ? ',' : '';
  const names = range(puzzle.layout.valueCount + 1).map((value) => cellText(value, puzzle));
  const cells = gridCellCount(puzzle.layout);
  let line = names[grid[0]];
  for (let cell = 1; cell < cells; cell++) line += separator + names[grid[cell]];
  return line;
}

/** The digits of the grid's own cells. A blank is 0, or null where 0 is a digit. */
export function gridRows(grid: Grid, layout: Layout): (number | null)[][] {
  const { rows, columns } = layout;
  const blank = layout.lowestDigit === 0 ? null : 0;
  const digitOf = (value: number): number | null => (value === 0 ? blank : digitOfValue(value, layout));
  return range(rows).map((row) => Array.from(grid.subarray(row * columns, (row + 1) * columns), digitOf));
}

/** The fields of a JSON record for a solution. `extras` is there only if the layout has extra cells. */
export function solutionFields(grid: Grid, puzzle: Puzzle): object {
  if (puzzle.clues) return { solution: answerOf(grid, puzzle) };
  const { layout } = puzzle;
  const solution = gridRows(grid, layout);
  if (layout.extras.length === 0) return { solution };
  const extras = extraCellsOf(layout).map((cell) => [cellName(cell, layout), digitOfValue(grid[cell], layout)]);
  return { solution, extras: Object.fromEntries(extras) };
}

/** "VA1=3", for each extra cell. */
const extraTexts = (grid: Grid, puzzle: Puzzle): string[] =>
  listedCellsOf(puzzle.layout).map((cell) => `${cellName(cell, puzzle.layout)}=${cellText(grid[cell], puzzle)}`);

const EXTRAS_ON_A_LINE = 9;

/** The extra cells, as comments to go under a grid. */
export function extraLines(grid: Grid, puzzle: Puzzle): string[] {
  const texts = extraTexts(grid, puzzle);
  const starts = range(Math.ceil(texts.length / EXTRAS_ON_A_LINE)).map((line) => line * EXTRAS_ON_A_LINE);
  return starts.map((start) => `# ${texts.slice(start, start + EXTRAS_ON_A_LINE).join(' ')}`);
}

export type Dress = (text: string, cell: Cell) => string;

/** A grid in a frame, with lines between its boxes. `dress` may style a cell's text, or widen it by `extraWidth`. */
export function gridTable(grid: Grid, puzzle: Puzzle, dress: Dress = (text) => text, extraWidth = 0): string[] {
  const { rows, columns, box = { rows, columns } } = puzzle.layout;
  const width = valueWidth(puzzle);
  const bars = range(columns / box.columns).map(() => '─'.repeat(box.columns * (width + extraWidth + 1) + 1));
  const lines = [`┌${bars.join('┬')}┐`];
  for (let row = 0; row < rows; row++) {
    if (row > 0 && row % box.rows === 0) lines.push(`├${bars.join('┼')}┤`);
    let line = '';
    for (let column = 0; column < columns; column++) {
      const cell = row * columns + column;
      if (column % box.columns === 0) line += '│ ';
      const text = cellText(grid[cell], puzzle);
      line += `${' '.repeat(width - text.length)}${dress(text, cell)} `;
    }
    lines.push(`${line}│`);
  }
  return [...lines, `└${bars.join('┴')}┘`, ...extraLines(grid, puzzle)];
}
