import type { ClauseSet } from '../../logic/clause-set.js';
import { negate, negative, positive, type Variable, variableOf } from '../../logic/literal.js';
import { ladder } from './ladder.js';
import { lewis } from './lewis.js';
import { mannilaMehlhorn } from './mannila-mehlhorn.js';

export const RENAMING_METHODS = { linear: ladder, 'mannila-mehlhorn': mannilaMehlhorn, lewis } as const;
export type RenamingMethod = keyof typeof RENAMING_METHODS;

/** One entry for each variable: 1 if it changes places with its negation. */
export type Renaming = Uint8Array;

export type RenamingOutcome = { readonly steps: number } & (
  | { readonly renaming: Renaming }
  /** A variable that can be neither kept nor renamed. */
  | { readonly renaming?: undefined; readonly obstacle: Variable }
);

/** A renaming that makes a set with no groups Horn, if there is one. */
export function findRenaming(set: ClauseSet, method: RenamingMethod = 'linear'): RenamingOutcome {
  const { componentOf, steps } = RENAMING_METHODS[method](set);
  const renaming = new Uint8Array(set.variableCount);
  for (let variable = 0; variable < set.variableCount; variable++) {
    const ifRenamed = componentOf[positive(variable)];
    const ifKept = componentOf[negative(variable)];
    if (ifRenamed === ifKept) return { obstacle: variable, steps };
    // Of the two, the one further along the edges cannot lead to the other.
    renaming[variable] = ifRenamed < ifKept ? 1 : 0;
  }
  return { renaming, steps };
}

export function renamed(set: ClauseSet, renaming: Renaming): ClauseSet {
  const items = set.clauses.items.map((literal) => (renaming[variableOf(literal)] === 1 ? negate(literal) : literal));
  return { ...set, clauses: { start: set.clauses.start, items } };
}

export function renamedVariables(renaming: Renaming): Variable[] {
  const variables: Variable[] = [];
  for (let variable = 0; variable < renaming.length; variable++) if (renaming[variable] === 1) variables.push(variable);
  return variables;
}
