// A puzzle on the desk. The learner places the digits; the pair clauses, and any further rules, cross out by themselves.
import type { Encoding } from '../encode/encode.js';
import type { Origin } from '../encode/origin.js';
import { PuzzleWording } from '../explain/words/puzzle-wording.js';
import { type Literal, negate, positive, variableOf } from '../logic/literal.js';
import { ASSUMED, isPairReason, NO_LITERAL, type Reason, rivalOf } from '../logic/reason.js';
import { type Cell, cellName } from '../puzzle/layout.js';
import { digitName, type Puzzle } from '../puzzle/puzzle.js';
import type { Fact } from '../record/step.js';
import { range } from '../support/collections.js';
import { ManualPropagator } from './manual-propagator.js';
import { type BoardState, wrong } from './page.js';

/** Up to this size a board has room for its candidates on the smallest screen. */
const LARGEST_WITH_CANDIDATES = 6;

/** As much of a fact as the sentences about one clause need. */
export function factOf(literal: Literal, reason: Reason): Fact {
  const causes = isPairReason(reason) ? [factOf(positive(rivalOf(reason)), ASSUMED)] : [];
  return { literal, reason, causes, basis: 'derived', previous: undefined, length: 0, visits: 0 };
}

export class ManualGrid {
  readonly wording: PuzzleWording;
  readonly propagator: ManualPropagator;
  readonly size: number;
  readonly showsCandidates: boolean;

  constructor(
    readonly puzzle: Puzzle,
    encoding?: Encoding,
  ) {
    this.wording = new PuzzleWording(puzzle, encoding);
    this.size = puzzle.layout.size;
    this.showsCandidates = this.size <= LARGEST_WITH_CANDIDATES;
    this.propagator = new ManualPropagator(this.wording.set, (clause) => this.originOf(clause)?.family !== 'rule');
    for (const unit of this.wording.units) this.propagator.assume(unit);
  }

  originOf(clause: number): Origin | undefined {
    return this.wording.originOf(factOf(NO_LITERAL, clause));
  }

  digitAt(cell: Cell): number {
    return range(this.size).findIndex((index) => this.propagator.isTrue(this.wording.literalFor(cell, index + 1))) + 1;
  }

  candidatesAt(cell: Cell): number[] {
    const digits = range(this.size).map((index) => index + 1);
    return digits.filter((digit) => !this.propagator.isFalse(this.wording.literalFor(cell, digit)));
  }

  board(latest?: Literal): BoardState {
    const cells = range(this.size ** 2);
    return {
      puzzle: this.puzzle,
      digits: Uint8Array.from(cells, (cell) => this.digitAt(cell)),
      candidates: this.showsCandidates ? cells.map((cell) => this.candidatesAt(cell)) : undefined,
      latest: latest === undefined ? undefined : this.wording.candidate(latest).cell,
    };
  }

  /** For a candidate that is false. */
  whyRuledOut(literal: Literal): string {
    const reason = this.propagator.core.reasons[variableOf(literal)];
    const why = reason === ASSUMED ? 'it is crossed out' : this.wording.because(factOf(negate(literal), reason));
    return `${this.wording.claim(negate(literal))}: ${why}.`;
  }

  cellAt(row: string, column: string): Cell {
    const { size } = this;
    if ([row, column].some((number) => Number(number) < 1 || Number(number) > size)) {
      wrong(`The cells run from r1c1 to ${cellName(size * size - 1, size)}.`);
    }
    return (Number(row) - 1) * size + Number(column) - 1;
  }

  /** `r2c3=4`, `r2c3 4`, `2 3 4` or the lecture's `p_{3,2}^4`; `r2c3!=4` is the negation. */
  readLiteral(answer: string): Literal {
    const text = answer.trim().replace(/^p_?\{(\d+),(\d+)\}\^/i, 'r$2c$1=');
    const form = /^r?\s*(\d+)(?:\s*c\s*|[\s,]+)(\d+)(?:\s*(=|!=|≠|:|is)\s*|[\s,]+)(\S+)$/i;
    const [, row, column, sign = '', symbol] =
      form.exec(text) ?? wrong('Type a row, a column and a digit: r2c3=4 puts a 4 in row 2, column 3.');
    const names = range(this.size).map((index) => digitName(index + 1, this.puzzle));
    const digit = (names.includes(symbol) ? names.indexOf(symbol) : names.indexOf(symbol.toUpperCase())) + 1;
    if (digit === 0) wrong(`The digits are ${names.join(' ')}.`);
    const literal = this.wording.literalFor(this.cellAt(row, column), digit);
    return /[!≠]/.test(sign) ? negate(literal) : literal;
  }
}
