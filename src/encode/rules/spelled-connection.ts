// A connection as stored clauses, for other solvers. Each member gets a rank, in binary. Every true member but the first
// has a true neighbour of a lower rank, so following those always leads to the first.
import type { Connection } from '../../logic/connection.js';
import { listAt } from '../../logic/lists.js';
import { type Literal, negate } from '../../logic/literal.js';
import { type Cell, cellName } from '../../puzzle/layout.js';
import { range } from '../../support/collections.js';
import { encodeCount } from './counting.js';
import { Scope, TRUE } from './scope.js';

/** `premise` → `lower` < `higher`. Both begin with their highest bit. `fresh` gives a literal for the bits after one. */
function defineBelow(
  scope: Scope,
  premise: Literal,
  [lower, higher]: readonly (readonly Literal[])[],
  fresh: (bit: number) => Literal,
): void {
  let isBelow = premise;
  for (let bit = 0; bit < lower.length; bit++) {
    const inRest = bit < lower.length - 1 ? [fresh(bit)] : [];
    scope.define(isBelow, [negate(lower[bit]), higher[bit]]);
    scope.define(isBelow, [negate(lower[bit]), ...inRest]);
    scope.define(isBelow, [higher[bit], ...inRest]);
    [isBelow] = inRest;
  }
}

export function spellOut(scope: Scope, { members, neighbours, size }: Connection, cells: readonly Cell[]): void {
  const nameOf = (node: number): string => cellName(cells[node], scope.layout);
  const bits = range(Math.max(1, Math.ceil(Math.log2(size ?? members.length))));
  const ranks = cells.map((_, node) =>
    bits.map(scope.variables((bit) => `the rank of ${nameOf(node)} has bit ${bit}`)),
  );
  const newFound = scope.variables((node) => `${nameOf(node)} or an earlier one is in the piece`);
  const found = cells.map((_, node) => newFound(node));
  for (const [node, member] of members.entries()) {
    scope.define(member, [found[node]]);
    if (node === 0) continue;
    scope.define(found[node - 1], [found[node]]);
    const newStep = scope.variables((other) => `${nameOf(node)} is reached from ${nameOf(other)}`);
    const steps = Array.from(listAt(neighbours, node), (other) => {
      const step = newStep(other);
      const fresh = scope.variables((bit) => `${nameOf(other)} ranks below ${nameOf(node)} after bit ${bit}`);
      scope.define(step, [members[other]]);
      defineBelow(scope, step, [ranks[other], ranks[node]], fresh);
      return step;
    });
    scope.define(member, [negate(found[node - 1]), ...steps]);
  }
  if (size === undefined || cells.length === 0) return;
  const guard = scope.guard === TRUE ? TRUE : found[cells.length - 1];
  encodeCount(new Scope(scope.context, scope.rule, scope.open, guard), [...members], size, size);
}
