// New puzzles. A random full grid (full-grid.ts) is dug out cell by cell (dig.ts), for as long as its solution stays
// unique (queries.ts), and is kept if it has the level that was asked for. Puzzle number i of a recipe is a pure
// function of the two, so puzzles can be made in any batches, on any thread. worksheet.ts puts them on a page.
//
// Read next: dig.ts.

import type { Technique } from '../deduce/deduction.js';
import { LEVELS, type Level } from '../deduce/levels.js';
import { findNeed } from '../deduce/need.js';
import { boxLayout, defaultBox, type Grid, type Layout } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';
import { InputError } from '../support/input-error.js';
import { Random } from '../support/random.js';
import type { Task } from '../support/task.js';
import { type Draft, digToLevel, digToMinimal, newDraft } from './dig.js';
import { LARGEST_LANE_SIZE } from './queries.js';
import { refill } from './refill.js';
import { orbitsOf, type Symmetry } from './symmetry.js';

export const SIZES = [4, 6, 9, 12, 16] as const;
export type GridSize = (typeof SIZES)[number];

export interface Recipe {
  /** A whole number. */
  readonly seed: number;
  /** Default: 9. */
  readonly size?: GridSize;
  /** Default: whatever level a minimal puzzle turns out to have. */
  readonly difficulty?: Level;
  /** The hardest step that `hint` needs. It takes the place of `difficulty`. */
  readonly technique?: Technique;
  /** The fewest givens to keep. Default: as few as will do. */
  readonly givens?: number;
  /** Of the pattern of givens. Default: `none`. */
  readonly symmetry?: Symmetry;
}

export interface GeneratedPuzzle {
  readonly puzzle: Puzzle;
  readonly solution: Grid;
}

/** How many minimal puzzles are tried for a level. The large ones are slow to make, and hardly ever easy. */
const MINIMAL_TRIES: Record<GridSize, number> = { 4: 5000, 6: 50_000, 9: 5000, 12: 60, 16: 0 };
/** How many puzzles are then dug only as far as the level allows. */
const LEVELLED_TRIES = 60;
/** How many puzzles are refilled, and how many of those may not go past the givens that were asked for. */
const REFILLED_TRIES: Record<GridSize, number> = { 4: 500, 6: 5000, 9: 20_000, 12: 500, 16: 20 };
const EXACT_TRIES: Record<GridSize, number> = { 4: 100, 6: 100, 9: 100, 12: 10, 16: 0 };
/** Minimal puzzles are tried in growing waves: few if the level is common, enough to fill the lanes if it is rare. */
const FIRST_WAVE = 4;
const LARGEST_WAVE = 256;

interface DraftSource {
  readonly layout: Layout;
  /** The full grid and the order of digging for one try at puzzle `index`. */
  readonly draft: (index: number, attempt: number) => Draft;
}

function draftSourceFor({ seed, size = 9, difficulty, symmetry = 'none' }: Recipe): DraftSource {
  const layout = boxLayout(defaultBox(size));
  const orbits = orbitsOf(symmetry, size);
  // The level is part of the seed, so that the puzzles of a graded sheet do not share their solutions.
  const stream = difficulty ? LEVELS.indexOf(difficulty) + 1 : 0;
  return { layout, draft: (index, attempt) => newDraft(layout, orbits, new Random(seed, stream, index, attempt)) };
}

function* hasLevel(layout: Layout, { givens, solution }: Draft, level: Level): Task<boolean> {
  return (yield* findNeed({ layout, givens }, solution, level))?.level === level;
}

/** The numbers of the tries, in waves. */
function* wavesOf(tries: number, layout: Layout): Generator<number[]> {
  const largestWave = layout.valueCount > LARGEST_LANE_SIZE ? 1 : LARGEST_WAVE;
  for (let tried = 0; tried < tries; ) {
    yield range(Math.min(tried + FIRST_WAVE, largestWave, tries - tried)).map(() => tried++);
  }
}

