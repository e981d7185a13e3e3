// What `explain` says: the way to the solution, one hint, one cell's reasons, or the whole search.
import { gridRows, gridTable } from '../formats/write-grid.js';
import { toDimacs } from '../logic/literal.js';
import type { Grid } from '../puzzle/layout.js';
import { solving } from '../solve/solve.js';
import { counted, listed } from '../support/english.js';
import { InputError } from '../support/input-error.js';
import { parseCellQuestion } from './cell-question.js';
import { clashingGivens, withGivensAt } from './clashing-givens.js';
import {
  conflictFields,
  type Entry,
  type Explanation,
  type Fields,
  factFields,
  paragraph,
  stepEntry,
  type Verdict,
  verdictOf,
} from './entries.js';
import { factsBehind, reasonRows, reasonRowText } from './reasons.js';
import type { Recording } from './run/material.js';
import { type Fact, type Firing, factsOf, type Step } from './run/step.js';
import { PuzzleSubject } from './words/puzzle-subject.js';
import { sentenceOf } from './words/sentence.js';
import type { Subject } from './words/subject.js';
import { eliminationTexts, lastStepOf, workedSteps } from './worked-steps.js';

export interface Question {
  /** Every step of the search. */
  readonly all?: boolean;
  /** `r7c5` or `r7c5=3`. */
  readonly cell?: string;
  /** Only the first placement. */
  readonly next?: boolean;
}

type Entries = Generator<Entry | undefined, void>;

const ending = (last: Step, subject: Subject): Entry =>
  paragraph('end', sentenceOf(last, subject), { status: verdictOf(last.event) });

const picture = (kind: string, grid: Grid, { puzzle, size }: PuzzleSubject): Entry => ({
  form: 'picture',
  lines: gridTable(grid, puzzle),
  records: [{ kind, grid: gridRows(grid, size) }],
});

/** A numbered step whose details are the eliminations that it needs. For a program they come before it. */
function worked(number: number, goal: Fields, eliminations: readonly Fact[], subject: Subject): Entry {
  const details = subject instanceof PuzzleSubject ? eliminationTexts(eliminations, subject) : [];
  const records = [...eliminations.map((fact) => factFields(fact, subject)), goal];
  return { form: 'step', number, text: String(goal.sentence), details, records };
}

function* formulaEntries({ subject, open }: Recording): Explanation {
  const last = yield* lastStepOf(open());
  const facts = last.conflict ? factsBehind(last.conflict, subject) : factsOf(last.trail);
  const goals = facts.map((fact) => factFields(fact, subject));
  if (last.conflict) goals.push(conflictFields(last.conflict, subject));
  yield paragraph('start', subject.opening);
  for (const [index, goal] of goals.entries()) yield worked(index + 1, goal, [], subject);
  yield ending(last, subject);
  return verdictOf(last.event);
}

function givensEntry(subject: PuzzleSubject): Entry {
  const count = subject.units.filter((unit) => subject.isPlacement(unit)).length;
  const text = `${counted(count, 'given')}. Under each placement are the new eliminations that it needs.`;
  return paragraph('givens', text, { literals: subject.units.map(toDimacs) });
}

function* refutationEntries(last: Step, conflict: Firing, subject: PuzzleSubject): Entries {
  const { puzzle } = subject;
  const untold = new Set(factsBehind(conflict, subject));
  const givens = [...untold].filter((fact) => fact.basis === 'given').map((fact) => fact.literal);
  yield givensEntry(subject);
  let number = 0;
  for (const { placement, eliminations } of workedSteps(last, subject)) {
    for (const fact of [placement, ...eliminations]) untold.delete(fact);
    yield worked(++number, factFields(placement, subject), eliminations, subject);
  }
  const rest = [...untold].filter((fact) => fact.basis !== 'given');
  yield worked(number + 1, conflictFields(conflict, subject), rest, subject);
  yield ending(last, subject);
  const suspects = [...givens, conflict.literal].map((literal) => subject.candidate(literal).cell);
  const cells = yield* clashingGivens(puzzle, suspects);
  const tags = cells.map((cell) => subject.tag(subject.literalFor(cell, puzzle.givens[cell])));
  const others = puzzle.excluded?.length ? 'the rules and pencil marks' : 'the rules';
  let text = `These ${tags.length} givens cannot hold together, though without any one of them the rest can: ${listed(tags)}.`;
  if (tags.length < 2)
    text =
      tags.length === 0
        ? `No given is at fault: ${others} alone cannot hold.`
        : `Under ${others}, the given ${tags[0]} cannot hold.`;
  yield paragraph('clash', text, { givens: tags });
  if (tags.length > 1) yield picture('clash-grid', withGivensAt(puzzle, cells).givens, subject);
}

function* solutionEntries(last: Step, subject: PuzzleSubject, isHint: boolean): Entries {
  const grid = subject.puzzle.givens.slice();
  let number = 0;
  if (!isHint) yield givensEntry(subject);
  for (const { placement, eliminations } of workedSteps(last, subject)) {
    if (isHint && [placement, ...eliminations].some((fact) => fact.basis !== 'derived' || fact.lesson !== undefined)) {
      yield paragraph('stall', 'No single is left, so this hint comes from a search.');
    }
    yield worked(++number, factFields(placement, subject), eliminations, subject);
    if (isHint) return;
    const { cell, digit } = subject.candidate(placement.literal);
    grid[cell] = digit;
  }
  if (isHint) yield paragraph('end', 'The grid is full already, and breaks no rule.', { status: 'solved' });
  else yield* [ending(last, subject), picture('solution', grid, subject)];
}

function* reasonEntries(fact: Fact, subject: Subject): Entries {
  for (const row of reasonRows(fact, subject)) {
    const { depth, stem, isRepeat } = row;
    yield {
      form: 'row',
      depth,
      stem,
      text: reasonRowText(row, subject),
      records: [{ ...factFields(row.fact, subject), depth, isRepeat }],
    };
  }
}

function* puzzleEntries({ open }: Recording, subject: PuzzleSubject, { cell, next = false }: Question): Explanation {
  const answerOn = cell === undefined ? undefined : parseCellQuestion(cell, subject);
  const last = yield* lastStepOf(open());
  if (last.conflict) {
    yield* refutationEntries(last, last.conflict, subject);
    return 'unsolvable';
  }
  yield* answerOn ? reasonEntries(answerOn(last), subject) : solutionEntries(last, subject, next);
  const isGuessed = factsOf(last.trail).some((fact) => fact.basis === 'guess');
  if (isGuessed && (yield* solving(subject.puzzle)).status === 'multiple') {
    yield paragraph(
      'multiple',
      'The puzzle has more than one solution, so a digit that rests on an assumption may differ.',
    );
  }
  return 'solved';
}

function* searchEntries({ subject, open }: Recording): Explanation {
  let verdict: Verdict = 'unknown';
  for (const step of open()) {
    yield step && stepEntry(step, subject);
    if (step) verdict = verdictOf(step.event);
  }
  return verdict;
}

export function explanationOf(recording: Recording, question: Question = {}): Explanation {
  const { subject, algorithm } = recording;
  if (question.all) return searchEntries(recording);
  if (subject instanceof PuzzleSubject) return puzzleEntries(recording, subject, question);
  if (question.cell !== undefined || question.next) {
    throw new InputError('--cell and --next are for puzzles, and this is a formula');
  }
  // `textbook` propagates only inside HornSAT, so its splits are all that there is to tell.
  return algorithm === 'textbook' ? searchEntries(recording) : formulaEntries(recording);
}
