import { type Literal, negate } from '../../logic/literal.js';

/** A literal that the search must assume. With `hasSibling`, the branch of its negation is still to come. */
export interface Decision {
  readonly literal: Literal;
  readonly hasSibling: boolean;
}

/**
 * The part of the search space that is being explored: the splits that lead away from the models
 * already found. Restarts and backjumps may undo these decisions, but they are taken again before any free choice. So no
 * model comes twice, and no clause is needed to block one.
 */
export class Path {
  /** For each decision that holds on the trail, the depth from which it does. */
  private readonly depths: number[] = [];

  constructor(private readonly decisions: Decision[]) {}

  /** The first literal that is not known to hold. */
  get next(): Literal | undefined {
    return this.depths.length < this.decisions.length ? this.decisions[this.depths.length].literal : undefined;
  }

  /** The depth from which the decisions taken all hold. */
  get depth(): number {
    return this.depths.length > 0 ? this.depths[this.depths.length - 1] : 0;
  }

  /** Notes that the next decision holds from `depth` on. */
  take(depth: number): void {
    this.depths.push(depth);
  }

  /** Adds a first branch at the end. */
  extend(literal: Literal): void {
    this.decisions.push({ literal, hasSibling: true });
  }

  /** Follows a backjump to `depth`. */
  rewind(depth: number): void {
    while (this.depth > depth) this.depths.pop();
  }

  /** No further model lies beyond the next decision, or the last if all hold. Turns to the nearest sibling, if any. */
  turn(): boolean {
    const { decisions, depths } = this;
    let last = Math.min(depths.length, decisions.length - 1);
    while (last >= 0 && !decisions[last].hasSibling) last--;
    if (last < 0) return false;
    decisions[last] = { literal: negate(decisions[last].literal), hasSibling: false };
    decisions.length = last + 1;
    depths.length = last;
    return true;
  }
}
