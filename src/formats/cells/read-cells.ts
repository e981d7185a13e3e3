// The last step of every plain format: from the text of each cell to a puzzle.
import { findClash } from '../../puzzle/check.js';
import { type Box, boxLayout, cellName, defaultBox, MAX_SIZE } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { invalid, type ReadOptions, type SingleReading, withWarning } from '../reading.js';
import { type Alphabet, type AlphabetHints, alphabetOf, inferAlphabet } from './alphabet.js';
import { applyMarks, pencilMarksOf } from './pencil-marks.js';
import { isGridCount, MIN_SIZE, quoted } from './spelling.js';

export interface Cells extends AlphabetHints {
  readonly cells: readonly string[];
  /** The box that the file's own lines show. */
  readonly drawnBox?: Box;
}

const boxName = ({ rows, columns }: Box): string => `${rows}x${columns}`;

function sizeFault(count: number, { box, symbols }: ReadOptions): string | undefined {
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
  return `${cellName(cell, size)} holds ${quoted(cells[cell])}, which is neither a blank nor ${digits}${hint}`;
}

function turnedBoxHint(puzzle: Puzzle, box: Box): string | undefined {
  if (box.rows === box.columns || !findClash(puzzle)) return undefined;
  const turned = { rows: box.columns, columns: box.rows };
  if (findClash({ ...puzzle, layout: boxLayout(turned) })) return undefined;
  return `the givens clash in boxes of ${boxName(box)} but not of ${boxName(turned)}: try --box ${boxName(turned)}`;
}

/** A puzzle from its cells in reading order. */
export function readCells(found: Cells, line: number, options: ReadOptions): SingleReading {
  const marks = pencilMarksOf(found.cells, options.as === 'pencilmarks');
  const cells = marks?.map((digits) => (digits.length === 1 ? digits : '')) ?? found.cells;
  const fault = sizeFault(cells.length, options);
  if (fault) return invalid(line, fault);

  const size = Math.sqrt(cells.length);
  const alphabet = options.symbols ? alphabetOf(options.symbols) : inferAlphabet(cells, size, found);
  const digits = cells.map(alphabet.digitOf);
  const wrong = digits.findIndex(Number.isNaN);
  if (wrong >= 0) return invalid(line, cellFault(cells, wrong, size, alphabet));

  const box = options.box ?? found.drawnBox ?? defaultBox(size);
  const plain = { layout: boxLayout(box), symbols: alphabet.symbols, givens: Uint8Array.from(digits) };
  const puzzle = marks ? applyMarks(plain, marks) : plain;
  const reading = withWarning({ kind: 'puzzle', line, puzzle }, alphabet.doubt);
  return options.box ? reading : withWarning(reading, turnedBoxHint(puzzle, box));
}
