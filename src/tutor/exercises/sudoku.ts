// A grid as clauses: its variables, what a given rules out, and which families of clauses are Horn.
import { familyName } from '../../encode/encoder.js';
import { nonHornClauses, pairClauseCount } from '../../logic/clause-set.js';
import { isPositive, type Literal, negate, variableOf } from '../../logic/literal.js';
import { range } from '../../support/collections.js';
import { numeral, plural } from '../../support/english.js';
import { expectSame, numbersOf } from '../answers.js';
import { factOf, ManualGrid } from '../manual-grid.js';
import { ManualPropagator } from '../manual-propagator.js';
import { panel, type Scene, type Script, wrong } from '../page.js';
import type { OnGrid } from './solve-grid.js';

interface OnCandidate extends OnGrid {
  /** Such as `r2c3=4`. */
  readonly candidate: string;
}

const givensScene = ({ puzzle }: ManualGrid, title: string, rows: readonly string[]): Scene => ({
  board: { puzzle, values: puzzle.givens },
  panels: [panel(title, rows)],
});

export function* variable({ puzzle, candidate }: OnCandidate): Script {
  const grid = new ManualGrid(puzzle);
  const { wording } = grid;
  const literal = grid.readLiteral(candidate);
  const meaning = (of: Literal): string => `${wording.symbol(of)} says ${wording.tag(of)}`;
  const givens = wording.problem.units.slice(0, 4).map(meaning);
  const judge = (answer: string): string => {
    if (/^\s*p/i.test(answer)) wrong('Say it the way a player does, like r2c3=4.');
    const given = grid.readLiteral(answer);
    if (given === literal) return `${meaning(literal)}.`;
    return wrong(`${wording.tag(given)} would be ${wording.symbol(given)}. In p_{i,j}^d the column comes first.`);
  };
  const prompt = `What does ${wording.symbol(literal)} say? Type it like r2c3=4.`;
  const hint = 'The first index is the column, the second the row, and the raised one the digit.';
  yield { scene: givensScene(grid, 'Givens', givens), question: { prompt, hint, answer: candidate, judge } };
  yield {
    scene: givensScene(grid, 'Givens', givens),
    text: `With one for each cell and digit, this grid has ${plural(wording.problem.primaryCount, 'letter')}.`,
  };
}

export function* ruleOut({ puzzle, candidate }: OnCandidate): Script {
  const grid = new ManualGrid(puzzle);
  const { wording } = grid;
  const given = grid.readLiteral(candidate);
  const alone = new ManualPropagator(wording.problem.set);
  alone.assume(given);
  const rivals = Array.from(alone.core.trail.subarray(1, alone.core.trailLength), negate);
  const scene = givensScene(grid, 'Pair clauses', [
    'no two digits in a cell',
    'no digit twice in a row',
    'no digit twice in a column',
    'no digit twice in a box',
  ]);
  const judge = (answer: string): string => {
    const typed = grid.readLiteral(answer);
    const literal = isPositive(typed) ? typed : negate(typed);
    if (literal === given) wrong('That is the given itself.');
    if (!rivals.includes(literal)) {
      wrong(`No clause pairs it with ${candidate}. It takes the same cell, or the same digit in a row, column or box.`);
    }
    const title = wording.title(factOf(negate(literal), alone.core.reasons[variableOf(literal)]));
    return `${wording.symbol(negate(given))} ∨ ${wording.symbol(negate(literal))} says so: ${title}.`;
  };
  const prompt = `Name a candidate that the given ${candidate} makes false. Type it like r2c3=4.`;
  const hint = 'Take the same digit somewhere else in its row.';
  yield { scene, question: { prompt, hint, answer: wording.tag(rivals[rivals.length - 1]), judge } };
  yield { scene, text: `This one given makes ${plural(rivals.length, 'letter')} false, each by a pair clause.` };
}

export function* families({ puzzle }: OnGrid): Script {
  const grid = new ManualGrid(puzzle);
  const { wording, propagator } = grid;
  const { set } = wording.problem;
  const nonHorn = nonHornClauses(set);
  const inRow = nonHorn.find((clause) => grid.originOf(clause)?.family === 'house') ?? 0;
  const samples = [0, inRow].flatMap((clause) => {
    const literals = propagator.literalsOf(clause);
    const origin = grid.originOf(clause);
    return [
      { name: origin && familyName(origin, 'clause'), literals },
      { name: origin && familyName(origin, 'group'), literals: literals.slice(0, 2).map(negate) },
    ];
  });
  const rows = samples.flatMap(({ name, literals }, index) => [
    `${index + 1}. ${name}`,
    `     ${literals.map((literal) => wording.symbol(literal)).join(' ∨ ')}`,
  ]);
  const scene = { panels: [panel('One clause of each family (columns and boxes are like rows)', rows)] };
  const heads = (family: number): number => samples[family - 1]?.literals.filter(isPositive).length;
  const wanted = range(samples.length + 1).filter((family) => heads(family) > 1);
  const judge = (answer: string): string => {
    const given = numbersOf(answer, /^famil(y|ies)$/i) ?? wrong('Type the numbers of the families, like this: 2 4');
    expectSame(given, wanted, {
      extra: (family) =>
        heads(family) === undefined
          ? `The families are 1 to ${samples.length}.`
          : `Both literals in family ${family} have a ¬. With no head at all, it is Horn.`,
      missing: (family) => `There is more: a clause of family ${family} has ${heads(family)} heads.`,
    });
    return 'The clauses that say "some" offer a choice, and those that say "no" do not.';
  };
  const hint = 'Count the literals with no ¬. Two or more is not Horn.';
  const prompt = 'Which families are not Horn? Type their numbers.';
  yield { scene, question: { prompt, hint, answer: wanted.join(' '), judge } };
  const total = numeral(nonHorn.length + pairClauseCount(set));
  yield { scene, text: `The rules of this grid are ${total} clauses, and only ${nonHorn.length} are not Horn.` };
}
