import { type Literal, negate } from '../../logic/literal.js';

/** A literal that the search must assume. With `hasSibling`, the branch of its negation is still to come. */
export interface Step {
  readonly literal: Literal;
  readonly hasSibling: boolean;
}

/**
 * The part of the search space that is being explored: assumptions, then the splits that lead away from the models
 * already found. Restarts and backjumps may undo these steps, but they are taken again before any free choice. So no
 * model comes twice, and no clause is needed to block one.
 */
export class Path {
  /** For each step that holds on the trail, the depth from which it does. */
  private readonly depths: number[] = [];

  constructor(private readonly steps: Step[]) {}

  /** The first literal that is not known to hold. */
  get next(): Literal | undefined {
    return this.depths.length < this.steps.length ? this.steps[this.depths.length].literal : undefined;
  }

  /** The depth from which the steps taken all hold. */
  get depth(): number {
    return this.depths.length > 0 ? this.depths[this.depths.length - 1] : 0;
  }

  /** Notes that the next step holds from `depth` on. */
  take(depth: number): void {
    this.depths.push(depth);
  }

  /** Adds a first branch at the end. */
  extend(literal: Literal): void {
    this.steps.push({ literal, hasSibling: true });
  }

  /** Follows a backjump to `depth`. */
  rewind(depth: number): void {
    while (this.depth > depth) this.depths.pop();
  }

  /** No further model lies beyond the next step, or the last if all hold. Turns to the nearest sibling, if any. */
  turn(): boolean {
    const { steps, depths } = this;
    let last = Math.min(depths.length, steps.length - 1);
    while (last >= 0 && !steps[last].hasSibling) last--;
    if (last < 0) return false;
    steps[last] = { literal: negate(steps[last].literal), hasSibling: false };
    steps.length = last + 1;
    depths.length = last;
    return true;
  }
}
