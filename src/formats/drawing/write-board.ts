// A grid as text for people: a plain table for a classic Sudoku, and otherwise a board with its regions and signs.

import { genreFor } from '../../puzzle/genres/genres.js';
import { gridCells } from '../../puzzle/geometry.js';
import { type Cell, defaultBox, type Grid, isUsual, regionsOf, sizeName } from '../../puzzle/layout.js';
import { type Puzzle, valueName, valueWidth } from '../../puzzle/puzzle.js';
import { withFoundRegions } from '../../puzzle/rules/regions.js';
import { type Dress, extraLines, gridTable } from '../write-grid.js';
import { drawBorders } from './borders.js';
import { Canvas } from './canvas.js';
import { drawDecoration } from './decorations.js';
import { genreLines, isOfGenre, plainLines } from './genre-board.js';
import { legendOf } from './legend.js';
import { UNBOUNDED } from './line.js';
import type { GenrePuzzle } from './look.js';

/** Whether a plain table shows all that there is. A grid of prime size has no boxes to miss. */
function isPlain({ layout, rules = [] }: Puzzle): boolean {
  const { rows, box } = layout;
  const needsNoBoxes = regionsOf(layout).length === 0 && defaultBox(rows).rows === 1 && rows > 3;
  const hasUsualHouses = isUsual(layout) && (box ? box.rows * box.columns === rows : needsNoBoxes);
  return hasUsualHouses && !rules.some(({ decoration }) => decoration);
}

export const drawnHeading = ({ clues }: GenrePuzzle): string => `# drawn: ${genreFor(clues).title}, ${sizeName(clues)}`;

/** `dress` may style a cell's text, or widen it by `extraWidth`, which is 0 or 2. */
export function boardLines(grid: Grid, puzzle: Puzzle, dress: Dress = (text) => text, extraWidth = 0): string[] {
  if (isOfGenre(puzzle))
    return [drawnHeading(puzzle), ...plainLines(genreLines(puzzle, (cell) => ({ value: grid[cell] })))];
  if (isPlain(puzzle)) return gridTable(grid, puzzle, dress, extraWidth);
  const { rules = [] } = puzzle;
  const width = valueWidth(puzzle);
  const labels = rules.map(({ decoration }) => (decoration?.shape === 'cage' ? decoration.label.length : 0));
  const cellWidth = Math.max(width + 2, ...labels);
  const layout = withFoundRegions(puzzle.layout, (cell) => grid[cell]);
  const canvas = new Canvas(
    { ...puzzle, layout },
    { cellWidth, cellHeight: 1, marksAcross: 0, markWidth: 0, isLined: true },
    UNBOUNDED,
    0,
  );
  drawBorders(canvas);
  for (const rule of rules) drawDecoration(canvas, rule, 'clue');
  const lines = canvas.lines().map((line) => line.map(({ text }) => text));
  const drawCell = (value: number, cell: Cell): void => {
    const [x, y] = canvas.cornerOf(cell);
    const before = (cellWidth - width - extraWidth) >> 1;
    const text = dress((value === 0 ? '.' : valueName(value, puzzle)).padStart(width), cell);
    const line = lines[y + canvas.margins.top].fill('', x + canvas.margins.left, x + canvas.margins.left + cellWidth);
    line[x + canvas.margins.left] = ' '.repeat(before) + text + ' '.repeat(cellWidth - before - width - extraWidth);
  };
  for (const cell of gridCells(puzzle.layout)) drawCell(grid[cell], cell);
  // The margins have room for the numbers of the rows and columns, which are left out here.
  const texts = lines.map((line) => line.join('').trimEnd()).filter((text) => text !== '');
  const indent = Math.min(...texts.map((text) => text.search(/\S/)));
  return [legendOf(layout), ...texts.map((text) => text.slice(indent)), ...extraLines(grid, puzzle)];
}
