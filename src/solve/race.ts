// One hard puzzle, by the lanes and a driver in turns. The lanes try nodes a hundred times as fast, and learning may need
// a thousand times fewer, so neither is safe alone. The first to finish answers. Where a puzzle has several solutions,
// those that are shown are always the driver's, so they do not depend on which finished, or on the threads.
import { SWEEPS_A_ROUND } from '../lanes/kernel/constants.js';
import { checkedSolution, findClash } from '../puzzle/check.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { outOfTime, type Task, withDeadline, withinPauses } from '../support/task.js';
import { countSolutions, solveAndBlame } from './solve.js';
import { type Helpers, TreeSearch } from './tree-search.js';
import type { Count, CountOptions, EngineOptions, Result, SolveOptions, Stats } from './types.js';

/** A driver answers most puzzles without rules in this many pauses, sooner than the kernel could start. */
const PAUSES_BEFORE_LANES = 2;
/** Most variants take the lanes fewer turns than this, so their clauses are never made. */
const TURNS_BEFORE_DRIVER = 6;
/** Above this many values, learning is the better search. */
const MOST_VALUES = 9;
/** A driver lists solutions far more slowly than the lanes, so it leaves a count that has come this far. */
const MANY_SOLUTIONS = 1000;
/** The lanes count mirrored branches without a search, so they can get to where numbers are no longer exact. */
const LARGEST_COUNT = 1e15;

const mayRace = ({ clues }: Puzzle, { algorithm = 'auto', encoding }: EngineOptions): boolean =>
  !clues && algorithm === 'auto' && encoding !== 'minimal';

class Race<Answer> {
  search: TreeSearch | undefined;
  private readonly began = performance.now();

  constructor(
    private readonly puzzle: Puzzle,
    readonly driver: Task<Answer>,
  ) {}

  get stats(): Stats {
    const { splits = 0, conflicts = 0, nodes = 0 } = this.search?.totals ?? {};
    const milliseconds = performance.now() - this.began;
    return { algorithm: 'lanes', splits, propagations: nodes * SWEEPS_A_ROUND, conflicts, milliseconds };
  }

  /** The driver's answer, or the search of the lanes if that ends first. */
  *run(wanted: number, helpers: Helpers | undefined): Task<Answer | TreeSearch> {
    const { puzzle, driver } = this;
    const early = puzzle.rules?.length ? undefined : yield* withinPauses(driver, PAUSES_BEFORE_LANES);
    if (early) return early;
    const search = TreeSearch.of(puzzle, wanted, helpers);
    if (!search) return yield* driver;
    this.search = search;
    const isDriverOfUse = search.hasGraphs || puzzle.layout.valueCount > MOST_VALUES;
    for (let turn = 1; !search.isDone; turn++) {
      const isDriversTurn = isDriverOfUse && turn >= TURNS_BEFORE_DRIVER && search.totals.solutions < MANY_SOLUTIONS;
      search.takeTurn(isDriversTurn);
      const step = isDriversTurn ? driver.next() : undefined;
      if (step?.done) return step.value;
      yield;
    }
    return search;
  }
}

/** `countSolutions`, with the lanes where they can take the puzzle. */
export function* countQuickly(puzzle: Puzzle, options: CountOptions = {}, helpers?: Helpers): Task<Count> {
  if (!mayRace(puzzle, options)) return yield* countSolutions(puzzle, options);
  const { timeout } = options;
  const limit = Math.min(options.limit ?? LARGEST_COUNT, LARGEST_COUNT);
  let byDriver = 0;
  const race = new Race(
    puzzle,
    countSolutions(puzzle, { ...options, timeout: undefined }, () => byDriver++),
  );
  const ending = yield* withDeadline(race.run(limit + 1, helpers), timeout);
  race.search?.release();
  if (ending && !(ending instanceof TreeSearch)) return ending;
  const found = Math.max(byDriver, race.search?.totals.solutions ?? 0);
  const counted = { count: Math.min(found, limit), stats: race.stats };
  if (!ending) return { ...counted, end: 'unknown', message: outOfTime(timeout) };
  return { ...counted, end: found > limit ? 'limit' : 'exact', message: found === 0 ? findClash(puzzle) : undefined };
}

function* judge(race: Race<Result>, puzzle: Puzzle, helpers: Helpers | undefined): Task<Result> {
  const ending = yield* race.run(2, helpers);
  if (!(ending instanceof TreeSearch)) return ending;
  const { solution, totals } = ending;
  if (totals.solutions > 1) return yield* race.driver;
  if (!solution) return { status: 'unsolvable', message: findClash(puzzle), stats: race.stats };
  return { status: 'unique', solution: checkedSolution(puzzle, solution), stats: race.stats };
}

/** `solveAndBlame`, with the lanes where they can take the puzzle. `first` is left to the driver, whose run can be watched. */
export function* solveQuickly(puzzle: Puzzle, options: SolveOptions = {}, helpers?: Helpers): Task<Result> {
  if (!mayRace(puzzle, options) || options.first || puzzle.layout.valueCount > MOST_VALUES)
    return yield* solveAndBlame(puzzle, options);
  const race = new Race(puzzle, solveAndBlame(puzzle, { ...options, timeout: undefined }));
  const result = yield* withDeadline(judge(race, puzzle, helpers), options.timeout);
  race.search?.release();
  return result ?? { status: 'unknown', message: outOfTime(options.timeout), stats: race.stats };
}
