// What to split on: an active variable that is an open head of a clause which the minimal model violates.
import type { Core } from '../../horn/core.js';
import { isPositive, type Literal, negate, positive, type Variable, variableOf } from '../../logic/literal.js';
import { NO_CLAUSE, NO_LITERAL } from '../../logic/reason.js';
import type { Activity } from './activity.js';

const SHORTLIST = 8;

/**
 * Every open head of a violated clause is in the heap. A variable that is found to be no such head is set aside, until
 * the branch on which that was so is undone, or one of its clauses has its last premise made true.
 */
export class Choice {
  /** The violated clause of the head that `nextHead` last gave. */
  clause = NO_CLAUSE;
  /** The variables set aside, and the trail length at which each was. */
  private readonly aside: Variable[] = [];
  private readonly asideSince: number[] = [];
  private asideCount = 0;
  /** The trail's literals before this one have had their clauses' heads woken. */
  private woken = 0;
  private readonly shortlist = new Int32Array(SHORTLIST);

  constructor(
    private readonly core: Core,
    private readonly activity: Activity,
  ) {}

  /** Forgets all activity. Call it with only facts on the trail. */
  reset(): void {
    const { core, activity } = this;
    activity.clear();
    this.asideCount = this.woken = 0;
    for (let variable = 0; variable < core.set.variableCount; variable++) {
      if (core.isOpen(positive(variable))) activity.insert(variable);
    }
  }

  /** The head to split on, or `NO_LITERAL` when the minimal model violates no clause. */
  nextHead(): Literal {
    this.wakeHeads();
    const head = this.popHead();
    return head !== NO_LITERAL && this.core.hasRivals(variableOf(head)) ? this.bestOfShortlist(head) : head;
  }

  /** Comes before the core undoes all but `trailLength` literals. */
  release(trailLength: number): void {
    const { activity, aside, asideSince } = this;
    const { trail } = this.core;
    for (let i = this.core.trailLength - 1; i >= trailLength; i--) activity.insert(variableOf(trail[i]));
    // Those set aside at `trailLength` itself come back too, or each return there would list them once more.
    while (this.asideCount > 0 && asideSince[this.asideCount - 1] >= trailLength) {
      activity.insert(aside[--this.asideCount]);
    }
    this.woken = Math.min(this.woken, trailLength);
  }

  private popHead(): Literal {
    const { core, activity } = this;
    while (activity.size > 0) {
      const variable = activity.pop();
      if (!core.isOpen(positive(variable))) continue;
      this.clause = this.violatedClauseOf(positive(variable));
      if (this.clause !== NO_CLAUSE) return positive(variable);
      this.setAside(variable);
    }
    return NO_LITERAL;
  }

  /** On grids, a slightly less active head is the better choice if its clauses have fewer heads left. */
  private bestOfShortlist(first: Literal): Literal {
    const { activity, shortlist } = this;
    let best = first;
    let bestMerit = 0;
    let count = 0;
    for (let head = first; head !== NO_LITERAL; head = count < SHORTLIST ? this.popHead() : NO_LITERAL) {
      shortlist[count++] = variableOf(head);
      const merit = activity.scores[variableOf(head)] * this.urgency(head) ** 2;
      if (merit <= bestMerit) continue;
      best = head;
      bestMerit = merit;
    }
    for (let i = 0; i < count; i++) activity.insert(shortlist[i]);
    this.clause = this.violatedClauseOf(best);
    return best;
  }

  /** Weighs each clause that `head` could satisfy, and the fewer its other heads the more. */
  private urgency(head: Literal): number {
    const { premisesLeft, headsLeft, uses } = this.core;
    let sum = 0;
    for (let use = uses.start[head]; use < uses.start[head + 1]; use++) {
      const heads = headsLeft[uses.items[use]];
      if (premisesLeft[uses.items[use]] === 0) sum += 1 / (heads * heads);
    }
    return sum;
  }

  private violatedClauseOf(head: Literal): number {
    const { core } = this;
    const { start, items } = core.uses;
    for (let use = start[head]; use < start[head + 1]; use++) if (this.isViolated(items[use])) return items[use];
    return NO_CLAUSE;
  }

  /** With its premises true and one head left, propagation has made that head true. */
  private isViolated(clause: number): boolean {
    const { core } = this;
    return core.premisesLeft[clause] === 0 && core.headsLeft[clause] > 1 && !core.isSatisfied(clause);
  }

  private setAside(variable: Variable): void {
    this.aside[this.asideCount] = variable;
    this.asideSince[this.asideCount++] = this.core.trailLength;
  }

  /** Puts back the heads of the clauses whose premises have all come true since the last call. */
  private wakeHeads(): void {
    const { trail, trailLength, uses } = this.core;
    for (let i = this.asideCount === 0 ? trailLength : this.woken; i < trailLength; i++) {
      if (!isPositive(trail[i])) continue;
      const premise = negate(trail[i]);
      for (let use = uses.start[premise]; use < uses.start[premise + 1]; use++) {
        if (this.isViolated(uses.items[use])) this.wake(uses.items[use]);
      }
    }
    this.woken = trailLength;
  }

  private wake(clause: number): void {
    const { start, items } = this.core.set.clauses;
    for (let i = start[clause]; i < start[clause + 1]; i++) {
      if (this.core.isOpen(items[i])) this.activity.insert(variableOf(items[i]));
    }
  }
}
