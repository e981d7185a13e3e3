// Lines that compare their digits.

import { range } from '../../support/collections.js';
import { automaton, type Constraint, distinct, pair } from '../constraint.js';
import { upTo } from '../digit-set.js';
import { pairsOf, successive } from '../geometry.js';
import type { Cell } from '../layout.js';
import type { LineStyle } from '../rule.js';
import { differBy, related } from './pairs.js';
import { areDistinct, bandOf, digitsAt, type Filled, type RuleType, type RuleTypes } from './rule-type.js';

/** On a renban line up to this long, one digit bars several from each other cell, which is worth saying outright. */
const SHORT_RENBAN = 4;

export const line = (title: string, style: LineStyle = 'plain'): Pick<RuleType, 'title' | 'place' | 'decoration'> => ({
  title: () => title,
  place: 'cells',
  decoration: () => ({ shape: 'line', style }),
});

/** The first item with the last, the second with the last but one, and so on. */
export const mirrored = (items: readonly number[]): [number, number][] =>
  range(items.length >> 1).map((index) => [items[index], items[items.length - 1 - index]]);

/** A line on which any `period` successive digits fall into different classes, of which there are `period`. */
function cycling(
  periodOf: (rule: Filled) => number,
  classOf: (digit: number, period: number, size: number) => number,
): Pick<RuleType, 'holds' | 'constraints'> {
  return {
    holds: (digits, rule, _, { size }) => {
      const classes = digits.map((digit) => classOf(digit, periodOf(rule), size));
      return classes.every((_, start) => areDistinct(classes.slice(start, start + periodOf(rule))));
    },
    constraints: (rule, { size }) => {
      const period = periodOf(rule);
      // A full period uses up the classes, so they repeat from there on.
      return range(Math.min(period, rule.cells.length)).flatMap((index) =>
        successive(rule.cells, index + 1).map(([first, second]) =>
          pair(
            first,
            second,
            (a, b) => (classOf(a, period, size) === classOf(b, period, size)) === (index + 1 === period),
          ),
        ),
      );
    },
  };
}

/** Reads the two ends, which differ by `gap` or more, and then tests each inner digit against them. */
function byEnds(
  cells: readonly Cell[],
  gap: number,
  fits: (digit: number, low: number, high: number) => boolean,
): Constraint {
  return automaton([cells[0], cells[cells.length - 1], ...cells.slice(1, -1)], {
    start: 0,
    next: (ends, digit, index) => {
      if (index === 0) return digit;
      if (index > 1) return fits(digit, ends >> 5, ends & 31) ? ends : undefined;
      return Math.abs(ends - digit) >= gap ? Math.min(ends, digit) * 32 + Math.max(ends, digit) : undefined;
    },
    accepts: () => true,
    says: (ends) => (ends < 32 ? `begin with ${ends}` : `fit the ends ${ends >> 5} and ${ends & 31}`),
  });
}

function endsOf(digits: readonly number[]): { low: number; high: number; inner: number[] } {
  const ends = [digits[0], digits[digits.length - 1]];
  return { low: Math.min(...ends), high: Math.max(...ends), inner: digits.slice(1, -1) };
}

export const LINES: RuleTypes = {
  thermo: { ...line('thermometer', 'bulb'), ...related(() => (a, b) => a < b) },
  'slow-thermo': { ...line('slow thermometer', 'bulb'), ...related(() => (a, b) => a <= b) },
  palindrome: { ...line('palindrome'), ...related(() => differBy(0), mirrored) },
  nabner: { ...line('nabner line'), ...related(() => (a, b) => Math.abs(a - b) > 1, pairsOf) },
  whisper: {
    ...line('whisper line'),
    clue: 'value',
    defaultValue: (size) => Math.ceil(size / 2),
    ...related(
      ({ value }) =>
        (a, b) =>
          Math.abs(a - b) >= value,
    ),
  },
  entropic: {
    ...line('entropic line'),
    ...cycling(
      () => 3,
      (digit, _, size) => bandOf(digit, size),
    ),
  },
  modular: {
    ...line('modular line'),
    clue: 'value',
    least: 1,
    defaultValue: () => 3,
    ...cycling(
      ({ value }) => value,
      (digit, period) => digit % period,
    ),
  },
  renban: {
    ...line('renban line'),
    holds: (_, { cells }, grid) => {
      const digits = digitsAt([...new Set(cells)], grid);
      return areDistinct(digits) && Math.max(...digits) - Math.min(...digits) === digits.length - 1;
    },
    constraints: (rule, { size }) => {
      const cells = [...new Set(rule.cells)];
      const runs = range(Math.max(0, size - cells.length + 1)).map((shift) => upTo(cells.length) << shift);
      const near = pairsOf(cells).map(([first, second]) =>
        pair(first, second, (a, b) => Math.abs(a - b) < cells.length),
      );
      return [distinct(cells), { shape: 'set', cells, sets: runs }, ...(cells.length <= SHORT_RENBAN ? near : [])];
    },
  },
  between: {
    ...line('between line', 'ends'),
    holds: (digits) => {
      const { low, high, inner } = endsOf(digits);
      return inner.every((digit) => low < digit && digit < high);
    },
    constraints: ({ cells }) =>
      cells.length < 3 ? [] : [byEnds(cells, 2, (digit, low, high) => low < digit && digit < high)],
  },
  lockout: {
    ...line('lockout line', 'ends'),
    fewest: 2,
    clue: 'value',
    defaultValue: (size) => Math.floor(size / 2),
    holds: (digits, { value }) => {
      const { low, high, inner } = endsOf(digits);
      return high - low >= value && inner.every((digit) => digit < low || digit > high);
    },
    constraints: ({ cells, value }) => [byEnds(cells, value, (digit, low, high) => digit < low || digit > high)],
  },
};