function* findMinimal(
  { layout, draft }: DraftSource,
  index: number,
  level: Level,
  tries: number,
): Task<Draft | undefined> {
  for (const wave of wavesOf(tries, layout)) {
    const drafts = wave.map((attempt) => draft(index, attempt));
    yield* digToMinimal(layout, drafts);
    for (const minimal of drafts) if (yield* hasLevel(layout, minimal, level)) return minimal;
  }
  return undefined;
}

function* findLevel(drafting: DraftSource, index: number, level: Level): Task<Draft> {
  const { layout, draft } = drafting;
  const size = layout.valueCount as GridSize;
  // No reasoning is stronger than `extreme`, so digging as far as it allows is digging to a minimal puzzle.
  const minimalTries = MINIMAL_TRIES[size] + (level === 'extreme' ? LEVELLED_TRIES : 0);
  const minimal = yield* findMinimal(drafting, index, level, minimalTries);
  if (minimal) return minimal;
  for (let attempt = 0; level !== 'extreme' && attempt < LEVELLED_TRIES; attempt++) {
    const levelled = draft(index, minimalTries + attempt);
    yield* digToLevel(layout, levelled, level);
    if (yield* hasLevel(layout, levelled, level)) return levelled;
  }
  const tries = MINIMAL_TRIES[size] + LEVELLED_TRIES;
  throw new InputError(
    `found no ${level} ${size}×${size} puzzle in ${tries} tries; ask for a lower difficulty or a larger size`,
  );
}

/** Puts givens back into minimal puzzles, until one has the technique or the level, and the givens, of the recipe. */
function* findRefilled({ layout, draft }: DraftSource, index: number, recipe: Recipe): Task<Draft> {
  const size = layout.valueCount as GridSize;
  const { technique, difficulty, givens } = recipe;
  let attempt = 0;
  for (const wave of wavesOf(REFILLED_TRIES[size], layout)) {
    const drafts = wave.map((number) => draft(index, number));
    yield* digToMinimal(layout, drafts);
    for (const minimal of drafts) {
      const mayExceed = attempt++ >= EXACT_TRIES[size] || givens === undefined;
      if (yield* refill(layout, minimal, recipe, mayExceed)) return minimal;
    }
  }
  const wanted = `${technique ?? difficulty} ${size}×${size} puzzle${givens ? ` with ${givens} givens` : ''}`;
  throw new InputError(
    `found no ${wanted} in ${REFILLED_TRIES[size]} tries; ask for ${givens ? 'fewer givens' : 'another seed'} or a larger size`,
  );
}

function checkRecipe({ size = 9, difficulty, technique, givens = 0 }: Omit<Recipe, 'seed'>): void {
  if (difficulty && technique) throw new InputError('ask for a difficulty or for a technique, not both');
  if (givens >= size * size) throw new InputError(`a ${size}×${size} puzzle has at most ${size * size - 1} givens`);
}

/** Puzzles `first` to `first + count - 1` of a recipe. Throws an `InputError` if its difficulty cannot be met. */
export function* generatePuzzles(recipe: Recipe, count = 1, first = 0): Task<GeneratedPuzzle[]> {
  checkRecipe(recipe);
  const drafting = draftSourceFor(recipe);
  const { layout } = drafting;
  const isRefilled = recipe.technique !== undefined || recipe.givens !== undefined;
  const drafts: Draft[] = [];
  for (let index = first; index < first + count; index++) {
    if (isRefilled) drafts.push(yield* findRefilled(drafting, index, recipe));
    else if (recipe.difficulty) drafts.push(yield* findLevel(drafting, index, recipe.difficulty));
    else drafts.push(drafting.draft(index, 0));
    yield;
  }
  if (!recipe.difficulty && !isRefilled) yield* digToMinimal(layout, drafts);
  return drafts.map(({ givens, solution }) => ({ puzzle: { layout, givens }, solution }));
}
