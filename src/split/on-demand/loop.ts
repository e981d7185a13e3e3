// A line that cannot branch is in one piece unless some stretch of it closes by itself. So only the stretches that have
// grown need a look, which on a large board is far quicker than a walk of the whole graph.
import { type Literal, negate } from '../../logic/literal.js';
import { Checker } from './checker.js';

export class Loop extends Checker {
  /** The edges that have come onto the line since the last check. Some may have been taken back. */
  private fresh: number[] = [];
  /** For each edge, the latest walk that met it. */
  private readonly walks = new Float64Array(this.connection.members.length);
  private walk = 0;

  override notice(literal: Literal): number | undefined {
    const edge = super.notice(literal);
    if (edge !== undefined) this.fresh.push(edge);
    return edge;
  }

  check(): void {
    const earlier = this.walk;
    // The root's stretch could close as long as it was the only one.
    const starts = this.fresh.length > 0 ? [...this.fresh, this.root] : [];
    this.fresh = [];
    for (const edge of starts) if (this.isIn(edge) && this.walks[edge] <= earlier) this.checkStretch(edge);
  }

  private checkStretch(first: number): void {
    const { walks, isTrue } = this;
    const { members, neighbours } = this.connection;
    const walk = ++this.walk;
    const stretch = [first];
    const closing: number[] = [];
    let touches = 0;
    walks[first] = walk;
    for (const edge of stretch) {
      for (let i = neighbours.start[edge]; i < neighbours.start[edge + 1]; i++) {
        const next = neighbours.items[i];
        if (isTrue[negate(members[next])] === 1) continue;
        const isIn = this.isIn(next);
        if (isIn) touches++;
        if (isIn && walks[next] !== walk) stretch.push(next);
        // An open edge that is met twice joins the two ends.
        if (!isIn && walks[next] === walk) closing.push(next);
        walks[next] = walk;
      }
    }
    // In a closed stretch, each edge touches two others.
    if (touches === 2 * stretch.length) this.ruleOutRest(stretch);
    else if (closing.length > 0) this.keepOpen(stretch, closing);
  }

  private denials(edges: readonly number[]): Int32Array {
    return Int32Array.from(edges, (edge) => negate(this.connection.members[edge]));
  }

  /** An edge of the line that the latest walk did not meet. */
  private leftOut(): number | undefined {
    const isOutside = (edge: number): boolean => this.isIn(edge) && this.walks[edge] !== this.walk;
    if (isOutside(this.root)) return this.root;
    for (let edge = 0; edge < this.walks.length; edge++) if (isOutside(edge)) return edge;
    return undefined;
  }

  private keepOpen(stretch: readonly number[], closing: readonly number[]): void {
    const leftOut = this.leftOut();
    if (leftOut === undefined) return;
    const causes = this.denials([leftOut, ...stretch]);
    for (const denial of this.denials(closing)) this.conclude(denial, 'closes-loop', causes);
  }

  private ruleOutRest(stretch: readonly number[]): void {
    const leftOut = this.leftOut();
    const rest = leftOut === undefined ? [...this.walks.keys()].filter((edge) => !this.isIn(edge)) : [leftOut];
    const causes = this.denials(stretch);
    for (const denial of this.denials(rest)) this.conclude(denial, 'outside-loop', causes);
  }
}
