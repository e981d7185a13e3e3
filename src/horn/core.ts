// Unit propagation in linear time, after Dowling and Gallier, "Linear-time algorithms for testing the
// satisfiability of propositional Horn formulae" (1984). Their `numargs` is `premisesLeft` here, their `clauselist`
// is `uses`, and their `poslitlist` is `lastLeft`. `headsLeft` is the mirror image, which lets a non-Horn clause
// become Horn as its heads turn false.
//
// This is the core that every driver runs on. The folder also has the other Horn methods (methods.ts), pebbling, and
// the search for a renaming (renaming/). Read marking.ts first for the same answer in quadratic time.
import { type ClauseSet, headCount, type Model } from '../logic/clause-set.js';
import { invert, type Lists, listCount } from '../logic/lists.js';
import { isPositive, type Literal, negate, negative, positive, type Variable, variableOf } from '../logic/literal.js';
import type { Observer } from '../logic/observer.js';
import { ASSUMED, NO_LITERAL, type Reason, ruledOutBy } from '../logic/reason.js';

export interface CoreOptions {
  readonly observer?: Observer;
  /** Run clauses only from premises to head, as the published Horn method does: no clause makes a variable false. */
  readonly forwardOnly?: boolean;
}

export class Core {
  /** For each literal, 1 when it is true. A variable is open while neither of its literals is. */
  readonly isTrue: Uint8Array;
  /** For each assigned variable, why. */
  readonly reasons: Int32Array;
  /** The true literals in the order they were found. Those from `visited` on are the queue. */
  readonly trail: Int32Array;
  trailLength = 0;
  visited = 0;

  /** For each clause, the premises not yet true and the heads not yet false, going by the visited literals. */
  readonly premisesLeft: Int32Array;
  readonly headsLeft: Int32Array;
  /** For each literal, the clauses that hold it. */
  readonly uses: Lists;

  /** After a conflict, `conflictReason` demands `conflictLiteral`, which is false. Only `undo` clears it. */
  hasConflict = false;
  conflictLiteral: Literal = NO_LITERAL;
  conflictReason: Reason = ASSUMED;

  /** Totals over all branches: literal occurrences visited, and literals taken from the queue. */
  visits = 0;
  propagations = 0;
  readonly observer: Observer | undefined;

  /** For each clause, the XOR of the literals left. When one is left this is that literal, found with no search. */
  private readonly lastLeft: Int32Array;
  /** For each variable, the groups that hold it. */
  readonly memberships: Lists;
  /** Room for the members of a group. */
  private readonly rivals: Int32Array;
  private readonly forwardOnly: boolean;

  /** Queues the unit clauses of `set`; nothing is propagated yet. */
  constructor(
    readonly set: ClauseSet,
    options: CoreOptions = {},
  ) {
    const { variableCount, clauses, groups } = set;
    const clauseCount = listCount(clauses);
    this.observer = options.observer;
    this.forwardOnly = options.forwardOnly ?? false;
    this.isTrue = new Uint8Array(2 * variableCount);
    this.reasons = new Int32Array(variableCount);
    this.trail = new Int32Array(variableCount);
    this.premisesLeft = new Int32Array(clauseCount);
    this.headsLeft = new Int32Array(clauseCount);
    this.lastLeft = new Int32Array(clauseCount);
    this.uses = invert(clauses, 2 * variableCount);
    this.rivals = new Int32Array(Math.min(variableCount, groups.items.length));
    this.memberships = invert(groups, variableCount);
    for (let clause = 0; clause < clauseCount; clause++) {
      const length = clauses.start[clause + 1] - clauses.start[clause];
      this.headsLeft[clause] = headCount(set, clause);
      this.premisesLeft[clause] = length - this.headsLeft[clause];
      for (let i = clauses.start[clause]; i < clauses.start[clause + 1]; i++) this.lastLeft[clause] ^= clauses.items[i];
      if (length <= 1) this.fire(clause, NO_LITERAL);
    }
  }

  /** Makes `literal` true and queues it, or records a conflict if it is false. Does nothing after a conflict. */
  assign(literal: Literal, reason: Reason): void {
    if (this.isTrue[literal] === 1 || this.hasConflict) return;
    if (this.isTrue[negate(literal)] === 1) {
      this.fail(literal, reason);
      return;
    }
    this.isTrue[literal] = 1;
    this.reasons[variableOf(literal)] = reason;
    this.trail[this.trailLength++] = literal;
    this.observer?.assigned?.(literal, reason);
  }

  /**
   * Empties the queue; false means a conflict. A literal is queued once along a branch and visits only its own
   * occurrences, so a whole branch costs no more than the size of the formula. It stops early once `until` literals
   * of the trail have been visited.
   */
  propagate(until: number = this.trail.length): boolean {
    while (this.visited < this.trailLength && this.visited < until && !this.hasConflict) {
      const literal = this.trail[this.visited++];
      this.propagations++;
      this.observer?.visiting?.(literal);
      if (isPositive(literal)) this.ruleOutRivals(literal);
      this.strikeOut(negate(literal));
    }
    return !this.hasConflict;
  }

