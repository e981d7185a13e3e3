import { range } from '../support/collections.js';
import { listed, numeral } from '../support/english.js';
import type { ClauseSet, Model } from './clause-set.js';
import { listAt, listCount } from './lists.js';
import { isPositive, type Literal, positive, toDimacs, type Variable, variableOf } from './literal.js';

/** A clause set as the user wrote it. Its set has no groups. */
export interface Formula {
  readonly set: ClauseSet;
  /** The name of each variable of a typed formula. DIMACS has only numbers. */
  readonly names?: readonly string[];
  /** If `set` leaves out unused DIMACS variables: how many the file has, and which of them each of `set` is. */
  readonly written?: { readonly variableCount: number; readonly variables: Int32Array };
  /** For each always-true clause, which `set` leaves out, how many clauses of `set` come before it. */
  readonly dropped: readonly number[];
  readonly warnings: readonly string[];
  /** The last so many variables stand for parts of what the user wrote. The others decide their values. */
  readonly helperCount?: number;
  /** If there is a query, `set` holds the clauses of `premises` and then those of the query's negation. */
  readonly query?: { readonly text: string; readonly premises: Formula };
}

/** These keep every index within 32 bits, and a short file from asking for all of the memory. */
export const LIMITS = { variables: 50_000_000, clauses: 100_000_000, literals: 200_000_000 } as const;

export const overLimit = (what: keyof typeof LIMITS): string => `over the limit of ${numeral(LIMITS[what])} ${what}`;

/** A literal's number in the user's file, with a minus sign for a negation. */
export function dimacsOf({ written }: Formula, literal: Literal): number {
  return written ? (written.variables[variableOf(literal)] + 1) * Math.sign(toDimacs(literal)) : toDimacs(literal);
}

/** A variable's name, or its DIMACS number. */
export const nameOf = (formula: Formula, variable: Variable): string | number =>
  formula.names?.[variable] ?? dimacsOf(formula, positive(variable));

export const writtenVariableCount = ({ set, written }: Formula): number => (written ?? set).variableCount;

/** The variables that are the user's own come first, and are this many. */
export const ownVariableCount = ({ set, helperCount = 0 }: Formula): number => set.variableCount - helperCount;

/** DIMACS variable 7 is P7, as in Dowling and Gallier, so that it cannot be taken for a clause's number. */
export const variableText = (formula: Formula, variable: Variable): string =>
  formula.names?.[variable] ?? `P${dimacsOf(formula, positive(variable))}`;

export const literalText = (formula: Formula, literal: Literal): string =>
  (isPositive(literal) ? '' : '¬') + variableText(formula, variableOf(literal));

/** The clauses that the user wrote, always-true ones included. */
export const writtenClauseCount = ({ set, dropped }: Formula): number => listCount(set.clauses) + dropped.length;

/** The place of a clause of `set` among those that the user wrote, counted from 1. */
export function clauseNumber({ dropped }: Formula, clause: number): number {
  let low = 0;
  let high = dropped.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (dropped[middle] <= clause) low = middle + 1;
    else high = middle;
  }
  return clause + low + 1;
}

export const clauseLabel = (formula: Formula, clause: number): string => `C${clauseNumber(formula, clause)}`;

const SHORT_CLAUSE = 8;

/** `¬a ∨ ¬b ∨ c` */
export const disjunctionText = (formula: Formula, literals: Iterable<Literal>): string =>
  Array.from(literals, (literal) => literalText(formula, literal)).join(' ∨ ') || '⊥';

/** `a ∧ b → c ∨ d`, with `⊤` for no premises and `⊥` for no heads. */
export function implicationText(formula: Formula, literals: Iterable<Literal>): string {
  const premises: string[] = [];
  const heads: string[] = [];
  for (const literal of literals) {
    (isPositive(literal) ? heads : premises).push(variableText(formula, variableOf(literal)));
  }
  return `${premises.join(' ∧ ') || '⊤'} → ${heads.join(' ∨ ') || '⊥'}`;
}

/** `C3: a ∧ b → c` */
export const clauseText = (formula: Formula, clause: number): string =>
  `${clauseLabel(formula, clause)}: ${implicationText(formula, listAt(formula.set.clauses, clause))}`;

/** For a message or a label: the implication, with no more than its first few literals. */
export function shortClauseText(formula: Formula, clause: number): string {
  const literals = listAt(formula.set.clauses, clause);
  if (literals.length <= SHORT_CLAUSE) return implicationText(formula, literals);
  return `${disjunctionText(formula, literals.subarray(0, SHORT_CLAUSE))} ∨ …`;
}

/** The user's own variables that are true in a model. */
export const trueVariablesIn = (model: Model, formula: Formula): Variable[] =>
  range(ownVariableCount(formula)).filter((variable) => model[variable] === 1);

export const trueNamesIn = (model: Model, formula: Formula): string[] =>
  trueVariablesIn(model, formula).map((variable) => variableText(formula, variable));

/** "a and b are true, and any other letter is false" */
export const modelWords = (trueNames: readonly string[]): string =>
  trueNames.length === 0
    ? 'every letter is false'
    : `${listed(trueNames)} ${trueNames.length === 1 ? 'is' : 'are'} true, and any other letter is false`;
