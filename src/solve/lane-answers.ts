// Puts a batch through the lane kernel.

import { type Batch, puzzleCount } from '../batch/batches.js';
import type { Reading } from '../formats/reading.js';
import { GAVE_UP } from '../lanes/kernel/constants.js';
import { hasSimd, Lanes } from '../lanes/lanes.js';
import type { Grid } from '../puzzle/layout.js';
import type { Task } from '../support/task.js';
import type { Stats } from './result.js';
import { laneTableFor, perRuleSet, ruleSetOf } from './rule-set.js';

/** The kernel for a kind, why the kind does not suit it, or nothing on an engine with no SIMD. */
const lanesFor = perRuleSet((kind): Lanes | string | undefined => {
  const table = laneTableFor(kind);
  if (typeof table === 'string') return table;
  return hasSimd() ? new Lanes(table) : undefined;
});

/** Returns how many puzzles there are, and whether any has pencil marks. Invalid readings take no place. */
function load(lanes: Lanes, readings: readonly Reading[], cellCount: number): [number, boolean] {
  const puzzles = readings.filter((reading) => reading.kind !== 'invalid');
  const count = puzzles.reduce((sum, reading) => sum + puzzleCount(reading), 0);
  const hasExcluded = puzzles.some((reading) => reading.kind === 'puzzle' && reading.puzzle.excluded?.length);
  if (hasExcluded) lanes.excluded.fill(0, 0, count * cellCount);
  let first = 0;
  for (const reading of puzzles) {
    const { givens, excluded = [] } = reading.kind === 'block' ? { givens: reading.givens } : reading.puzzle;
    lanes.givens.set(givens, first);
    for (const { cell, digit } of excluded) lanes.excluded[first + cell] |= 1 << (digit - 1);
    first += givens.length;
  }
  return [count, hasExcluded];
}

/** The kernel's answers, by a puzzle's index among the valid ones. They last until the kernel's next run. */
export class LaneAnswers {
  private constructor(
    readonly lanes: Lanes,
    private readonly cellCount: number,
    private readonly millisecondsEach: number,
  ) {}

  /** Where there is no kernel to run, gives what `lanesFor` does. */
  static *of({ readings }: Batch, wanted: number): Task<LaneAnswers | string | undefined> {
    const first = readings.find((reading) => reading.kind !== 'invalid');
    if (!first) return undefined;
    const kind = ruleSetOf(first);
    const lanes = lanesFor(kind);
    if (typeof lanes !== 'object') return lanes;
    const began = performance.now();
    const cellCount = kind.layout.size ** 2;
    const [count, hasExcluded] = load(lanes, readings, cellCount);
    yield* lanes.solve(count, wanted, hasExcluded);
    return new LaneAnswers(lanes, cellCount, (performance.now() - began) / count);
  }

  /** False for a puzzle that ran long, and is left to the other drivers. */
  isAnswered(index: number): boolean {
    return this.lanes.solutionCount(index) !== GAVE_UP;
  }

  /** The first two solutions, as far as there are any. */
  solutions(index: number): Grid[] {
    const { lanes, cellCount } = this;
    const found = [lanes.firsts, lanes.seconds].slice(0, lanes.solutionCount(index));
    return found.map((grids) => grids.subarray(index * cellCount, (index + 1) * cellCount));
  }

  /** Lanes propagate by sweeps and share their time, so these count sweeps and give the batch's mean time. */
  stats(index: number): Stats {
    const { splits, sweeps, conflicts } = this.lanes.work(index);
    return { algorithm: 'lanes', splits, propagations: sweeps, conflicts, milliseconds: this.millisecondsEach };
  }
}
