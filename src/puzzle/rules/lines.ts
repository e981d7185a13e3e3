// Lines that compare their digits.

import { pairsOf, range, successive } from '../../support/collections.js';
import { automaton, type Constraint, distinct, pair } from '../constraint.js';
import { fromTo } from '../digit-set.js';
import { type Cell, digitsOf, type Layout } from '../layout.js';
import type { LineStyle } from '../rule.js';
import { differBy, related } from './pairs.js';
import {
  areDistinct,
  bandOf,
  digitsAt,
  earlierParts,
  type Filled,
  lastPart,
  type RuleType,
  type RuleTypes,
  withPart,
} from './rule-type.js';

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
  classOf: (digit: number, period: number, layout: Layout) => number,
): Pick<RuleType, 'holds' | 'constraints'> {
  return {
    holds: (digits, rule, _, layout) => {
      const classes = digits.map((digit) => classOf(digit, periodOf(rule), layout));
      return classes.every((_, start) => areDistinct(classes.slice(start, start + periodOf(rule))));
    },
    constraints: (rule, layout) => {
      const period = periodOf(rule);
      // A full period uses up the classes, so they repeat from there on.
      return range(Math.min(period, rule.cells.length)).flatMap((index) =>
        successive(rule.cells, index + 1).map(([first, second]) =>
          pair(
            first,
            second,
            (a, b) => (classOf(a, period, layout) === classOf(b, period, layout)) === (index + 1 === period),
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
    // A state is the first end alone, and after that the higher end plus one, and then the lower.
    next: (ends, digit, index) => {
      if (index === 0) return digit;
      if (index > 1) return fits(digit, lastPart(ends), earlierParts(ends) - 1) ? ends : undefined;
      return Math.abs(ends - digit) >= gap ? withPart(Math.max(ends, digit) + 1, Math.min(ends, digit)) : undefined;
    },
    accepts: () => true,
    says: (ends) =>
      earlierParts(ends) === 0 ? `begin with ${ends}` : `fit the ends ${lastPart(ends)} and ${earlierParts(ends) - 1}`,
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
    defaultValue: ({ valueCount }) => Math.ceil(valueCount / 2),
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
      (digit, _, layout) => bandOf(digit, layout),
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
    constraints: (rule, layout) => {
      const cells = [...new Set(rule.cells)];
      const runs = digitsOf(layout)
        .slice(cells.length - 1)
        .map((last) => fromTo(last - cells.length + 1, last));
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
    defaultValue: ({ valueCount }) => Math.floor(valueCount / 2),
    holds: (digits, { value }) => {
      const { low, high, inner } = endsOf(digits);
      return high - low >= value && inner.every((digit) => digit < low || digit > high);
    },
    constraints: ({ cells, value }) => [byEnds(cells, value, (digit, low, high) => digit < low || digit > high)],
  },
};
