// Rules on an area of cells.
import { automaton, type Constraint, distinct, equalSums } from '../constraint.js';
import { digitsIn, subsets, upTo } from '../digit-set.js';
import type { Cell } from '../layout.js';
import type { Decoration } from '../rule.js';
import { areDistinct, areEqual, digitsAt, type RuleType, type RuleTypes, total } from './rule-type.js';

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

/** `isSandwich` for distinct digits. The first step guesses the smallest and the largest. */
export function sandwich(cells: readonly Cell[], filling: number, size: number): Constraint {
  // A state packs: the two crusts, those met so far (1 the smallest, 2 the largest), and the filling so far.
  const pack = (low: number, high: number, met: number, sum: number): number =>
    ((sum * 4 + met) * 32 + high) * 32 + low;
  const step = (state: number, digit: number): number | undefined => {
    const [low, high, met, sum] = [state & 31, (state >> 5) & 31, (state >> 10) & 3, state >> 12];
    const crust = (digit === low ? 1 : 0) | (digit === high ? 2 : 0);
    if (digit < low || digit > high || (met & crust) !== 0) return undefined;
    if (crust !== 0) return (met | crust) !== 3 || sum === filling ? pack(low, high, met | crust, sum) : undefined;
    if (met === 0 || met === 3) return state;
    return sum + digit <= filling ? pack(low, high, met, sum + digit) : undefined;
  };
  const guesses = digitsIn(upTo(size)).flatMap((high) =>
    digitsIn(upTo(Math.max(0, high - cells.length + 1))).map((low) => pack(low, high, 0, 0)),
  );
  return automaton(cells, {
    start: -1,
    next: (state, digit) => (state < 0 ? guesses.flatMap((guess) => step(guess, digit) ?? []) : step(state, digit)),
    accepts: (state) => ((state >> 10) & 3) === 3,
    says: (state) => {
      const [low, high, met] = [state & 31, (state >> 5) & 31, (state >> 10) & 3];
      if (met === 0 || met === 3) return `include ${met === 0 ? 'neither' : 'both'} of the crusts ${low} and ${high}`;
      return `include the crust ${met === 1 ? low : high}, with a filling of ${state >> 12} after it`;
    },
  });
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
        next: (product, digit) => (value > 0 && value % (product * digit) === 0 ? product * digit : undefined),
        accepts: (product) => product === value,
        says: (product) => `multiply to ${product}`,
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
    constraints: ({ cells, value }, { size }) => [{ shape: 'distinct', cells }, sandwich(cells, value, size)],
  },
  rellik: {
    title: ({ value }) => `${value} rellik cage`,
    place: 'cells',
    clue: 'value',
    decoration: ({ value }) => cageOutline(`≠${value}`),
    holds: (digits, { value }) => areDistinct(digits) && !subsetSums(digits).has(value),
    constraints: ({ cells, value }, { size }) => [
      { shape: 'distinct', cells },
      {
        shape: 'set',
        cells,
        sets: subsets(upTo(size), cells.length),
        allows: (set) => !subsetSums(digitsIn(set)).has(value),
      },
    ],
  },
};
