// A puzzle that is propagated by hand. The learner places the digits; the pair clauses, and any further rules, cross out by themselves.
import type { Encoding } from '../encode/encode.js';
import type { Origin } from '../encode/encoder.js';
import { wholeProblem } from '../encode/problem.js';
import { PuzzleWording } from '../explain/words/puzzle-wording.js';
import { type Literal, negate, positive, variableOf } from '../logic/literal.js';
import { ASSUMED, isPairReason, NO_LITERAL, type Reason, rivalOf } from '../logic/reason.js';
import { type Cell, cellCount, cellName, cellNamed, gridCellCount, type Layout, valuesOf } from '../puzzle/layout.js';
import { type Puzzle, valueName } from '../puzzle/puzzle.js';
import type { Fact } from '../record/step.js';
import { range } from '../support/collections.js';
import { finish } from '../support/task.js';
import { withCandidateNames } from './cell-answers.js';
import { ManualPropagator } from './manual-propagator.js';
import { type BoardState, wrong } from './page.js';

/** Up to this size a board has room for its candidates on the smallest screen. */
const LARGEST_WITH_CANDIDATES = 6;

const HOW_TO_TYPE = 'Type a row, a column and a digit: r2c3=4 puts a 4 in row 2, column 3.';

/** As much of a fact as the sentences about one clause need. */
export function factOf(literal: Literal, reason: Reason): Fact {
  const causes = isPairReason(reason) ? [factOf(positive(rivalOf(reason)), ASSUMED)] : [];
  return { literal, reason, causes, basis: 'derived', previous: undefined, length: 0, visits: 0 };
}

export class ManualGrid {
  readonly wording: PuzzleWording;
  readonly propagator: ManualPropagator;
  readonly layout: Layout;
  readonly showsCandidates: boolean;

  constructor(
    readonly puzzle: Puzzle,
    encoding?: Encoding,
  ) {
    this.wording = new PuzzleWording(finish(wholeProblem(puzzle, encoding)));
    this.layout = puzzle.layout;
    this.showsCandidates = this.layout.valueCount <= LARGEST_WITH_CANDIDATES;
    this.propagator = new ManualPropagator(
      this.wording.problem.set,
      (clause) => this.originOf(clause)?.family !== 'rule',
    );
    for (const unit of this.wording.problem.units) this.propagator.assume(unit);
  }

  originOf(clause: number): Origin | undefined {
    return this.wording.problem.originOf(clause, NO_LITERAL);
  }

  valueAt(cell: Cell): number {
    return (
      valuesOf(this.layout).find((value) => this.propagator.isTrue(this.wording.problem.literalFor(cell, value))) ?? 0
    );
  }

  candidatesAt(cell: Cell): number[] {
    const values = valuesOf(this.layout);
    return values.filter((value) => !this.propagator.isFalse(this.wording.problem.literalFor(cell, value)));
  }

  board(latest?: Literal): BoardState {
    const cells = range(cellCount(this.layout));
    return {
      puzzle: this.puzzle,
      values: Uint8Array.from(cells, (cell) => this.valueAt(cell)),
      candidates: this.showsCandidates ? cells.map((cell) => this.candidatesAt(cell)) : undefined,
      latest: latest === undefined ? undefined : this.wording.problem.candidateOf(latest).cell,
    };
  }

  /** For a candidate that is false. */
  whyRuledOut(literal: Literal): string {
    const reason = this.propagator.core.reasons[variableOf(literal)];
    const why = reason === ASSUMED ? 'it is crossed out' : this.wording.because(factOf(negate(literal), reason));
    return `${this.wording.claim(negate(literal))}: ${why}.`;
  }

  /** A cell as the learner names it. */
  readCell(name: string): Cell {
    const { layout } = this;
    return (
      cellNamed(name, layout) ?? wrong(`The cells run from r1c1 to ${cellName(gridCellCount(layout) - 1, layout)}.`)
    );
  }

  /** `r2c3=4`, `r2c3 4`, `2 3 4`, `p_{3,2}^4` or the same in words; `r2c3!=4` is the negation. */
  readLiteral(answer: string): Literal {
    const text = withCandidateNames(answer);
    const form = /^(?:r?\s*(\d+)(?:\s*c\s*|[\s,]+)(\d+)|([a-z]{2,}\d*))(?:\s*(=|!=|≠|:|is)\s*|[\s,]+)(\S+)$/i;
    const [, row, column, extra, sign = '', symbol] = form.exec(text) ?? wrong(HOW_TO_TYPE);
    if (extra && cellNamed(extra, this.layout) === undefined) wrong(HOW_TO_TYPE);
    const names = valuesOf(this.layout).map((value) => valueName(value, this.puzzle));
    const value = (names.includes(symbol) ? names.indexOf(symbol) : names.indexOf(symbol.toUpperCase())) + 1;
    if (value === 0) wrong(`The digits are ${names.join(' ')}.`);
    const literal = this.wording.problem.literalFor(this.readCell(extra ?? `r${row}c${column}`), value);
    return /[!≠]/.test(sign) ? negate(literal) : literal;
  }
}
