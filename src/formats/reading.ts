import type { Box, Layout } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';

export interface ReadOptions {
  /** A format's name, in place of recognising it from the content. */
  readonly as?: string;
  readonly box?: Box;
  /** One character for each digit, in order. */
  readonly symbols?: string;
}

export interface PuzzleReading {
  readonly kind: 'puzzle';
  /** Where it starts, counted from 1. */
  readonly line: number;
  readonly puzzle: Puzzle;
  readonly warnings?: readonly string[];
}

/** Something that was meant as a puzzle and cannot be read. The message gives the cause, not the file or line. */
export interface InvalidReading {
  readonly kind: 'invalid';
  readonly line: number;
  readonly message: string;
}

/** Many puzzles that are only givens on one layout, packed so that a large file needs no object for each. */
export interface Block {
  readonly kind: 'block';
  readonly layout: Layout;
  readonly symbols?: string;
  /** The line of each puzzle. */
  readonly lines: Float64Array<ArrayBuffer>;
  /** The grids, one after another. Both arrays have buffers of their own, which the reader does not touch again. */
  readonly givens: Uint8Array<ArrayBuffer>;
}

export type SingleReading = PuzzleReading | InvalidReading;
export type Reading = SingleReading | Block;

export function puzzleAt({ layout, symbols, givens }: Block, index: number): Puzzle {
  const cells = layout.size ** 2;
  return { layout, symbols, givens: givens.subarray(index * cells, (index + 1) * cells) };
}

/** A reading as single puzzles, for work that takes them one at a time. */
export function* unpack(reading: Reading): Generator<SingleReading> {
  if (reading.kind !== 'block') yield reading;
  else
    for (const [index, line] of reading.lines.entries())
      yield { kind: 'puzzle', line, puzzle: puzzleAt(reading, index) };
}

export const invalid = (line: number, message: string): InvalidReading => ({ kind: 'invalid', line, message });

export const withWarning = (reading: SingleReading, warning: string | undefined): SingleReading =>
  warning && reading.kind === 'puzzle' ? { ...reading, warnings: [...(reading.warnings ?? []), warning] } : reading;
