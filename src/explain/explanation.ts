// Runs in words and pictures. A wording (words/) names the literals and clauses of a puzzle or a formula, and with it
// each recorded step becomes a sentence. This file says what `explain` does: the way to the solution, one hint, one
// cell's reasons, or the whole search. formula/ has the traces of `sat` and the findings of `analyze`, and graph/ what
// `graph` draws.
//
// Read next: words/sentence.ts, then worked-steps.ts.

import { findHints } from '../deduce/hint.js';
import { boardLines } from '../formats/drawing/write-board.js';
import { gridRows, gridTable } from '../formats/write-grid.js';
import { clauseText } from '../logic/formula.js';
import { toDimacs } from '../logic/literal.js';
import { ASSUMED } from '../logic/reason.js';
import { checkedSolution } from '../puzzle/check.js';
import { answerOf, genreFor } from '../puzzle/genres/genres.js';
import { type Grid, sizeName } from '../puzzle/layout.js';
import { valueName } from '../puzzle/puzzle.js';
import { factsBehind } from '../record/cone.js';
import { lastStepOf } from '../record/record.js';
import { type Fact, type Firing, factsOf, type Step } from '../record/step.js';
import { clashText } from '../solve/clashing-clues.js';
import { findClashingGivens, withGivensAt } from '../solve/clashing-givens.js';
import { solvePuzzle } from '../solve/solve.js';
import { range } from '../support/collections.js';
import { capitalised, listed, plural } from '../support/english.js';
import { InputError } from '../support/input-error.js';
import { parseCellQuestion } from './cell-question.js';
import {
  conflictFields,
  type Ending,
  type Entry,
  type ExplainRecord,
  type Explanation,
  endingOf,
  factFields,
  paragraph,
  stepEntry,
} from './entries.js';
import { hintEntries } from './hint-entries.js';
import { reasonRows, reasonRowText } from './reasons.js';
import { firstLookAt, type Input, type Recording, type RunOptions, recordingOf } from './recording.js';
import type { FormulaWording } from './words/formula-wording.js';
import { PuzzleWording } from './words/puzzle-wording.js';
import { sentenceOf } from './words/sentence.js';
import type { Wording } from './words/wording.js';
import { eliminationTexts, workedSteps } from './worked-steps.js';

export interface ExplainOptions {
  /** Every step of the search. */
  readonly all?: boolean;
  /** `r7c5` or `r7c5=3`. */
  readonly cell?: string;
  /** The steps of `hint`. */
  readonly next?: boolean;
}

type Entries = Generator<Entry | undefined, void>;

const ending = (last: Step, wording: Wording): Entry =>
  paragraph('end', sentenceOf(last, wording), { status: endingOf(last.event) });

function picture(kind: string, grid: Grid, { puzzle, layout }: PuzzleWording): Entry {
  if (puzzle.clues)
    return {
      form: 'picture',
      lines: boardLines(grid, puzzle).slice(1),
      records: [{ kind, grid: answerOf(grid, puzzle) }],
    };
  const { rows, columns, box = { rows, columns } } = layout;
  const textAt = (cell: number): string => (grid[cell] === 0 ? '' : valueName(grid[cell], puzzle));
  const cells = range(rows).map((row) => range(columns).map((column) => textAt(row * columns + column)));
  return {
    form: 'picture',
    lines: gridTable(grid, puzzle),
    grid: layout.extras.length === 0 ? { cells, box } : undefined,
    records: [{ kind, grid: gridRows(grid, layout) }],
  };
}

/** A numbered step whose details are the eliminations that it needs. For a program they come before it. */
function worked(number: number, goal: ExplainRecord, eliminations: readonly Fact[], wording: PuzzleWording): Entry {
  const details = eliminationTexts(eliminations, wording);
  const records = [...eliminations.map((fact) => factFields(fact, wording)), goal];
  return { form: 'step', number, text: String(goal.sentence), details, records };
}

/** Each step has the clause that it uses below it. */
function* formulaEntries({ open }: Recording, wording: FormulaWording): Explanation {
  const last = yield* lastStepOf(open());
  const { conflict } = last;
  const facts = conflict ? factsBehind(conflict, wording.problem) : factsOf(last.trail);
  const goals = facts.map((fact): [Firing, ExplainRecord] => [fact, factFields(fact, wording)]);
  if (conflict) goals.push([conflict, conflictFields(conflict, wording)]);
  yield paragraph('start', wording.opening);
  for (const [index, [{ reason, learntNumber }, record]] of goals.entries()) {
    const learnt = `L${learntNumber}: ${record.clauseText}`;
    const details = reason === ASSUMED ? [] : [learntNumber ? learnt : clauseText(wording.formula, reason)];
    yield { form: 'step', number: index + 1, text: String(record.sentence), details, records: [record] };
  }
  yield ending(last, wording);
  return endingOf(last.event);
}

function givensEntry(wording: PuzzleWording): Entry {
  const count = wording.problem.units.filter((unit) => wording.problem.isPlacement(unit)).length;
  const { clues, layout } = wording.puzzle;
  const start = clues ? `${genreFor(clues).title}, ${sizeName(clues)}.` : `${plural(count, 'given')}.`;
  const text = layout.isTwoWay ? start : `${start} Under each placement are the new eliminations that it needs.`;
  return paragraph('givens', text, { literals: wording.problem.units.map(toDimacs) });
}

