// Section 3 of Mannila and Mehlhorn: a balanced tree for each clause, with its literals at the leaves, stands for all
// the edges that the clause gives the graph of S*.
import type { ClauseSet } from '../../logic/clause-set.js';
import { invert, type Lists, listCount, positionsOf } from '../../logic/lists.js';
import type { Literal } from '../../logic/literal.js';
import { NO_LITERAL } from '../../logic/reason.js';

/** A node holds the one cell of the alive literals below it, or one of these. The second is the paper's twocell bit. */
export const NONE_ALIVE = -1;
const TWO_CELLS = -2;

function combine(left: number, right: number): number {
  if (left === NONE_ALIVE) return right;
  return right === NONE_ALIVE || right === left ? left : TWO_CELLS;
}

export class ClauseTrees {
  /** For each literal, the trees that hold it. An index into `uses.items` is an occurrence. */
  readonly uses: Lists;
  /** Tree nodes touched. */
  steps = 0;
  private readonly clauses: Lists;
  /** For each occurrence, its position among all literals. */
  private readonly positions: Int32Array;
  /** A clause of k literals owns 2k entries, laid out as a heap: the root is 1, and the leaves are k to 2k − 1. */
  private readonly nodes: Int32Array;

  /** Each literal starts alone, in a cell of its own name. */
  constructor({ variableCount, clauses }: ClauseSet) {
    const { start, items } = clauses;
    this.clauses = clauses;
    this.uses = invert(clauses, 2 * variableCount);
    this.positions = positionsOf(items, 2 * variableCount).items;
    this.nodes = new Int32Array(2 * items.length).fill(TWO_CELLS);
    for (let clause = 0; clause < listCount(clauses); clause++) {
      for (let i = start[clause]; i < start[clause + 1]; i++) this.nodes[start[clause + 1] + i] = items[i];
    }
  }

  /** Moves `literal` to `cell`, or to `NONE_ALIVE`, in every tree that holds it. */
  relabel(literal: Literal, cell: number): void {
    const { nodes, uses } = this;
    for (let occurrence = uses.start[literal]; occurrence < uses.start[literal + 1]; occurrence++) {
      const base = 2 * this.clauses.start[uses.items[occurrence]];
      const leaf = this.leafOf(occurrence);
      nodes[base + leaf] = cell;
      for (let node = leaf >> 1; node >= 1; node >>= 1) {
        this.steps++;
        nodes[base + node] = combine(nodes[base + 2 * node], nodes[base + 2 * node + 1]);
      }
    }
  }

  /** Another literal of the occurrence's clause that is alive and outside `cell`, or `NO_LITERAL`. */
  findOutside(occurrence: number, cell: number): Literal {
    const { start, items } = this.clauses;
    const clause = this.uses.items[occurrence];
    const leafCount = start[clause + 1] - start[clause];
    const holdsOne = (node: number): boolean => {
      this.steps++;
      const label = this.nodes[2 * start[clause] + node];
      return label !== NONE_ALIVE && label !== cell;
    };
    // Up from the occurrence's own leaf until a sibling holds such a literal, then down to it.
    let node = this.leafOf(occurrence);
    while (node > 1 && !holdsOne(node ^ 1)) node >>= 1;
    if (node === 1) return NO_LITERAL;
    node ^= 1;
    while (node < leafCount) node = holdsOne(2 * node) ? 2 * node : 2 * node + 1;
    return items[start[clause] + node - leafCount];
  }

  private leafOf(occurrence: number): number {
    const { start } = this.clauses;
    const clause = this.uses.items[occurrence];
    return start[clause + 1] - start[clause] + (this.positions[occurrence] - start[clause]);
  }
}
