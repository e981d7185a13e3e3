// The choice of algorithm for a formula.

import { HORN_METHOD_NAMES, type HornMethodName, isHornMethod } from '../horn/methods.js';
import { findRenaming, type Renaming, renamed } from '../horn/renaming/renaming.js';
import { headCount, nonHornClauses } from '../logic/clause-set.js';
import { clauseNumber, type Formula, shortClauseText } from '../logic/formula.js';
import { InputError } from '../support/input-error.js';

const DRIVERS = ['textbook', 'split', 'learning'] as const;
export const FORMULA_ALGORITHMS = ['auto', ...DRIVERS, ...HORN_METHOD_NAMES] as const;
export type FormulaAlgorithm = (typeof FORMULA_ALGORITHMS)[number];

export interface HornPlan {
  readonly kind: 'horn';
  readonly algorithm: HornMethodName;
  /** Horn: the user's formula after `renaming`, if there is one. */
  readonly formula: Formula;
  readonly renaming?: Renaming;
}

export interface SearchPlan {
  readonly kind: 'search';
  readonly algorithm: Exclude<FormulaAlgorithm, HornMethodName>;
  readonly formula: Formula;
}

export type Plan = HornPlan | SearchPlan;

/** Throws an `InputError` that names the first non-Horn clause. `user` is what cannot do without a Horn formula. */
export function requireHorn(formula: Formula, user: string, advice: string): void {
  const [clause] = nonHornClauses(formula.set);
  if (clause === undefined) return;
  const culprit = `clause ${clauseNumber(formula, clause)} has ${headCount(formula.set, clause)} heads`;
  throw new InputError(`${user} needs a Horn formula, but ${culprit}: ${shortClauseText(formula, clause)}; ${advice}`);
}

/** `auto` takes linear time on a formula that is Horn or can be renamed so, and searches only the rest. */
export function planFor(formula: Formula, algorithm: FormulaAlgorithm): Plan {
  if (isHornMethod(algorithm)) {
    requireHorn(formula, algorithm, 'use --algorithm auto');
    return { kind: 'horn', algorithm, formula };
  }
  if (algorithm !== 'auto') return { kind: 'search', algorithm, formula };
  if (nonHornClauses(formula.set).length === 0) return { kind: 'horn', algorithm: 'linear', formula };
  const { renaming } = findRenaming(formula.set);
  if (!renaming) return { kind: 'search', algorithm, formula };
  return { kind: 'horn', algorithm: 'linear', formula: { ...formula, set: renamed(formula.set, renaming) }, renaming };
}

/** A plan for every algorithm that can take the formula. The Horn methods take it renamed, if need be. */
export function everyPlanFor(formula: Formula): Plan[] {
  const best = planFor(formula, 'auto');
  const horn = best.kind === 'horn' ? HORN_METHOD_NAMES.map((algorithm) => ({ ...best, algorithm })) : [];
  return [...horn, ...DRIVERS.map((algorithm) => planFor(formula, algorithm))];
}
