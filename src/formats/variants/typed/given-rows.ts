// The givens of a board that the grid readers would not know. There is no shape to guess from, so the grid is taken as it
// stands: a row a line, between any borders.
import {
  type Box,
  digitRange,
  gridCellCount,
  isDigitOf,
  type Layout,
  sizeName,
  squareOf,
  valueOfDigit,
} from '../../../puzzle/layout.js';
import { plural } from '../../../support/english.js';
import { InputError } from '../../../support/input-error.js';
import { quoted } from '../../plain-text.js';
import type { Found } from '../assemble.js';

const BLANK = /^[._*?x0-]$/i;
/** Tabs before a row that has no others. */
const INDENT = /^\t+(?=[^\t]{3,}$)/;
/** Two separators with nothing between them, or one at the start. */
const EMPTY_FIELD = /(?<=^|[,;\t]) *(?=[,;\t])|(?<=[|│┃]) +(?=[|│┃])/g;

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** The number of cells in each part, where bars cut the row. */
  readonly parts: readonly number[];
}

function rowIn(text: string, line: number, hasWideDigits: boolean): Row {
  const filled = text.replace(INDENT, '').replace(EMPTY_FIELD, '.');
  const whole = filled === text || !/[,;\t] *$/.test(filled) ? filled : `${filled}.`;
  const cellsIn = (part: string): string[] => part.match(hasWideDigits ? /[^\s,;[\]]+/g : /[^\s,;[\]]/g) ?? [];
  const parts = whole
    .split(/[|│┃]/)
    .map(cellsIn)
    .filter((cells) => cells.length > 0);
  return { line, cells: parts.flat(), parts: parts.map((cells) => cells.length) };
}

/** A line of dashes is a border, unless the grid needs it as a row of blanks. */
export function rowsIn(texts: readonly string[], hasWideDigits: boolean, size?: Box): Row[] {
  const all = texts.map((text, index) => rowIn(text, index + 1, hasWideDigits));
  const isBorder = ({ cells }: Row): boolean => !/\d/.test(cells.join('')) && !/^[._*?x]+$/i.test(cells.join(''));
  const sure = all.filter((row) => !isBorder(row));
  const width = size?.columns ?? sure[0]?.cells.length;
  const isDashes = ({ cells }: Row): boolean => cells.length === width && cells.every((cell) => cell === '-');
  return sure.length === (size?.rows ?? width) ? sure : all.filter((row) => !isBorder(row) || isDashes(row));
}

/** With no size stated the grid is a square, so that a lost row cannot pass for another board. One line may hold it all. */
export function squareOfRows(rows: readonly Row[]): Box | undefined {
  if (rows.length === 0) return undefined;
  const width = rows[0].cells.length;
  if (rows.length === 1 && Number.isInteger(Math.sqrt(width))) return squareOf(Math.sqrt(width));
  if (rows.length === width || rows.some(({ cells }) => cells.length !== width)) return squareOf(width);
  const found = `${plural(rows.length, 'row')} of ${plural(width, 'cell')}`;
  throw new InputError(`the grid has ${found}; if that is its shape, add "size ${rows.length}x${width}"`, rows[0]);
}

/** Bars that show other boxes than the board has would otherwise be passed over. */
export function checkBars(rows: readonly Row[], { box }: Layout): void {
  const other = rows.find(({ parts }) => box && parts.length > 1 && parts[0] > 1 && parts[0] !== box.columns);
  if (other) throw new InputError(`the bars show boxes ${other.parts[0]} wide; state them, as in "boxes 3x2"`, other);
}

export function givensIn(rows: readonly Row[], layout: Layout): Found | undefined {
  if (rows.length === 0) return undefined;
  const isOneLine = rows.length === 1 && rows[0].cells.length === gridCellCount(layout);
  const odd = isOneLine ? undefined : rows.find(({ cells }) => cells.length !== layout.columns);
  if (odd) throw new InputError(`this row has ${odd.cells.length} cells, and the grid is ${sizeName(layout)}`, odd);
  if (!isOneLine && rows.length !== layout.rows) {
    throw new InputError(
      `there ${rows.length === 1 ? 'is' : 'are'} ${plural(rows.length, 'row')}, and the grid is ${sizeName(layout)}`,
      rows[0],
    );
  }
  const values = rows.flatMap((row) =>
    row.cells.map((text) => {
      if (/^\d+$/.test(text) && isDigitOf(Number(text), layout)) return valueOfDigit(Number(text), layout);
      if (BLANK.test(text)) return 0;
      throw new InputError(`${quoted(text)} is neither a blank nor ${digitRange(layout)}`, row);
    }),
  );
  return { puzzle: { layout, givens: Uint8Array.from(values) } };
}
