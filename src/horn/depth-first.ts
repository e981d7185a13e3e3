// Propagation over the graph in which a clause points to its head, and a letter to the clauses it is a premise of.
// A letter that turns true is removed from each of those clauses, and one left with no premise is followed at once.
// The recursion's stack is kept by hand, since it is as deep as the longest chain.
import { type ClauseSet, headCount } from '../logic/clause-set.js';
import { invert } from '../logic/lists.js';
import { negative, positive } from '../logic/literal.js';
import type { Task } from '../support/task.js';
import { Marks } from './marks.js';
import type { HornOptions, HornResult } from './method.js';

export function* depthFirst(set: ClauseSet, options: HornOptions = {}): Task<HornResult> {
  const { observer } = options;
  const { start } = set.clauses;
  const marks = new Marks(set, options);
  const premiseCount = (clause: number): number => start[clause + 1] - start[clause] - headCount(set, clause);
  const premisesLeft = marks.heads.map((_, clause) => premiseCount(clause));
  const edges = invert(set.clauses, 2 * set.variableCount);
  // The letters being followed, and for each the next of its edges.
  const letters = new Int32Array(set.variableCount);
  const nextEdge = new Int32Array(set.variableCount);
  let top = -1;

  function propagate(clause: number): void {
    if (!marks.markHead(clause) || !marks.isConsistent) return;
    const head = marks.heads[clause];
    observer?.visiting?.(positive(head));
    letters[++top] = head;
    nextEdge[top] = edges.start[negative(head)];
  }

  for (let fact = 0; fact < premisesLeft.length && marks.isConsistent; fact++) {
    if (premiseCount(fact) > 0) continue;
    propagate(fact);
    while (top >= 0 && marks.isConsistent) {
      if (nextEdge[top] === edges.start[negative(letters[top]) + 1]) {
        top--;
        continue;
      }
      if (marks.isPauseDue()) yield;
      const clause = edges.items[nextEdge[top]++];
      marks.countVisit();
      premisesLeft[clause]--;
      observer?.removed?.(clause, letters[top], premisesLeft[clause]);
      if (premisesLeft[clause] === 0) propagate(clause);
    }
    if (marks.isPauseDue()) yield;
  }
  return marks.result();
}
