// The library. It uses no Node built-in, so it runs in a browser too. docs/library.md is its manual.

import { readPuzzles } from './formats/read-puzzles.js';
import { type ReadOptions as FormatOptions, unpack } from './formats/reading.js';
import {
  checkedBytes,
  checkedPuzzle,
  checkOptions,
  ENGINE_CHECKS,
  ofType,
  READ_CHECKS,
  wholeFrom,
} from './library/check-arguments.js';
import type { Puzzle } from './puzzle/puzzle.js';
import type { CountOptions, SolveOptions } from './solve/options.js';
import type { Count, Result } from './solve/result.js';
import { countSolutions, solvePuzzle } from './solve/solve.js';
import { InputError } from './support/input-error.js';
import { finish } from './support/task.js';

export type { Count, CountOptions, Puzzle, Result, SolveOptions };
export { InputError };

export interface ReadOptions extends FormatOptions {
  /** Hears of anything that was read but may not mean what its author meant. */
  readonly onWarning?: (message: string) => void;
}

/** The puzzles in a text or a file's bytes, in any format that the commands read. Throws `InputError` at a bad one. */
export async function read(input: string | Uint8Array, options: ReadOptions = {}): Promise<Puzzle[]> {
  checkOptions(options, READ_CHECKS);
  const bytes = checkedBytes(input);
  const puzzles: Puzzle[] = [];
  const warn = (line: number, message: string): void => options.onWarning?.(`line ${line}: ${message}`);
  for await (const packed of readPuzzles([bytes], options, warn)) {
    for (const reading of unpack(packed)) {
      if (reading.kind === 'invalid') throw new InputError(`line ${reading.line}: ${reading.message}`, reading);
      puzzles.push(reading.puzzle);
    }
  }
  return puzzles;
}

/** Solves a puzzle and, unless `first` is set, says whether the solution is unique. */
export function solve(puzzle: Puzzle, options: SolveOptions = {}): Result {
  checkOptions(options, { ...ENGINE_CHECKS, first: ofType('boolean') });
  return finish(solvePuzzle(checkedPuzzle(puzzle), options));
}

/** Counts a puzzle's solutions, up to `limit`. */
export function count(puzzle: Puzzle, options: CountOptions = {}): Count {
  checkOptions(options, { ...ENGINE_CHECKS, limit: wholeFrom(0) });
  return finish(countSolutions(checkedPuzzle(puzzle), options));
}
