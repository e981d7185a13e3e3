// Gathers a reader's clauses. A file can hold millions, so each literal is written once, straight into its final place.

import { type Formula, LIMITS, overLimit } from '../../logic/formula.js';
import { grown } from '../../logic/lists.js';
import { type Literal, negate, variableOf } from '../../logic/literal.js';
import { InputError } from '../../support/input-error.js';

/** Up to this length, comparing every pair of literals stays in the cache, where a table of variables would not. */
const SHORT_CLAUSE = 8;
const MOST_CLAUSES_RESERVED = 2 ** 24;
const LITERALS_RESERVED_EACH = 4;

export class Collector {
  readonly warnings: string[] = [];
  variableCount = 0;
  private start: Int32Array = new Int32Array(64);
  private items: Int32Array = new Int32Array(256);
  private kept = 0;
  private end = 0;
  private readonly dropped: number[] = [];
  /** For each variable, the last long clause that held it, counted from 1. */
  private lastSeenIn: Int32Array = new Int32Array(0);

  /** Always-true clauses included. */
  get clauseCount(): number {
    return this.kept + this.dropped.length;
  }

  get hasOpenClause(): boolean {
    return this.end > this.start[this.kept];
  }

  /** Makes room for the clauses that a header promises. Room that is never written to costs no memory. */
  reserve(clauses: number): void {
    const room = Math.min(clauses, MOST_CLAUSES_RESERVED);
    this.start = grown(this.start, room + 1);
    this.items = grown(this.items, LITERALS_RESERVED_EACH * room);
  }

  push(literal: Literal): void {
    if (this.end === LIMITS.literals) throw new InputError(`the formula is ${overLimit('literals')}`);
    if (this.end === this.items.length) this.items = grown(this.items, this.end + 1);
    if (variableOf(literal) >= this.variableCount) this.variableCount = variableOf(literal) + 1;
    this.items[this.end++] = literal;
  }

  endClause(): void {
    if (this.clauseCount === LIMITS.clauses) throw new InputError(`the formula is ${overLimit('clauses')}`);
    const from = this.start[this.kept];
    if (this.repeatsVariable(from)) {
      const literals = new Set(this.items.subarray(from, this.end));
      if ([...literals].some((literal) => literals.has(negate(literal)))) {
        this.dropClause();
        return;
      }
      this.end = from;
      for (const literal of literals) this.push(literal);
    }
    if (this.kept + 1 === this.start.length) this.start = grown(this.start, this.kept + 2);
    this.start[++this.kept] = this.end;
  }

  /** Ends a clause that is always true: it keeps its number, and nothing else. */
  dropClause(): void {
    this.end = this.start[this.kept];
    this.dropped.push(this.kept);
  }

  build(): Formula {
    const clauses = { start: this.start.subarray(0, this.kept + 1), items: this.items.subarray(0, this.end) };
    const groups = { start: new Int32Array(1), items: new Int32Array(0) };
    const { variableCount, dropped, warnings } = this;
    return { set: { variableCount, clauses, groups }, dropped, warnings };
  }

  private repeatsVariable(from: number): boolean {
    const { items, end } = this;
    if (end - from > SHORT_CLAUSE) return this.longClauseRepeatsVariable(from);
    for (let i = from + 1; i < end; i++) {
      for (let j = from; j < i; j++) if (variableOf(items[i]) === variableOf(items[j])) return true;
    }
    return false;
  }

  private longClauseRepeatsVariable(from: number): boolean {
    if (this.lastSeenIn.length < this.variableCount) this.lastSeenIn = grown(this.lastSeenIn, this.variableCount);
    const { items, lastSeenIn } = this;
    const number = this.clauseCount + 1;
    for (let i = from; i < this.end; i++) {
      if (lastSeenIn[variableOf(items[i])] === number) return true;
      lastSeenIn[variableOf(items[i])] = number;
    }
    return false;
  }
}
