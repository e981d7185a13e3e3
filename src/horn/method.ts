// What the four Horn methods have in common. Each takes a Horn set with no groups.
import type { ClauseSet, Model } from '../logic/clause-set.js';
import type { Variable } from '../logic/literal.js';
import type { Observer } from '../logic/observer.js';
import type { Task } from '../support/task.js';

/** Every method reports `assigned` and `conflict`. `linear` and `depth-first` report `visiting` too. */
export interface HornObserver extends Observer {
  /** A pass of `marking`, or a round of `linear`, begins. They count from 1. */
  passBegan?(pass: number): void;
  /** `marking` has ended a pass with these flags. */
  passEnded?(change: boolean, consistent: boolean): void;
  /** `marking` or `call-by-need` takes up `clause`, to see whether its premises are true. */
  checking?(clause: number): void;
  /** Any method but `linear` has now made `visits` in all. The event that follows from them comes next. */
  visited?(visits: number): void;
  /** `depth-first` has removed the true `premise` from `clause`, which has `left` more. */
  removed?(clause: number, premise: Variable, left: number): void;
  /** `call-by-need` sets `clause` aside until `premise` turns true. */
  waiting?(clause: number, premise: Variable): void;
  /** `call-by-need` visits `variable` for the first time, for `clause`, or for `NO_CLAUSE` to complete the model. */
  needed?(variable: Variable, clause: number): void;
  /** `call-by-need` has found that F cannot be reached. What follows only completes the model. */
  decided?(): void;
}

export interface HornOptions {
  readonly observer?: HornObserver;
  /** The steps between pauses; 1 suits an animation. A step checks one clause, or visits one letter. */
  readonly stride?: number;
}

export const DEFAULT_STRIDE = 2 ** 16;

export interface HornResult {
  /** The minimal model, if there is one. */
  readonly model?: Model;
  /** Otherwise the clause with no head whose premises are all true. With a model, `NO_CLAUSE`. */
  readonly conflict: number;
  /** For each true variable, the clause that made it so. */
  readonly reasons: Int32Array;
  /** The work: literal occurrences looked at, once the method's tables were built. */
  readonly visits: number;
}

export type HornMethod = (set: ClauseSet, options?: HornOptions) => Task<HornResult>;
