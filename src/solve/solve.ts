// Answers to questions: one puzzle (this file), many puzzles on the lanes (many.ts), or a formula (decide.ts). Each
// makes a problem, starts a search on it, and runs that as a task, which pauses often enough for its caller to watch
// the clock. Every grid is checked by separate code before it is reported.
//
// Read next: `enumerate` below, which both solving and counting use.
import { type Encoding, knownFromGivens } from '../encode/encode.js';
import { type PuzzleProblem, problemToSolve, shortProblem } from '../encode/problem.js';
import type { ClauseSet } from '../logic/clause-set.js';
import { checkedSolution, findClash } from '../puzzle/check.js';
import type { Grid } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { DRIVER_NAMES, type Driver, newSearch } from '../split/drivers.js';
import { NO_COUNTS, type Search } from '../split/search.js';
import { Pool } from '../support/collections.js';
import { InputError } from '../support/input-error.js';
import { outOfTime, type Task, withDeadline } from '../support/task.js';
import { clashText } from './clashing-clues.js';
import type { Count, CountOptions, EngineOptions, Result, SolveOptions } from './types.js';

/** Few enough that even a 64×64 pauses many times a second. */
const NODES_BETWEEN_PAUSES = 256;

/** Puzzles that share their clauses take turns with one search, which saves building its tables again. */
const idleSearches = Object.fromEntries(DRIVER_NAMES.map((driver) => [driver, new Pool<ClauseSet, Search>()]));

/** Throws `InputError` for an algorithm that cannot work on one puzzle at a time. */
function driverFor({ algorithm = 'auto' }: EngineOptions): Driver {
  if (algorithm !== 'lanes') return algorithm;
  throw new InputError('lanes solves many puzzles side by side, so it cannot take a single one; use auto or split');
}

/** `textbook` does not propagate between its splits, so it would split clauses that the givens satisfy. */
const problemFor = (puzzle: Puzzle, driver: Driver, encoding: Encoding): Task<PuzzleProblem> =>
  driver === 'textbook' ? shortProblem(puzzle, encoding, knownFromGivens(puzzle)) : problemToSolve(puzzle, encoding);

/** The state of a search for solutions. It is kept outside the task, so that it can be read when time has run out. */
interface Enumeration {
  readonly wanted: number;
  readonly found?: (grid: Grid) => void;
  search?: Search;
  count: number;
}

type Ending = Pick<Count, 'end' | 'message'>;

function* findSolutions(problem: PuzzleProblem, search: Search, state: Enumeration): Task<Ending> {
  const { puzzle } = problem;
  for (;;) {
    const stop = search.next(NODES_BETWEEN_PAUSES);
    if (stop === 'exhausted') return { end: 'exact', message: state.count === 0 ? findClash(puzzle) : undefined };
    if (stop === 'out-of-budget') {
      const message = `textbook used up its ${search.counters.splits} splits; raise --budget, or use split`;
      return { end: 'unknown', message };
    }
    if (stop === 'model') {
      state.found?.(checkedSolution(puzzle, problem.decode(search.model())));
      state.count++;
      if (state.count === state.wanted) return { end: 'limit' };
      if (state.count % NODES_BETWEEN_PAUSES !== 0) continue;
    }
    yield;
  }
}

function* encodeAndSearch(puzzle: Puzzle, options: EngineOptions, state: Enumeration): Task<Ending> {
  const driver = driverFor(options);
  const problem = yield* problemFor(puzzle, driver, options.encoding ?? 'extended');
  const idle = idleSearches[driver].take(problem.set);
  idle?.start(problem.units);
  state.search = idle ?? newSearch(driver, problem, { budget: options.budget });
  const ending = yield* findSolutions(problem, state.search, state);
  idleSearches[driver].put(problem.set, state.search);
  return ending;
}

/** Looks for up to `wanted` solutions, passing each to `found`. It ends with `limit` when it has them all. */
function* enumerate(puzzle: Puzzle, options: EngineOptions, wanted: number, found?: (grid: Grid) => void): Task<Count> {
  const began = performance.now();
  const state: Enumeration = { wanted, found, search: undefined, count: 0 };
  const ending = yield* withDeadline(encodeAndSearch(puzzle, options, state), options.timeout);
  const { end, message } = ending ?? { end: 'unknown', message: outOfTime(options.timeout) };
  const { algorithm = 'split', counters = NO_COUNTS } = state.search ?? {};
  return {
    count: state.count,
    end,
    message,
    stats: { algorithm, ...counters, milliseconds: performance.now() - began },
  };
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

/** A puzzle that cannot be encoded is `invalid`, so that it does not stop the others in its file. */
export function* solvePuzzle(puzzle: Puzzle, options: SolveOptions = {}): Task<Result> {
  // An algorithm that cannot run is the caller's fault, and not the puzzle's.
  driverFor(options);
  try {
    return yield* judge(puzzle, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { status: 'invalid', message: error.message };
  }
}

/** `solvePuzzle` for a user, who is also told which clues of a genre clash. The time limit holds for each of the two. */
export function* solveAndBlame(puzzle: Puzzle, options: SolveOptions = {}): Task<Result> {
  const result = yield* solvePuzzle(puzzle, options);
  if (result.status !== 'unsolvable' || !puzzle.clues) return result;
  return { ...result, message: yield* withDeadline(clashText(puzzle), options.timeout) };
}

/** Counts solutions, passing each to `found`. It looks one past the limit, so `limit` means that there are more. */
export function* countSolutions(puzzle: Puzzle, options: CountOptions = {}, found?: (grid: Grid) => void): Task<Count> {
  const { limit = Number.POSITIVE_INFINITY } = options;
  let seen = 0;
  const withinLimit = (grid: Grid): void => {
    seen++;
    if (seen <= limit) found?.(grid);
  };
  const result = yield* enumerate(puzzle, options, limit + 1, found && withinLimit);
  return { ...result, count: Math.min(result.count, limit) };
}
