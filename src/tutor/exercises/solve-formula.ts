// Unit propagation and splitting on a formula.

import { isPositive, type Literal, negate, variableOf } from '../../logic/literal.js';
import { listed } from '../../support/english.js';
import { ManualPropagator } from '../manual-propagator.js';
import { Notation } from '../notation.js';
import { listedAre, panel, type Question, type Script, wrong } from '../page.js';
import { solveByHand, type Turns } from './by-hand.js';
import type { ExerciseWords } from './by-hand-questions.js';
import type { OnFormula } from './clauses.js';

const valueText = ({ name }: Notation, literal: Literal): string =>
  isPositive(literal) ? `${name(literal)} is true` : `${name(negate(literal))} is false`;

/** Why a clause that has not failed leaves room. */
function roomIn(notation: Notation, propagator: ManualPropagator, clause: number): string {
  const label = notation.label(clause);
  const left = propagator.leftIn(clause);
  const holding = left.find((literal) => propagator.isTrue(literal));
  if (holding !== undefined) return `${label} holds already, as ${valueText(notation, holding)}`;
  return `${label} can still hold by ${listed(left.map(notation.name), 'or')}`;
}

function askWhichFailed(notation: Notation, propagator: ManualPropagator): Question {
  return {
    prompt: 'A conflict: some clause has become false. Which?',
    hint: 'Look for a clause with ✓ on every premise and ✗ on every head.',
    answer: notation.label(propagator.failed()[0]),
    judge(answer: string): string {
      const clause = notation.readClause(answer);
      if (!propagator.failed().includes(clause)) wrong(`${roomIn(notation, propagator, clause)}.`);
      return `${notation.label(clause)} has no premise left to be false, and no head left to be true.`;
    },
  };
}

function whyNotForced(notation: Notation, propagator: ManualPropagator, literal: Literal): string {
  const { name, label } = notation;
  const opposite = propagator.units().find((unit) => unit.literal === negate(literal));
  if (opposite)
    return `The other way round: the one literal left in ${label(opposite.clause)} is ${name(opposite.literal)}.`;
  const rooms = propagator.clausesWith(literal).map((clause) => roomIn(notation, propagator, clause));
  if (rooms.length === 0) return `No clause has the literal ${name(literal)}, so none can force it.`;
  return `${name(literal)} is not forced: ${rooms.slice(0, 3).join('; ')}${rooms.length > 3 ? '; and so on' : ''}.`;
}

function formulaWords(notation: Notation): ExerciseWords {
  const { name, label } = notation;
  const propagator = new ManualPropagator(notation.formula.set);
  const isOwn = (literal: Literal): boolean => variableOf(literal) < propagator.set.variableCount;
  return {
    propagator,
    isGrid: false,
    showsAll: true,
    prompts: {
      unit: `What is forced next? Type a letter, with - before it if it is false, or "${notation.none}".`,
      split: `Choose a split: type an open head of a violated clause, or "${notation.none}".`,
    },
    scene: () => ({
      panels: [
        notation.clausePanel(propagator, (clause) => (propagator.isSatisfied(clause) ? 'done' : undefined)),
        panel(
          'Values',
          [...propagator.core.trail.subarray(0, propagator.core.trailLength)]
            .filter(isOwn)
            .map((literal) => valueText(notation, literal)),
        ),
      ],
    }),
    tag: name,
    none: notation.none,
    isNone: (answer) => notation.isNone(answer),
    read: (answer) => notation.readLiteral(answer),
    clauseName: label,
    whyClosed: (literal) => `${valueText(notation, propagator.isTrue(literal) ? literal : negate(literal))} already.`,
    whyForced: ({ literal, clause }) =>
      `The one literal left in ${label(clause)} is ${name(literal)}, so ${valueText(notation, literal)}.`,
    whyNotForced: (literal) => whyNotForced(notation, propagator, literal),
    conflict: () => ({ question: askWhichFailed(notation, propagator) }),
    solved(): string {
      const open = notation.letters.filter((letter) => propagator.core.isOpen(letter)).map(name);
      const rest = open.length > 0 ? `${listedAre(open)} still open, and can be false. ` : '';
      return `${rest}The formula is satisfiable, with the model ${notation.setText(notation.trueLetters(propagator))}.`;
    },
  };
}

export const solveFormula = (example: OnFormula & Turns): Script =>
  solveByHand(formulaWords(new Notation(example.formula)), example);
