// Many puzzles of one rule set at once, on the lane kernel. Loading this file loads the kernel.
import { GAVE_UP } from '../lanes/kernel/constants.js';
import { hasSimd, Lanes } from '../lanes/lanes.js';
import type { LaneTable } from '../lanes/table.js';
import { findClash } from '../puzzle/check.js';
import { cellCount } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { Pool } from '../support/collections.js';
import type { Task } from '../support/task.js';
import { laneFitOf, type RuleSet } from './rule-set.js';
import type { Result, Stats } from './types.js';

/** One puzzle, or with no pencil marks the givens of several, one after another. */
export type LaneLoad = Pick<Puzzle, 'givens' | 'excluded'>;

export type LaneOutcome =
  | { readonly kind: 'answers'; readonly answers: LaneAnswers }
  | { readonly kind: 'unsuited'; readonly reason: string }
  /** This JavaScript engine has no SIMD instructions, or the lanes were not asked. */
  | { readonly kind: 'none' };

/** A kernel belongs to one run at a time, so two callers never see each other's answers. */
const idleKernels = new Pool<LaneTable, Lanes>();

/** Undefined where there is no SIMD. */
export const takeLanes = (table: LaneTable): Lanes | undefined =>
  idleKernels.take(table) ?? (hasSimd(table) ? new Lanes(table) : undefined);

export const releaseLanes = (table: LaneTable, lanes: Lanes): void => idleKernels.put(table, lanes);

/** Returns the number of puzzles. */
export function load(lanes: Lanes, loads: readonly LaneLoad[], hasExcluded: boolean): number {
  const cells = loads.reduce((sum, { givens }) => sum + givens.length, 0);
  if (hasExcluded) lanes.excluded.fill(0, 0, cells);
  let first = 0;
  for (const { givens, excluded = [] } of loads) {
    lanes.givens.set(givens, first);
    for (const { cell, value } of excluded) lanes.excluded[first + cell] |= 1 << (value - 1);
    first += givens.length;
  }
  return cells / lanes.map.choiceCount;
}

/** The kernel's answers, by the place of a puzzle among those loaded. They last until `release`. */
export class LaneAnswers {
  constructor(
    readonly lanes: Lanes,
    private readonly cells: number,
    private readonly millisecondsEach: number,
    /** Hands the kernel back for another run. */
    readonly release: () => void,
  ) {}

  /** False for a puzzle that ran long, and is left to the drivers. */
  isAnswered(index: number): boolean {
    return this.lanes.solutionCount(index) !== GAVE_UP;
  }

  /** Lanes propagate by sweeps and share their time, so these count sweeps and give the run's mean time. */
  stats(index: number): Stats {
    const { splits, sweeps, conflicts } = this.lanes.work(index);
    return { algorithm: 'lanes', splits, propagations: sweeps, conflicts, milliseconds: this.millisecondsEach };
  }

  /** What `solvePuzzle` would return, from a run that wanted two solutions, or with `first` one. */
  result(index: number, puzzle: Puzzle, first = false): Result {
    const { lanes, cells } = this;
    const found = lanes.solutionCount(index);
    const stats = this.stats(index);
    if (found === 0) return { status: 'unsolvable', message: findClash(puzzle), stats };
    const solution = lanes.firsts.slice(index * cells, (index + 1) * cells);
    if (found === 1) return { status: first ? 'solved' : 'unique', solution, stats };
    return { status: 'multiple', solution, other: lanes.seconds.slice(index * cells, (index + 1) * cells), stats };
  }
}

/** Looks for up to `wanted` solutions of each puzzle. There must be no more puzzles than the kernel's capacity. */
export function* runLanes(ruleSet: RuleSet, loads: readonly LaneLoad[], wanted: number): Task<LaneOutcome> {
  const fit = laneFitOf(ruleSet);
  if (fit.kind === 'unsuited') return fit;
  const lanes = takeLanes(fit.table);
  if (!lanes) return { kind: 'none' };
  const began = performance.now();
  const cells = cellCount(ruleSet.layout);
  const hasExcluded = loads.some(({ excluded }) => excluded?.length);
  const count = load(lanes, loads, hasExcluded);
  yield* lanes.solve(count, wanted, hasExcluded);
  const release = (): void => releaseLanes(fit.table, lanes);
  return { kind: 'answers', answers: new LaneAnswers(lanes, cells, (performance.now() - began) / count, release) };
}
