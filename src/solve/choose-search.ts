import { encodeRules, knownFromGivens, LARGEST_SHARED_SIZE, unitsOf } from '../encode/encode.js';
import { cellVariableCount } from '../encode/variables.js';
import type { ClauseSet } from '../logic/clause-set.js';
import type { Layout } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { Auto } from '../split/auto.js';
import { Learning } from '../split/learning/learning.js';
import type { Search } from '../split/search.js';
import { Split } from '../split/split.js';
import { Textbook } from '../split/textbook.js';
import { InputError } from '../support/input-error.js';
import type { Task } from '../support/task.js';
import type { Algorithm, EngineOptions } from './options.js';

/** Split copes worse with variant rules than their size suggests, so `auto` leaves it after this many conflicts. */
const VARIANT_PATIENCE = 30;

/** Searches that are not in use, by layout and then by algorithm and encoding. */
const idleSearches = new WeakMap<Layout, Map<string, Search>>();

export interface PooledSearch {
  readonly search: Search;
  /** Hands the search back for the next puzzle. */
  readonly release?: () => void;
}

const DRIVERS = { auto: Auto, split: Split, learning: Learning, textbook: Textbook };

/** Throws `InputError` for an algorithm that cannot work on one puzzle at a time. */
export function checkAlgorithm(algorithm: Algorithm = 'auto'): keyof typeof DRIVERS {
  if (algorithm === 'lanes') {
    throw new InputError('lanes solves many puzzles side by side, so it cannot take a single one; use auto or split');
  }
  if (!Object.hasOwn(DRIVERS, algorithm)) {
    throw new InputError(`unknown algorithm '${algorithm}'; use one of ${Object.keys(DRIVERS).join(', ')}`);
  }
  return algorithm;
}

/** A search that has been started on `puzzle`. */
export function* startSearch(puzzle: Puzzle, options: EngineOptions): Task<PooledSearch> {
  const { encoding = 'extended', budget } = options;
  const algorithm = checkAlgorithm(options.algorithm);
  const { layout } = puzzle;
  const patience = puzzle.rules?.length ? VARIANT_PATIENCE : undefined;
  const searchOf = (set: ClauseSet): Search =>
    new DRIVERS[algorithm](set, { primaryCount: cellVariableCount(layout.size), budget, patience });
  if (algorithm === 'textbook' || puzzle.rules?.length || layout.size > LARGEST_SHARED_SIZE) {
    const known = knownFromGivens(puzzle);
    const search = searchOf((yield* encodeRules(puzzle, encoding, known)).set);
    search.start(known);
    return { search };
  }
  const idle = idleSearches.get(layout) ?? new Map<string, Search>();
  idleSearches.set(layout, idle);
  const key = `${algorithm} ${encoding}`;
  const search = idle.get(key) ?? searchOf((yield* encodeRules(puzzle, encoding)).set);
  idle.delete(key);
  search.start(unitsOf(puzzle));
  return { search, release: () => idle.set(key, search) };
}
