// Lewis's test as he gave it: build S*, which is quadratic in the length of a clause, and solve it.
import { type ClauseSet, pairClauseCount } from '../../logic/clause-set.js';
import { listCount } from '../../logic/lists.js';
import { InputError } from '../../support/input-error.js';
import type { Components } from './components.js';
import { twoSatComponents } from './two-sat.js';

const MOST_PAIRS = 50_000_000;

/** The clauses of S*: one for each pair within a clause, just as if the clauses were groups. */
export const lewisClauseCount = (set: ClauseSet): number => pairClauseCount({ ...set, groups: set.clauses });

export function lewis(set: ClauseSet): Components {
  const { start, items } = set.clauses;
  const pairs = lewisClauseCount(set);
  if (pairs > MOST_PAIRS) {
    throw new InputError(`S* would have ${pairs} clauses, over the limit of ${MOST_PAIRS}; use another --method`);
  }
  return twoSatComponents(set.variableCount, (add) => {
    for (let clause = 0; clause < listCount(set.clauses); clause++) {
      for (let i = start[clause]; i < start[clause + 1]; i++) {
        for (let j = i + 1; j < start[clause + 1]; j++) add(items[i], items[j]);
      }
    }
  });
}
