// The last step of every plain format: from the text of each cell to a puzzle.
import { findClash } from '../../puzzle/check.js';
import { type Box, boxLayout, cellName, defaultBox, MAX_SIZE, regionLayout, squareOf } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { quoted } from '../plain-text.js';
import { invalid, type ReadOptions, type SingleReading, withWarning } from '../reading.js';
import { type Alphabet, type AlphabetHints, alphabetOf, inferAlphabet } from './alphabet.js';
import { applyMarks, pencilMarksOf } from './pencil-marks.js';
import { countOf, isBlank, isGridCount, MIN_SIZE } from './spelling.js';

export interface Cells extends AlphabetHints {
  readonly cells: readonly string[];
  /** The box that the file's own lines show. */
  readonly drawnBox?: Box;
  /** Whether the grid is in a frame that has no lines inside. */
  readonly isUnboxed?: boolean;
}

const boxName = ({ rows, columns }: Box): string => `${rows}x${columns}`;

export const SAMURAI = 'this is a Samurai, five grids that overlap, which is not read; a grid at a time can be solved';

/** A Samurai has 369 cells. It is also saved as five whole grids, or as 21 rows of 21 with digits up to 9. */
function isSamurai(cells: readonly string[]): boolean {
  const hasItsCount = cells.length === 369 || cells.length === 405 || cells.length === 441;
  const isOnlyDigits = hasItsCount && cells.every((cell) => isBlank(cell) || /^\d$/.test(cell));
  return isOnlyDigits && countOf(cells, (cell) => !isBlank(cell)) > 21;
}

/** A spreadsheet takes a puzzle for a number, and drops the zeros that it starts with. */
const hasLostZeros = (cells: readonly string[]): boolean =>
  cells.length > 64 && cells.length < 81 && /^[1-9]\d*$/.test(cells.join(''));

function sizeFault(cells: readonly string[], { box, symbols }: ReadOptions): string | undefined {
  const count = cells.length;
  if (isSamurai(cells)) return SAMURAI;
  if (hasLostZeros(cells)) return `${count} cells are too few for a 9×9: has a spreadsheet dropped the leading zeros?`;
  const size = Math.max(MIN_SIZE, Math.round(Math.sqrt(count)));
  const grid = `${size}×${size} grid`;
  if (size > MAX_SIZE) return `${count} cells are over the limit of ${MAX_SIZE}×${MAX_SIZE}`;
  if (!isGridCount(count)) return `${count} cells do not make a square grid: a 9×9 has 81`;
  if (box && box.rows * box.columns !== size) return `boxes of ${boxName(box)} do not fit a ${grid}`;
  if (symbols && symbols.length !== size) return `--symbols gives ${symbols.length} symbols for a ${grid}`;
  return undefined;
}

function cellFault(cells: readonly string[], cell: number, size: number, { symbols }: Alphabet): string {
  const digits = symbols ? `one of ${symbols}` : `a digit from 1 to ${size}`;
  const hint = /^\p{L}$/u.test(cells[cell]) ? ' (--symbols names other digits)' : '';
  return `${cellName(cell, squareOf(size))} holds ${quoted(cells[cell])}, which is neither a blank nor ${digits}${hint}`;
}

function turnedBoxHint(puzzle: Puzzle, box: Box): string | undefined {
  if (box.rows === box.columns || !findClash(puzzle)) return undefined;
  const turned = { rows: box.columns, columns: box.rows };
  if (findClash({ ...puzzle, layout: boxLayout(turned) })) return undefined;
  return `the givens clash in boxes of ${boxName(box)} but not of ${boxName(turned)}: try --box ${boxName(turned)}`;
}

/** A solved KenKen or jigsaw in a plain frame is a full grid that only the usual boxes would spoil. */
function asLatinSquare(puzzle: Puzzle): Puzzle | undefined {
  const latin = { ...puzzle, layout: regionLayout(puzzle.layout.valueCount, []) };
  return !puzzle.givens.includes(0) && findClash(puzzle) && !findClash(latin) ? latin : undefined;
}

/** A puzzle from its cells in reading order. */
export function readCells(found: Cells, line: number, options: ReadOptions): SingleReading {
  const marks = pencilMarksOf(found.cells, options.as === 'pencilmarks');
  const cells = marks?.map((digits) => (digits.length === 1 ? digits : '')) ?? found.cells;
  const fault = sizeFault(cells, options);
  if (fault) return invalid(line, fault);

  const size = Math.sqrt(cells.length);
  const alphabet = options.symbols ? alphabetOf(options.symbols) : inferAlphabet(cells, size, found);
  const digits = cells.map(alphabet.digitOf);
  const wrong = digits.findIndex(Number.isNaN);
  if (wrong >= 0) return invalid(line, cellFault(cells, wrong, size, alphabet));

  const box = options.box ?? found.drawnBox ?? defaultBox(size);
  const plain = { layout: boxLayout(box), symbols: alphabet.symbols, givens: Uint8Array.from(digits) };
  const puzzle = marks ? applyMarks(plain, marks) : plain;
  const reading = withWarning<SingleReading>({ kind: 'puzzle', line, puzzle }, alphabet.doubt);
  const latin = found.isUnboxed && !options.box ? asLatinSquare(puzzle) : undefined;
  if (latin)
    return { kind: 'puzzle', line, puzzle: latin, warnings: ['the frame shows no boxes, so none are assumed'] };
  return options.box ? reading : withWarning(reading, turnedBoxHint(puzzle, box));
}
