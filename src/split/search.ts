import type { Model } from '../logic/clause-set.js';
import type { Literal } from '../logic/literal.js';
import type { Observer } from '../logic/observer.js';

/** How a stretch of search ended. After `paused` and `model` it can go on; `out-of-budget` is no verdict. */
export type Stop = 'model' | 'exhausted' | 'paused' | 'out-of-budget';

export interface Counters {
  readonly splits: number;
  readonly propagations: number;
  readonly conflicts: number;
}

export const NO_COUNTS: Counters = { splits: 0, propagations: 0, conflicts: 0 };

export interface SearchOptions {
  readonly observer?: Observer;
  /**
   * Models are told apart by the first `primaryCount` variables only, the primary ones (default: all). The rest are auxiliary. With
   * auxiliary variables, every primary one must be assigned once each clause without them is satisfied, as the
   * cells of a grid are.
   */
  readonly primaryCount?: number;
}

/** What the drivers have in common. A search runs in stretches, so its caller can watch the clock and the keys. */
export interface Search {
  /** The driver at work, as `--stats` names it. */
  readonly algorithm: 'split' | 'learning' | 'textbook';
  /** The work since `start`. */
  readonly counters: Counters;
  /** Begins a new search for the models in which `units` are true. */
  start(units: Iterable<Literal>): void;
  /** Goes on to the next model, pausing after about `nodes` nodes of the search tree. No model comes twice. */
  next(nodes: number): Stop;
  /** The model that `next` has just found. */
  model(): Model;
}
