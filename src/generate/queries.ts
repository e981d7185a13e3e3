import type { Grid, Layout } from '../puzzle/layout.js';
import type { Candidate } from '../puzzle/puzzle.js';
import { runLanes } from '../solve/many.js';
import { solvePuzzle } from '../solve/solve.js';
import type { Task } from '../support/task.js';

/** Is there a solution with these givens, and without this candidate? */
export interface UniquenessQuery {
  readonly givens: Grid;
  readonly without: Candidate;
}

/** On larger grids the last questions are hard, and better served by learning. */
export const LARGEST_LANE_SIZE = 12;

function* askDriver(layout: Layout, { givens, without }: UniquenessQuery): Task<boolean> {
  const { solution } = yield* solvePuzzle({ layout, givens, excluded: [without] }, { first: true });
  return solution !== undefined;
}

/** The answer to each question. They go to the lanes together, where there are lanes. */
export function* haveSolutions(layout: Layout, queries: readonly UniquenessQuery[]): Task<boolean[]> {
  const loads = queries.map(({ givens, without }) => ({ givens, excluded: [without] }));
  const suitsLanes = layout.valueCount <= LARGEST_LANE_SIZE && queries.length > 0;
  const lanes = suitsLanes ? yield* runLanes({ layout }, loads, 1) : undefined;
  const answers = lanes?.kind === 'answers' ? lanes.answers : undefined;
  const found: boolean[] = [];
  for (let index = 0; index < queries.length; index++) {
    if (answers?.isAnswered(index)) found.push(answers.lanes.solutionCount(index) > 0);
    else found.push(yield* askDriver(layout, queries[index]));
  }
  answers?.release();
  return found;
}
