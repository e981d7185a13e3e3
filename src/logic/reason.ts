import type { Literal, Variable } from './literal.js';

/**
 * Why a literal is true, packed into one integer so that a trail of reasons is a flat array:
 * a clause's index, `ASSUMED`, or the pair clause ¬a ∨ ¬b of a group, named by its true variable a.
 */
export type Reason = number & { readonly brand?: 'Reason' };

/** A given, or the choice of a split. */
export const ASSUMED: Reason = -1;
export const NO_CLAUSE = -1;
export const NO_LITERAL: Literal = -1;

export const ruledOutBy = (variable: Variable): Reason => -2 - variable;
export const isPairReason = (reason: Reason): boolean => reason < ASSUMED;
/** The true variable of a pair reason. */
export const rivalOf = (reason: Reason): Variable => -2 - reason;