function* refutationEntries(last: Step, conflict: Firing, wording: PuzzleWording): Entries {
  const { puzzle } = wording;
  const untold = new Set(factsBehind(conflict, wording.problem));
  const givens = [...untold].filter((fact) => fact.basis === 'given').map((fact) => fact.literal);
  yield givensEntry(wording);
  let number = 0;
  for (const { placement, eliminations } of workedSteps(last, wording)) {
    for (const fact of [placement, ...eliminations]) untold.delete(fact);
    yield worked(++number, factFields(placement, wording), eliminations, wording);
  }
  const rest = [...untold].filter((fact) => fact.basis !== 'given');
  yield worked(number + 1, conflictFields(conflict, wording), rest, wording);
  yield ending(last, wording);
  if (puzzle.clues) return yield paragraph('clash', `${capitalised(yield* clashText(puzzle))}.`);
  const suspects = [...givens, conflict.literal].map((literal) => wording.problem.candidateOf(literal).cell);
  const cells = yield* findClashingGivens(puzzle, suspects);
  const tags = cells.map((cell) => wording.tag(wording.problem.literalFor(cell, puzzle.givens[cell])));
  const others = puzzle.excluded?.length ? 'the rules and pencil marks' : 'the rules';
  let text = `These ${tags.length} givens cannot hold together, though without any one of them the rest can: ${listed(tags)}.`;
  if (tags.length < 2)
    text =
      tags.length === 0
        ? `No given is at fault: ${others} alone cannot hold.`
        : `Under ${others}, the given ${tags[0]} cannot hold.`;
  yield paragraph('clash', text, { givens: tags });
  if (tags.length > 1) yield picture('clash-grid', withGivensAt(puzzle, cells).givens, wording);
}

const SEVERAL =
  'The puzzle has more than one solution. What rests on an assumption holds in this one, and perhaps in no other.';

/** A record that does not claim more than the one solution that was found. */
const hedged = (record: ExplainRecord): ExplainRecord => ({
  ...record,
  sentence: `In this solution, ${record.sentence}`,
});

/** From `firstGuess` on, if there is one, the facts may fail in another solution. */
function* solutionEntries(last: Step, wording: PuzzleWording, firstGuess?: Fact): Entries {
  const grid = wording.puzzle.givens.slice();
  let number = 0;
  yield givensEntry(wording);
  for (const { placement, eliminations } of workedSteps(last, wording)) {
    const goal = factFields(placement, wording);
    const isOpenToDoubt = firstGuess !== undefined && placement.length >= firstGuess.length;
    number++;
    yield worked(number, isOpenToDoubt ? hedged(goal) : goal, eliminations, wording);
    const { cell, value } = wording.problem.candidateOf(
      wording.problem.asPlacement(placement.literal) ?? placement.literal,
    );
    grid[cell] = value;
  }
  yield* [ending(last, wording), picture('solution', checkedSolution(wording.puzzle, grid), wording)];
}

function* reasonEntries(fact: Fact, wording: Wording, firstGuess?: Fact): Entries {
  for (const row of reasonRows(fact, wording)) {
    const { depth, stem, isRepeat } = row;
    const isOpenToDoubt = depth === 0 && firstGuess !== undefined && fact.length >= firstGuess.length;
    const record = { ...factFields(row.fact, wording), depth, isRepeat };
    yield {
      form: 'row',
      depth,
      stem,
      text: `${isOpenToDoubt ? 'In this solution, ' : ''}${reasonRowText(row, wording)}`,
      records: [isOpenToDoubt ? hedged(record) : record],
    };
  }
}

function* puzzleEntries({ open }: Recording, wording: PuzzleWording, { cell }: ExplainOptions): Explanation {
  const answerOn = cell === undefined ? undefined : parseCellQuestion(cell, wording.problem);
  const last = yield* lastStepOf(open());
  if (last.conflict) {
    yield* refutationEntries(last, last.conflict, wording);
    return 'unsolvable';
  }
  const guess = factsOf(last.trail).find((fact) => fact.basis === 'guess');
  const hasOthers = guess !== undefined && (yield* solvePuzzle(wording.puzzle)).status === 'multiple';
  const firstGuess = hasOthers ? guess : undefined;
  const answer = answerOn?.(last);
  if (hasOthers) yield paragraph('multiple', SEVERAL);
  yield* answer ? reasonEntries(answer, wording, firstGuess) : solutionEntries(last, wording, firstGuess);
  return 'solved';
}

function* searchEntries({ wording, open }: Recording): Explanation {
  let verdict: Ending = 'unknown';
  for (const step of open()) {
    yield step && stepEntry(step, wording);
    if (step) verdict = endingOf(step.event);
  }
  return verdict;
}

export function* explanationOf(input: Input, asked: RunOptions & ExplainOptions): Explanation {
  const options = asked.all || asked.cell !== undefined ? asked : { ...asked, ...(yield* firstLookAt(input, asked)) };
  if (
    'puzzle' in input &&
    (options.next || (options.algorithm === 'logic' && !options.all && options.cell === undefined))
  ) {
    const hints = yield* findHints(input.puzzle, { path: !options.next });
    yield* hintEntries(hints);
    return hints.ending.kind === 'wrong' ? 'unsolvable' : 'solved';
  }
  const recording = yield* recordingOf(input, options);
  const { wording, algorithm } = recording;
  if (options.all) return yield* searchEntries(recording);
  if (wording instanceof PuzzleWording) return yield* puzzleEntries(recording, wording, options);
  if (options.cell !== undefined || options.next) {
    throw new InputError('--cell and --next are for puzzles, and this is a formula');
  }
  // `textbook` propagates only inside HornSAT, so its splits are all that there is to tell.
  return yield* algorithm === 'textbook' ? searchEntries(recording) : formulaEntries(recording, wording);
}
