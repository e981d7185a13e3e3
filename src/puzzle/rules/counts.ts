// Rules on how often digits occur.

import { range } from '../../support/collections.js';
import { automaton, type Constraint, clause, digits, equalSums, occurs } from '../constraint.js';
import { allDigits, type DigitSet, only, subsets } from '../digit-set.js';
import { type Cell, digitsOf, type Layout, valuesOf } from '../layout.js';
import { cageOutline } from './cages.js';
import {
  areEqual,
  digitsAt,
  type Filled,
  occurrences,
  type RuleType,
  type RuleTypes,
  strayDigit,
} from './rule-type.js';

/** Each digit of a list occurs a given number of times, or with `isExact` false at least that often. */
function counts(
  isExact: boolean,
  wantedOf: (values: readonly number[]) => [digit: number, count: number][],
): Pick<RuleType, 'holds' | 'constraints'> {
  const fits = (count: number, wanted: number): boolean => (isExact ? count === wanted : count >= wanted);
  return {
    holds: (held, { values }) => wantedOf(values).every(([digit, wanted]) => fits(occurrences(held, digit), wanted)),
    constraints: ({ cells, values }) => {
      const wanted = new Map(wantedOf(values));
      const isFilled = [...wanted.values()].reduce((sum, count) => sum + count, 0) >= cells.length;
      return [
        ...(isFilled ? cells.map((cell) => digits(cell, (digit) => wanted.has(digit))) : []),
        ...wantedOf(values).map(([digit, times]) =>
          times === 1 && !isExact
            ? clause(
                [],
                cells.map((cell) => ({ cell, digit })),
              )
            : occurs(cells, digit, times, (count) => fits(count, times)),
        ),
      ];
    },
  };
}

const tally = (values: readonly number[]): [number, number][] =>
  [...new Set(values)].map((digit) => [digit, occurrences(values, digit)]);

const readAloud = (values: readonly number[]): [number, number][] =>
  range(values.length >> 1).map((index) => [values[2 * index + 1], values[2 * index]]);

const listed = ({ values }: Filled): string => values.join(' ');

function* setsAddingUpTo(sum: number, layout: Layout): Generator<DigitSet> {
  for (const count of valuesOf(layout)) yield* subsets(allDigits(layout) & ~only(0), count, sum);
}

const equallyOften = (first: readonly Cell[], second: readonly Cell[], digit: number): Constraint =>
  automaton([...first, ...second], {
    start: 0,
    next: (surplus, read, index) => (read !== digit ? surplus : index < first.length ? surplus + 1 : surplus - 1),
    accepts: (surplus) => surplus === 0,
    says: (surplus) => `leave ${surplus} of the digit ${digit} to be matched`,
  });

export const COUNTS: RuleTypes = {
  quad: {
    title: (rule) => `${listed(rule)} quadruple`,
    place: 'cells',
    clue: 'values',
    decoration: (rule) => ({ shape: 'dot', fill: 'white', label: listed(rule) }),
    fault: strayDigit,
    ...counts(false, tally),
  },
  contains: {
    title: (rule) => `cage with ${listed(rule)}`,
    place: 'cells',
    clue: 'values',
    decoration: (rule) => cageOutline(`∋${listed(rule)}`),
    fault: strayDigit,
    ...counts(false, tally),
  },
  'contains-exactly': {
    title: (rule) => `cage with exactly ${listed(rule)}`,
    place: 'cells',
    clue: 'values',
    decoration: (rule) => cageOutline(`=${listed(rule)}`),
    fault: strayDigit,
    ...counts(true, tally),
  },
  'look-and-say': {
    title: ({ values }) => `${values.join('')} look-and-say cage`,
    place: 'cells',
    clue: 'values',
    decoration: ({ values }) => cageOutline(values.join('')),
    fault: ({ values = [] }) => (values.length % 2 === 0 ? undefined : 'its clue must be pairs of a count and a digit'),
    ...counts(true, readAloud),
  },
  'counting-circles': {
    title: () => 'set of counting circles',
    place: 'cells',
    decoration: () => ({ shape: 'badge', sign: 'circle', isInEach: true }),
    holds: (held) => held.every((digit) => occurrences(held, digit) === digit),
    constraints: ({ cells }, layout) => [
      { shape: 'set', cells, sets: setsAddingUpTo(cells.length, layout) },
      ...digitsOf(layout).map((digit) => occurs(cells, digit, digit, (count) => count === 0 || count === digit)),
    ],
  },
  'count-distinct': {
    title: () => 'count of different digits',
    place: 'cells',
    fewest: 2,
    decoration: () => ({ shape: 'line', style: 'bulb' }),
    holds: ([count, ...rest]) => new Set(rest).size === count,
    constraints: ({ cells: [cell, ...cells] }, layout) =>
      digitsOf(layout).map((digit) => ({
        shape: 'when',
        premise: { cell, digit },
        needs: [{ shape: 'set', cells, sets: digit <= cells.length ? subsets(allDigits(layout), digit) : [] }],
      })),
  },
  'same-digits': {
    title: () => 'copy',
    place: 'cells',
    clue: 'structure',
    decoration: () => ({ shape: 'shade' }),
    holds: (_, { groups }, grid) => areEqual(groups.map((cells) => digitsAt(cells, grid).sort().join())),
    constraints: ({ groups }, layout) => [
      equalSums(groups),
      ...groups.slice(1).flatMap((cells) => digitsOf(layout).map((digit) => equallyOften(groups[0], cells, digit))),
    ],
  },
};
