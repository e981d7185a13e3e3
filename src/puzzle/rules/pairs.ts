// Rules on one cell, on two, and on a cell and its neighbours.

import { pairsOf, successive } from '../../support/collections.js';
import { digits, pair, type Relation } from '../constraint.js';
import type { Layout } from '../layout.js';
import type { Decoration } from '../rule.js';
import { cageOutline } from './cages.js';
import { type Filled, type RuleType, type RuleTypes, strayDigit } from './rule-type.js';

export const differBy =
  (gap: number): Relation =>
  (a, b) =>
    Math.abs(a - b) === gap;
export const inRatio =
  (ratio: number): Relation =>
  (a, b) =>
    a === ratio * b || b === ratio * a;
export const addUpTo =
  (sum: number): Relation =>
  (a, b) =>
    a + b === sum;

/** A kind that puts one relation on some pairs of its cells: by default, each cell and the next. */
export function related(
  relationOf: (rule: Filled, layout: Layout) => Relation,
  pairsAmong: (items: readonly number[]) => [number, number][] = successive,
): Pick<RuleType, 'holds' | 'constraints'> {
  return {
    holds: (digits, rule, _, layout) => pairsAmong(digits).every(([a, b]) => relationOf(rule, layout)(a, b)),
    constraints: (rule, layout) => pairsAmong(rule.cells).map(([a, b]) => pair(a, b, relationOf(rule, layout))),
  };
}

/** A kind that lets each of its cells hold only the digits that pass a test. */
const restricted = (allows: (digit: number, rule: Filled) => boolean): Pick<RuleType, 'holds' | 'constraints'> => ({
  holds: (digits, rule) => digits.every((digit) => allows(digit, rule)),
  constraints: (rule) => rule.cells.map((cell) => digits(cell, (digit) => allows(digit, rule))),
});

const dot = (fill: 'white' | 'black' | 'none', label: string): Decoration => ({ shape: 'dot', fill, label });
const firstWithRest = ([first, ...rest]: readonly number[]): [number, number][] => rest.map((other) => [first, other]);

/** `values` has a row for each first digit, with a 1 for each second digit that it allows. */
const table =
  ({ values }: Filled, layout: Layout): Relation =>
  (a, b) =>
    values[(a - layout.lowestDigit) * layout.valueCount + b - layout.lowestDigit] === 1;

export const PAIRS: RuleTypes = {
  odd: {
    title: () => 'odd mark',
    place: 'cells',
    decoration: () => ({ shape: 'badge', sign: 'circle', isInEach: true }),
    ...restricted((digit) => digit % 2 === 1),
  },
  even: {
    title: () => 'even mark',
    place: 'cells',
    decoration: () => ({ shape: 'badge', sign: 'square', isInEach: true }),
    ...restricted((digit) => digit % 2 === 0),
  },
  digits: {
    title: ({ values }) => `choice of ${values.join('/')}`,
    place: 'cells',
    clue: 'values',
    fault: strayDigit,
    ...restricted((digit, { values }) => values.includes(digit)),
  },
  less: {
    title: () => 'inequality',
    place: 'pair',
    decoration: () => ({ shape: 'less' }),
    ...related(() => (a, b) => a < b),
  },
  equal: {
    title: () => 'clone',
    place: 'cells',
    fewest: 2,
    decoration: () => ({ shape: 'shade' }),
    ...related(() => differBy(0)),
  },
  white: {
    title: ({ value }) => (value === 1 ? 'white dot' : `white ${value} dot`),
    place: 'pair',
    clue: 'value',
    defaultValue: () => 1,
    decoration: ({ value }) => dot('white', value === 1 ? '' : `${value}`),
    ...related(({ value }) => differBy(value)),
  },
  black: {
    title: ({ value }) => (value === 2 ? 'black dot' : `black ${value} dot`),
    place: 'pair',
    clue: 'value',
    defaultValue: () => 2,
    decoration: ({ value }) => dot('black', value === 2 ? '' : `${value}`),
    ...related(({ value }) => inRatio(value)),
  },
  x: { title: () => 'X', place: 'pair', decoration: () => dot('none', 'X'), ...related(() => addUpTo(10)) },
  v: { title: () => 'V', place: 'pair', decoration: () => dot('none', 'V'), ...related(() => addUpTo(5)) },
  difference: {
    title: ({ value }) => `${value}− cage`,
    place: 'pair',
    clue: 'value',
    decoration: ({ value }) => cageOutline(`${value}−`),
    ...related(({ value }) => differBy(value)),
  },
  quotient: {
    title: ({ value }) => `${value}÷ cage`,
    place: 'pair',
    clue: 'value',
    decoration: ({ value }) => cageOutline(`${value}÷`),
    ...related(({ value }) => inRatio(value)),
  },
  maximum: {
    title: () => 'maximum',
    place: 'cells',
    decoration: () => ({ shape: 'badge', sign: 'up' }),
    ...related(() => (a, b) => a > b, firstWithRest),
  },
  minimum: {
    title: () => 'minimum',
    place: 'cells',
    decoration: () => ({ shape: 'badge', sign: 'down' }),
    ...related(() => (a, b) => a < b, firstWithRest),
  },
  'table-line': {
    title: () => 'line of pairs',
    place: 'cells',
    clue: 'structure',
    decoration: () => ({ shape: 'line', style: 'thin' }),
    ...related(table),
  },
  'table-all': {
    title: () => 'set of pairs',
    place: 'cells',
    clue: 'structure',
    decoration: () => ({ shape: 'line', style: 'thin' }),
    ...related(table, pairsOf),
  },
};
