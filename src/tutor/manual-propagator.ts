// Propagation in which the learner makes the steps. The real core counts each clause's literals, but a *held* clause
// does not fire, because it is given one more head, its guard. With its guard and one literal left it is a unit that
// waits for the learner, and when it has failed the core makes the guard true.
import { Core } from '../horn/core.js';
import { type ClauseSet, ClauseSetBuilder } from '../logic/clause-set.js';
import { listAt, listCount } from '../logic/lists.js';
import { isPositive, type Literal, negate, positive } from '../logic/literal.js';
import { range } from '../support/collections.js';

export interface Unit {
  readonly literal: Literal;
  readonly clause: number;
}

export class ManualPropagator {
  readonly core: Core;
  private readonly held: readonly number[];

  /** Groups, and the clauses that `isHeld` turns down, propagate by themselves. */
  constructor(
    readonly set: ClauseSet,
    isHeld: (clause: number) => boolean = () => true,
  ) {
    const clauses = range(listCount(set.clauses));
    const builder = new ClauseSetBuilder(set.variableCount + clauses.length);
    for (const clause of clauses) {
      builder.addClause([...this.literalsOf(clause), ...(isHeld(clause) ? [this.guardOf(clause)] : [])]);
    }
    this.held = clauses.filter(isHeld);
    this.core = new Core({ ...builder.build(), groups: set.groups });
    this.core.propagate();
  }

  assume(literal: Literal): void {
    this.core.assume([literal]);
  }

  isTrue(literal: Literal): boolean {
    return this.core.isTrue[literal] === 1;
  }

  isFalse(literal: Literal): boolean {
    return this.isTrue(negate(literal));
  }

  literalsOf(clause: number): Literal[] {
    return [...listAt(this.set.clauses, clause)];
  }

  /** The literals of a clause that are not false. */
  leftIn(clause: number): Literal[] {
    return this.literalsOf(clause).filter((literal) => !this.isFalse(literal));
  }

  isSatisfied(clause: number): boolean {
    return this.literalsOf(clause).some((literal) => this.isTrue(literal));
  }

  /** The held clauses that hold `literal`. */
  clausesWith(literal: Literal): number[] {
    return [...listAt(this.core.uses, literal)].filter((clause) => this.held.includes(clause));
  }

  /** The clauses whose literals are all false. */
  failed(): number[] {
    return this.held.filter((clause) => this.isTrue(this.guardOf(clause)));
  }

  hasFailed(): boolean {
    return this.core.hasConflict || this.failed().length > 0;
  }

  /** The clauses that are down to one literal, which is open. */
  units(): Unit[] {
    const { premisesLeft, headsLeft } = this.core;
    return this.held
      .filter((clause) => premisesLeft[clause] + headsLeft[clause] === 2 && !this.isSatisfied(clause))
      .flatMap((clause) => this.leftIn(clause).map((literal) => ({ literal, clause })));
  }

  /** The clauses with every premise true and no head true, the shortest first. The minimal model violates these. */
  violated(): number[] {
    const { premisesLeft, headsLeft } = this.core;
    return this.held
      .filter((clause) => premisesLeft[clause] === 0 && !this.isSatisfied(clause))
      .sort((a, b) => headsLeft[a] - headsLeft[b]);
  }

  /** The premises of a clause that are not yet true, as positive literals. */
  awaited(clause: number): Literal[] {
    return this.leftIn(clause)
      .filter((literal) => !isPositive(literal))
      .map(negate);
  }

  private guardOf(clause: number): Literal {
    return positive(this.set.variableCount + clause);
  }
}
