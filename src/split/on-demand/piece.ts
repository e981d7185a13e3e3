// A connection in general: what the root cannot reach is false, and what it cannot do without is true.
import type { Argument } from '../../logic/connection.js';
import { negate } from '../../logic/literal.js';
import { Checker } from './checker.js';
import { CutNodes } from './cut-nodes.js';
import { Graph, IN, NO_NODE, OPEN, OUT } from './graph.js';

/** Stands in for the time of a node that was not reached, once its part has been dealt with. */
const SETTLED = -1;

export class Piece extends Checker {
  private readonly graph = new Graph(this.connection);
  private readonly cutNodes = new CutNodes(this.graph);
  private hasConcluded = false;

  /** Stops after the first kind of argument that concludes something. */
  check(): void {
    const { size } = this.connection;
    const inCount = this.graph.read(this.isTrue);
    if (inCount === 0) return;
    this.hasConcluded = false;
    if (size !== undefined) this.ruleOutFar(size - inCount);
    if (this.hasConcluded) return;
    const room = this.cutNodes.walk(this.root);
    this.ruleOutUnreached();
    if (this.hasConcluded) return;
    if (size !== undefined && room < size) this.settle([this.root], false, 'no-room', this.rootAndBorder(NO_NODE));
    else this.takeCutNodes(room - (size ?? 0));
  }

  /** Settles some nodes, because the nodes `grounds` are as they are. */
  private settle(nodes: readonly number[], isIn: boolean, argument: Argument, grounds: readonly number[]): void {
    const causes = new Int32Array(grounds.length);
    for (let i = 0; i < causes.length; i++) causes[i] = this.graph.falseLiteral(grounds[i]);
    const { members } = this.connection;
    for (const node of nodes) this.conclude(isIn ? members[node] : negate(members[node]), argument, causes);
    this.hasConcluded = true;
  }

  private ruleOutUnreached(): void {
    const { graph, root } = this;
    const { states } = graph;
    const { times } = this.cutNodes;
    for (let node = 0; node < states.length; node++) {
      if (times[node] !== 0 || states[node] === OUT) continue;
      graph.walk(node, OPEN);
      const part = Array.from(graph.reached.subarray(0, graph.reachedCount));
      for (const other of part) times[other] = SETTLED;
      const stranded = part.find((other) => states[other] === IN);
      this.settle(stranded === undefined ? part : [stranded], false, 'cut-off', [root, ...graph.separator(node, root)]);
      if (stranded !== undefined) return;
    }
  }

  /** The piece can do without `spare` of the nodes that the root reaches. */
  private takeCutNodes(spare: number): void {
    const { graph, root } = this;
    const { states } = graph;
    const { lost, lostMember } = this.cutNodes;
    for (let node = 0; node < states.length; node++) {
      if (states[node] !== OPEN) continue;
      const beyond = lostMember[node];
      if (beyond !== NO_NODE)
        this.settle([node], true, 'only-way', [root, beyond, ...graph.separator(beyond, root, node)]);
      else if (lost[node] >= spare) this.settle([node], true, 'no-room', this.rootAndBorder(node));
    }
  }

  private rootAndBorder(avoided: number): number[] {
    this.graph.walk(this.root, OPEN, avoided);
    return [this.root, ...this.graph.markBorder()];
  }

  /** The piece may take only `spare` open nodes, so it cannot get to where the way from the root needs more. */
  private ruleOutFar(spare: number): void {
    const { states, marks } = this.graph;
    const { start, items } = this.connection.neighbours;
    const mark = this.graph.newMark();
    const blocking: number[] = [];
    marks[this.root] = mark;
    // Each ring is the nodes to which the way takes `cost` open ones. It grows as it meets nodes that are in.
    let ring = [this.root];
    for (let cost = 0; cost <= spare && ring.length > 0; cost++) {
      const nextRing: number[] = [];
      for (const node of ring) {
        for (let i = start[node]; i < start[node + 1]; i++) {
          const next = items[i];
          if (marks[next] === mark || (cost === spare && states[next] !== IN)) continue;
          marks[next] = mark;
          if (states[next] === IN) ring.push(next);
          else if (states[next] === OPEN) nextRing.push(next);
          else blocking.push(next);
        }
      }
      ring = nextRing;
    }
    const far: number[] = [];
    for (let node = 0; node < states.length; node++) if (states[node] !== OUT && marks[node] !== mark) far.push(node);
    if (far.length === 0) return;
    const taken = [this.root];
    for (let node = 0; node < states.length; node++) if (states[node] === IN && node !== this.root) taken.push(node);
    const stranded = far.find((node) => states[node] === IN);
    this.settle(stranded === undefined ? far : [stranded], false, 'too-far', [...taken, ...blocking]);
  }
}
