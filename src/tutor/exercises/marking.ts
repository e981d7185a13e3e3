// The marking algorithm by hand, and what makes its model minimal.
import { linear } from '../../horn/linear.js';
import { type Literal, variableOf } from '../../logic/literal.js';
import { finish } from '../../support/task.js';
import { expectSame } from '../answers.js';
import { ManualPropagator } from '../manual-propagator.js';
import { Notation } from '../notation.js';
import { listedAre, panel, type Question, type Scene, type Script, wrong } from '../page.js';
import { type OnFormula, propagatorWith } from './clauses.js';

/** The minimal model of a Horn formula, if it has one. */
export function minimalModel({ formula, letters }: Notation): Literal[] | undefined {
  const { model } = finish(linear(formula.set));
  return model && letters.filter((letter) => model[variableOf(letter)] === 1);
}

function firing(notation: Notation, propagator: ManualPropagator): Question {
  const { name, label, headsOf, premisesOf } = notation;
  const ready = propagator.violated();
  const judge = (answer: string): string => {
    if (notation.isNone(answer)) {
      if (ready.length === 0) return 'Each clause has its head marked, or a premise unmarked.';
      return wrong(`${label(ready[0])} can still fire: it waits for no premise, and its head is not marked.`);
    }
    const clause = notation.readClause(answer);
    const [head] = headsOf(clause);
    const awaited = propagator.awaited(clause).map(name);
    if (awaited.length > 0) wrong(`${label(clause)} must wait: ${listedAre(awaited)} not marked.`);
    if (!ready.includes(clause)) wrong(`${label(clause)} has nothing to add: ${name(head)} is marked already.`);
    const premises = premisesOf(clause).map(name);
    const why = premises.length === 0 ? 'It has no premise to wait for' : `${listedAre(premises)} marked`;
    return `${why}, so ${label(clause)} marks ${head === undefined ? '⊥' : name(head)}.`;
  };
  return {
    prompt: `Which clause can fire? Type its label, or "${notation.none}".`,
    hint: 'Look for a clause with a ✓ on every letter left of the arrow, and none on the right. ⊤ needs no ✓.',
    answer: ready.length > 0 ? label(ready[0]) : notation.none,
    judge,
  };
}

function namingModel(notation: Notation, model: readonly Literal[]): Question {
  const { name } = notation;
  return {
    prompt: `Which letters are true in the minimal model? Type them all, or "${notation.none}".`,
    hint: 'The marked letters are true, and all others are false.',
    answer: notation.typedLetters(model),
    judge(answer: string): string {
      expectSame(notation.readLetters(answer), model, {
        extra: (letter) => `No clause forced ${name(letter)}, so the minimal model leaves it false.`,
        missing: (letter) => `${name(letter)} is marked too, so it is true in every model.`,
      });
      return `The minimal model is ${notation.setText(model)}.`;
    },
  };
}

export function* marking({ formula }: OnFormula): Script {
  const notation = new Notation(formula);
  const propagator = new ManualPropagator(formula.set);
  const fired: number[] = [];
  const rowOf = (clause: number): string =>
    `${notation.headsOf(clause).map(notation.name).join('') || '⊥'} by ${notation.label(clause)}`;
  const scene = (): Scene => ({
    panels: [
      notation.clausePanel(propagator, (clause) => (fired.includes(clause) ? 'done' : undefined)),
      panel('Marked ✓', fired.map(rowOf)),
    ],
  });
  for (;;) {
    const answer = yield { scene: scene(), question: firing(notation, propagator) };
    if (notation.isNone(answer)) break;
    const clause = notation.readClause(answer);
    const [head] = notation.headsOf(clause);
    fired.push(clause);
    if (head === undefined) {
      yield { scene: scene(), text: 'Every mark was forced, and ⊥ cannot be true. The formula is unsatisfiable.' };
      return;
    }
    propagator.assume(head);
  }
  yield { scene: scene(), standsAlone: true, question: namingModel(notation, minimalModel(notation) ?? []) };
  yield { scene: scene(), text: '⊥ was never marked, so the formula is satisfiable.' };
}

/** For a formula whose minimal model stays a model when some one letter is added. */
export function* otherModel({ formula }: OnFormula): Script {
  const notation = new Notation(formula);
  const least = minimalModel(notation) ?? [];
  const larger = notation.letters.filter((letter) => !least.includes(letter)).map((letter) => [...least, letter]);
  const judge = (answer: string): string => {
    const letters = notation.readLetters(answer);
    const [failed] = propagatorWith(notation, letters).failed();
    if (failed !== undefined) {
      const clause = notation.implication(notation.literalsOf(failed));
      wrong(`With just ${notation.setText(letters)} true, ${notation.label(failed)} is false: ${clause}.`);
    }
    if (letters.length === least.length) wrong('That is the minimal model itself. Make another letter true as well.');
    return `${notation.setText(letters)} makes every clause true.`;
  };
  const answer = yield {
    scene: { panels: [notation.clausePanel(), panel('Minimal model', [notation.setText(least)])] },
    question: {
      prompt: 'Find a different model. Type all the letters that are true in it.',
      hint: 'Keep the minimal model, add a letter, and see whether any clause then fires.',
      answer: notation.typedLetters(
        larger.find((model) => propagatorWith(notation, model).failed().length === 0) ?? [],
      ),
      judge,
    },
  };
  yield {
    scene: { panels: [notation.clausePanel(propagatorWith(notation, notation.readLetters(answer)))] },
    text: `A ✗ shows a false letter. Your model holds all of ${notation.setText(least)}, as every model must. That is why marking's model is minimal.`,
  };
}
