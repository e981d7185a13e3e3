import { type Box, cellCount, type Layout } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { CodeFormat } from './codes/recognise-code.js';

export interface ReadOptions {
  /** A format's name, in place of recognising it from the content. */
  readonly as?: string;
  readonly box?: Box;
  /** One character for each digit, in order. */
  readonly symbols?: string;
}

/** Hears of anything that was read but may not mean what its author meant, or was passed over. */
export type Warn = (line: number, message: string) => void;

export interface ReadContext extends ReadOptions {
  readonly warn: Warn;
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

/** A line that holds no puzzle: a title, prose, or a rule that no reader took. */
export interface TextPart {
  readonly kind: 'text';
  readonly line: number;
  readonly text: string;
  readonly followsGap?: boolean;
  /** For a link, why it holds no puzzle. */
  readonly fault?: string;
}

/** A link or an ID that is still to be read. `pieces` are its line, and those after it that may continue it. */
export interface CodePart {
  readonly kind: 'code';
  readonly format: CodeFormat;
  readonly line: number;
  readonly pieces: readonly string[];
  /** The genre of a game ID, if a line above it has named one. */
  readonly as?: string;
  /** The other words of its line. */
  readonly beside?: string;
  readonly warnings?: readonly string[];
}

/** What a player has done to the puzzle before. */
export interface ProgressPart {
  readonly kind: 'progress';
  readonly addTo: (puzzle: Puzzle) => Puzzle;
}

/** What a reader makes of a stretch of its input. After a `pause` the puzzle before must not wait for more. */
export type Part = Reading | TextPart | CodePart | ProgressPart | { readonly kind: 'pause' };

export const isSingleReading = (part: Part): part is SingleReading => part.kind === 'puzzle' || part.kind === 'invalid';

/** A block without its last puzzle, unless that leaves none. */
export function withoutLast(block: Block): Block[] {
  const lines = block.lines.slice(0, -1);
  return lines.length > 0 ? [{ ...block, lines, givens: block.givens.slice(0, -cellCount(block.layout)) }] : [];
}

export function puzzleAt({ layout, symbols, givens }: Block, index: number): Puzzle {
  const cells = cellCount(layout);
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

export function withWarning<Some extends Part>(part: Some, warning: string | undefined): Some {
  const takesWarnings = part.kind === 'puzzle' || part.kind === 'code';
  return warning && takesWarnings ? { ...part, warnings: [...(part.warnings ?? []), warning] } : part;
}

/** Lines that belong together, and that the line reader hands over until one is refused. */
export interface Passage {
  /** Whether the line is part of the passage. */
  take(text: string): boolean;
  parts(): Part[];
}
