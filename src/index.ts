// The library. It uses no Node built-in, so it runs in a browser too. docs/library.md is its manual.
import { readPuzzles } from './formats/read-puzzles.js';
import { type ReadOptions as FormatOptions, unpack } from './formats/reading.js';
import { InputError } from './logic/input-error.js';
import type { Puzzle } from './puzzle/puzzle.js';
import type { CountOptions, SolveOptions } from './solve/options.js';
import type { Count, Result } from './solve/result.js';
import { counting, solving } from './solve/solve.js';
import { finish } from './solve/task.js';

export type { Count, CountOptions, Puzzle, Result, SolveOptions };
export { InputError };

export interface ReadOptions extends FormatOptions {
  /** Hears of anything that was read but may not mean what its author meant. */
  readonly onWarning?: (message: string) => void;
}

/** The puzzles in a text or a file's bytes, in any format that the commands read. Throws `InputError` at a bad one. */
export async function read(input: string | Uint8Array, options: ReadOptions = {}): Promise<Puzzle[]> {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const puzzles: Puzzle[] = [];
  for await (const packed of readPuzzles([bytes], options)) {
    for (const reading of unpack(packed)) {
      if (reading.kind === 'invalid') throw new InputError(`line ${reading.line}: ${reading.message}`);
      for (const warning of reading.warnings ?? []) options.onWarning?.(`line ${reading.line}: ${warning}`);
      puzzles.push(reading.puzzle);
    }
  }
  return puzzles;
}

/** Solves a puzzle and, unless `first` is set, says whether the solution is unique. */
export function solve(puzzle: Puzzle, options: SolveOptions = {}): Result {
  return finish(solving(puzzle, options));
}

/** Counts a puzzle's solutions, up to `limit`. */
export function count(puzzle: Puzzle, options: CountOptions = {}): Count {
  return finish(counting(puzzle, options));
}
