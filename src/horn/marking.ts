// The naive method: go through all the clauses, marking the head of each whose premises are marked, until a pass
// changes nothing. A pass may mark only one letter, so the worst case is quadratic.
import type { ClauseSet } from '../logic/clause-set.js';
import { listCount } from '../logic/lists.js';
import type { Task } from '../support/task.js';
import { Marks } from './marks.js';
import type { HornOptions, HornResult } from './method.js';

export function* marking(set: ClauseSet, options: HornOptions = {}): Task<HornResult> {
  const { observer } = options;
  const { start } = set.clauses;
  const marks = new Marks(set, options);
  let change = true;
  let consistent = true;
  for (let pass = 1; change && consistent; pass++) {
    observer?.passBegan?.(pass);
    change = false;
    for (let clause = 0; clause < listCount(set.clauses) && consistent; clause++) {
      observer?.checking?.(clause);
      const arePremisesMarked = marks.firstUnmarked(clause, start[clause]) === start[clause + 1];
      if (arePremisesMarked && marks.markHead(clause)) {
        if (marks.isConsistent) change = true;
        else consistent = false;
      }
      if (marks.isPauseDue()) yield;
    }
    observer?.passEnded?.(change, consistent);
  }
  return marks.result();
}
