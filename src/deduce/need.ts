// Finds the weakest reasoning that solves a puzzle. Each kind of reasoning runs until it stalls, and where it stalls
// is a fixed point, whatever the order of its steps. That is why no symmetry of the grid can change the outcome.

import type { Grid } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { Task } from '../support/task.js';
import { type Level, type Need, type Rating, ratingOf, SHORT_ROUNDS } from './levels.js';
import { Propagator } from './propagator.js';
import { refuteWithin } from './refute.js';

const PROPAGATION_LEVELS = [
  ['easy', 'naked'],
  ['medium', 'singles'],
  ['hard', 'triads'],
] as const;

/** Allows ever longer refutations, up to `mostRounds`, until the position is full. */
function* refutationNeed(propagator: Propagator, solution: Grid, mostRounds: number): Task<Need | undefined> {
  let rounds = yield* refuteWithin(propagator, solution, 0, mostRounds);
  while (Number.isFinite(rounds)) {
    const openCells = solution.length - propagator.filledCells;
    const level = rounds <= SHORT_ROUNDS ? 'expert' : 'fiendish';
    const longer = yield* refuteWithin(propagator, solution, rounds, mostRounds);
    if (propagator.filledCells === solution.length) return { level, rounds, openCells };
    rounds = longer;
  }
  return undefined;
}

/**
 * What it takes to reach `solution`, or undefined if reasoning up to the level `most` does not. Nested refutations
 * solve every puzzle that has one solution, so `extreme` is named without running them, and is right only for those.
 */
export function* findNeed(puzzle: Puzzle, solution: Grid, most: Level): Task<Need | undefined> {
  let openCells = puzzle.givens.filter((given) => given === 0).length;
  let facts: Int32Array = new Int32Array();
  for (const [level, strength] of PROPAGATION_LEVELS) {
    const propagator = yield* Propagator.of(puzzle, strength);
    const stillOpen = solution.length - propagator.filledCells;
    const rounds = level === 'medium' ? propagator.rounds : undefined;
    if (level === 'hard') facts = propagator.facts;
    propagator.release();
    if (stillOpen === 0) return { level, rounds, openCells };
    if (level === most) return undefined;
    openCells = stillOpen;
    yield;
  }
  const propagator = yield* Propagator.of(puzzle, 'singles');
  propagator.core.assume(facts);
  const need = yield* refutationNeed(propagator, solution, most === 'expert' ? SHORT_ROUNDS : Number.POSITIVE_INFINITY);
  openCells = solution.length - propagator.filledCells;
  propagator.release();
  return need ?? (most === 'extreme' ? { level: most, openCells } : undefined);
}

/** The rating of a puzzle whose only solution is known. */
export function* rateSolved(puzzle: Puzzle, solution: Grid): Task<Rating> {
  // With every level allowed, some level is always found.
  return ratingOf((yield* findNeed(puzzle, solution, 'extreme')) as Need, solution.length);
}
