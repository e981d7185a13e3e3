import { type Literal, negate, variableOf } from '../logic/literal.js';
import type { Fact } from './step.js';

/** A trail, indexed by variable. */
export class Assignment {
  last: Fact | undefined;
  private readonly facts: (Fact | undefined)[];

  constructor(variableCount: number, last?: Fact) {
    this.facts = new Array(variableCount).fill(undefined);
    this.moveTo(last);
  }

  /** The fact that makes `literal` true or false. */
  about(literal: Literal): Fact | undefined {
    return this.facts[variableOf(literal)];
  }

  isTrue(literal: Literal): boolean {
    return this.about(literal)?.literal === literal;
  }

  isFalse(literal: Literal): boolean {
    return this.isTrue(negate(literal));
  }

  /** Becomes the trail that ends at `last`, touching only the facts in which the two trails differ. */
  moveTo(last: Fact | undefined): void {
    const gained: Fact[] = [];
    let from = this.last;
    let to = last;
    while (from !== to) {
      if (from && from.length >= (to?.length ?? 0)) {
        this.facts[variableOf(from.literal)] = undefined;
        from = from.previous;
      } else if (to) {
        gained.push(to);
        to = to.previous;
      }
    }
    for (const fact of gained) this.facts[variableOf(fact.literal)] = fact;
    this.last = last;
  }

  /** Extends the trail by a fact whose `previous` is its last. */
  push(fact: Fact): void {
    this.facts[variableOf(fact.literal)] = fact;
    this.last = fact;
  }
}
