import type { Core } from '../../horn/core.js';
import { variableOf } from '../../logic/literal.js';
import type { Reason } from '../../logic/reason.js';
import { GLUE, LAST_USED, type Store } from './store.js';

/** A clause of glue g may lie idle for a time proportional to 1 / g², up to this glue. */
const WORST_GLUE = 30;

/** Forgets the less promising half of the learnt clauses. Those that are reasons on the trail stay. */
export function forgetHalf(store: Store, core: Core): void {
  const staleness = (clause: Reason): number => {
    const place = store.placeOf(clause);
    const glue = Math.min(store.arena[place + GLUE], WORST_GLUE);
    return (store.clock - store.arena[place + LAST_USED] + 100) * glue * glue;
  };
  const isReason = (clause: Reason): boolean => {
    const first = store.arena[store.placeOf(clause)];
    return core.isTrue[first] === 1 && core.reasons[variableOf(first)] === clause;
  };
  const median = new Float64Array(store.clauses.map(staleness)).sort()[store.clauses.length >> 1];
  store.retain((clause) => staleness(clause) < median || isReason(clause));
}
