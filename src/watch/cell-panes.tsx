// What the cell cursor shows.
import type { ReactElement } from 'react';
import { type ReasonRow, reasonRowText } from '../explain/reasons.js';
import type { PuzzleWording } from '../explain/words/puzzle-wording.js';
import { factText, reasonText } from '../explain/words/sentence.js';
import { type Line, type Size, span, windowStart } from '../formats/drawing/line.js';
import { isPositive } from '../logic/literal.js';
import { type Cell, cellName } from '../puzzle/layout.js';
import type { Assignment } from '../record/assignment.js';
import { range } from '../support/collections.js';
import { Pane, spelled } from '../terminal/pane.js';
import { useScreen } from '../terminal/screen.js';
import { wrap } from '../view/fit.js';

interface CellProps extends Size {
  readonly cell: Cell;
  readonly wording: PuzzleWording;
  readonly assignment: Assignment;
  /** The digit that is being chosen or asked about. */
  readonly digit?: number;
}

/** The cell's digits in a row, with those that are ruled out crossed off. */
function digitsLine({ cell, wording, assignment, digit, width }: CellProps): Line {
  const room = Math.floor(width / (wording.digitOf(wording.literalFor(cell, wording.size)).length + 3));
  const first = windowStart((digit ?? 1) - 1, room, wording.size);
  return range(Math.min(room, wording.size)).flatMap((index) => {
    const literal = wording.literalFor(cell, first + index + 1);
    const isOut = assignment.isFalse(literal);
    const tone = first + index + 1 === digit ? 'cursor' : isOut ? 'faint' : 'strong';
    return [span(`${isOut ? '×' : ' '}${wording.digitOf(literal)} `, tone), span(' ')];
  });
}

/** Each digit of the cursor's cell, and what has become of it. */
export function CellPane(props: CellProps & { readonly isStop: boolean }): ReactElement {
  const { cell, wording, assignment, digit, isStop, width, height } = props;
  const facts = range(wording.size).flatMap((index) => assignment.about(wording.literalFor(cell, index + 1)) ?? []);
  const placed = facts.filter((fact) => isPositive(fact.literal));
  const rules = wording.puzzle.rules?.filter((rule) => rule.cells.includes(cell)) ?? [];
  const lines: Line[] = [
    digitsLine(props),
    ...rules.map((rule) => [span(`under ${rule.name}`, 'faint')]),
    ...(placed.length > 0 ? placed : facts).map((fact) => [
      span(`${isPositive(fact.literal) ? 'is' : 'not'} ${wording.digitOf(fact.literal)}: `, 'accent'),
      span(reasonText(fact, wording)),
    ]),
  ];
  const name = cellName(cell, wording.size);
  const title =
    digit === undefined
      ? `Cell ${name}${isStop ? ': stops the run when it changes' : ''}`
      : `Assume which digit in ${name}?`;
  return <Pane title={title} lines={lines} width={width} height={height} isWrapped />;
}

interface WhyProps extends CellProps {
  readonly digit: number;
  readonly rows: readonly ReasonRow[];
  readonly row: number;
}

const SENTENCE_HEIGHT = 3;

/** The tree of reasons, and above it the chosen row in full. */
export function WhyPane(props: WhyProps): ReactElement {
  const { cell, wording, assignment, digit, rows, row, width, height } = props;
  const { theme } = useScreen();
  const literal = wording.literalFor(cell, digit);
  const sentence = rows[row]
    ? `${factText(rows[row].fact, wording)}.`
    : `${wording.cellOf(literal)} can still be ${wording.digitOf(literal)}: nothing has ruled it out so far.`;
  const said = wrap(spelled([span(sentence, 'strong')], theme), width);
  const room = height - 2 - SENTENCE_HEIGHT;
  const first = windowStart(row, room, rows.length);
  const tree = rows.slice(first, first + room).map((each, index) => {
    const tone = each.fact.basis === 'given' ? 'strong' : each.fact.basis === 'derived' ? 'plain' : 'assumed';
    return [span(each.stem, 'faint'), span(reasonRowText(each, wording), first + index === row ? 'cursor' : tone)];
  });
  const question = `Why ${assignment.isTrue(literal) ? '' : 'not '}${wording.digitOf(literal)} in ${wording.cellOf(literal)}?`;
  const title = rows.length > room ? `${question} (${row + 1} of ${rows.length})` : question;
  const lines = [digitsLine(props), ...range(SENTENCE_HEIGHT).map((index) => said[index] ?? []), ...tree];
  return <Pane title={title} lines={lines} width={width} height={height} />;
}
