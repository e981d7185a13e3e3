// What `classify` finds out about a formula. This is also its JSON.

import { pebble, refutation } from '../../horn/pebbling.js';
import { forcingChain } from '../../horn/renaming/obstacle.js';
import { findRenaming, type RenamingMethod, renamedVariables } from '../../horn/renaming/renaming.js';
import { nonHornClauses } from '../../logic/clause-set.js';
import { clauseNumber, type Formula, nameOf, writtenClauseCount, writtenVariableCount } from '../../logic/formula.js';
import { isPositive, type Literal, negative, positive, type Variable, variableOf } from '../../logic/literal.js';

/** A variable's name, or its DIMACS number. */
export type Name = string | number;

/** Since `clause` has its head already, `variable` must be renamed, or must be kept. */
export interface Forcing {
  readonly clause: number;
  readonly variable: Name;
  readonly must: 'rename' | 'keep';
}

export interface Classification {
  readonly class: 'horn' | 'renamable-horn' | 'general';
  readonly variables: number;
  readonly clauses: number;
  readonly literals: number;
  readonly nonHornClauses: number;
  readonly alwaysTrueClauses: number;
  /** The variables to rename; null if no choice of them gives a Horn formula. */
  readonly renaming: readonly Name[] | null;
  /** For a formula that is not Horn, the renaming method and its work. */
  readonly method?: RenamingMethod;
  readonly steps?: number;
  readonly obstacle?: {
    readonly variable: Name;
    readonly ifKept: readonly Forcing[];
    readonly ifRenamed: readonly Forcing[];
  };
  /** For a Horn formula, the letters that can be pebbled, each with the length of its shortest pebbling. */
  readonly pebbling?: readonly { readonly variable: Name; readonly length: number }[];
  /** For an unsatisfiable Horn formula, the shortest pebbling of F. */
  readonly refutation?: { readonly length: number; readonly clauses: readonly number[] };
}

function pebblingOf(formula: Formula): Pick<Classification, 'pebbling' | 'refutation'> {
  const { set } = formula;
  const falsum = set.variableCount;
  const { lengths, reasons } = pebble(set);
  const pebbling: { variable: Name; length: number }[] = [];
  for (let letter = 0; letter < falsum; letter++) {
    if (lengths[letter] > 0) pebbling.push({ variable: nameOf(formula, letter), length: lengths[letter] });
  }
  pebbling.sort((a, b) => a.length - b.length);
  if (lengths[falsum] === 0) return { pebbling };
  const clauses = Array.from(refutation(set, reasons[falsum], reasons), (clause) => clauseNumber(formula, clause));
  return { pebbling, refutation: { length: lengths[falsum], clauses } };
}

function obstacleOf(formula: Formula, variable: Variable): Classification['obstacle'] {
  const forcingsFrom = (assumed: Literal): Forcing[] =>
    forcingChain(formula.set, assumed).map(({ clause, premise }) => ({
      clause: clauseNumber(formula, clause),
      variable: nameOf(formula, variableOf(premise)),
      must: isPositive(premise) ? 'rename' : 'keep',
    }));
  const ifKept = forcingsFrom(negative(variable));
  const ifRenamed = forcingsFrom(positive(variable));
  return { variable: nameOf(formula, variable), ifKept, ifRenamed };
}

export function classify(formula: Formula, method: RenamingMethod): Classification {
  const { set } = formula;
  const counts = {
    variables: writtenVariableCount(formula),
    clauses: writtenClauseCount(formula),
    literals: set.clauses.items.length,
    nonHornClauses: nonHornClauses(set).length,
    alwaysTrueClauses: formula.dropped.length,
  };
  if (counts.nonHornClauses === 0) return { class: 'horn', ...counts, renaming: [], ...pebblingOf(formula) };
  const outcome = findRenaming(set, method);
  const work = { method, steps: outcome.steps };
  if (!outcome.renaming) {
    return { class: 'general', ...counts, renaming: null, ...work, obstacle: obstacleOf(formula, outcome.obstacle) };
  }
  const renaming = renamedVariables(outcome.renaming).map((variable) => nameOf(formula, variable));
  return { class: 'renamable-horn', ...counts, renaming, ...work };
}
