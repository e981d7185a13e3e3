// The arithmetic behind one firing of a variant's rule. It uses only the rule and the digits that the firing rests on,
// so it is true wherever the firing is told. rule-sentence.ts does the same for a hint, from a whole position.
import type { PuzzleProblem } from '../../encode/problem.js';
import type { LeftOverSum } from '../../encode/rules/implied-sums.js';
import { isPositive, type Literal } from '../../logic/literal.js';
import { type Cell, cellName, digitOfValue, digitsOf, type Layout } from '../../puzzle/layout.js';
import type { Rule } from '../../puzzle/rule.js';
import { choices } from '../../support/collections.js';
import { listed, numberWord } from '../../support/english.js';
import { equationOf, isPlainSum, meaningOf } from './rule-sentence.js';

const MOST_COMBINATIONS_TOLD = 4;
/** With more digits than this there are too many combinations to try for each sentence. */
const MOST_DIGITS_COMBINED = 12;

interface Entry {
  readonly cell: Cell;
  readonly digit: number;
}

/** What is left of a sum once some of its cells are filled. */
interface Remainder {
  readonly cells: readonly Cell[];
  readonly total: number;
  /** The digits that those cells may take, in rising order. */
  readonly digits: readonly number[];
  readonly areDistinct: boolean;
}

const sumOf = (digits: readonly number[]): number => digits.reduce((sum, digit) => sum + digit, 0);

function wholeSum({ kind, cells, value = 0 }: Rule, layout: Layout): Remainder {
  const isInHouse = layout.houses.some((house) => cells.every((cell) => house.cells.includes(cell)));
  return { cells, total: value, digits: digitsOf(layout), areDistinct: kind === 'cage' || isInHouse };
}

function without(sum: Remainder, { cell, digit }: Entry): Remainder {
  const cells = sum.cells.filter((other) => other !== cell);
  if (cells.length === sum.cells.length) return sum;
  const digits = sum.areDistinct ? sum.digits.filter((other) => other !== digit) : sum.digits;
  return { ...sum, cells, digits, total: sum.total - digit * (sum.cells.length - cells.length) };
}

/** The sets of digits that make the sum, if they are few enough to tell. */
function combinationsOf({ cells, total, digits, areDistinct }: Remainder): number[][] | undefined {
  if (!areDistinct || cells.length < 2 || digits.length > MOST_DIGITS_COMBINED) return undefined;
  const all = choices(digits, cells.length).filter((chosen) => sumOf(chosen) === total);
  return all.length > 0 && all.length <= MOST_COMBINATIONS_TOLD ? all : undefined;
}

const onlyAs = (combinations: readonly number[][]): string =>
  `only as ${listed(
    combinations.map((digits) => digits.join('+')),
    'or',
  )}`;

const cellsText = ({ cells }: Remainder, layout: Layout): string =>
  cells.length === 1 ? cellName(cells[0], layout) : `${numberWord(cells.length)} cells`;

/** Why the cells cannot make the total, or else the few ways in which they can. */
function limitOf(sum: Remainder): string {
  const { cells, total, digits, areDistinct } = sum;
  const extreme = (order: readonly number[]): number =>
    areDistinct ? sumOf(order.slice(0, cells.length)) : cells.length * order[0];
  const least = extreme(digits);
  const most = extreme(digits.toReversed());
  if (cells.length === 1) return total >= least && total <= most && !digits.includes(total) ? ', a repeat' : '';
  if (total < least) return `, which make at least ${least}`;
  if (total > most) return `, which make at most ${most}`;
  const combinations = combinationsOf(sum);
  return combinations ? `, ${onlyAs(combinations)}` : '';
}

/** `refused` is the candidate that the firing rules out, if it does so. */
function sumWorkings(sum: Remainder, refused: Entry | undefined, layout: Layout): string | undefined {
  if (sum.cells.length === 0) return undefined;
  if (sum.cells.length === 1) return `${cellsText(sum, layout)} must make up ${sum.total}`;
  const combinations = combinationsOf(sum);
  const lacksDigit = combinations?.every((digits) => refused && !digits.includes(refused.digit));
  if (refused && sum.cells.includes(refused.cell) && !lacksDigit) {
    const rest = without(sum, refused);
    if (rest.total < 0) return `${refused.digit} is more than the ${sum.total} to be made`;
    return `${refused.digit} would leave ${rest.total} for ${cellsText(rest, layout)}${limitOf(rest)}`;
  }
  if (combinations) return `${cellsText(sum, layout)} make ${sum.total} ${onlyAs(combinations)}`;
  return `${cellsText(sum, layout)} must make ${sum.total}${limitOf(sum)}`;
}

/** "three cells make 24 only as 7+8+9". `forced` is what the firing makes true; a conflict has none. */
export function workingsOf(
  rule: Rule | LeftOverSum,
  grounds: readonly Literal[],
  forced: Literal | undefined,
  problem: PuzzleProblem,
): string | undefined {
  const { layout } = problem;
  const entryOf = (literal: Literal): Entry => {
    const { cell, value } = problem.candidateOf(literal);
    return { cell, digit: digitOfValue(value, layout) };
  };
  const isRefusal = forced !== undefined && !isPositive(forced) && !problem.isAuxiliary(forced);
  const refused = isRefusal ? entryOf(forced) : undefined;
  const filled = grounds.filter((ground) => problem.isPlacement(ground)).map(entryOf);
  const worked = isPlainSum(rule)
    ? sumWorkings(filled.reduce(without, wholeSum(rule, layout)), refused, layout)
    : undefined;
  if ('workings' in rule) {
    const origin = `${rule.workings.areaTotal} less the known sums leaves ${equationOf(rule, layout)}`;
    return worked && rule.cells.length > 1 ? `${origin}; ${worked}` : origin;
  }
  if (worked) return worked;
  if (rule.kind === 'sum') return equationOf(rule, layout);
  const meaning = meaningOf(rule);
  return meaning && `it ${meaning}`;
}
