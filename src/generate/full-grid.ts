import { Propagator } from '../deduce/propagator.js';
import { singlesClauses } from '../encode/strengths.js';
import { gridOf, variableFor } from '../encode/variables.js';
import { type Literal, negate, positive } from '../logic/literal.js';
import type { Cell, Grid, Layout } from '../puzzle/layout.js';
import type { Random } from '../support/random.js';

function openCandidates({ core }: Propagator, cell: Cell, size: number): Literal[] {
  const candidates: Literal[] = [];
  for (let digit = 1; digit <= size; digit++) {
    const candidate = positive(variableFor(cell, digit, size));
    if (core.isOpen(candidate)) candidates.push(candidate);
  }
  return candidates;
}

/** Gives `cell` a random digit that propagation does not refute; false means a dead end. */
function fillCell(propagator: Propagator, cell: Cell, size: number, random: Random): boolean {
  for (;;) {
    const candidates = openCandidates(propagator, cell, size);
    if (candidates.length === 0) return true;
    const candidate = candidates[random.below(candidates.length)];
    const trailLength = propagator.core.trailLength;
    if (propagator.assume([candidate])) return true;
    propagator.core.undo(trailLength);
    if (!propagator.assume([negate(candidate)])) return false;
  }
}

/** A random solved grid. It starts afresh at a dead end, and so owes nothing to the order of a solver's search. */
export function fullGrid(layout: Layout, random: Random): Grid {
  const { size } = layout;
  const blank = { layout, givens: new Uint8Array(size * size) };
  for (;;) {
    const propagator = Propagator.of(blank, singlesClauses);
    const isFull = blank.givens.every((_, cell) => fillCell(propagator, cell, size, random));
    const grid = isFull && gridOf(propagator.core.minimalModel(), size);
    propagator.release();
    if (grid) return grid;
  }
}
