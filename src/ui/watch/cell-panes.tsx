// What the cell cursor shows.
import type { ReactElement } from 'react';
import { type ReasonRow, reasonRowText } from '../../explain/reasons.js';
import type { Assignment } from '../../explain/run/assignment.js';
import type { PuzzleSubject } from '../../explain/words/puzzle-subject.js';
import { factText, reasonText } from '../../explain/words/sentence.js';
import { type Line, type Size, span, windowStart } from '../../formats/drawing/line.js';
import { isPositive } from '../../logic/literal.js';
import { type Cell, cellName } from '../../puzzle/layout.js';
import { range } from '../../support/lists.js';
import { Pane, spelled } from '../panes/pane.js';
import { wrap } from '../shell/fit.js';
import { useScreen } from '../shell/screen.js';

interface CellProps extends Size {
  readonly cell: Cell;
  readonly subject: PuzzleSubject;
  readonly assignment: Assignment;
  /** The digit that is being chosen or asked about. */
  readonly digit?: number;
}

/** The cell's digits in a row, with those that are ruled out crossed off. */
function digitsLine({ cell, subject, assignment, digit, width }: CellProps): Line {
  const room = Math.floor(width / (subject.digitOf(subject.literalFor(cell, subject.size)).length + 3));
  const first = windowStart((digit ?? 1) - 1, room, subject.size);
  return range(Math.min(room, subject.size)).flatMap((index) => {
    const literal = subject.literalFor(cell, first + index + 1);
    const isOut = assignment.isFalse(literal);
    const tone = first + index + 1 === digit ? 'cursor' : isOut ? 'faint' : 'strong';
    return [span(`${isOut ? '×' : ' '}${subject.digitOf(literal)} `, tone), span(' ')];
  });
}

/** Each digit of the cursor's cell, and what has become of it. */
export function CellPane(props: CellProps & { readonly isStop: boolean }): ReactElement {
  const { cell, subject, assignment, digit, isStop, width, height } = props;
  const facts = range(subject.size).flatMap((index) => assignment.about(subject.literalFor(cell, index + 1)) ?? []);
  const placed = facts.filter((fact) => isPositive(fact.literal));
  const rules = subject.puzzle.rules?.filter((rule) => rule.cells.includes(cell)) ?? [];
  const lines: Line[] = [
    digitsLine(props),
    ...rules.map((rule) => [span(`under ${rule.name}`, 'faint')]),
    ...(placed.length > 0 ? placed : facts).map((fact) => [
      span(`${isPositive(fact.literal) ? 'is' : 'not'} ${subject.digitOf(fact.literal)}: `, 'accent'),
      span(reasonText(fact, subject)),
    ]),
  ];
  const name = cellName(cell, subject.size);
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
  const { cell, subject, assignment, digit, rows, row, width, height } = props;
  const { theme } = useScreen();
  const literal = subject.literalFor(cell, digit);
  const sentence = rows[row]
    ? `${factText(rows[row].fact, subject)}.`
    : `${subject.cellOf(literal)} can still be ${subject.digitOf(literal)}: nothing has ruled it out so far.`;
  const said = wrap(spelled([span(sentence, 'strong')], theme), width);
  const room = height - 2 - SENTENCE_HEIGHT;
  const first = windowStart(row, room, rows.length);
  const tree = rows.slice(first, first + room).map((each, index) => {
    const tone = each.fact.basis === 'given' ? 'strong' : each.fact.basis === 'derived' ? 'plain' : 'assumed';
    return [span(each.stem, 'faint'), span(reasonRowText(each, subject), first + index === row ? 'cursor' : tone)];
  });
  const question = `Why ${assignment.isTrue(literal) ? '' : 'not '}${subject.digitOf(literal)} in ${subject.cellOf(literal)}?`;
  const title = rows.length > room ? `${question} (${row + 1} of ${rows.length})` : question;
  const lines = [digitsLine(props), ...range(SENTENCE_HEIGHT).map((index) => said[index] ?? []), ...tree];
  return <Pane title={title} lines={lines} width={width} height={height} />;
}
