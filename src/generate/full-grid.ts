import { gridOf, variableFor } from '../encode/variables.js';
import { Board } from '../explain/rating/board.js';
import { singlesClauses } from '../explain/rating/clauses.js';
import { type Literal, negate, positive } from '../logic/literal.js';
import type { Cell, Grid, Layout } from '../puzzle/layout.js';
import type { Random } from './random.js';

function openCandidates({ core }: Board, cell: Cell, size: number): Literal[] {
  const candidates: Literal[] = [];
  for (let digit = 1; digit <= size; digit++) {
    const candidate = positive(variableFor(cell, digit, size));
    if (core.isOpen(candidate)) candidates.push(candidate);
  }
  return candidates;
}

/** Gives `cell` a random digit that propagation does not refute; false means a dead end. */
function fillCell(board: Board, cell: Cell, size: number, random: Random): boolean {
  for (;;) {
    const candidates = openCandidates(board, cell, size);
    if (candidates.length === 0) return true;
    const candidate = candidates[random.below(candidates.length)];
    const mark = board.core.trailLength;
    if (board.assume([candidate])) return true;
    board.core.undo(mark);
    if (!board.assume([negate(candidate)])) return false;
  }
}

/** A random solved grid. It starts afresh at a dead end, and so owes nothing to the order of a solver's search. */
export function fullGrid(layout: Layout, random: Random): Grid {
  const { size } = layout;
  const blank = { layout, givens: new Uint8Array(size * size) };
  for (;;) {
    const board = Board.of(blank, singlesClauses);
    const isFull = blank.givens.every((_, cell) => fillCell(board, cell, size, random));
    const grid = isFull && gridOf(board.core.minimalModel(), size);
    board.release();
    if (grid) return grid;
  }
}
