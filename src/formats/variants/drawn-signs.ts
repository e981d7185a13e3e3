// A Futoshiki as it is drawn: < and > between the cells of a row, and ^ and v on lines between the rows.
import { InputError } from '../../support/input-error.js';
import { hasDrawnSigns } from '../words/line-meaning.js';
import type { Rewriting } from './rewriting.js';

interface Sign {
  readonly text: string;
  readonly column: number;
}

const signsIn = (text: string, pattern: RegExp): Sign[] =>
  [...text.matchAll(pattern)].map((match) => ({ text: match[0], column: match.index }));

const isRow = (text: string): boolean => /^[\d._\s|<>-]+$/.test(text) && /[\d._].*[\d._]/.test(text);
const isBetweenRows = (text: string): boolean => /^[\s|+\-vV^∧∨]*$/.test(text);

function cellsIn(row: string, size: number): Sign[] {
  return signsIn(row, size > 9 ? /\d+|[._]/g : /[\d._]/g);
}

/** Rewrites the drawing as rules: `digits` for each given, and a comparison for each sign. */
export function rewriteSigns(lines: readonly string[], rewriting: Rewriting): void {
  const firstSign = lines.findIndex(hasDrawnSigns);
  const isOfDrawing = (text: string): boolean => isRow(text) || isBetweenRows(text);
  const start = lines.findLastIndex((text, index) => index < firstSign && !isOfDrawing(text)) + 1;
  const after = lines.findIndex((text, index) => index > firstSign && !isOfDrawing(text));
  const indices = [...lines.keys()].slice(start, after < 0 ? undefined : after);
  const rows = indices.filter((index) => isRow(lines[index]));
  const size = rows.length;
  const cells = rows.map((index) => cellsIn(lines[index], size));
  const odd = cells.findIndex(({ length }) => length !== size);
  if (odd >= 0) {
    throw new InputError(`row ${odd + 1} has ${cells[odd].length} cells, but the grid has ${size} rows`, {
      line: rows[odd] + 1,
    });
  }
  for (const index of indices) {
    const row = rows.findLastIndex((other) => other <= index);
    const lost = ({ text, column }: Sign): never => {
      throw new InputError(`column ${column + 1}: the sign "${text}" is not between two cells`, { line: index + 1 });
    };
    const statements =
      rows[row] === index ? inRow(lines[index], row, cells[row], lost) : belowRow(lines[index], row, cells, lost);
    rewriting.replace(index, statements);
  }
  // Only lines between boxes, or the word, make it a Sudoku with signs.
  const hasBoxes = lines.some((text) => /sudoku/i.test(text)) || rows.some((index) => isBoxed(lines[index], size));
  rewriting.add(rows[0] ?? firstSign, `${hasBoxes ? 'sudoku' : 'futoshiki'} ${size}`);
}

function isBoxed(row: string, size: number): boolean {
  const widths = row.split('|').map((part) => cellsIn(part, size).length);
  return widths.some((width) => width > 1 && width < size);
}

function inRow(text: string, row: number, cells: readonly Sign[], lost: (sign: Sign) => never): string[] {
  const name = (column: number): string => `r${row + 1}c${column + 1}`;
  const givens = cells.flatMap((cell, column) => (Number(cell.text) > 0 ? `digits ${cell.text} ${name(column)}` : []));
  const comparisons = signsIn(text, /[<>]/g).map((sign) => {
    const right = cells.findIndex(({ column }) => column > sign.column);
    return right > 0 ? `${name(right - 1)} ${sign.text} ${name(right)}` : lost(sign);
  });
  return [...givens, ...comparisons];
}

/** A sign must stand under a cell, and over the one below: a drawing whose columns have slipped is refused. */
function belowRow(text: string, row: number, cells: readonly Sign[][], lost: (sign: Sign) => never): string[] {
  return signsIn(text, /[vV^∧∨]/g).map((sign) => {
    const isAtSign = (cell: Sign): boolean =>
      sign.column >= cell.column && sign.column < cell.column + cell.text.length;
    const column = cells[row]?.findIndex(isAtSign) ?? -1;
    if (column < 0 || cells[row + 1]?.findIndex(isAtSign) !== column) lost(sign);
    return `r${row + 1}c${column + 1} ${'^∧'.includes(sign.text) ? '<' : '>'} r${row + 2}c${column + 1}`;
  });
}
