import type { ClauseSet } from '../logic/clause-set.js';
import { listCount } from '../logic/lists.js';
import { isPositive, positive, type Variable, variableOf } from '../logic/literal.js';
import { NO_CLAUSE, NO_LITERAL } from '../logic/reason.js';
import { DEFAULT_STRIDE, type HornOptions, type HornResult } from './method.js';

/** Dowling and Gallier's `poslitlist`. A clause with no head gets F, which is numbered after the last variable. */
export function headsOf({ variableCount, clauses }: ClauseSet): Int32Array {
  const { start, items } = clauses;
  const heads = new Int32Array(listCount(clauses)).fill(variableCount);
  for (let clause = 0; clause < heads.length; clause++) {
    for (let i = start[clause]; i < start[clause + 1]; i++) {
      if (isPositive(items[i])) heads[clause] = variableOf(items[i]);
    }
  }
  return heads;
}

/** The letters that a run has marked true, and why: the bookkeeping of the methods that do not use the core. */
export class Marks {
  readonly heads: Int32Array;
  /** The vertex F. The set is unsatisfiable once it is marked. */
  readonly falsum: Variable;
  readonly isMarked: Uint8Array;
  private visits = 0;
  private readonly reasons: Int32Array;
  private steps = 0;

  constructor(
    private readonly set: ClauseSet,
    private readonly options: HornOptions,
  ) {
    this.heads = headsOf(set);
    this.falsum = set.variableCount;
    this.isMarked = new Uint8Array(set.variableCount + 1);
    this.reasons = new Int32Array(set.variableCount + 1).fill(NO_CLAUSE);
  }

  get isConsistent(): boolean {
    return this.isMarked[this.falsum] === 0;
  }

  /** Marks the head of a clause whose premises are all marked. False if it was marked already. */
  markHead(clause: number): boolean {
    const head = this.heads[clause];
    if (this.isMarked[head] === 1) return false;
    this.isMarked[head] = 1;
    this.reasons[head] = clause;
    if (head !== this.falsum) this.options.observer?.assigned?.(positive(head), clause);
    else {
      const { start, items } = this.set.clauses;
      this.options.observer?.conflict?.(start[clause] < start[clause + 1] ? items[start[clause]] : NO_LITERAL, clause);
    }
    return true;
  }

  /** The position among all literals of the first unmarked premise of `clause` at or after `from`, or the clause's end. */
  firstUnmarked(clause: number, from: number): number {
    const { start, items } = this.set.clauses;
    let at = from;
    for (; at < start[clause + 1]; at++) {
      this.countVisit();
      if (!isPositive(items[at]) && this.isMarked[variableOf(items[at])] === 0) break;
    }
    return at;
  }

  countVisit(): void {
    this.visits++;
    this.options.observer?.visited?.(this.visits);
  }

  /** Counts a step, and says whether to pause after it. */
  isPauseDue(): boolean {
    this.steps++;
    if (this.steps < (this.options.stride ?? DEFAULT_STRIDE)) return false;
    this.steps = 0;
    return true;
  }

  result(): HornResult {
    const { falsum, reasons, visits } = this;
    const model = this.isConsistent ? this.isMarked.subarray(0, falsum) : undefined;
    return { model, conflict: reasons[falsum], reasons, visits };
  }
}
