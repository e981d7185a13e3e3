// Pebblings of the graph G_A: a letter can be pebbled from T just when it is true in the minimal model, and F just
// when there is no model.
import type { ClauseSet } from '../logic/clause-set.js';
import { ListsBuilder, listAt } from '../logic/lists.js';
import { isPositive, positive, type Variable, variableOf } from '../logic/literal.js';
import { Core } from './core.js';
import { headsOf } from './marks.js';

/** F is the vertex after the last variable. */
export interface Pebbling {
  /** For each vertex, the length of its shortest pebbling, or 0 if it has none. */
  readonly lengths: Int32Array;
  /** For each pebbled vertex, the last clause of that pebbling. */
  readonly reasons: Int32Array;
}

export function premisesOf({ clauses: { start, items } }: ClauseSet, clause: number): Variable[] {
  const premises: Variable[] = [];
  for (let i = start[clause]; i < start[clause + 1]; i++)
    if (!isPositive(items[i])) premises.push(variableOf(items[i]));
  return premises;
}

/** With F as an ordinary letter no clause can fail, so the core goes on to every letter that can be pebbled. */
function withFalsum(set: ClauseSet): ClauseSet {
  const clauses = new ListsBuilder();
  headsOf(set).forEach((head, clause) => {
    for (const literal of listAt(set.clauses, clause)) if (!isPositive(literal)) clauses.push(literal);
    clauses.push(positive(head));
    clauses.endList();
  });
  return { ...set, variableCount: set.variableCount + 1, clauses: clauses.build() };
}

/** The core works breadth first, so the first clause to reach a letter ends a shortest pebbling of it. */
export function pebble(set: ClauseSet): Pebbling {
  const core = new Core(withFalsum(set), { forwardOnly: true });
  core.propagate();
  const lengths = new Int32Array(set.variableCount + 1);
  for (const literal of core.trail.subarray(0, core.trailLength)) {
    const premises = premisesOf(set, core.reasons[variableOf(literal)]);
    lengths[variableOf(literal)] = 1 + premises.reduce((longest, premise) => Math.max(longest, lengths[premise]), 0);
  }
  return { lengths, reasons: core.reasons };
}

/** Just the clauses that lead from T to the failed clause `conflict`, in the formula's order. */
export function refutation(set: ClauseSet, conflict: number, reasons: Int32Array): Int32Array {
  const isExplained = new Uint8Array(set.variableCount);
  const used = [conflict];
  for (const clause of used) {
    for (const premise of premisesOf(set, clause)) {
      if (isExplained[premise] === 0) used.push(reasons[premise]);
      isExplained[premise] = 1;
    }
  }
  return Int32Array.from(used).sort();
}
