// Digging turns a full grid into a puzzle: it tries to blank each orbit once. Fewer givens never make a puzzle easier
// or its solutions fewer, so an orbit that had to stay could not go later either.
import type { Level } from '../deduce/levels.js';
import { findNeed } from '../deduce/need.js';
import type { Grid, Layout } from '../puzzle/layout.js';
import type { Random } from '../support/random.js';
import type { Task } from '../support/task.js';
import { fullGrid } from './full-grid.js';
import { haveSolutions, type UniquenessQuery } from './queries.js';
import type { Orbit } from './symmetry.js';

export interface Draft {
  readonly solution: Grid;
  /** Digging blanks these in place. */
  readonly givens: Grid;
  /** In the order in which they are tried. */
  readonly orbits: readonly Orbit[];
}

export function newDraft(layout: Layout, orbits: readonly Orbit[], random: Random): Draft {
  const solution = fullGrid(layout, random);
  return { solution, givens: solution.slice(), orbits: random.shuffled(orbits) };
}

export function restore({ givens, solution }: Draft, orbit: Orbit): void {
  for (const cell of orbit) givens[cell] = solution[cell];
}

/**
 * The puzzle has one solution throughout, so a second one that appears when a cell is blanked must differ in that
 * cell. Asking for just such a solution spares the solver finding the first again.
 */
function* queriesOf(draft: Draft): Generator<UniquenessQuery, void, boolean> {
  const { givens, solution } = draft;
  for (const orbit of draft.orbits) {
    for (const cell of orbit) {
      givens[cell] = 0;
      const hasOtherSolution = yield { givens, without: { cell, value: solution[cell] } };
      if (!hasOtherSolution) continue;
      restore(draft, orbit);
      break;
    }
  }
}

/** Digs until no orbit can go without a second solution. The drafts keep step, so their questions come in batches. */
export function* digToMinimal(layout: Layout, drafts: readonly Draft[]): Task<void> {
  let diggers = drafts.map(queriesOf);
  let answers: boolean[] = [];
  while (diggers.length > 0) {
    const queries: UniquenessQuery[] = [];
    diggers = diggers.filter((digger, index) => {
      const step = digger.next(answers[index]);
      if (!step.done) queries.push(step.value);
      return !step.done;
    });
    answers = yield* haveSolutions(layout, queries);
    yield;
  }
}

/** Digs until no orbit can go without passing `level`. What reasoning solves is unique, so no solver is asked. */
export function* digToLevel(layout: Layout, draft: Draft, level: Exclude<Level, 'extreme'>): Task<void> {
  const { givens, solution } = draft;
  for (const orbit of draft.orbits) {
    for (const cell of orbit) givens[cell] = 0;
    if (!(yield* findNeed({ layout, givens }, solution, level))) restore(draft, orbit);
    yield;
  }
}
