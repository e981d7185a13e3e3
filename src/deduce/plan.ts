// Which refutations a worked solution should make: always a shortest one, and none that it can do without.

import { type Literal, negate } from '../logic/literal.js';
import type { Grid } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { Task } from '../support/task.js';
import { Propagator } from './propagator.js';
import { NEVER, roundsToRefute, wrongCandidates } from './refute.js';

/** A wrong candidate to rule out where singles stall. `rounds` is `NEVER` if only nested refutations can. */
export interface Move {
  readonly candidate: Literal;
  readonly rounds: number;
}

function shortestMove(propagator: Propagator, candidates: readonly Literal[]): Move {
  let best = { candidate: candidates[0], rounds: NEVER };
  for (const candidate of candidates) {
    const rounds = roundsToRefute(propagator, candidate, best.rounds - 1);
    if (rounds < best.rounds) best = { candidate, rounds };
  }
  return best;
}

/** Makes the moves that are still open; false if one of them would now take more rounds than it did. */
function replay(propagator: Propagator, moves: readonly Move[]): boolean {
  return moves.every(({ candidate, rounds }) => {
    if (!propagator.core.isOpen(candidate)) return true;
    const isAsShort = rounds === NEVER || roundsToRefute(propagator, candidate, rounds) <= rounds;
    return isAsShort && propagator.core.assume([negate(candidate)]);
  });
}

/** Moves that, with singles between them, lead to `solution`. A move may find its candidate ruled out already. */
export function* planMoves(puzzle: Puzzle, solution: Grid): Task<Move[]> {
  const propagator = yield* Propagator.of(puzzle, 'singles');
  const made: { move: Move; trailLength: number }[] = [];
  while (propagator.filledCells < solution.length) {
    const move = shortestMove(propagator, wrongCandidates(propagator, solution));
    made.push({ move, trailLength: propagator.core.trailLength });
    propagator.core.assume([negate(move.candidate)]);
    yield;
  }
  // Going backwards, a move is dropped if the ones kept after it finish the puzzle without it.
  const kept: Move[] = [];
  for (const { move, trailLength } of made.reverse()) {
    propagator.core.undo(trailLength);
    if (!replay(propagator, kept) || propagator.filledCells < solution.length) kept.unshift(move);
    yield;
  }
  propagator.release();
  return kept;
}
