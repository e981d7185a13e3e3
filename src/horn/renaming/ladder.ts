// A linear stand-in for S*. Along each clause, an auxiliary variable says "every literal so far is a premise". Either
// that holds or the next literal is a premise, so no clause has two heads, and a literal costs at most three pairs.
import type { ClauseSet } from '../../logic/clause-set.js';
import { listCount } from '../../logic/lists.js';
import { negate, positive } from '../../logic/literal.js';
import type { Components } from './components.js';
import { twoSatComponents } from './two-sat.js';

export function ladder({ variableCount, clauses }: ClauseSet): Components {
  const { start, items } = clauses;
  let auxiliaryCount = 0;
  for (let clause = 0; clause < listCount(clauses); clause++) {
    auxiliaryCount += Math.max(0, start[clause + 1] - start[clause] - 2);
  }
  return twoSatComponents(variableCount + auxiliaryCount, (add) => {
    let nextAuxiliary = variableCount;
    for (let clause = 0; clause < listCount(clauses); clause++) {
      const last = start[clause + 1] - 1;
      if (last <= start[clause]) continue;
      let allSoFar = items[start[clause]];
      for (let i = start[clause] + 1; i < last; i++) {
        const withThisOne = positive(nextAuxiliary++);
        add(allSoFar, items[i]);
        add(negate(withThisOne), allSoFar);
        add(negate(withThisOne), items[i]);
        allSoFar = withThisOne;
      }
      add(allSoFar, items[last]);
    }
  });
}
