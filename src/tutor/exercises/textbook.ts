// The lecture's SplitHornSAT by hand: write the two branches of each split, and decide each Horn set.

import { linear } from '../../horn/linear.js';
import { ClauseSetBuilder, nonHornClauses } from '../../logic/clause-set.js';
import { type Formula, writtenClauseCount } from '../../logic/formula.js';
import { isPositive, type Literal } from '../../logic/literal.js';
import { type Branch, Textbook } from '../../split/textbook.js';
import { finish } from '../../support/task.js';
import { expectSame, isImpossible } from '../answers.js';
import { Notation, typedImplication } from '../notation.js';
import { panel, type Question, type Script, wrong } from '../page.js';
import { type OnFormula, propagatorWith } from './clauses.js';
import { minimalModel } from './marking.js';

const NO_MODEL = 'no model';
const RULE = panel('To split P1 ∧ P2 → Q1 ∨ Q2 ∨ Q3', [
  'Take it out, and in its place put',
  'first branch:  P1 ∧ P2 → Q1',
  'second branch: ⊤ → P1;  ⊤ → P2;',
  '               Q1 → ⊥;  ⊤ → Q2 ∨ Q3',
]);

interface Call {
  readonly branch: Branch;
  readonly notation: Notation;
}

const keyOf = (literals: readonly Literal[]): string => String(literals.toSorted((a, b) => a - b));

/** A clause keeps the label that it has in `earlier`, and a new one gets a label that no clause has had. */
function labelledLike(earlier: Notation, clauses: readonly (readonly Literal[])[], newNumber: () => number): Notation {
  const unmatched = new Set(earlier.clauses);
  const numbered = clauses.map((literals) => {
    const same = [...unmatched].find((clause) => keyOf(earlier.literalsOf(clause)) === keyOf(literals));
    if (same === undefined) return { literals, number: newNumber() };
    unmatched.delete(same);
    return { literals, number: earlier.numberOf(same) };
  });
  numbered.sort((a, b) => a.number - b.number);
  const builder = new ClauseSetBuilder(earlier.letters.length);
  for (const { literals } of numbered) builder.addClause(literals);
  const numbers = numbered.map(({ number }) => number);
  return new Notation({ ...earlier.formula, set: builder.build() }, numbers);
}

/** The calls that the textbook driver makes, up to its first model. */
function callsOf(formula: Formula): Call[] {
  const calls: Call[] = [];
  let lastNumber = writtenClauseCount(formula);
  const search = new Textbook(formula.set, {
    onBranch(branch: Branch, clauses: () => (readonly Literal[])[]): void {
      const earlier = calls.find((call) => call.branch === branch.parent)?.notation ?? new Notation(formula);
      calls.push({ branch, notation: labelledLike(earlier, clauses(), () => ++lastNumber) });
    },
  });
  search.start([]);
  while (search.next(1) === 'paused');
  return calls;
}

function writing(notation: Notation, split: readonly Literal[], { added }: Branch): Question {
  const textOf = (clause: readonly Literal[]): string => notation.implication(clause.toSorted((a, b) => a - b));
  const isFirst = added.length === 1;
  const head = notation.name(split.filter(isPositive)[0]);
  const rule = isFirst
    ? `The first branch keeps every premise, and only the first head, ${head}.`
    : `The second branch is the case that the first left out: each premise true, ${head} false, some other head true.`;
  const clause = notation.implication(split);
  return {
    prompt: isFirst
      ? `Split ${clause}, with ${head} as Q1. Write the clause of the first branch.`
      : `Back to ${clause}. Write the clauses of the second branch, with ; between them.`,
    hint: rule,
    answer: added.map((literals) => typedImplication(notation.implication(literals))).join('; '),
    judge(answer: string): string {
      // A clause that the set holds already need not be added again.
      const present = notation.clauses.map(notation.literalsOf).map(textOf);
      const given = notation.readWritten(answer).map(textOf);
      const wanted = added.map(textOf).filter((text) => isFirst || given.includes(text) || !present.includes(text));
      expectSame(given, wanted, {
        extra: (text) => `${text} does not belong. ${rule}`,
        missing: (text) => `${text} is missing. ${rule}`,
      });
      return rule;
    },
  };
}

function deciding(notation: Notation): Question {
  const model = minimalModel(notation);
  const judge = (answer: string): string => {
    if (isImpossible(answer) || (!model && notation.isNone(answer))) {
      if (!model) return `${whyUnsatisfiable(notation)} This branch fails.`;
      return wrong(`Marking stops after ${notation.setText(model)}, and never reaches ⊥.`);
    }
    const letters = notation.readLetters(answer);
    if (!model) return wrong(whyUnsatisfiable(notation));
    expectSame(letters, model, {
      extra: (letter) => `No clause forces ${notation.name(letter)}, so marking leaves it false.`,
      missing: (letter) => `Marking goes further: it reaches ${notation.name(letter)} too.`,
    });
    return `Marking stops after ${notation.setText(model)}.`;
  };
  return {
    prompt: `These clauses are Horn. Run marking in your head. Type the letters of the minimal model, or "${NO_MODEL}".`,
    hint: 'Mark the heads of the clauses that start with ⊤, and go on from there. If ⊥ is reached, there is no model.',
    answer: model ? notation.typedLetters(model) : NO_MODEL,
    judge,
  };
}

function whyUnsatisfiable(notation: Notation): string {
  const marked: Literal[] = [];
  const { conflict } = finish(
    linear(notation.formula.set, { observer: { assigned: (letter) => marked.push(letter) } }),
  );
  return `Marking reaches ${notation.names(marked)}, and then ⊥ by ${notation.label(conflict)}.`;
}

export function* textbook({ formula }: OnFormula): Script {
  const calls = callsOf(formula);
  for (const { branch, notation } of calls) {
    const parent = calls.find((call) => call.branch === branch.parent)?.notation;
    if (parent && branch.split) {
      const { split } = branch;
      const clauses = parent.clausePanel(undefined, (clause) =>
        keyOf(parent.literalsOf(clause)) === keyOf(split) ? 'focus' : undefined,
      );
      yield { scene: { panels: [clauses, RULE] }, question: writing(parent, split, branch) };
    }
    if (nonHornClauses(notation.formula.set).length > 0) continue;
    yield { scene: { panels: [notation.clausePanel()] }, standsAlone: true, question: deciding(notation) };
  }
  const model = minimalModel(calls[calls.length - 1].notation);
  const original = new Notation(formula);
  yield {
    scene: { panels: [original.clausePanel(model && propagatorWith(original, model))] },
    text: model
      ? `A model of a branch is a model of the formula, as you can check here with ${original.setText(model)}.`
      : 'Every branch has failed, so the formula is unsatisfiable.',
  };
}
