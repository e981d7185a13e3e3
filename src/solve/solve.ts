import { gridOf } from '../encode/variables.js';
import { findClash, findFault } from '../puzzle/check.js';
import type { Grid } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { InputError } from '../support/input-error.js';
import type { Task } from '../support/task.js';
import { outOfTime, withDeadline } from '../support/task.js';
import { checkAlgorithm, startSearch } from './choose-search.js';
import type { CountOptions, EngineOptions, SolveOptions } from './options.js';
import type { Count, Result } from './result.js';

/** Few enough that even a 64×64 pauses many times a second. */
const NODES_BETWEEN_PAUSES = 256;

/** A wrong grid would be a bug in an encoding or a driver, and must never be reported. */
function checked(puzzle: Puzzle, grid: Grid): Grid {
  const fault = findFault(puzzle, grid);
  if (fault !== undefined) throw new Error(`the grid that was found is no solution: ${fault}`);
  return grid;
}

/** Looks for up to `wanted` solutions, passing each to `found`. It ends with `limit` when it has them all. */
function* enumerate(puzzle: Puzzle, options: EngineOptions, wanted: number, found?: (grid: Grid) => void): Task<Count> {
  const began = performance.now();
  const deadline = began + 1000 * (options.timeout ?? Number.POSITIVE_INFINITY);
  const pooled = yield* withDeadline(startSearch(puzzle, options), options.timeout);
  if (!pooled) {
    const stats = {
      algorithm: 'split',
      splits: 0,
      propagations: 0,
      conflicts: 0,
      milliseconds: performance.now() - began,
    };
    return { count: 0, end: 'unknown', message: outOfTime(options.timeout), stats };
  }
  const { search, release } = pooled;
  let count = 0;
  const ending = (end: Count['end'], message?: string): Count => {
    const stats = { algorithm: search.algorithm, ...search.counters, milliseconds: performance.now() - began };
    release?.();
    return { count, end, message, stats };
  };
  for (;;) {
    const stop = search.next(NODES_BETWEEN_PAUSES);
    if (stop === 'exhausted') return ending('exact', count === 0 ? findClash(puzzle) : undefined);
    if (stop === 'out-of-budget') {
      return ending('unknown', `textbook used up its ${search.counters.splits} splits; raise --budget, or use split`);
    }
    if (stop === 'model') {
      found?.(checked(puzzle, gridOf(search.model(), puzzle.layout.size)));
      if (++count === wanted) return ending('limit');
      if (count % NODES_BETWEEN_PAUSES !== 0) continue;
    }
    if (performance.now() > deadline) return ending('unknown', `no answer within ${options.timeout} s`);
    yield;
  }
}

/** A puzzle that cannot be encoded is `invalid`, so that it does not stop the others in its file. */
export function* solvePuzzle(puzzle: Puzzle, options: SolveOptions = {}): Task<Result> {
  checkAlgorithm(options.algorithm);
  try {
    return yield* judge(puzzle, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { status: 'invalid', message: error.message };
  }
}

function* judge(puzzle: Puzzle, options: SolveOptions): Task<Result> {
  const grids: Grid[] = [];
  const { end, message, stats } = yield* enumerate(puzzle, options, options.first ? 1 : 2, (grid) => grids.push(grid));
  const [solution, other] = grids;
  if (end === 'unknown') return { status: 'unknown', message, stats };
  if (!solution) return { status: 'unsolvable', message, stats };
  if (other) return { status: 'multiple', solution, other, stats };
  return { status: options.first ? 'solved' : 'unique', solution, stats };
}

/** Counts solutions, passing each to `found`. It looks one past the limit, so `limit` means that there are more. */
export function* countSolutions(puzzle: Puzzle, options: CountOptions = {}, found?: (grid: Grid) => void): Task<Count> {
  const { limit = Number.POSITIVE_INFINITY } = options;
  let seen = 0;
  const withinLimit = (grid: Grid): void => {
    if (++seen <= limit) found?.(grid);
  };
  const result = yield* enumerate(puzzle, options, limit + 1, found && withinLimit);
  return { ...result, count: Math.min(result.count, limit) };
}
