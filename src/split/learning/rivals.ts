// Shortens a learnt clause by way of the groups. On a grid, most of its literals are candidates that have been ruled out,
// often several by one placed digit. Naming that digit in their place cuts the clauses of a 25×25 from 70 literals to 25.
import type { Core } from '../../horn/core.js';
import { listCount } from '../../logic/lists.js';
import { isPositive, type Literal, negative, variableOf } from '../../logic/literal.js';
import { isPairReason, rivalOf } from '../../logic/reason.js';
import { COVERED, type Seen, UNSEEN } from './seen.js';

export class Rivals {
  /** For each variable, the number of the last clause in which it ruled out a literal. */
  private readonly lastRuledOut: Float64Array;
  /** For each group, the number of the last clause that denied its true member. */
  private readonly lastDenied: Float64Array;
  private clauseNumber = 0;

  constructor(
    private readonly core: Core,
    private readonly seen: Seen,
  ) {
    this.lastRuledOut = new Float64Array(core.set.variableCount);
    this.lastDenied = new Float64Array(listCount(core.set.groups));
  }

  /** Adds ¬a for each true a that ruled out two or more literals, which can then go. Returns the new length. */
  addShared(literals: Int32Array, length: number): number {
    const { lastRuledOut, seen } = this;
    const clauseNumber = ++this.clauseNumber;
    let end = length;
    for (let i = 1; i < length; i++) {
      const reason = this.core.reasons[variableOf(literals[i])];
      if (!isPairReason(reason)) continue;
      const rival = rivalOf(reason);
      if (lastRuledOut[rival] === clauseNumber && seen.of[rival] === UNSEEN) {
        seen.add(rival, COVERED);
        literals[end++] = negative(rival);
      }
      lastRuledOut[rival] = clauseNumber;
    }
    return end;
  }

  /** Drops each b that shares a group with some ¬a of the clause, by resolving with ¬a ∨ ¬b. Returns the new length. */
  dropRuledOut(literals: Int32Array, length: number): number {
    const { start, items } = this.core.memberships;
    const clauseNumber = ++this.clauseNumber;
    for (let i = 0; i < length; i++) {
      if (isPositive(literals[i])) continue;
      const variable = variableOf(literals[i]);
      for (let j = start[variable]; j < start[variable + 1]; j++) this.lastDenied[items[j]] = clauseNumber;
    }
    let kept = 1;
    for (let i = 1; i < length; i++) if (!this.isRuledOut(literals[i])) literals[kept++] = literals[i];
    return kept;
  }

  private isRuledOut(literal: Literal): boolean {
    if (!isPositive(literal)) return false;
    const { start, items } = this.core.memberships;
    const variable = variableOf(literal);
    for (let i = start[variable]; i < start[variable + 1]; i++) {
      if (this.lastDenied[items[i]] === this.clauseNumber) return true;
    }
    return false;
  }
}
