// Rules on an area of cells.
import { automaton, type Constraint, distinct, equalSums } from '../constraint.js';
import { allDigits, countOf, type DigitSet, digitsIn, filterSet, fromTo, subsets } from '../digit-set.js';
import { type Cell, digitsOf, highestDigit, type Layout } from '../layout.js';
import type { Decoration } from '../rule.js';
import {
  areDistinct,
  areEqual,
  digitsAt,
  earlierParts,
  lastPart,
  type RuleType,
  type RuleTypes,
  total,
  withPart,
} from './rule-type.js';

export const cageOutline = (label: string): Decoration => ({ shape: 'cage', label });

function subsetSums(digits: readonly number[]): Set<number> {
  const sums = new Set<number>();
  for (const digit of digits) for (const sum of [0, ...sums]) sums.add(sum + digit);
  return sums;
}

/** Whether the digits placed between the smallest and the largest add up to `filling`. */
export function isSandwich(digits: readonly number[], filling: number): boolean {
  const crusts = [Math.min(...digits), Math.max(...digits)].map((crust) => digits.indexOf(crust));
  return total(digits.slice(Math.min(...crusts) + 1, Math.max(...crusts))) === filling;
}

/** The smallest digit and the largest, those of them met so far, and the filling so far. */
interface SandwichState {
  readonly low: number;
  readonly high: number;
  readonly met: number;
  readonly sum: number;
}

const LOW_MET = 1;
const HIGH_MET = 2;
const BOTH_MET = LOW_MET | HIGH_MET;
const BEFORE_GUESS = -1;

const packed = ({ low, high, met, sum }: SandwichState): number => withPart(withPart(withPart(sum, met), high), low);

function unpacked(state: number): SandwichState {
  const withoutLow = earlierParts(state);
  const withoutCrusts = earlierParts(withoutLow);
  return {
    low: lastPart(state),
    high: lastPart(withoutLow),
    met: lastPart(withoutCrusts),
    sum: earlierParts(withoutCrusts),
  };
}

/** `isSandwich` for distinct digits. The first step guesses the smallest and the largest. */
export function sandwich(cells: readonly Cell[], filling: number, layout: Layout): Constraint {
  const step = ({ low, high, met, sum }: SandwichState, digit: number): number | undefined => {
    const crust = (digit === low ? LOW_MET : 0) | (digit === high ? HIGH_MET : 0);
    if (digit < low || digit > high || (met & crust) !== 0) return undefined;
    const isInFilling = crust === 0 && met !== 0 && met !== BOTH_MET;
    const next = { low, high, met: met | crust, sum: isInFilling ? sum + digit : sum };
    return (next.met === BOTH_MET ? next.sum === filling : next.sum <= filling) ? packed(next) : undefined;
  };
  const guesses = digitsOf(layout).flatMap((high) =>
    digitsIn(fromTo(layout.lowestDigit, high - cells.length + 1)).map((low) => ({ low, high, met: 0, sum: 0 })),
  );
  return automaton(cells, {
    start: BEFORE_GUESS,
    next: (state, digit) =>
      state === BEFORE_GUESS ? guesses.flatMap((guess) => step(guess, digit) ?? []) : step(unpacked(state), digit),
    accepts: (state) => unpacked(state).met === BOTH_MET,
    says: (state) => {
      const { low, high, met, sum } = unpacked(state);
      if (met === 0 || met === BOTH_MET)
        return `include ${met === 0 ? 'neither' : 'both'} of the crusts ${low} and ${high}`;
      return `include the crust ${met === LOW_MET ? low : high}, with a filling of ${sum} after it`;
    },
  });
}

/** The product so far, if the rest can still make it `wanted`. On the way to 0, all that matters is whether it is 0. */
function productTowards(wanted: number, product: number): number | undefined {
  if (wanted === 0) return Math.min(product, 1);
  return product > 0 && wanted % product === 0 ? product : undefined;
}

/** As many odd digits as even, and as many low as high. The middle digit of an odd range is neither, and is barred. */
function isBalanced(digits: readonly number[], layout: Layout): boolean {
  const middle = (layout.lowestDigit + highestDigit(layout)) / 2;
  const isHalf = (test: (digit: number) => boolean): boolean => 2 * digits.filter(test).length === digits.length;
  return isHalf((digit) => digit % 2 === 1) && isHalf((digit) => digit < middle) && isHalf((digit) => digit > middle);
}

