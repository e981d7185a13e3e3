// Which refutations a worked solution should make: always a shortest one, and none that it can do without.
import { type Literal, negate } from '../../logic/literal.js';
import type { Grid } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import type { Task } from '../../support/task.js';
import { singlesClauses } from './clauses.js';
import { Position } from './position.js';
import { NEVER, roundsToRefute, wrongCandidates } from './refute.js';

/** A wrong candidate to rule out where singles stall. `rounds` is `NEVER` if only nested refutations can. */
export interface Move {
  readonly candidate: Literal;
  readonly rounds: number;
}

function shortestMove(position: Position, candidates: readonly Literal[]): Move {
  let best = { candidate: candidates[0], rounds: NEVER };
  for (const candidate of candidates) {
    const rounds = roundsToRefute(position, candidate, best.rounds - 1);
    if (rounds < best.rounds) best = { candidate, rounds };
  }
  return best;
}

/** Makes the moves that are still open; false if one of them would now take more rounds than it did. */
function replay(position: Position, moves: readonly Move[]): boolean {
  return moves.every(({ candidate, rounds }) => {
    if (!position.core.isOpen(candidate)) return true;
    const isAsShort = rounds === NEVER || roundsToRefute(position, candidate, rounds) <= rounds;
    return isAsShort && position.assume([negate(candidate)]);
  });
}

/** Moves that, with singles between them, lead to `solution`. A move may find its candidate ruled out already. */
export function* planning(puzzle: Puzzle, solution: Grid): Task<Move[]> {
  const position = Position.of(puzzle, singlesClauses);
  const made: { move: Move; mark: number }[] = [];
  while (position.filledCells < solution.length) {
    const move = shortestMove(position, wrongCandidates(position, solution));
    made.push({ move, mark: position.core.trailLength });
    position.assume([negate(move.candidate)]);
    yield;
  }
  // Going backwards, a move is dropped if the ones kept after it finish the puzzle without it.
  const kept: Move[] = [];
  for (const { move, mark } of made.reverse()) {
    position.core.undo(mark);
    if (!replay(position, kept) || position.filledCells < solution.length) kept.unshift(move);
    yield;
  }
  position.release();
  return kept;
}
