import { encodeRules, knownFromGivens, unitsOf } from '../encode/encode.js';
import { cellVariableCount } from '../encode/variables.js';
import type { Layout } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { Search } from '../split/search.js';
import { Split } from '../split/split.js';
import { Textbook } from '../split/textbook.js';
import type { EngineOptions } from './options.js';

/** Up to this size a layout's clauses are compiled once and shared. Above it, simplifying by the givens pays more. */
const LARGEST_SHARED_SIZE = 16;

/** Searches that are not in use, by layout and then by algorithm and encoding. */
const idleSearches = new WeakMap<Layout, Map<string, Search>>();

export interface Loan {
  readonly search: Search;
  /** Hands the search back for the next puzzle. */
  readonly release?: () => void;
}

/** A search that has been started on `puzzle`. */
export function startSearch(puzzle: Puzzle, options: EngineOptions): Loan {
  const { algorithm = 'auto', encoding = 'extended', budget } = options;
  const { layout } = puzzle;
  const counted = cellVariableCount(layout.size);
  if (algorithm === 'textbook' || puzzle.rules?.length || layout.size > LARGEST_SHARED_SIZE) {
    const known = knownFromGivens(puzzle);
    const { set } = encodeRules(puzzle, encoding, known);
    const search = algorithm === 'textbook' ? new Textbook(set, { budget }) : new Split(set, { counted });
    search.start(known);
    return { search };
  }
  const idle = idleSearches.get(layout) ?? new Map<string, Search>();
  idleSearches.set(layout, idle);
  const key = `${algorithm} ${encoding}`;
  const search = idle.get(key) ?? new Split(encodeRules(puzzle, encoding).set, { counted });
  idle.delete(key);
  search.start(unitsOf(puzzle));
  return { search, release: () => idle.set(key, search) };
}
