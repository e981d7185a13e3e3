// The current step three ways: as a sentence, as a clause with its counter, and as a change to the grid.
import type { Recording } from '../../explain/recording.js';
import { PuzzleWording } from '../../explain/words/puzzle-wording.js';
import { branchTexts, clauseOf, type StepClause, sentenceOf } from '../../explain/words/sentence.js';
import { type Line, span, type Tone } from '../../formats/drawing/line.js';
import { implicationText } from '../../logic/formula.js';
import { isPositive, type Literal } from '../../logic/literal.js';
import { hasStates } from '../../puzzle/genres/genres.js';
import { type Puzzle, valueName } from '../../puzzle/puzzle.js';
import type { Assignment } from '../../record/assignment.js';
import type { SplitEvent, Step } from '../../record/step.js';
import { listed, numeral, plural } from '../../support/english.js';
import { clip, wrap } from '../../view/fit.js';
import { type Frame, pane, type Screen } from '../../view/frame.js';
import { spelled } from '../../view/theme.js';
import { cellView } from '../cell-view.js';
import type { Session } from '../session.js';
import { type Sweep, sweepSentence } from '../sweep.js';
import { type ClauseStyle, disjunctionLine, type LiteralState } from './clause.js';

export interface StepProps {
  readonly step: Step;
  readonly wording: Recording['wording'];
  readonly assignment: Assignment;
  readonly notation: Session['notation'];
}

const MOST_ELIMINATIONS_NAMED = 7;
const LABEL_WIDTH = 9;

/** A line about a step, under a label such as "Counters". */
export interface Detail {
  readonly label: string;
  readonly line: Line;
}

export const labelled = (label: string, ...line: Line): Detail => ({ label, line });
const withLabel = ({ label, line }: Detail): Line => [span(label.padEnd(LABEL_WIDTH), 'accent'), ...line];

export function toneOf({ event }: Step): Tone {
  if (event.kind === 'end') return event.outcome === 'model' ? 'good' : 'strong';
  if (event.kind === 'conflict') return 'bad';
  return event.kind === 'split' || event.kind === 'assume' ? 'assumed' : 'strong';
}

export function stateOf(literal: Literal, assignment: Assignment, forced?: Literal): LiteralState {
  if (literal === forced) return 'forced';
  if (assignment.isTrue(literal)) return 'true';
  return assignment.isFalse(literal) ? 'false' : 'open';
}

/** A formula's clause is also given as the implication that the list shows, if that is short. */
export function clauseTitle({ title, literals }: StepClause, wording: StepProps['wording'], width: number): Detail {
  const implication = wording instanceof PuzzleWording ? '' : `: ${implicationText(wording.formula, literals)}`;
  const kind = literals.filter(isPositive).length > 1 ? 'non-Horn' : 'Horn';
  return labelled(
    'Clause',
    span(title + (implication.length < width - LABEL_WIDTH ? implication : '')),
    span(` (${kind})`, 'faint'),
  );
}

/** Premises are counted apart from heads, so that a Horn clause fires at 0 premises, as in Dowling and Gallier. */
function counters(left: readonly Literal[], { event }: Step): Detail {
  const heads = left.filter(isPositive).length;
  const count = span(`${plural(left.length - heads, 'premise')}, ${plural(heads, 'head')} left`);
  if (event.kind !== 'derive') return labelled('Counters', count, span(left.length === 0 ? ': conflict' : '', 'bad'));
  return labelled('Counters', count, span(heads > 0 ? ': it fires' : ': it must be false', 'good'));
}

function branches(event: SplitEvent, style: ClauseStyle): Detail[] {
  return branchTexts(event, style).map((text, index) => {
    const isTaken = isPositive(event.literal) === (index === 0);
    return labelled(`Branch ${index + 1}`, isTaken ? span(`${text}  ← now`, 'assumed') : span(text));
  });
}

function gridChange(literal: Literal, wording: PuzzleWording, assignment: Assignment): Detail {
  const { cell, value } = wording.problem.candidateOf(literal);
  const view = cellView(cell, wording, assignment);
  const names = (values: readonly number[]): string => values.map((each) => valueName(each, wording.puzzle)).join(' ');
  const inCell = (...line: Line): Detail => labelled('Grid', span(`${wording.cellOf(literal)} `), ...line);
  if (hasStates(wording.puzzle)) return labelled('Grid', span(wording.claim(literal)));
  if (isPositive(literal)) return inCell(span('gets '), span(` ${names([value])} `, 'forced'));
  if (view.value !== 0) return inCell(span(`keeps its ${names([view.value])}`));
  return inCell(
    span('loses '),
    span(names([value]), 'removed'),
    span(`, keeps ${names(view.candidates) || 'nothing'}`),
  );
}

