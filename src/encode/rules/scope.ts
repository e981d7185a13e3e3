import { type Literal, negate, positive, type Variable } from '../../logic/literal.js';
import { type DigitSet, digitsIn, lowest, withoutLowest } from '../../puzzle/digit-set.js';
import { type Cell, cellName, type Layout } from '../../puzzle/layout.js';
import type { Rule } from '../../puzzle/rule.js';
import { listed } from '../../support/english.js';
import type { Describe, Origin } from '../encoder.js';
import type { RuleContext } from './context.js';

/** Stands where a literal is wanted and nothing needs saying. */
export const TRUE: Literal = -2;

/** Writes the clauses of one rule. They bind only when `guard` is true, which is how alternatives are encoded. */
export class Scope {
  readonly layout: Layout;
  private readonly origin: Origin;

  constructor(
    readonly context: RuleContext,
    readonly rule: Rule,
    /** For each cell, the digits that it may hold when the guard is true. `restrict` narrows them. */
    readonly open: Int32Array,
    readonly guard: Literal = TRUE,
  ) {
    this.layout = context.layout;
    this.origin = { family: 'rule', rule };
  }

  /** "`cell` holds `digit`". */
  holds(cell: Cell, digit: number): Literal {
    return this.context.holds(cell, digit);
  }

  /** A literal for each of `digits` in `cell`. */
  private holdsAny(cell: Cell, digits: DigitSet): Literal[] {
    const literals: Literal[] = [];
    for (let rest = digits; rest !== 0; rest = withoutLowest(rest)) literals.push(this.holds(cell, lowest(rest)));
    return literals;
  }

  /** A clause for "`cell`, which holds one of `open`, holds one of `digits`". Barring a lone other digit is shorter. */
  holdsOnly(cell: Cell, digits: DigitSet, open: DigitSet): Literal[] {
    const barred = open & ~digits;
    const isShort = withoutLowest(barred) === 0 && withoutLowest(digits) !== 0;
    return isShort ? [negate(this.holds(cell, lowest(barred)))] : this.holdsAny(cell, digits);
  }

  /** The digits that any of `cells` may hold. */
  openIn(cells: readonly Cell[]): DigitSet {
    return cells.reduce((digits: DigitSet, cell) => digits | this.open[cell], 0);
  }

  /** A source of new variables. `meaning` puts one into words, and is called only if someone asks. */
  variables(meaning: (detail: number) => string): (detail: number) => Literal {
    const describe: Describe = (detail) => ({ rule: this.rule, meaning: meaning(detail) });
    return (detail) => positive(this.context.encoder.newVariable(describe, detail));
  }

  /** `premise` → some head, whatever the guard: for clauses that define auxiliary variables. Uses up `heads`. */
  define(premise: Literal, heads: Literal[]): void {
    if (heads.includes(TRUE) || heads.includes(premise)) return;
    if (premise !== TRUE) heads.push(negate(premise));
    this.spend(heads.length);
    this.context.encoder.atLeastOne(heads, this.origin);
  }

  /** The guard and `premise` → some head. Uses up `heads`. */
  demand(premise: Literal, heads: Literal[]): void {
    if (this.guard !== TRUE) heads.push(negate(this.guard));
    this.define(premise, heads);
  }

  /** Holds whatever the guard. */
  atMostOne(variables: readonly Variable[]): void {
    this.spend(variables.length);
    this.context.encoder.atMostOne(variables, this.origin);
  }

  /** Rules out every digit of `cell` but `allowed`. */
  restrict(cell: Cell, allowed: DigitSet): void {
    const lost = this.open[cell] & ~allowed;
    if (lost === 0) return;
    for (const digit of digitsIn(lost)) this.demand(this.holds(cell, digit), []);
    this.open[cell] &= allowed;
  }

  spend(work: number): void {
    this.context.spend(work, this.rule);
  }
}

/** "the digits of r1c1 and r1c2", or of a longer list by its ends. */
export function namesOf(cells: readonly Cell[], layout: Layout): string {
  const names = cells.map((cell) => cellName(cell, layout));
  return names.length > 4
    ? `the ${names.length} digits from ${names[0]} to ${names.at(-1)}`
    : `the digits of ${listed(names)}`;
}
