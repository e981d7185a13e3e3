// Hints as the entries of an explanation, with the records that `explain` has always written.
import { type Deduction, goneFrom } from '../deduce/deduction.js';
import type { HintOptions, Hints } from '../deduce/hint.js';
import { markedBoard, marksLegend } from '../formats/drawing/marked-board.js';
import { type Literal, negate, toDimacs } from '../logic/literal.js';
import { hasStates } from '../puzzle/genres/genres.js';
import { capitalised } from '../support/english.js';
import { type Entry, type ExplainRecord, literalFields, paragraph } from './entries.js';
import { type HintStep, remarkOn, tellSteps } from './hints.js';
import { PuzzleWording } from './words/puzzle-wording.js';
import { disjunction } from './words/sentence.js';

/** "Naked single", "XY-wing" */
export const techniqueTitle = (technique: string): string =>
  capitalised(technique.replace(/-(?=single|pair|triple|quad|fish|rect|kite)|(?<=finned|grouped)-/g, ' ')).replace(
    /\b(?:x[yz]*|w|als|aic|bug)\b/gi,
    (letters) => letters.toUpperCase(),
  );

/** The step of a rule names that rule, and needs no title. */
export const titledSentence = ({ technique, sentence }: HintStep): string =>
  technique === 'rule' ? sentence : `${techniqueTitle(technique)}. ${sentence}`;

/** A single has its own clause. Any other step gives a lemma: its conclusion, or else a candidate that is gone. */
function recordsOf(
  { technique, placements, eliminations, because, pattern }: Deduction,
  sentence: string,
  wording: PuzzleWording,
): ExplainRecord[] {
  const gone = goneFrom(because);
  const grounds = 'grounds' in pattern ? pattern.grounds.map(negate) : [];
  return [...eliminations.map(negate), ...placements].map((literal: Literal) => {
    const clause = [...new Set([...gone, ...grounds, literal])].sort((a, b) => a - b);
    const clauseName =
      pattern.shape === 'single' ? wording.title({ literal, reason: because[0].clause.index, causes: [] }) : technique;
    return {
      kind: 'derived',
      sentence,
      ...literalFields(literal, wording),
      clause: clause.map(toDimacs),
      clauseName,
      clauseText: disjunction(clause, wording),
    };
  });
}

/** In a long list, the singles go without their boards, and a board of marks is drawn only at the end. */
export function* hintEntries(hints: Hints, options: HintOptions = {}): Generator<Entry> {
  const wording = new PuzzleWording(hints.problem);
  let number = 0;
  let hasLegend = false;
  for (const { deduction, record, marking } of tellSteps(hints, options)) {
    const text = titledSentence(record);
    number++;
    yield {
      form: 'step',
      number,
      text,
      details: record.moves ?? [],
      records: recordsOf(deduction, record.sentence, wording),
    };
    const isRoutine =
      deduction.pattern.shape === 'single' || (hasStates(wording.puzzle) && number < hints.steps.length);
    if (isRoutine && hints.steps.length > 1) continue;
    const board = markedBoard(wording.puzzle, marking());
    yield { form: 'picture', lines: hasLegend ? board : [...board, marksLegend(wording.puzzle)], records: [] };
    hasLegend = true;
  }
  const remark = remarkOn(hints, options);
  if (!remark) return;
  const isFailure = remark.status === 'wrong' || remark.status === 'unsolvable';
  if (isFailure || remark.status === 'solved')
    yield paragraph('end', remark.sentence, { status: isFailure ? 'unsolvable' : 'solved' });
  else yield paragraph(remark.status === 'multiple' ? 'multiple' : 'note', remark.sentence);
}
