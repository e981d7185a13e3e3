import { ALWAYS_TRUE, ClauseSetBuilder } from '../../logic/clause-set.js';
import { InputError } from '../../logic/input-error.js';
import type { Literal } from '../../logic/literal.js';
import { type Formula, LIMITS, overLimit } from './formula.js';

/** Gathers a reader's clauses, within the limits, and remembers where the always-true ones stood. */
export class Collector {
  readonly builder = new ClauseSetBuilder();
  readonly warnings: string[] = [];
  clauseCount = 0;
  private literalCount = 0;
  private readonly dropped: number[] = [];

  add(literals: ArrayLike<Literal>, length: number = literals.length): void {
    this.literalCount += length;
    if (this.literalCount > LIMITS.literals) throw new InputError(`the formula is ${overLimit('literals')}`);
    if (this.clauseCount === LIMITS.clauses) throw new InputError(`the formula is ${overLimit('clauses')}`);
    if (this.builder.addClause(literals, length) === ALWAYS_TRUE) this.addAlwaysTrue();
    else this.clauseCount++;
  }

  addAlwaysTrue(): void {
    this.dropped.push(this.clauseCount++ - this.dropped.length);
  }

  build(): Formula {
    return { set: this.builder.build(), dropped: this.dropped, warnings: this.warnings };
  }
}
