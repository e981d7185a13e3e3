// What the cell cursor shows.
import { type ReasonRow, reasonRowText } from '../../explain/reasons.js';
import type { PuzzleWording } from '../../explain/words/puzzle-wording.js';
import { factText, reasonText } from '../../explain/words/sentence.js';
import { type Line, type Size, span, type Tone, windowStart } from '../../formats/drawing/line.js';
import { isPositive, type Literal } from '../../logic/literal.js';
import { hasStates } from '../../puzzle/genres/genres.js';
import { type Cell, cellName } from '../../puzzle/layout.js';
import type { Assignment } from '../../record/assignment.js';
import { range } from '../../support/collections.js';
import { wrap } from '../../view/fit.js';
import { type Frame, pane, type Screen } from '../../view/frame.js';
import { spelled } from '../../view/theme.js';

interface CellProps extends Size {
  readonly cell: Cell;
  readonly wording: PuzzleWording;
  readonly assignment: Assignment;
  /** The digit that is being chosen or asked about. */
  readonly value?: number;
}

/** The cell's digits in a row, with those that are ruled out crossed off. */
function valuesLine({ cell, wording, assignment, value, width }: CellProps): Line {
  const room = Math.floor(
    width / (wording.digitOf(wording.problem.literalFor(cell, wording.layout.valueCount)).length + 3),
  );
  const first = windowStart((value ?? 1) - 1, room, wording.layout.valueCount);
  return range(Math.min(room, wording.layout.valueCount)).flatMap((index) => {
    const literal = wording.problem.literalFor(cell, first + index + 1);
    const isOut = assignment.isFalse(literal);
    const tone = first + index + 1 === value ? 'cursor' : isOut ? 'faint' : 'strong';
    return [span(`${isOut ? '×' : ' '}${wording.digitOf(literal)} `, tone), span(' ')];
  });
}

/** The rules that a cell is under, and what has become of each of its digits. */
export function cellLines(cell: Cell, wording: PuzzleWording, assignment: Assignment): Line[] {
  const facts = range(wording.layout.valueCount).flatMap(
    (index) => assignment.about(wording.problem.literalFor(cell, index + 1)) ?? [],
  );
  const placed = facts.filter((fact) => isPositive(fact.literal));
  const rules = wording.puzzle.rules?.filter((rule) => rule.cells.includes(cell)) ?? [];
  return [
    ...rules.map((rule) => [span(`under ${rule.name}`, 'faint')]),
    ...(placed.length > 0 ? placed : facts).map((fact) => [
      span(`${isPositive(fact.literal) ? 'is' : 'not'} ${wording.stateOf(fact.literal)}: `, 'accent'),
      span(reasonText(fact, wording)),
    ]),
  ];
}

function cellTitle({ cell, wording, value }: CellProps, isStop: boolean): string {
  const name = cellName(cell, wording.layout);
  if (value === undefined)
    return `${wording.layout.lattice ? 'Edge' : 'Cell'} ${name}${isStop ? ': stops the run when it changes' : ''}`;
  if (!hasStates(wording.puzzle)) return `Assume which digit in ${name}?`;
  return `Assume that ${wording.claim(wording.problem.literalFor(cell, value))}?`;
}

export function cellPane(props: CellProps & { readonly isStop: boolean }): Frame {
  const { cell, wording, assignment, isStop, width, height } = props;
  const lines = [valuesLine(props), ...cellLines(cell, wording, assignment)];
  const title = cellTitle(props, isStop);
  return pane({ width, height }, { title, lines, isWrapped: true });
}

interface WhyProps extends CellProps, Screen {
  readonly value: number;
  readonly rows: readonly ReasonRow[];
  readonly row: number;
}

export function whyQuestion(literal: Literal, wording: PuzzleWording, assignment: Assignment): string {
  const not = assignment.isTrue(literal) ? '' : 'not ';
  if (hasStates(wording.puzzle)) return `Why is ${wording.cellOf(literal)} ${not}${wording.stateOf(literal)}?`;
  return `Why ${not}${wording.digitOf(literal)} in ${wording.cellOf(literal)}?`;
}

/** The chosen reason in full. With none, `literal` is still open. */
export const whySentence = (literal: Literal, chosen: ReasonRow | undefined, wording: PuzzleWording): string =>
  chosen
    ? `${factText(chosen.fact, wording)}.`
    : `${wording.cellOf(literal)} can still be ${wording.stateOf(literal)}: nothing has ruled it out so far.`;

export function reasonTone({ fact: { basis } }: ReasonRow): Tone {
  if (basis === 'given') return 'strong';
  return basis === 'derived' ? 'plain' : 'assumed';
}

const SENTENCE_HEIGHT = 3;

/** The tree of reasons, and above it the chosen row in full. */
export function whyPane(props: WhyProps): Frame {
  const { cell, wording, assignment, value, rows, row, width, height, theme } = props;
  const literal = wording.problem.literalFor(cell, value);
  const sentence = whySentence(literal, rows[row], wording);
  const said = wrap(spelled([span(sentence, 'strong')], theme), width);
  const room = height - 2 - SENTENCE_HEIGHT;
  const first = windowStart(row, room, rows.length);
  const tree = rows.slice(first, first + room).map((each, index) => {
    const tone = first + index === row ? 'cursor' : reasonTone(each);
    return [span(each.stem, 'faint'), span(reasonRowText(each, wording), tone)];
  });
  const question = whyQuestion(literal, wording, assignment);
  const title = rows.length > room ? `${question} (${row + 1} of ${rows.length})` : question;
  const lines = [valuesLine(props), ...range(SENTENCE_HEIGHT).map((index) => said[index] ?? []), ...tree];
  return pane({ width, height }, { title, lines });
}
