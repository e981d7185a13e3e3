import type { Puzzle } from '../puzzle/puzzle.js';
import type { Status } from '../solve/result.js';
import { solvePuzzle } from '../solve/solve.js';
import type { Task } from '../support/task.js';
import type { Rating } from './levels.js';
import { rateSolved } from './need.js';

export interface RateOptions {
  /** Seconds for one puzzle. */
  readonly timeout?: number;
}

/** Only a `unique` puzzle has a rating. Any other has a message that says why not. */
export interface RateResult extends Partial<Rating> {
  readonly status: Status;
  readonly message?: string;
}

const unrated = (status: Status, why: string): RateResult => ({ status, message: `no rating: ${why}` });

export function* ratePuzzle(puzzle: Puzzle, { timeout }: RateOptions = {}): Task<RateResult> {
  const deadline = performance.now() + 1000 * (timeout ?? Number.POSITIVE_INFINITY);
  const { status, solution, message } = yield* solvePuzzle(puzzle, { timeout });
  if (status === 'invalid') return { status, message };
  if (status === 'multiple') return unrated(status, 'the puzzle has more than one solution');
  if (status === 'unsolvable') return unrated(status, `the puzzle has no solution${message ? ` (${message})` : ''}`);
  if (solution) {
    const task = rateSolved(puzzle, solution);
    while (performance.now() <= deadline) {
      const step = task.next();
      if (step.done) return { status, ...step.value };
      yield;
    }
  }
  return unrated('unknown', `no answer within ${timeout} s`);
}
