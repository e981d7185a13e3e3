// Reads back the digits of a board that `boardLines` drew. Its cages and other signs are not read.

import { isDigitOf } from '../../puzzle/layout.js';
import { range } from '../../support/collections.js';
import type { ReadOptions } from '../reading.js';
import { type Found, refuse } from '../variants/assemble.js';
import { readTyped } from '../variants/typed/read-typed.js';
import { statementsIn } from './legend.js';

/** The text of each cell, row by row. Nothing is drawn on the bottom line, so that shows where the columns are. */
function cellsIn(lines: readonly string[], rows: number, columns: number): string[][] {
  const bottom = lines.findLastIndex((text) => /^ *\+[-+]+\+ *$/.test(text));
  const left = lines[bottom]?.indexOf('+');
  const stride = (lines[bottom]?.trim().length - 1) / columns;
  if (!Number.isInteger(stride) || bottom < 2 * rows) refuse('the drawn board is cut short or damaged');
  const cellAt = (row: number, column: number): string =>
    lines[bottom - 2 * (rows - row) + 1]
      .slice(left + column * stride + 1, left + (column + 1) * stride)
      .replace(/[\s[\]]/g, '');
  return range(rows).map((row) => range(columns).map((column) => cellAt(row, column) || '.'));
}

export function readDrawing(text: string, options: ReadOptions): Found {
  const [legend, ...lines] = text.split('\n');
  const context = { ...options, warn: () => {} };
  const statements = statementsIn(legend);
  const { layout } = readTyped(statements, context).puzzle;
  const rows = cellsIn(lines, layout.rows, layout.columns);
  const isDecimal = !options.symbols && rows.flat().every((cell) => cell === '.' || isDigitOf(Number(cell), layout));
  const givens = isDecimal
    ? rows.flatMap((cells, row) =>
        cells.flatMap((cell, column) => (cell === '.' ? [] : `r${row + 1}c${column + 1} = ${cell}`)),
      )
    : rows.map((cells) => cells.join(' '));
  return readTyped([...givens, ...statements], context);
}
