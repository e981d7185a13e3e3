// All that the generator asks of a solver is whether puzzles have a solution. The answers are facts about the
// puzzles, so a seed gives the same output whichever solver answers, and however it is tuned.
import { laneTable } from '../encode/lane-table.js';
import { GAVE_UP } from '../lanes/kernel/constants.js';
import { hasSimd, Lanes } from '../lanes/lanes.js';
import type { Grid, Layout } from '../puzzle/layout.js';
import type { Candidate } from '../puzzle/puzzle.js';
import { solvePuzzle } from '../solve/solve.js';
import { finish, type Task } from '../support/task.js';

/** Is there a solution with these givens, and without this candidate? */
export interface UniquenessQuery {
  readonly givens: Grid;
  readonly without: Candidate;
}

export type Oracle = (layout: Layout, queries: readonly UniquenessQuery[]) => Task<boolean[]>;

/** On larger grids the last questions are hard, and better served by learning. */
export const LARGEST_LANE_SIZE = 12;

const lanesByLayout = new WeakMap<Layout, Lanes | undefined>();

function lanesFor(layout: Layout): Lanes | undefined {
  if (!lanesByLayout.has(layout)) {
    const table = layout.size <= LARGEST_LANE_SIZE && hasSimd() ? laneTable({ layout }) : undefined;
    lanesByLayout.set(layout, typeof table === 'object' ? new Lanes(table) : undefined);
  }
  return lanesByLayout.get(layout);
}

function* askDriver(layout: Layout, { givens, without }: UniquenessQuery): Task<boolean> {
  const { solution } = yield* solvePuzzle({ layout, givens, excluded: [without] }, { first: true });
  return solution !== undefined;
}

export const oneByOne: Oracle = function* (layout, queries) {
  const answers: boolean[] = [];
  for (const query of queries) answers.push(yield* askDriver(layout, query));
  return answers;
};

/** Puts the questions to the lanes together, where there are lanes. */
export const allAtOnce: Oracle = function* (layout, queries) {
  const lanes = lanesFor(layout);
  if (!lanes) return yield* oneByOne(layout, queries);
  const cellCount = layout.size ** 2;
  lanes.excluded.fill(0, 0, queries.length * cellCount);
  queries.forEach(({ givens, without }, index) => {
    lanes.givens.set(givens, index * cellCount);
    lanes.excluded[index * cellCount + without.cell] = 1 << (without.digit - 1);
  });
  // No pause here: the lanes are shared, and another task could load them meanwhile.
  finish(lanes.solve(queries.length, 1, true));
  const counts = queries.map((_, index) => lanes.solutionCount(index));
  const answers = counts.map((count) => count > 0);
  for (let index = counts.indexOf(GAVE_UP); index >= 0; index = counts.indexOf(GAVE_UP, index + 1)) {
    answers[index] = yield* askDriver(layout, queries[index]);
  }
  return answers;
};
