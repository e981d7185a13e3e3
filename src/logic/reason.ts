import type { Literal, Variable } from './literal.js';

/**
 * Why a literal is true, packed into one integer so that a trail of reasons is a flat array:
 * a clause's index, `ASSUMED`, or the pair clause ¬a ∨ ¬b of a group, named by its true variable a. The highest
 * numbers are for clauses on demand (connection.ts).
 */
export type Reason = number & { readonly brand?: 'Reason' };

/** A given, or the choice of a split. */
export const ASSUMED: Reason = -1;
export const NO_CLAUSE = -1;
export const NO_LITERAL: Literal = -1;

export function ruledOutBy(variable: Variable): Reason {
  return -2 - variable;
}

export function isPairReason(reason: Reason): boolean {
  return reason < ASSUMED;
}

/** The true variable of a pair reason. */
export function rivalOf(reason: Reason): Variable {
  return -2 - reason;
}
