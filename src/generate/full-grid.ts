import { gridOf, variableFor } from '../encode/variables.js';
import { singlesClauses } from '../explain/rating/clauses.js';
import { Position } from '../explain/rating/position.js';
import { type Literal, negate, positive } from '../logic/literal.js';
import type { Cell, Grid, Layout } from '../puzzle/layout.js';
import type { Random } from './random.js';

function openCandidates({ core }: Position, cell: Cell, size: number): Literal[] {
  const candidates: Literal[] = [];
  for (let digit = 1; digit <= size; digit++) {
    const candidate = positive(variableFor(cell, digit, size));
    if (core.isOpen(candidate)) candidates.push(candidate);
  }
  return candidates;
}

/** Gives `cell` a random digit that propagation does not refute; false means a dead end. */
function fillCell(position: Position, cell: Cell, size: number, random: Random): boolean {
  for (;;) {
    const candidates = openCandidates(position, cell, size);
    if (candidates.length === 0) return true;
    const candidate = candidates[random.below(candidates.length)];
    const mark = position.core.trailLength;
    if (position.assume([candidate])) return true;
    position.core.undo(mark);
    if (!position.assume([negate(candidate)])) return false;
  }
}

/** A random solved grid. It starts afresh at a dead end, and so owes nothing to the order of a solver's search. */
export function fullGrid(layout: Layout, random: Random): Grid {
  const { size } = layout;
  const blank = { layout, givens: new Uint8Array(size * size) };
  for (;;) {
    const position = Position.of(blank, singlesClauses);
    const isFull = blank.givens.every((_, cell) => fillCell(position, cell, size, random));
    const grid = isFull && gridOf(position.core.minimalModel(), size);
    position.release();
    if (grid) return grid;
  }
}
