// Why no renaming exists: a path in the graph of S* from "keep x" to "rename x", and another back.
import type { ClauseSet } from '../../logic/clause-set.js';
import { invert, listAt, listCount } from '../../logic/lists.js';
import { type Literal, negate } from '../../logic/literal.js';
import { NO_LITERAL } from '../../logic/reason.js';

/** `clause` has its head already, so `premise` must be a premise: renamed if it is positive, and kept if negative. */
export interface Forced {
  readonly clause: number;
  readonly premise: Literal;
}

/** The shortest chain by which making `assumed` a premise forces its negation to be one. There must be such a chain. */
export function forcingChain(set: ClauseSet, assumed: Literal): Forced[] {
  const uses = invert(set.clauses, 2 * set.variableCount);
  const parents = new Int32Array(2 * set.variableCount).fill(NO_LITERAL);
  const reasons = new Int32Array(2 * set.variableCount);
  // Two different heads force every literal of a clause, so a third visit adds nothing, and the search is linear.
  const visits = new Uint8Array(listCount(set.clauses));
  const queue = [assumed];
  parents[assumed] = assumed;
  for (let next = 0; next < queue.length && parents[negate(assumed)] === NO_LITERAL; next++) {
    const head = negate(queue[next]);
    for (const clause of listAt(uses, head)) {
      if (visits[clause] === 2) continue;
      visits[clause]++;
      for (const literal of listAt(set.clauses, clause)) {
        if (literal === head || parents[literal] !== NO_LITERAL) continue;
        parents[literal] = queue[next];
        reasons[literal] = clause;
        queue.push(literal);
      }
    }
  }
  const chain: Forced[] = [];
  for (let premise = negate(assumed); premise !== assumed; premise = parents[premise]) {
    chain.push({ clause: reasons[premise], premise });
  }
  return chain.reverse();
}
