// Dowling and Gallier's breadth-first method, which is the core run from premises to heads only. A round visits the
// letters that the round before it queued, so round k visits those whose shortest pebbling has length k.
import type { ClauseSet } from '../logic/clause-set.js';
import { NO_CLAUSE } from '../logic/reason.js';
import type { Task } from '../support/task.js';
import { Core } from './core.js';
import { DEFAULT_STRIDE, type HornOptions, type HornResult } from './method.js';

export function* linear(set: ClauseSet, { observer, stride = DEFAULT_STRIDE }: HornOptions = {}): Task<HornResult> {
  const core = new Core(set, { observer, forwardOnly: true });
  let round = 0;
  let roundEnd = 0;
  let nextPause = 0;
  while (core.visited < core.trailLength && !core.hasConflict) {
    if (core.visited === nextPause) {
      nextPause += stride;
      yield;
    }
    if (core.visited === roundEnd) {
      roundEnd = core.trailLength;
      round++;
      observer?.passBegan?.(round);
    }
    core.propagate(Math.min(roundEnd, nextPause));
  }
  const { reasons, visits } = core;
  if (core.hasConflict) return { conflict: core.conflictReason, reasons, visits };
  return { model: core.minimalModel(), conflict: NO_CLAUSE, reasons, visits };
}