/** The sets of `count` digits with half of them from the low half of the range, and half from the high half. */
function* halvedSets(count: number, layout: Layout): Generator<DigitSet> {
  if (count % 2 === 1) return;
  const half = Math.floor(layout.valueCount / 2);
  const lows = fromTo(layout.lowestDigit, layout.lowestDigit + half - 1);
  const highs = fromTo(highestDigit(layout) - half + 1, highestDigit(layout));
  for (const low of subsets(lows, count / 2)) for (const high of subsets(highs, count / 2)) yield low | high;
}

const allDifferent = (title: string, decoration: Decoration): RuleType => ({
  title: () => title,
  place: 'cells',
  decoration: () => decoration,
  holds: (_, { cells }, grid) => areDistinct(digitsAt([...new Set(cells)], grid)),
  constraints: ({ cells }) => [distinct(cells)],
});

export const CAGES: RuleTypes = {
  cage: {
    title: ({ value }) => (value === 0 ? 'cage' : `${value} cage`),
    place: 'cells',
    clue: 'value',
    defaultValue: () => 0,
    decoration: ({ value }) => cageOutline(value === 0 ? '' : `${value}`),
    holds: (digits, { cells, value }, grid) =>
      areDistinct(digitsAt([...new Set(cells)], grid)) && (value === 0 || total(digits) === value),
    constraints: ({ cells, value }) =>
      value === 0 ? [distinct(cells)] : [distinct(cells), { shape: 'sum', cells, total: value, isDistinct: true }],
  },
  distinct: allDifferent('extra region', { shape: 'shade' }),
  diagonal: allDifferent('diagonal', { shape: 'line', style: 'thin' }),
  sum: {
    title: ({ value, values }) => (values.length === 0 ? `${value}+ cage` : `weighted sum of ${value}`),
    place: 'cells',
    clue: 'value',
    least: Number.NEGATIVE_INFINITY,
    decoration: ({ value, values }) => (values.length === 0 ? cageOutline(`${value}+`) : undefined),
    holds: (digits, { value, values }) => total(digits.map((digit, index) => digit * (values[index] ?? 1))) === value,
    constraints: ({ cells, value, values }) => [{ shape: 'sum', cells, weights: values, total: value }],
  },
  product: {
    title: ({ value }) => `${value}× cage`,
    place: 'cells',
    clue: 'value',
    decoration: ({ value }) => cageOutline(`${value}×`),
    holds: (digits, { value }) => digits.reduce((product, digit) => product * digit) === value,
    constraints: ({ cells, value }) => [
      automaton(cells, {
        start: 1,
        next: (product, digit) => productTowards(value, product * digit),
        accepts: (product) => product === value,
        says: (product) => (value === 0 && product > 0 ? 'include no 0' : `multiply to ${product}`),
      }),
    ],
  },
  'equal-sums': {
    title: () => 'equal sums',
    place: 'cells',
    clue: 'structure',
    holds: (_, { groups }, grid) => areEqual(groups.map((cells) => total(digitsAt(cells, grid)))),
    constraints: ({ groups }) => [equalSums(groups)],
  },
  lunchbox: {
    title: ({ value }) => `${value} lunchbox`,
    place: 'cells',
    fewest: 2,
    clue: 'value',
    decoration: ({ value }) => cageOutline(`[${value}]`),
    holds: (digits, { value }) => areDistinct(digits) && isSandwich(digits, value),
    constraints: ({ cells, value }, layout) => [{ shape: 'distinct', cells }, sandwich(cells, value, layout)],
  },
  equality: {
    title: () => 'equality cage',
    place: 'cells',
    fewest: 2,
    decoration: () => cageOutline('='),
    fault: ({ cells }) => (cells.length % 2 === 0 ? undefined : 'it takes an even number of cells'),
    holds: (digits, _, __, layout) => areDistinct(digits) && isBalanced(digits, layout),
    constraints: ({ cells }, layout) => [
      { shape: 'distinct', cells },
      {
        shape: 'set',
        cells,
        sets: halvedSets(cells.length, layout),
        allows: (set) => 2 * countOf(filterSet(set, (digit) => digit % 2 === 0)) === cells.length,
      },
    ],
  },
  rellik: {
    title: ({ value }) => `${value} rellik cage`,
    place: 'cells',
    clue: 'value',
    decoration: ({ value }) => cageOutline(`≠${value}`),
    holds: (digits, { value }) => areDistinct(digits) && !subsetSums(digits).has(value),
    constraints: ({ cells, value }, layout) => [
      { shape: 'distinct', cells },
      {
        shape: 'set',
        cells,
        sets: subsets(allDigits(layout), cells.length),
        allows: (set) => !subsetSums(digitsIn(set)).has(value),
      },
    ],
  },
};
