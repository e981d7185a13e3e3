// Mannila and Mehlhorn, "A fast algorithm for renaming a set of clauses as a Horn set" (1985). The search follows only
// useful edges: those that reach a new literal, or merge two cells of literals known to share a component. There are
// fewer than two for each literal, and the clauses' trees find them, so S* is never built.
import type { ClauseSet } from '../../logic/clause-set.js';
import { type Literal, negate } from '../../logic/literal.js';
import { NO_LITERAL } from '../../logic/reason.js';
import { ClauseTrees, NONE_ALIVE } from './clause-trees.js';
import { type Components, rootAt } from './components.js';

/** The partition of the literals. A cell is named after the first member of its linked list. */
class Cells {
  readonly cellOf: Int32Array;
  private readonly sizes: Int32Array;
  private readonly nextMember: Int32Array;

  constructor(
    literalCount: number,
    private readonly trees: ClauseTrees,
  ) {
    this.cellOf = new Int32Array(literalCount).map((_, literal) => literal);
    this.sizes = new Int32Array(literalCount).fill(1);
    this.nextMember = new Int32Array(literalCount).fill(NO_LITERAL);
  }

  /** Weighted union: the smaller cell takes the other's name, so a literal moves at most log v times. */
  merge(a: Literal, b: Literal): void {
    const { cellOf, sizes, nextMember } = this;
    const [small, large] = sizes[cellOf[a]] < sizes[cellOf[b]] ? [cellOf[a], cellOf[b]] : [cellOf[b], cellOf[a]];
    let last = small;
    for (let member = small; member !== NO_LITERAL; member = nextMember[member]) {
      cellOf[member] = large;
      this.trees.relabel(member, large);
      last = member;
    }
    nextMember[last] = nextMember[large];
    nextMember[large] = small;
    sizes[large] += sizes[small];
  }

  /** The cell of `literal` is a whole component, so it is no longer alive. */
  output(literal: Literal, componentOf: Int32Array, component: number): void {
    for (let member = this.cellOf[literal]; member !== NO_LITERAL; member = this.nextMember[member]) {
      componentOf[member] = component;
      this.trees.relabel(member, NONE_ALIVE);
    }
  }
}

export function mannilaMehlhorn(set: ClauseSet): Components {
  const size = 2 * set.variableCount;
  const trees = new ClauseTrees(set);
  const cells = new Cells(size, trees);
  const { cellOf } = cells;
  const componentOf = new Int32Array(size);
  const isVisited = new Uint8Array(size);
  /** An edge that was useless stays useless, so each literal goes on from the tree where it stopped. */
  const nextOccurrence = trees.uses.start.slice();
  const path: Literal[] = [];
  /** The first literal of each cell that the path goes through. */
  const roots: Literal[] = [];
  let componentCount = 0;

  /** The edges from z lie in the trees that hold ¬z. */
  function usefulEdgeFrom(z: Literal): Literal {
    const leaf = negate(z);
    for (; nextOccurrence[leaf] < trees.uses.start[leaf + 1]; nextOccurrence[leaf]++) {
      const end = trees.findOutside(nextOccurrence[leaf], cellOf[z]);
      if (end !== NO_LITERAL) return end;
    }
    return NO_LITERAL;
  }

  function enter(literal: Literal): void {
    isVisited[literal] = 1;
    path.push(literal);
    roots.push(literal);
  }

  function leave(literal: Literal): void {
    path.pop();
    if (roots.at(-1) !== literal) return;
    roots.pop();
    cells.output(literal, componentOf, componentCount++);
  }

  /** An edge back to an alive literal closes a cycle through every cell from there on. */
  function closeCycle(from: Literal, to: Literal): void {
    while (cellOf[from] !== cellOf[to]) {
      roots.pop();
      cells.merge(from, roots[roots.length - 1]);
    }
  }

  for (let turn = 0; turn < size; turn++) {
    if (isVisited[rootAt(turn)] === 0) enter(rootAt(turn));
    while (path.length > 0) {
      const from = path[path.length - 1];
      const to = usefulEdgeFrom(from);
      if (to === NO_LITERAL) leave(from);
      else if (isVisited[to] === 0) enter(to);
      else closeCycle(from, to);
    }
  }
  return { componentOf, steps: trees.steps };
}
