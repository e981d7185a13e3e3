// Puts givens back into a minimal puzzle. Each makes it no harder, so a puzzle that is too hard comes down in small steps,
// and may stop at a technique that minimal puzzles seldom have.
import { rankOf, type Technique } from '../deduce/deduction.js';
import { LEVELS, type Level } from '../deduce/levels.js';
import { findNeed } from '../deduce/need.js';
import { hardestTechnique, meetsTechnique } from '../deduce/path.js';
import type { Layout } from '../puzzle/layout.js';
import type { Task } from '../support/task.js';
import { type Draft, restore } from './dig.js';

interface Target {
  readonly difficulty?: Level;
  readonly technique?: Technique;
  readonly givens?: number;
}

/** Negative if the puzzle is too easy, and positive if it is too hard. */
function* excessOf(layout: Layout, { givens, solution }: Draft, { difficulty, technique }: Target): Task<number> {
  if (!givens.includes(0)) return -1;
  if (technique)
    return rankOf((yield* hardestTechnique({ layout, givens }, technique)) ?? technique) - rankOf(technique);
  if (!difficulty) return 0;
  const need = yield* findNeed({ layout, givens }, solution, difficulty);
  return need ? LEVELS.indexOf(need.level) - LEVELS.indexOf(difficulty) : 1;
}

/** Whether the draft now meets the target. With `mayExceed`, it may take more givens than asked to become easy enough. */
export function* refill(layout: Layout, draft: Draft, target: Target, mayExceed: boolean): Task<boolean> {
  const { givens } = draft;
  const hasEnough = (): boolean => givens.filter(Boolean).length >= (target.givens ?? 0);
  const { technique } = target;
  if (technique && technique !== 'refutation') {
    // One path tells whether the technique comes up at all, where refilling takes a path for each given.
    const aids = draft.orbits.flat().map((cell) => ({ cell, value: draft.solution[cell] }));
    if (!(yield* meetsTechnique({ layout, givens }, technique, aids))) return false;
  }
  let excess = yield* excessOf(layout, draft, target);
  for (const orbit of draft.orbits.filter(([cell]) => givens[cell] === 0)) {
    if (excess < 0 || (hasEnough() && (excess === 0 || !mayExceed))) break;
    restore(draft, orbit);
    const refilled = yield* excessOf(layout, draft, target);
    if (refilled >= 0) excess = refilled;
    else for (const cell of orbit) givens[cell] = 0;
    yield;
  }
  return excess === 0 && hasEnough();
}
