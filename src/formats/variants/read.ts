import { InputError } from '../../logic/input-error.js';
import type { Reading, ReadOptions, SingleReading } from '../reading.js';
import type { Found } from './assemble.js';
import { LineError } from './line-error.js';
import { recogniseVariant, type VariantFormat } from './recognise.js';

type Reader = (text: string, options: ReadOptions) => Found;

/** Each loads on demand, as a puzzle needs only one. */
async function readerOf(format: VariantFormat): Promise<Reader> {
  if (format === 'rules') return (await import('./typed/read-typed.js')).readTyped;
  if (format === 'fpuzzles') return (await import('./fpuzzles/read-fpuzzles.js')).readFpuzzles;
  if (format === 'iss') return (await import('./iss/read-iss.js')).readIss;
  const { readGameId } = await import('./tatham/read-game-id.js');
  return (text) => readGameId(text, format);
}

interface Piece {
  readonly text: string;
  readonly line: number;
}

/** The lines that are a whole puzzle by themselves, in the formats that may also spread one over many lines. */
const WHOLE_LINES: Partial<Record<VariantFormat, RegExp>> = {
  fpuzzles: /^\{.*\}$|^[^\s{["]/,
  iss: /^https?:|^N4Ig|^3x3:.*:(?:\d+:){80}$|^(?=.*[<^])\S{81}$/,
};

/** The puzzles of a text: one a line if each line is whole, and otherwise all of it. */
function piecesOf(text: string, format: VariantFormat): Piece[] {
  if (format === 'rules') return [{ text, line: 1 }];
  const lines = text
    .split(/\r\n?|\n/)
    .map((text, index) => ({ text: text.trim(), line: index + 1 }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
  return lines.every(({ text }) => WHOLE_LINES[format]?.test(text) ?? true) ? lines : [{ text, line: lines[0].line }];
}

async function readPiece({ text, line }: Piece, format: VariantFormat, options: ReadOptions): Promise<SingleReading> {
  const read = await readerOf(format);
  try {
    return { kind: 'puzzle', line, ...read(text, options) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: 'invalid', line: error instanceof LineError ? error.line : line, message: error.message };
  }
}

/** The puzzles of a text in a format with rules. A list of links or game IDs may mix formats. */
export async function readVariant(text: string, format: VariantFormat, options: ReadOptions): Promise<Reading[]> {
  const pieces = piecesOf(text, format);
  const readings: Reading[] = [];
  for (const piece of pieces) {
    const own = options.as === undefined && pieces.length > 1 ? recogniseVariant(piece.text) : undefined;
    readings.push(await readPiece(piece, own ?? format, options));
  }
  return readings;
}