/** How the literals of a step's clause are written, and what their values are. */
export function clauseStyle(clause: StepClause | undefined, props: StepProps): ClauseStyle {
  const { step, wording, assignment, notation } = props;
  const assumed = step.event.kind === 'split' ? step.event.literal : undefined;
  return {
    symbol: (literal) => (notation === 'lecture' ? wording.symbol(literal) : wording.tag(literal)),
    // A split's clause is shown as it stood before the branch was taken.
    stateOf: (literal) =>
      assumed !== undefined && assignment.about(literal)?.literal === assumed
        ? 'open'
        : stateOf(literal, assignment, clause?.forced),
  };
}

/** What is said under the clause. */
export function stepDetails(clause: StepClause | undefined, style: ClauseStyle, props: StepProps): Detail[] {
  const { step, wording, assignment } = props;
  const { event } = step;
  const details: Detail[] = [];
  if (event.kind === 'split' && clause) details.push(...branches(event, style));
  else if (clause && event.kind !== 'note' && event.kind !== 'learn') {
    const left = clause.literals.filter((each) => style.stateOf(each) !== 'false');
    details.push(counters(left, step));
  }
  if ((event.kind === 'derive' || event.kind === 'assume') && wording instanceof PuzzleWording) {
    if (!wording.problem.isAuxiliary(event.fact.literal))
      details.push(gridChange(event.fact.literal, wording, assignment));
  }
  return details;
}

/** The sentence, and under it the moves of a chain. */
export function sentenceLines(step: Step, wording: StepProps['wording'], { width, theme }: Screen): Line[] {
  const { moves = [] } = step.event.kind === 'deduce' ? step.event : {};
  return [
    ...wrap(spelled([span(sentenceOf(step, wording), toneOf(step))], theme), width),
    ...moves.flatMap((move) => wrap(spelled([span(move)], theme), width, 2)),
  ];
}

/** `step` is the last of the sweep's steps. */
export const sweepTitle = ({ eliminations }: Sweep, step: Step): string =>
  `Steps ${numeral(step.index - eliminations.length + 1)} to ${numeral(step.index)}`;

export function sweepDetails({ eliminations }: Sweep, step: Step, wording: PuzzleWording): Detail[] {
  const tags = eliminations.map(({ literal }) => wording.tag(literal));
  return [
    labelled('Grid', span(listed(tags, 'and', MOST_ELIMINATIONS_NAMED))),
    labelled('The last', span(sentenceOf(step, wording))),
  ];
}

/** The steps of a sweep together. */
export function sweepPane(sweep: Sweep, step: Step, wording: PuzzleWording, size: Screen): Frame {
  const lines = [
    [span(sweepSentence(sweep, wording), 'strong')],
    ...sweepDetails(sweep, step, wording).map(withLabel),
    [span('Press ← to see each clause fire.', 'faint')],
  ];
  const [sentence, ...details] = lines.map((line) => spelled(line, size.theme));
  return pane(size, {
    title: sweepTitle(sweep, step),
    lines: [...wrap(sentence, size.width), ...details.flatMap((line) => wrap(line, size.width, LABEL_WIDTH))],
  });
}

export function stepPane(props: StepProps, { width, height, theme }: Screen): Frame {
  const { step, wording, notation } = props;
  const wrapped = (line: Line, indent = 0): Line[] => wrap(spelled(line, theme), width, indent);
  const clause = clauseOf(step, wording);
  const style = clauseStyle(clause, props);
  const top = sentenceLines(step, wording, { width, height, theme });
  const bottom = stepDetails(clause, style, props).flatMap((detail) =>
    wrapped(clip(withLabel(detail), 2 * (width - LABEL_WIDTH)), LABEL_WIDTH),
  );
  const middle: Line[] = [];
  const letters = wording instanceof PuzzleWording && notation === 'lecture' ? `${variableKey(wording.puzzle)}, ` : '';
  const key = clause ? ` ─ ${letters}[false]` : '';
  if (clause) {
    top.push(...wrapped(withLabel(clauseTitle(clause, wording, width)), LABEL_WIDTH));
    const room = Math.max(1, height - 1 - top.length - bottom.length);
    for (let most = Math.min(clause.literals.length, width); middle.length === 0; most--) {
      const lines = wrapped([span('  '), ...disjunctionLine(clause.literals, style, most)], 2);
      if (lines.length <= room || most <= 2) middle.push(...lines.slice(0, room));
    }
  }
  const lines = [...top, ...middle, ...bottom];
  if (step.event.kind === 'deduce' && lines.length >= height) {
    lines[height - 2] = [span('… Press x to follow the proof.', 'faint')];
  }
  return pane({ width, height }, { title: `Step ${numeral(step.index)}${key}`, lines });
}

/** How to read the lecture's name for a variable of this puzzle. */
function variableKey(puzzle: Puzzle): string {
  return `p_{${puzzle.layout.lattice ? 'edge' : 'col,row'}}^${hasStates(puzzle) ? 'value' : 'digit'}`;
}
