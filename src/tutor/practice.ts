// Exercises without end from a seed, or the ones that suit the learner's own formula or puzzle.

import { parseFormula } from '../formats/formula/typed.js';
import { generatePuzzles } from '../generate/generate.js';
import { nonHornClauses } from '../logic/clause-set.js';
import type { Formula } from '../logic/formula.js';
import { listCount } from '../logic/lists.js';
import { unusualKindOf } from '../puzzle/genres/genres.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { solvePuzzle } from '../solve/solve.js';
import type { Result } from '../solve/types.js';
import { range } from '../support/collections.js';
import { InputError } from '../support/input-error.js';
import { Random } from '../support/random.js';
import { finish, withinPauses } from '../support/task.js';
import type { Exercise } from './script.js';

/** More than anyone would work through by hand. */
const LIMITS = { clauses: 200, letters: 200, size: 16 } as const;

const RULES = {
  nonHorn: 'A clause is Horn if it has at most one head: one literal with no ¬.',
  marking: 'A clause fires when all its premises are marked and its head is not.',
  pebbling:
    'Each letter is a vertex, and each arrow an edge. A vertex can take a pebble if all the edges into it with one label start at pebbles.',
  counters:
    'True letters wait in a line, the queue. One that leaves it lowers the counter of each clause that has it as a premise.',
  renaming: 'A renamed letter changes places with its negation in every clause.',
  textbook: 'SplitHornSAT, to the letter. Type clauses like these: x, y -> z; -> x; y -> false',
  solveFormula: 'Propagate units. When there are none, split a violated clause: every premise ✓, and no head ✓.',
} as const;

const onFormula = (exercise: keyof typeof RULES, formula: Formula): Exercise => ({
  exercise,
  formula,
  text: RULES[exercise],
});

const onGrid = (puzzle: Puzzle): Exercise => ({
  exercise: 'solveGrid',
  puzzle,
  text: 'Place singles, and split when there are none. "go" lets the tutor place them.',
});

/** With no f, which is too like the F that stands for false. */
const LETTERS = [...'abcdxy'];

/**
 * A fact, then clauses whose premises mostly come before their heads in a hidden order, so that something fires.
 * `choices` of them have several heads.
 */
function drawFormula(random: Random, choices: number): Formula {
  const order = random.shuffled(LETTERS);
  const some = (from: readonly string[], most: number): string[] =>
    random.shuffled(from).slice(0, 1 + random.below(most));
  // With more choices come more clauses that forbid, or no branch would ever fail.
  const bans = range(Math.max(1, choices)).map(() => `${random.shuffled(order).slice(0, 2).sort().join()} -> false`);
  const clauses = new Set([`-> ${order[0]}`, ...bans]);
  for (const place of range(order.length).slice(1)) {
    const isChoice = place <= choices;
    const heads = order.slice(place, place + (isChoice ? 2 + random.below(2) : 1));
    const isStray = !isChoice && random.below(4) === 0;
    const premises = some(isStray ? order.filter((letter) => !heads.includes(letter)) : order.slice(0, place), 2);
    clauses.add(`${premises.sort().join()} -> ${heads.sort().join()}`);
  }
  return parseFormula(random.shuffled([...clauses]).join('\n'));
}

/** A drawn seed is short enough to read out to a class. */
export const SEEDS_TO_DRAW_FROM = 10_000;

/** One exercise of each kind. The same seed and round always give the same ones. */
export function practiceRound(seed: number, round: number): Exercise[] {
  const random = new Random(seed, round);
  const [{ puzzle }] = finish(generatePuzzles({ seed, size: round % 2 === 0 ? 4 : 6 }, 1, round));
  return [
    onFormula('marking', drawFormula(random, 0)),
    onFormula('nonHorn', drawFormula(random, random.below(4))),
    onFormula('solveFormula', drawFormula(random, 3)),
    onFormula('counters', drawFormula(random, 0)),
    onFormula('textbook', drawFormula(random, 1)),
    onFormula('pebbling', drawFormula(random, 0)),
    onFormula('renaming', drawFormula(random, 2)),
    onGrid(puzzle),
  ];
}

export function* endlessPractice(seed: number): Generator<Exercise> {
  for (let round = 0; ; round++) yield* practiceRound(seed, round);
}

export function practiceOnFormula(formula: Formula): Exercise[] {
  const { clauses, variableCount } = formula.set;
  if (listCount(clauses) === 0)
    throw new InputError('the formula has no clause that can be false: nothing to practise');
  if (listCount(clauses) > LIMITS.clauses || variableCount > LIMITS.letters) {
    throw new InputError(
      `practice takes up to ${LIMITS.clauses} clauses and ${LIMITS.letters} letters; try hornsplit watch or sat --trace`,
    );
  }
  const isHorn = nonHornClauses(formula.set).length === 0;
  return isHorn
    ? [onFormula('marking', formula), onFormula('counters', formula)]
    : [onFormula('solveFormula', formula)];
}

/** About a second of search. A puzzle that takes longer gets no warning. */
const PAUSES_TO_CHECK = 60;

const WARNINGS: Partial<Record<Result['status'], string>> = {
  unsolvable: `This puzzle has no solution. If you go on, you will prove it: every branch ends in a conflict. To see
    which givens clash, run "hornsplit explain" on it.`,
  multiple: 'This puzzle has more than one solution. If you go on, your splits will choose one of them.',
};

export function practiceOnPuzzle(puzzle: Puzzle): Exercise[] {
  const kind = unusualKindOf(puzzle);
  if (kind) throw new InputError(`practice takes Sudoku with fixed regions, and not ${kind}; try hornsplit watch`);
  if (Math.max(puzzle.layout.rows, puzzle.layout.columns, puzzle.layout.valueCount) > LIMITS.size) {
    throw new InputError(`practice takes grids up to ${LIMITS.size}×${LIMITS.size}; try hornsplit watch`);
  }
  const status = finish(withinPauses(solvePuzzle(puzzle), PAUSES_TO_CHECK))?.status;
  const text = status && WARNINGS[status];
  return text ? [{ exercise: 'read', puzzle, text }, onGrid(puzzle)] : [onGrid(puzzle)];
}
