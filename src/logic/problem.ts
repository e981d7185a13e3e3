// The vocabulary of the engines. A literal is a number (literal.ts), a clause set is flat arrays of them
// (clause-set.ts), and a problem is a clause set with what a search needs to know of it. Each true literal has a reason
// (reason.ts), and whatever shows or proves a run listens to it through one interface (observer.ts).
//
// Read next: literal.ts, then clause-set.ts.
import type { ClauseSet } from './clause-set.js';
import { type Literal, variableOf } from './literal.js';
import type { Reason } from './reason.js';

/** What a search works on. A formula is a problem as it stands; encode/problem.ts makes one of a puzzle. */
export class Problem {
  /** The conflicts that `auto` lets split meet before learning takes over. By default it goes by the size of `set`. */
  patience?: number;

  /** If there is one, a search runs on this instead, and its observer still hears of the clauses of `set`. */
  shortened?: Shortened;

  constructor(
    readonly set: ClauseSet,
    /** The literals that hold from the start, such as a puzzle's givens. */
    readonly units: readonly Literal[] = [],
    /** Models are told apart by this many variables, the primary ones. The rest are auxiliary. */
    readonly primaryCount: number = set.variableCount,
  ) {}

  isAuxiliary(literal: Literal): boolean {
    return variableOf(literal) >= this.primaryCount;
  }

  /** Whether a derived literal only says again what its cause says, as "shaded" does after "not white". */
  isRestatement(_literal: Literal, _reason: Reason): boolean {
    return false;
  }
}

/**
 * A problem over the same variables, without some clauses that the units satisfy and some literals that they make
 * false. Propagation finds the same literals in both.
 */
export interface Shortened {
  readonly problem: Problem;
  /** For each of its clauses, the clause that it was cut from. */
  readonly wholeClauses: Int32Array;
}
