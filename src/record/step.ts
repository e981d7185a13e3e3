// A recorded run. Facts and branches point only backwards and never change, so each step keeps its whole state for
// the price of a few pointers, and going back to a step restores exactly what was there.

import type { Clause } from '../logic/clause-set.js';
import type { Literal } from '../logic/literal.js';
import type { Reason } from '../logic/reason.js';

/** A clause at the moment it demands `literal`. */
export interface Firing {
  readonly literal: Literal;
  readonly reason: Reason;
  /** The facts that make its other literals false; in a conflict, all of its literals. */
  readonly causes: readonly Fact[];
  /** For a learnt clause, its place among those learnt, counted from 1. */
  readonly learntNumber?: number;
}

/** `guess` opens a split's first branch and `alternative` its second; `trial` is a viewer's what-if, and `deduced` the conclusion of a technique. */
export type Basis = 'given' | 'derived' | 'guess' | 'alternative' | 'trial' | 'deduced';

/** A literal on the trail. */
export interface Fact extends Firing {
  readonly basis: Basis;
  /** For a deduced fact, how it was found. */
  readonly why?: string;
  readonly previous: Fact | undefined;
  /** The length of the trail up to and including this fact. */
  readonly length: number;
  /** The literal occurrences that the branch has visited once this fact has left the queue. */
  readonly visits: number;
}

export interface Tally {
  readonly splits: number;
  readonly conflicts: number;
  readonly learnt: number;
}

/** A node of the split tree. The root has no parent, and assumes nothing. */
export interface Branch {
  readonly parent?: Branch;
  readonly literal: Literal;
  /** For `textbook`, whose branches add clauses and assume nothing, what this one adds. */
  readonly label?: string;
  readonly depth: number;
  readonly conflictsBefore: number;
  /** The latest branches below this one that the search has left. */
  readonly left: readonly (Pick<Branch, 'literal' | 'label'> & { readonly conflicts: number })[];
}

/** `refuted` and `stalled` end a what-if, which only propagates. */
export type Outcome = 'model' | 'unsatisfiable' | 'out-of-budget' | 'refuted' | 'stalled';

export interface SplitEvent {
  readonly kind: 'split';
  /** The non-Horn clause, and its number in the set if it has one. */
  readonly clause: Clause;
  readonly reason: Reason;
  /** The clause without the heads that are false already. */
  readonly open: Clause;
  /** What this branch assumes. */
  readonly literal: Literal;
  readonly isSecond: boolean;
}

export type Event =
  | { readonly kind: 'start' }
  | { readonly kind: 'givens'; readonly count: number }
  | { readonly kind: 'derive' | 'assume' | 'visit'; readonly fact: Fact }
  | SplitEvent
  | { readonly kind: 'conflict'; readonly firing: Firing }
  | { readonly kind: 'learn'; readonly clause: Clause; readonly learntNumber: number }
  | { readonly kind: 'backjump'; readonly from: number; readonly to: number; readonly isRestart: boolean }
  /** A move that only one method makes, in that method's words. `reason` is the clause that it looks at. */
  | { readonly kind: 'note'; readonly text: string; readonly reason?: Reason }
  /** A technique. `prove` records what comes of `supposed`, the opposite of its first conclusion. */
  | {
      readonly kind: 'deduce';
      readonly text: string;
      /** For a chain or a refutation, one line for each move. */
      readonly moves?: readonly string[];
      readonly lit: readonly Literal[];
      readonly conclusions: readonly Literal[];
      readonly supposed: Literal;
      readonly prove: () => Steps;
    }
  | { readonly kind: 'end'; readonly outcome: Outcome; readonly text?: string };

/** An event, and the state just after it. */
export interface Step {
  /** Counted from 0. */
  readonly index: number;
  readonly event: Event;
  /** The last fact of the trail. */
  readonly trail: Fact | undefined;
  /** The last fact to have left the queue. Those after it are the queue. */
  readonly visiting: Fact | undefined;
  readonly branch: Branch;
  readonly tally: Tally;
  /** Literal occurrences visited along this branch. */
  readonly visits: number;
  /** Roughly the words of memory that the run has made so far, dropped branches included. */
  readonly weight: number;
  readonly method: MethodState;
  /** The conflict on this trail, if it has met one. */
  readonly conflict: Firing | undefined;
}

/** What only some methods have. */
export interface MethodState {
  /** For a method that counts its own visits, its total. */
  readonly visits?: number;
  /** For `textbook`, which rewrites the formula, the clauses of the current call. */
  readonly clauses?: () => readonly Clause[];
  /** For `depth-first`, which counts a premise out of one clause at a time, whether it has done so. */
  readonly isRemoved?: (clause: number, premise: Literal) => boolean;
}

/** The steps of a run, made on demand. It gives `undefined` after a stretch of work that had no step to show. */
export type Steps = Generator<Step | undefined, void>;

/** The facts of the trail that ends at `last`, oldest first, leaving out the first `skipped`. */
export function factsOf(last: Fact | undefined, skipped = 0): Fact[] {
  const facts: Fact[] = [];
  for (let fact = last; fact && fact.length > skipped; fact = fact.previous) facts.push(fact);
  return facts.reverse();
}

export const queueOf = ({ trail, visiting }: Step): Fact[] => factsOf(trail, visiting?.length);

/** The firing that a step shows, if it shows one. */
export function firingOf({ event }: Step): Firing | undefined {
  if (event.kind === 'conflict') return event.firing;
  return event.kind === 'derive' ? event.fact : undefined;
}
