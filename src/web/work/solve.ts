// The verdict on a puzzle or a formula.
import { findHints } from '../../deduce/hint.js';
import { remarkOn } from '../../explain/hints.js';
import type { Input } from '../../explain/recording.js';
import { queryRemark } from '../../formats/formula/write.js';
import { clauseLabel, type Formula, implicationText, ownVariableCount, variableText } from '../../logic/formula.js';
import { listAt, listCount } from '../../logic/lists.js';
import type { Cell, Grid } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { decideByPlan } from '../../solve/decide.js';
import { planFor } from '../../solve/plan.js';
import { solveAndBlame } from '../../solve/solve.js';
import type { Result, Stats } from '../../solve/types.js';
import { range } from '../../support/collections.js';
import { capitalised, numeral, plural } from '../../support/english.js';
import { InputError } from '../../support/input-error.js';
import { finish, withDeadline } from '../../support/task.js';
import { cellsAtFault } from './hint.js';

/** The verdict is on show by then, so there is no button to stop this. */
const SECONDS_TO_BLAME = 10;
const MOST_LETTERS = 400;
const MOST_CLAUSES = 200;
const MOST_LITERALS = 40;

export interface Verdict {
  readonly tone: 'good' | 'assumed' | 'bad';
  readonly headline: string;
  readonly sentences: readonly string[];
  /** The work that it took. */
  readonly figures: readonly (readonly [label: string, value: string])[];
  /** A solution, and a second one if there is one. */
  readonly solutions?: readonly Grid[];
  /** Where two solutions differ, or the givens to blame for there being none. */
  readonly cells?: readonly Cell[];
  /** The start of a model. */
  readonly letters?: readonly { readonly name: string; readonly isTrue: boolean }[];
  /** The start of a formula. */
  readonly clauses?: readonly { readonly label: string; readonly text: string }[];
  readonly clauseCount?: number;
}

function figuresOf({ algorithm, splits, conflicts, milliseconds }: Partial<Stats>): Verdict['figures'] {
  const counts = Object.entries({ Splits: splits, Conflicts: conflicts });
  return [
    ['Method', algorithm ?? ''],
    ...counts.flatMap(([label, count]) => (count === undefined ? [] : [[label, numeral(count)] as const])),
    ['Time', `${numeral(Math.ceil(milliseconds ?? 0))} ms`],
  ];
}

function puzzleVerdict({ layout }: Puzzle, { status, solution, other, message, stats }: Result): Verdict {
  if (status === 'invalid' || status === 'unknown') throw new InputError(message ?? 'the search gave no answer');
  const figures = figuresOf(stats ?? {});
  if (!solution) {
    return { tone: 'bad', headline: 'No solution', sentences: message ? [`${capitalised(message)}.`] : [], figures };
  }
  if (!other) {
    const sentences = ['This is the only solution. It has been checked against every rule.'];
    return { tone: 'good', headline: 'One solution', sentences, figures, solutions: [solution] };
  }
  const cells = range(solution.length).filter((cell) => solution[cell] !== other[cell]);
  const sentences = [
    `Here are two of them. They differ in ${plural(cells.length, layout.lattice ? 'edge' : 'cell')}, lit on the board.`,
  ];
  return { tone: 'assumed', headline: 'Several solutions', sentences, figures, solutions: [solution, other], cells };
}

/** The verdict comes first, since finding the givens to blame takes many more searches. */
function solvePuzzle(puzzle: Puzzle, report: (verdict: Verdict) => void): void {
  const verdict = puzzleVerdict(puzzle, finish(solveAndBlame(puzzle)));
  report(verdict);
  if (verdict.solutions || puzzle.clues) return;
  const hints = finish(withDeadline(findHints({ ...puzzle, progress: undefined }), SECONDS_TO_BLAME));
  if (!hints) return;
  const remark = remarkOn(hints);
  if (remark?.status !== 'unsolvable') return;
  report({ ...verdict, sentences: [...verdict.sentences, remark.sentence], cells: cellsAtFault(hints) });
}

function formulaVerdict(formula: Formula): Verdict {
  const result = finish(decideByPlan(planFor(formula, 'auto')));
  if (result.verdict === 'unknown') throw new InputError(result.message ?? 'the search gave no answer');
  const { model, algorithm, counters, milliseconds } = result;
  const clauseCount = listCount(formula.set.clauses);
  const clauses = range(Math.min(clauseCount, MOST_CLAUSES)).map((clause) => {
    const literals = listAt(formula.set.clauses, clause);
    const ending = literals.length > MOST_LITERALS ? ' …' : '';
    const text = implicationText(formula, literals.subarray(0, MOST_LITERALS)) + ending;
    return { label: clauseLabel(formula, clause), text };
  });
  const remark = queryRemark(formula);
  const sentences = remark ? [`${capitalised(remark)}.`] : [];
  const shown = { clauses, clauseCount, figures: figuresOf({ algorithm, ...counters, milliseconds }) };
  if (!model) {
    const meaning = 'No values for the letters make every clause true.';
    return { ...shown, tone: 'bad', headline: 'Unsatisfiable', sentences: [meaning, ...sentences] };
  }
  const letterCount = ownVariableCount(formula);
  const letters = range(Math.min(letterCount, MOST_LETTERS)).map((variable) => ({
    name: variableText(formula, variable),
    isTrue: model[variable] === 1,
  }));
  if (letterCount > MOST_LETTERS)
    sentences.push(
      `These are the first ${MOST_LETTERS} of ${numeral(letterCount)} letters; hornsplit sat prints them all.`,
    );
  const meaning = 'This model makes every clause true.';
  return { ...shown, tone: 'good', headline: 'Satisfiable', sentences: [meaning, ...sentences], letters };
}

export function solveJob(input: Input, report: (verdict: Verdict) => void): void {
  if ('puzzle' in input) solvePuzzle(input.puzzle, report);
  else report(formulaVerdict(input.formula));
}
