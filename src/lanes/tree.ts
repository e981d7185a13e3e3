// The host side of the search of one puzzle (kernel/tree.ts). Its waiting nodes are plain bytes, which any kernel with the
// same puzzle loaded can go on with.
import { LANES, MOST_POOLED_NODES, NODE_HEADER } from './kernel/constants.js';
import type { Lanes } from './lanes.js';
import { packGraphs } from './pack-graphs.js';
import type { Graph } from './table.js';

/** What some rounds have found, and the nodes that they leave. */
export interface Findings {
  readonly left: Uint8Array<ArrayBuffer>;
  readonly solutions: number;
  /** One of those solutions, laid out as `Lanes.givens`. */
  readonly solution?: Uint8Array;
  readonly splits: number;
  readonly conflicts: number;
  readonly nodes: number;
}

/** A stack of more nodes than this is cut in two before it goes to the kernel, which then has room for it to grow. */
const MOST_NODES_AT_ONCE = MOST_POOLED_NODES / 2;

export class Tree {
  private readonly slotBytes: number;
  private readonly pool: Uint8Array;

  /** Has `lanes` to itself for as long as it is used. */
  constructor(
    readonly lanes: Lanes,
    graphs: readonly Graph[],
  ) {
    const { map, buffer } = lanes;
    this.slotBytes = NODE_HEADER + map.nodeBytes;
    this.pool = new Uint8Array(buffer, map.pool, MOST_POOLED_NODES * this.slotBytes);
    new Int32Array(buffer, map.graphs).set(packGraphs(graphs, map.width));
    new Int32Array(buffer, map.blame, map.choiceCount).fill(0);
  }

  /** The root, from the first puzzle that is loaded in the lanes. */
  root(): Uint8Array<ArrayBuffer> {
    this.lanes.kernel.plantRoot();
    return this.pool.slice(0, this.slotBytes);
  }

  /** Stops after `rounds`, or once it has found `wanted` solutions. */
  explore(stack: Uint8Array, rounds: number, wanted: number): Findings {
    const { kernel, map, firsts } = this.lanes;
    this.pool.set(stack);
    kernel.beginTree(stack.length / this.slotBytes);
    let played = 0;
    while (played < rounds && kernel.solutions.value < wanted && kernel.treeRound()) played++;
    kernel.endTree();
    const { solutions, splits, conflicts, nodes, waiting } = kernel;
    return {
      left: this.pool.slice(0, waiting.value * this.slotBytes),
      solutions: solutions.value,
      solution: solutions.value > 0 ? firsts.slice(0, map.choiceCount) : undefined,
      splits: splits.value,
      conflicts: conflicts.value,
      nodes: nodes.value,
    };
  }

  isTooLarge(stack: Uint8Array): boolean {
    return stack.length > MOST_NODES_AT_ONCE * this.slotBytes;
  }

  /** Whether each half could still fill the lanes. */
  isWorthSharing(stack: Uint8Array): boolean {
    return stack.length >= 2 * LANES * this.slotBytes;
  }

  /** Deals out the nodes in turn, so that each half gets as many large subtrees as small ones. */
  halves(stack: Uint8Array): Uint8Array<ArrayBuffer>[] {
    const { slotBytes } = this;
    const count = stack.length / slotBytes;
    const halves = [(count + 1) >> 1, count >> 1].map((nodes) => new Uint8Array(nodes * slotBytes));
    for (let node = 0; node < count; node++)
      halves[node & 1].set(stack.subarray(node * slotBytes, (node + 1) * slotBytes), (node >> 1) * slotBytes);
    return halves;
  }
}
