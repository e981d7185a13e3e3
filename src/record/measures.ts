import { type ClauseSet, literalCount, nonHornClauses, pairClauseCount } from '../logic/clause-set.js';
import { listCount } from '../logic/lists.js';
import { isPositive, type Literal } from '../logic/literal.js';
import type { Assignment } from './assignment.js';
import type { Step } from './step.js';

export interface Measures {
  readonly horn: number;
  readonly nonHorn: number;
  /** The non-Horn clauses that are not satisfied and still have two heads or more. */
  readonly open: number;
  readonly visits: number;
  /** The formula's literal occurrences. */
  readonly size: number;
}

function isOpen(literals: ArrayLike<Literal>, from: number, to: number, assignment: Assignment): boolean {
  let heads = 0;
  for (let i = from; i < to; i++) {
    const fact = assignment.about(literals[i]);
    if (fact?.literal === literals[i]) return false;
    if (!fact && isPositive(literals[i])) heads++;
  }
  return heads > 1;
}

/** Counts what never changes once, and returns a function for the rest. */
export function measurer(set: ClauseSet): (step: Step, assignment: Assignment) => Measures {
  const { start, items } = set.clauses;
  const nonHorn = nonHornClauses(set);
  const size = literalCount(set);
  const total = listCount(set.clauses) + pairClauseCount(set);
  return ({ visits, method }, assignment) => {
    const rewritten = method.clauses?.();
    const open = rewritten
      ? rewritten.filter((clause) => clause.filter(isPositive).length > 1).length
      : nonHorn.filter((clause) => isOpen(items, start[clause], start[clause + 1], assignment)).length;
    return {
      horn: rewritten ? rewritten.length - open : total - nonHorn.length,
      nonHorn: nonHorn.length,
      open,
      visits,
      size,
    };
  };
}
