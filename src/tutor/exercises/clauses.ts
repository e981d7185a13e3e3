// Reading clauses: when one is false, how it reads as an implication, and whether it is Horn.

import { nonHornClauses } from '../../logic/clause-set.js';
import { disjunctionText, type Formula } from '../../logic/formula.js';
import { isPositive, type Literal, negate } from '../../logic/literal.js';
import { plural } from '../../support/english.js';
import { expectSame } from '../answers.js';
import { ManualPropagator } from '../manual-propagator.js';
import { Notation, typedImplication } from '../notation.js';
import { type Panel, panel, type Script, wrong } from '../page.js';

export interface OnFormula {
  readonly formula: Formula;
}

export function disjunctionPanel(notation: Notation, title = 'Clauses'): Panel {
  const { formula, clauses, label, literalsOf } = notation;
  return panel(
    title,
    clauses.map((clause) => `${label(clause)}: ${disjunctionText(formula, literalsOf(clause))}`),
  );
}

/** A propagator in which `letters` are true and all the others false. */
export function propagatorWith(notation: Notation, letters: readonly Literal[]): ManualPropagator {
  const propagator = new ManualPropagator(notation.formula.set);
  for (const letter of notation.letters) propagator.assume(letters.includes(letter) ? letter : negate(letter));
  return propagator;
}

export function* broken({ formula, trueLetters }: OnFormula & { readonly trueLetters: string }): Script {
  const notation = new Notation(formula);
  const { name, label } = notation;
  const propagator = propagatorWith(notation, notation.readLetters(trueLetters));
  const values = notation.letters.map((letter) => `${name(letter)} is ${propagator.isTrue(letter)}`);
  const scene = { panels: [disjunctionPanel(notation), panel('Suppose', values)] };
  const judge = (answer: string): string => {
    const clause = notation.readClause(answer);
    if (propagator.failed().includes(clause)) return `Every literal of ${label(clause)} is false.`;
    const [literal] = propagator.leftIn(clause);
    const because = isPositive(literal) ? '' : `, because ${name(negate(literal))} is false`;
    return wrong(`${label(clause)} is true: its literal ${name(literal)} is true${because}. One is enough.`);
  };
  const prompt = 'Which clause is false? Type its label, such as C1, and press Enter.';
  const hint = 'Look for a clause with no true literal. ¬x is true just when x is false.';
  yield { scene, question: { prompt, hint, answer: label(propagator.failed()[0]), judge } };
  yield { scene, text: `So these values are no model. One false clause is enough to spoil them.` };
}

function judgeImplication(notation: Notation, clause: number, answer: string): string {
  const { name, label, literalsOf } = notation;
  const written = notation.readWritten(answer);
  if (written.length !== 1) wrong('Write one clause with an arrow, like this: x, y -> z');
  const place = (literal: Literal): string =>
    isPositive(literal)
      ? `${name(literal)} has no ¬ in ${label(clause)}, so it is a head, right of the arrow.`
      : `${name(negate(literal))} has a ¬ in ${label(clause)}, so it is a premise, left of the arrow and with no ¬.`;
  expectSame(written[0], literalsOf(clause), {
    extra: (literal) =>
      literalsOf(clause).includes(negate(literal))
        ? place(negate(literal))
        : `${label(clause)} does not mention ${name(isPositive(literal) ? literal : negate(literal))}.`,
    missing: (literal) => `A letter is missing: ${place(literal)}`,
  });
  // The parser knows every way to write an arrow. Without one, a clause has a negation or begins with a head.
  const [firstWord] = answer.match(/^[\s(]*\w+/) ?? [''];
  const beginsWithHead = notation.headsOf(clause).some((head) => name(head) === firstWord.replace(/\W/g, ''));
  const isBare = beginsWithHead && notation.premisesOf(clause).length === 0;
  if (isBare || /[¬~!]|-(?![->])|\b(not|lnot|neg)\b/.test(answer)) {
    wrong('That means the same, but write it with an arrow and no ¬, like this: x, y -> z');
  }
  return `${label(clause)} reads ${notation.implication(literalsOf(clause))}.`;
}

export function* implication({ formula }: OnFormula): Script {
  const notation = new Notation(formula);
  const texts = notation.clauses.map((clause) => notation.implication(notation.literalsOf(clause)));
  const panels = (done: number): Panel[] => [
    disjunctionPanel(notation),
    panel('As implications', texts.slice(0, done)),
  ];
  for (const clause of notation.clauses) {
    yield {
      scene: { panels: panels(clause) },
      question: {
        prompt: `Write ${notation.label(clause)} as an implication.`,
        hint: 'The letters with a ¬ go left of the arrow, and lose the ¬. The others go right of it.',
        answer: typedImplication(texts[clause]),
        judge: (answer) => judgeImplication(notation, clause, answer),
      },
    };
  }
  yield { scene: { panels: panels(texts.length) }, text: 'Each row says one thing in two ways.' };
}

export function* nonHorn({ formula }: OnFormula): Script {
  const notation = new Notation(formula);
  const { label, headsOf } = notation;
  const wanted = nonHornClauses(formula.set);
  const heads = (clause: number): string => plural(headsOf(clause).length, 'head');
  const judge = (answer: string): string => {
    expectSame(notation.readClauses(answer), wanted, {
      extra: (clause) => `${label(clause)} has ${heads(clause)}, so it is Horn. Only literals with no ¬ count.`,
      missing: (clause) => `There is more: ${label(clause)} has ${heads(clause)}, ${notation.names(headsOf(clause))}.`,
    });
    return wanted.length === 0
      ? 'No clause has two heads.'
      : `Only ${notation.labels(wanted)} can offer a choice of heads.`;
  };
  yield {
    scene: { panels: [disjunctionPanel(notation)] },
    question: {
      prompt: 'Which clauses are not Horn? Type all their labels, or "none".',
      hint: 'In each clause count the literals with no ¬. Two or more is not Horn.',
      answer: notation.typedClauses(wanted),
      judge,
    },
  };
  const rows = notation.clauses.map((clause) => `${heads(clause)}: ${wanted.includes(clause) ? 'not Horn' : 'Horn'}`);
  yield {
    scene: {
      panels: [
        disjunctionPanel(notation),
        { ...notation.clausePanel(), title: 'As implications' },
        panel('Heads', rows),
      ],
    },
    text: 'As implications, the heads are easy to count.',
  };
}
