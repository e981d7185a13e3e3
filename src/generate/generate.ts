// Puzzle number i of a recipe is a pure function of the two, so puzzles can be made in any batches, on any thread.
import { LEVELS, type Level } from '../explain/rating/levels.js';
import { findingNeed } from '../explain/rating/need.js';
import { boxLayout, defaultBox, type Grid, type Layout } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { InputError } from '../support/input-error.js';
import { range } from '../support/lists.js';
import type { Task } from '../support/task.js';
import { type Draft, diggingToLevel, diggingToMinimal, newDraft } from './dig.js';
import { LARGEST_LANE_SIZE } from './questions.js';
import { Random } from './random.js';
import { orbitsOf, type Symmetry } from './symmetry.js';

export const SIZES = [4, 6, 9, 12, 16] as const;
export type Size = (typeof SIZES)[number];

export interface Recipe {
  /** A whole number. */
  readonly seed: number;
  /** Default: 9. */
  readonly size?: Size;
  /** Default: whatever level a minimal puzzle turns out to have. */
  readonly difficulty?: Level;
  /** Of the pattern of givens. Default: `none`. */
  readonly symmetry?: Symmetry;
}

export interface Exercise {
  readonly puzzle: Puzzle;
  readonly solution: Grid;
}

/** How many minimal puzzles are tried for a level. The large ones are slow to make, and hardly ever easy. */
const MINIMAL_TRIES: Record<Size, number> = { 4: 5000, 6: 50_000, 9: 5000, 12: 60, 16: 0 };
/** How many puzzles are then dug only as far as the level allows. */
const LEVELLED_TRIES = 60;
/** Minimal puzzles are tried in growing waves: few if the level is common, enough to fill the lanes if it is rare. */
const FIRST_WAVE = 4;
const LARGEST_WAVE = 256;

interface Workshop {
  readonly layout: Layout;
  /** The full grid and the order of digging for one try at puzzle `index`. */
  readonly draft: (index: number, attempt: number) => Draft;
}

function workshopFor({ seed, size = 9, difficulty, symmetry = 'none' }: Recipe): Workshop {
  const layout = boxLayout(defaultBox(size));
  const orbits = orbitsOf(symmetry, size);
  // The level is part of the seed, so that the puzzles of a graded sheet do not share their solutions.
  const stream = difficulty ? LEVELS.indexOf(difficulty) + 1 : 0;
  return { layout, draft: (index, attempt) => newDraft(layout, orbits, new Random(seed, stream, index, attempt)) };
}

function* hasLevel(layout: Layout, { givens, solution }: Draft, level: Level): Task<boolean> {
  return (yield* findingNeed({ layout, givens }, solution, level))?.level === level;
}

function* findingMinimal(
  { layout, draft }: Workshop,
  index: number,
  level: Level,
  tries: number,
): Task<Draft | undefined> {
  const largestWave = layout.size > LARGEST_LANE_SIZE ? 1 : LARGEST_WAVE;
  for (let tried = 0; tried < tries; ) {
    const wave = Math.min(tried + FIRST_WAVE, largestWave, tries - tried);
    const drafts = range(wave).map(() => draft(index, tried++));
    yield* diggingToMinimal(layout, drafts);
    for (const minimal of drafts) if (yield* hasLevel(layout, minimal, level)) return minimal;
  }
  return undefined;
}

function* findingLevel(workshop: Workshop, index: number, level: Level): Task<Draft> {
  const { layout, draft } = workshop;
  const size = layout.size as Size;
  // No reasoning is stronger than `extreme`, so digging as far as it allows is digging to a minimal puzzle.
  const minimalTries = MINIMAL_TRIES[size] + (level === 'extreme' ? LEVELLED_TRIES : 0);
  const minimal = yield* findingMinimal(workshop, index, level, minimalTries);
  if (minimal) return minimal;
  for (let attempt = 0; level !== 'extreme' && attempt < LEVELLED_TRIES; attempt++) {
    const levelled = draft(index, minimalTries + attempt);
    yield* diggingToLevel(layout, levelled, level);
    if (yield* hasLevel(layout, levelled, level)) return levelled;
  }
  const tries = MINIMAL_TRIES[size] + LEVELLED_TRIES;
  throw new InputError(
    `found no ${level} ${size}×${size} puzzle in ${tries} tries; ask for a lower difficulty or a larger size`,
  );
}

/** Puzzles `first` to `first + count - 1` of a recipe. Throws an `InputError` if its difficulty cannot be met. */
export function* generating(recipe: Recipe, count = 1, first = 0): Task<Exercise[]> {
  const workshop = workshopFor(recipe);
  const { layout } = workshop;
  const drafts: Draft[] = [];
  for (let index = first; index < first + count; index++) {
    drafts.push(recipe.difficulty ? yield* findingLevel(workshop, index, recipe.difficulty) : workshop.draft(index, 0));
    yield;
  }
  if (!recipe.difficulty) yield* diggingToMinimal(layout, drafts);
  return drafts.map(({ givens, solution }) => ({ puzzle: { layout, givens }, solution }));
}
