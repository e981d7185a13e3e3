// A worksheet as one HTML page that needs no script and no other file: the puzzles, then on a new sheet their key.
import type { Rating } from '../deduce/levels.js';
import { escapeMarkup } from '../formats/plain-text.js';
import type { Grid } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';
import type { GeneratedPuzzle, GridSize } from './generate.js';

/** The side of a cell, in millimetres, so that whole rows of puzzles fill both A4 and Letter paper. */
const CELL_MILLIMETRES: Record<GridSize, number> = { 4: 11, 6: 8.5, 9: 7.4, 12: 6.7, 16: 6.6 };
/** Small enough for one more grid in a row. */
const KEY_SCALE = 0.72;

const styleFor = (size: GridSize): string => `
@page { margin: 12mm; }
body { max-width: 186mm; margin: 0 auto; font: 11pt/1.3 system-ui, sans-serif; color: #000; background: #fff; }
@media screen { body { padding: 12mm 4mm; } .key { margin-top: 12mm; } }
h1 { margin: 0; font-size: 16pt; }
header { display: flex; justify-content: space-between; align-items: baseline; }
p { margin: 1mm 0 3mm; font-size: 9.5pt; }
section { --cell: ${CELL_MILLIMETRES[size]}mm; }
.key { --cell: ${(KEY_SCALE * CELL_MILLIMETRES[size]).toFixed(2)}mm; break-before: page; }
.grids { text-align: center; }
figure { display: inline-block; margin: 0 4mm 4mm; text-align: left; vertical-align: top; break-inside: avoid; }
figcaption { margin-bottom: 1mm; font-size: 10pt; }
table { border-collapse: collapse; border: 2px solid; }
td { box-sizing: border-box; width: var(--cell); height: var(--cell); padding: 0; border: 1px solid #888;
  font-size: calc(0.56 * var(--cell)); font-weight: 700; line-height: 1; text-align: center; }
td.found { font-weight: 400; color: #1a4fa0; }
colgroup, tbody { border: 2px solid #000; }
article { margin-bottom: 6mm; text-align: left; }
article + article { break-inside: avoid; }
article > div { display: flex; align-items: center; break-inside: avoid; break-after: avoid; }
article figure { margin-left: 0; flex: none; }
ol { columns: 2; column-gap: 8mm; margin: 0; padding-left: 8mm; font-size: 7.5pt; }
li { break-inside: avoid; }
code { font-size: 8.5pt; }
`;

/** Column groups and row groups are the boxes, and carry the thick lines. */
function gridMarkup(grid: Grid, { layout, givens }: Puzzle): string {
  const { rows: size, box = { rows: size, columns: size } } = layout;
  const cell = (index: number): string =>
    `<td${grid[index] === givens[index] ? '' : ' class="found"'}>${grid[index] || ''}</td>`;
  const row = (number: number): string =>
    `<tr>${range(size)
      .map((column) => cell(number * size + column))
      .join('')}</tr>\n`;
  const band = (number: number): string =>
    `<tbody>\n${range(box.rows)
      .map((line) => row(number * box.rows + line))
      .join('')}</tbody>`;
  const stacks = `<colgroup span="${box.columns}"></colgroup>`.repeat(size / box.columns);
  return `<table>${stacks}${range(size / box.rows)
    .map(band)
    .join('')}</table>`;
}

const figure = (number: number, caption: string, table: string): string =>
  `<figure><figcaption><b>${number}.</b> ${caption}</figcaption>${table}</figure>\n`;

export const puzzleFigure = (number: number, { puzzle }: GeneratedPuzzle, { level }: Rating): string =>
  figure(number, level, gridMarkup(puzzle.givens, puzzle));

/** A puzzle's entry in the key: its solution and, if there are any, its worked steps. */
export function keyFigure(
  number: number,
  { puzzle, solution }: GeneratedPuzzle,
  rated: Rating,
  steps?: readonly string[],
): string {
  const answer = figure(number, `${rated.level}, ${rated.rating.toFixed(2)}`, gridMarkup(solution, puzzle));
  if (!steps) return answer;
  const summary = `<p>Difficulty: ${escapeMarkup(rated.reason)}.<br>In the steps, r2c3 is row 2, column 3.</p>`;
  const items = steps.map((step) => `<li>${escapeMarkup(step)}</li>\n`).join('');
  return `<article><div>${answer}${summary}</div><ol>\n${items}</ol></article>\n`;
}

/** What comes before the puzzles. */
export const worksheetStart = (size: GridSize): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sudoku worksheet</title>
<style>${styleFor(size)}</style>
</head>
<body>
<section>
<header><h1>Sudoku worksheet</h1><span>Name: ______________________________</span></header>
<p>Fill each grid so that every row, column and box holds the numbers 1 to ${size} once. Each has one solution.</p>
<div class="grids">
`;

/** What comes between the puzzles and their key. `command` makes the same sheet again. */
export const keyStart = (command: string): string => `</div>
</section>
<section class="key">
<h1>Answer key</h1>
<p>Givens are bold. To make this sheet again: <code>${escapeMarkup(command)}</code></p>
<div class="grids">
`;

export const WORKSHEET_END = '</div>\n</section>\n</body>\n</html>\n';
