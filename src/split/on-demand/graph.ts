// The graph of a connection, as it stands on a branch of the search.
import type { Connection } from '../../logic/connection.js';
import { type Literal, negate } from '../../logic/literal.js';

/** The states of a node: its member is false, open or true. */
export const OUT = 0;
export const OPEN = 1;
export const IN = 2;

export const NO_NODE = -1;

export class Graph {
  readonly states: Uint8Array;
  /** The nodes that the latest walk has reached, in order. */
  readonly reached: Int32Array;
  reachedCount = 0;
  /** For each node, the latest mark that a walk gave it. A new mark saves clearing the array. */
  readonly marks: Float64Array;
  private lastMark = 0;

  constructor(readonly connection: Connection) {
    const { length } = connection.members;
    this.states = new Uint8Array(length);
    this.reached = new Int32Array(length);
    this.marks = new Float64Array(length);
  }

  /** Returns the number of nodes that are in. */
  read(isTrue: Uint8Array): number {
    const { states } = this;
    const { members } = this.connection;
    let count = 0;
    for (let node = 0; node < members.length; node++) {
      states[node] = OPEN + isTrue[members[node]] - isTrue[negate(members[node])];
      count += isTrue[members[node]];
    }
    return count;
  }

  newMark(): number {
    return ++this.lastMark;
  }

  /** The literal about a node that is false. The node must be in or out. */
  falseLiteral(node: number): Literal {
    const member = this.connection.members[node];
    return this.states[node] === IN ? negate(member) : member;
  }

  /**
   * Gives a new mark to all that can be reached from `from` through nodes whose state is at least `least`, without
   * passing `avoided`. This is the minimal model of the Horn clauses "reached → its neighbour is reached".
   */
  walk(from: number, least: number, avoided = NO_NODE): number {
    const { states, reached, marks } = this;
    const { start, items } = this.connection.neighbours;
    const mark = this.newMark();
    let count = 0;
    marks[from] = mark;
    reached[count++] = from;
    for (let next = 0; next < count; next++) {
      for (let i = start[reached[next]], end = start[reached[next] + 1]; i < end; i++) {
        const node = items[i];
        if (marks[node] === mark || states[node] < least || node === avoided) continue;
        marks[node] = mark;
        reached[count++] = node;
      }
    }
    this.reachedCount = count;
    return mark;
  }

  /** Gives a new mark to the nodes that are out, and next to one that the latest walk reached. Returns them. */
  markBorder(): number[] {
    const { states, reached, marks } = this;
    const { start, items } = this.connection.neighbours;
    const mark = this.newMark();
    const border: number[] = [];
    for (let next = 0; next < this.reachedCount; next++) {
      for (let i = start[reached[next]], end = start[reached[next] + 1]; i < end; i++) {
        const node = items[i];
        if (states[node] !== OUT || marks[node] === mark) continue;
        marks[node] = mark;
        border.push(node);
      }
    }
    return border;
  }

  /**
   * Nodes that are out, and that with `avoided` keep `inner` from `outer`. None of them can be spared: they are those
   * of the border round `inner` that can be touched from the side of `outer`.
   */
  separator(inner: number, outer: number, avoided = NO_NODE): number[] {
    const { marks, reached } = this;
    const { start, items } = this.connection.neighbours;
    this.walk(inner, OPEN, avoided);
    if (this.markBorder().length === 0) return [];
    const onBorder = this.lastMark;
    const mark = this.newMark();
    const touched: number[] = [];
    let count = 0;
    marks[outer] = mark;
    reached[count++] = outer;
    for (let next = 0; next < count; next++) {
      for (let i = start[reached[next]], end = start[reached[next] + 1]; i < end; i++) {
        const node = items[i];
        if (marks[node] === mark || node === avoided) continue;
        if (marks[node] === onBorder) touched.push(node);
        else reached[count++] = node;
        marks[node] = mark;
      }
    }
    return touched;
  }
}
