// How hard a puzzle is for a person: the weakest reasoning that solves it. Singles and locked candidates are unit
// propagation on ever stronger clauses (propagator.ts). Beyond those, a candidate is assumed and refuted, and the rounds
// that this takes are counted (refute.ts). levels.ts turns the need into a number.

import { unusualKindOf } from '../puzzle/genres/genres.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { solvePuzzle } from '../solve/solve.js';
import type { Status } from '../solve/types.js';
import { outOfTime, type Task, withDeadline } from '../support/task.js';
import type { Technique } from './deduction.js';
import type { Level, Rating } from './levels.js';
import { rateSolved } from './need.js';
import { hardestTechnique } from './path.js';

export interface RateOptions {
  /** Seconds for one puzzle. */
  readonly timeout?: number;
}

/** Only a `unique` puzzle has a rating. Any other has a message that says why not. */
export interface RateResult extends Partial<Rating> {
  readonly status: Status;
  /** The hardest step of `hint --path`. A full grid has none. */
  readonly technique?: Technique;
  readonly message?: string;
}

/** Where singles solve a puzzle that has no rules, its level names the hardest step, and no path is needed. */
const SINGLES: Partial<Record<Level, Technique>> = { easy: 'naked-single', medium: 'hidden-single' };

const unrated = (status: Status, why: string): RateResult => ({ status, message: `no rating: ${why}` });

function* solveAndRate(puzzle: Puzzle): Task<RateResult> {
  const kind = unusualKindOf(puzzle);
  if (kind) return { status: 'invalid', message: `${kind} is not rated: the scale is for Sudoku with fixed regions` };
  const { status, solution, message } = yield* solvePuzzle(puzzle);
  if (status === 'invalid') return { status, message };
  if (status === 'multiple') return unrated(status, 'the puzzle has more than one solution');
  if (!solution) return unrated(status, `the puzzle has no solution${message ? ` (${message})` : ''}`);
  const rating = yield* rateSolved(puzzle, solution);
  const single = puzzle.rules?.length || rating.openCells === 0 ? undefined : SINGLES[rating.level];
  return { status, ...rating, technique: single ?? (yield* hardestTechnique(puzzle)) };
}

export function* ratePuzzle(puzzle: Puzzle, { timeout }: RateOptions = {}): Task<RateResult> {
  return (yield* withDeadline(solveAndRate(puzzle), timeout)) ?? unrated('unknown', outOfTime(timeout));
}
