// One depth-first walk finds what each node cuts off from the root (Hopcroft and Tarjan, 1973). A child's subtree
// hangs by its parent alone when none of its nodes has a neighbour that the walk met before that parent.
import { type Graph, IN, NO_NODE, OUT } from './graph.js';

export class CutNodes {
  /** For each node, when the walk met it, counted from 1. It is 0 for a node that cannot be reached. */
  readonly times: Int32Array;
  /** For each node that was reached, how many others would be lost with it, and one of them that is in, if any is. */
  readonly lost: Int32Array;
  readonly lostMember: Int32Array;
  /** For the subtree of each node: the earliest time among its neighbours, and a node that is in. */
  private readonly earliest: Int32Array;
  private readonly member: Int32Array;
  /** The way from the root to the current node, and for each node its next neighbour to try. */
  private readonly way: Int32Array;
  private readonly nextTry: Int32Array;

  constructor(private readonly graph: Graph) {
    const perNode = (): Int32Array => new Int32Array(graph.states.length);
    this.times = perNode();
    this.lost = perNode();
    this.lostMember = perNode();
    this.earliest = perNode();
    this.member = perNode();
    this.way = perNode();
    this.nextTry = perNode();
  }

  /** Returns the number of nodes that can be reached. */
  walk(root: number): number {
    const { times, earliest, way, nextTry } = this;
    const { states } = this.graph;
    const { start, items } = this.graph.connection.neighbours;
    times.fill(0);
    let time = 1;
    let depth = 0;
    way[0] = root;
    this.enter(root, time);
    while (depth >= 0) {
      const node = way[depth];
      if (nextTry[node] === start[node + 1]) {
        depth--;
        if (depth >= 0) this.leave(node, way[depth], time);
        continue;
      }
      const next = items[nextTry[node]++];
      if (states[next] === OUT) continue;
      if (times[next] === 0) {
        depth++;
        time++;
        way[depth] = next;
        this.enter(next, time);
      } else if (times[next] < earliest[node]) earliest[node] = times[next];
    }
    return time;
  }

  private enter(node: number, time: number): void {
    this.times[node] = time;
    this.earliest[node] = time;
    this.nextTry[node] = this.graph.connection.neighbours.start[node];
    this.member[node] = this.graph.states[node] === IN ? node : NO_NODE;
    this.lost[node] = 0;
    this.lostMember[node] = NO_NODE;
  }

  /** The subtree of `child` is done. Its nodes are those met from its own time up to `time`. */
  private leave(child: number, parent: number, time: number): void {
    const { times, earliest, member } = this;
    if (member[parent] === NO_NODE) member[parent] = member[child];
    if (earliest[child] < earliest[parent]) earliest[parent] = earliest[child];
    if (earliest[child] < times[parent]) return;
    this.lost[parent] += time - times[child] + 1;
    if (member[child] !== NO_NODE) this.lostMember[parent] = member[child];
  }
}