  /** Makes the literals true with no clause behind them, and propagates; false means a conflict. */
  assume(literals: Iterable<Literal>): boolean {
    for (const literal of literals) this.assign(literal, ASSUMED);
    return this.propagate();
  }

  /** Takes back all but the first `trailLength` literals, and any conflict, retracing just the visits they made. */
  undo(trailLength: number): void {
    const { trail, isTrue, premisesLeft, headsLeft, lastLeft, visited } = this;
    const { start, items } = this.uses;
    for (let i = trailLength; i < visited; i++) {
      const struck = negate(trail[i]);
      const left = isPositive(struck) ? headsLeft : premisesLeft;
      for (let use = start[struck], end = start[struck + 1]; use < end; use++) {
        const clause = items[use];
        left[clause]++;
        lastLeft[clause] ^= struck;
      }
    }
    for (let i = trailLength, end = this.trailLength; i < end; i++) isTrue[trail[i]] = 0;
    this.visited = Math.min(visited, trailLength);
    this.trailLength = Math.min(this.trailLength, trailLength);
    this.hasConflict = false;
    this.observer?.undone?.(trailLength);
  }

  /** Returns a way back to the present state that copies the counters, which beats undoing a whole solution. */
  checkpoint(): () => void {
    const arrays = [this.isTrue, this.premisesLeft, this.headsLeft, this.lastLeft];
    const copies = arrays.map((array) => array.slice());
    const { trailLength, visited } = this;
    return () => {
      for (let i = 0; i < arrays.length; i++) arrays[i].set(copies[i]);
      this.trailLength = trailLength;
      this.visited = visited;
      this.undo(trailLength);
    };
  }

  isOpen(literal: Literal): boolean {
    return this.isTrue[literal] === 0 && this.isTrue[negate(literal)] === 0;
  }

  /** Whether `variable` is in a group. */
  hasRivals(variable: Variable): boolean {
    return this.memberships.start[variable] < this.memberships.start[variable + 1];
  }

  isSatisfied(clause: number): boolean {
    const { start, items } = this.set.clauses;
    for (let i = start[clause]; i < start[clause + 1]; i++) if (this.isTrue[items[i]] === 1) return true;
    return false;
  }

  /** The minimal model of the branch: what has been derived is true, and everything open is false. */
  minimalModel(): Model {
    const model = new Uint8Array(this.set.variableCount);
    for (let variable = 0; variable < model.length; variable++) model[variable] = this.isTrue[positive(variable)];
    return model;
  }

  /** Counts `falseLiteral` out of its clauses. Goes on through a conflict, so that `undo` can retrace it whole. */
  private strikeOut(falseLiteral: Literal): void {
    const { premisesLeft, headsLeft, lastLeft } = this;
    const { start, items } = this.uses;
    const left = isPositive(falseLiteral) ? headsLeft : premisesLeft;
    const othersLeft = isPositive(falseLiteral) ? premisesLeft : headsLeft;
    const end = start[falseLiteral + 1];
    this.visits += end - start[falseLiteral];
    for (let use = start[falseLiteral]; use < end; use++) {
      const clause = items[use];
      lastLeft[clause] ^= falseLiteral;
      if (--left[clause] + othersLeft[clause] <= 1) this.fire(clause, falseLiteral);
    }
  }

  /** Fires the pair clauses ¬a ∨ ¬b of a true variable a: every other member b of its groups turns false. */
  private ruleOutRivals(trueLiteral: Literal): void {
    const { isTrue, memberships } = this;
    const { start, items } = this.set.groups;
    const variable = variableOf(trueLiteral);
    const reason = ruledOutBy(variable);
    const { rivals } = this;
    for (let i = memberships.start[variable], last = memberships.start[variable + 1]; i < last; i++) {
      const group = memberships.items[i];
      const end = start[group + 1];
      this.visits += end - start[group] - 1;
      // Which members are already false is a coin toss, so they are sifted out by arithmetic and not by a branch.
      let count = 0;
      for (let member = start[group]; member < end; member++) {
        const ruledOut = negative(items[member]);
        rivals[count] = ruledOut;
        count += (1 - isTrue[ruledOut]) & Number(items[member] !== variable);
      }
      for (let rival = 0; rival < count; rival++) this.assign(rivals[rival], reason);
    }
  }

  /** `clause` has one literal left, which must be true, or has just lost `struck`, its last. */
  private fire(clause: number, struck: Literal): void {
    const hasHead = this.headsLeft[clause] === 1;
    if (!hasHead && this.premisesLeft[clause] === 0) this.fail(struck, clause);
    else if (hasHead || !this.forwardOnly) this.assign(this.lastLeft[clause], clause);
  }

  private fail(literal: Literal, reason: Reason): void {
    if (this.hasConflict) return;
    this.hasConflict = true;
    this.conflictLiteral = literal;
    this.conflictReason = reason;
    this.observer?.conflict?.(literal, reason);
  }
}
