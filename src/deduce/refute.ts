import { type Literal, negate } from '../logic/literal.js';
import { ASSUMED } from '../logic/reason.js';
import type { Grid } from '../puzzle/layout.js';
import type { Task } from '../support/task.js';
import type { Propagator } from './propagator.js';

const NEVER = Number.POSITIVE_INFINITY;
const PROPAGATIONS_BETWEEN_PAUSES = 1 << 16;

/** The round in which assuming `candidate` meets a conflict, or `NEVER` if it meets none within `mostRounds`. */
function roundsToRefute(propagator: Propagator, candidate: Literal, mostRounds: number): number {
  const { core } = propagator;
  const trailLength = core.trailLength;
  core.assign(candidate, ASSUMED);
  const rounds = propagator.propagateInRounds(mostRounds);
  const isRefuted = core.hasConflict;
  core.undo(trailLength);
  return isRefuted ? rounds : NEVER;
}

/** The open candidates that are not in the solution. No other can be refuted. */
function wrongCandidates({ core, problem }: Propagator, solution: Grid): Literal[] {
  const candidates: Literal[] = [];
  for (let cell = 0; cell < solution.length; cell++) {
    for (let value = 1; value <= problem.layout.valueCount; value++) {
      const candidate = problem.literalFor(cell, value);
      if (value !== solution[cell] && core.isOpen(candidate)) candidates.push(candidate);
    }
  }
  return candidates;
}

/**
 * Rules out candidates by refutations of at most `rounds` rounds, until none is left to find. Ruling one out never
 * lengthens the refutation of another, so the position ends the same in whatever order they are tried. Returns the
 * rounds of the shortest refutation that then remains, or `NEVER` if there is none within `mostRounds`.
 */
export function* refuteWithin(
  propagator: Propagator,
  solution: Grid,
  rounds: number,
  mostRounds: number,
): Task<number> {
  const { core } = propagator;
  const candidates = wrongCandidates(propagator, solution);
  let nextPause = core.propagations + PROPAGATIONS_BETWEEN_PAUSES;
  let shortest = NEVER;
  // Goes round and round the candidates, until a whole turn has changed nothing.
  for (let index = 0, untried = candidates.length; untried > 0; index++, untried--) {
    const candidate = candidates[index % candidates.length];
    if (!core.isOpen(candidate)) continue;
    const needed = roundsToRefute(propagator, candidate, Math.min(mostRounds, shortest - 1));
    if (needed > rounds) shortest = Math.min(shortest, needed);
    else {
      propagator.core.assume([negate(candidate)]);
      untried = candidates.length;
      shortest = NEVER;
    }
    if (core.propagations < nextPause) continue;
    nextPause = core.propagations + PROPAGATIONS_BETWEEN_PAUSES;
    yield;
  }
  return shortest;
}
