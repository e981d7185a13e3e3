// Dowling and Gallier's top-down method: start at F, and visit a letter only when a clause needs it. As published it
// gives up on a clause that meets a letter still being visited, and so can miss a refutation (Scutellà, 1990). Here
// the clause waits on that letter, and goes on from the same premise if it turns true, which keeps the time linear.
import type { ClauseSet } from '../logic/clause-set.js';
import { positionsOf } from '../logic/lists.js';
import { type Variable, variableOf } from '../logic/literal.js';
import { NO_CLAUSE } from '../logic/reason.js';
import type { Task } from '../support/task.js';
import { Marks } from './marks.js';
import type { HornOptions, HornResult } from './method.js';

export function* callByNeed(set: ClauseSet, options: HornOptions = {}): Task<HornResult> {
  const { observer } = options;
  const { start, items } = set.clauses;
  const marks = new Marks(set, options);
  const { heads, falsum } = marks;
  /** Buildgraph: the edges of the reversed graph, as the clauses that each letter, and F, is the head of. */
  const successors = positionsOf(heads, falsum + 1);
  const isNeeded = new Uint8Array(falsum + 1);
  /** For each clause, how far its premises are known to be true. */
  const progress = start.slice();
  // A clause is on the stack, or in the linked list of the one letter it waits on, or in neither; never in both.
  const stack = new Int32Array(heads.length);
  const firstWaiting = new Int32Array(falsum + 1).fill(NO_CLAUSE);
  const nextWaiting = new Int32Array(heads.length);
  let height = 0;

  function need(letter: Variable, clause: number): void {
    if (isNeeded[letter] === 1) return;
    isNeeded[letter] = 1;
    if (letter !== falsum) observer?.needed?.(letter, clause);
    for (let i = successors.start[letter + 1] - 1; i >= successors.start[letter]; i--) {
      stack[height++] = successors.items[i];
    }
  }

  function takeUp(clause: number): void {
    if (marks.isMarked[heads[clause]] === 1) return;
    observer?.checking?.(clause);
    progress[clause] = marks.firstUnmarked(clause, progress[clause]);
    if (progress[clause] === start[clause + 1]) {
      marks.markHead(clause);
      for (let next = firstWaiting[heads[clause]]; next !== NO_CLAUSE; next = nextWaiting[next]) stack[height++] = next;
      return;
    }
    const premise = variableOf(items[progress[clause]++]);
    nextWaiting[clause] = firstWaiting[premise];
    firstWaiting[premise] = clause;
    observer?.waiting?.(clause, premise);
    need(premise, clause);
  }

  // F decides the question. The letters that it did not need are visited afterwards, only to complete the model.
  for (let turn = 0; turn <= falsum && marks.isConsistent; turn++) {
    need(turn === 0 ? falsum : turn - 1, NO_CLAUSE);
    while (height > 0 && marks.isConsistent) {
      takeUp(stack[--height]);
      if (marks.isPauseDue()) yield;
    }
    if (turn === 0 && marks.isConsistent) observer?.decided?.();
  }
  return marks.result();
}
