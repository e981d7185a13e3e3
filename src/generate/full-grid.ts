import { wholeProblem } from '../encode/problem.js';
import { Core } from '../horn/core.js';
import type { ClauseSet } from '../logic/clause-set.js';
import { type Literal, negate } from '../logic/literal.js';
import { gridCells } from '../puzzle/geometry.js';
import { type Cell, cellCount, type Grid, type Layout, valuesOf } from '../puzzle/layout.js';
import { Pool } from '../support/collections.js';
import type { Random } from '../support/random.js';
import { finish } from '../support/task.js';

/** Makes true a random one of a cell's `candidates` that propagation does not refute; false means a dead end. */
function fillCell(core: Core, candidates: readonly Literal[], random: Random): boolean {
  for (;;) {
    const open = candidates.filter((literal) => core.isOpen(literal));
    if (open.length === 0) return true;
    const chosen = open[random.below(open.length)];
    const { trailLength } = core;
    if (core.assume([chosen])) return true;
    core.undo(trailLength);
    if (!core.assume([negate(chosen)])) return false;
  }
}

const idleCores = new Pool<ClauseSet, Core>();

/** A random solved grid. It starts afresh at a dead end, and so owes nothing to the order of a solver's search. */
export function fullGrid(layout: Layout, random: Random): Grid {
  const problem = finish(wholeProblem({ layout, givens: new Uint8Array(cellCount(layout)) }));
  const core = idleCores.take(problem.set) ?? new Core(problem.set);
  const values = valuesOf(layout);
  const fill = (cell: Cell): boolean =>
    fillCell(
      core,
      values.map((value) => problem.literalFor(cell, value)),
      random,
    );
  while (!gridCells(layout).every(fill)) core.undo(0);
  const grid = problem.decode(core.minimalModel());
  core.undo(0);
  idleCores.put(problem.set, core);
  return grid;
}
