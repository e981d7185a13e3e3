// Clues in the margin. Their cells run from the clue into the grid.

import { range } from '../../support/collections.js';
import { automaton, type Constraint, digits, sum } from '../constraint.js';
import { stepBetween } from '../geometry.js';
import { columnOf, rowOf } from '../layout.js';
import type { Decoration } from '../rule.js';
import { isSandwich, sandwich } from './cages.js';
import { pointsTo } from './indexing.js';
import { type Filled, type RuleType, type RuleTypes, total } from './rule-type.js';

function marginLabel({ cells, value }: Filled, size: number): Decoration {
  const [row, column] = [rowOf(cells[0], size), columnOf(cells[0], size)];
  // A diagonal of one cell cuts a corner.
  const [down, right] =
    cells.length > 1 ? stepBetween(cells[0], cells[1], size) : [row === 0 ? 1 : -1, column === 0 ? -1 : 1];
  return { shape: 'outside', row: row - down, column: column - right, label: `${value}` };
}

const outside = (noun: string): Pick<RuleType, 'title' | 'place' | 'clue' | 'decoration'> => ({
  title: ({ value }) => `${value} ${noun}`,
  place: 'side',
  clue: 'value',
  decoration: marginLabel,
});

const isVisible = (digit: number, index: number, line: readonly number[]): boolean =>
  line.slice(0, index).every((before) => before < digit);

export const OUTSIDE: RuleTypes = {
  'little-killer': {
    ...outside('little killer'),
    place: 'cells',
    holds: (line, { value }) => total(line) === value,
    constraints: ({ cells, value }) => [sum(cells, value)],
  },
  sandwich: {
    ...outside('sandwich'),
    holds: (line, { value }) => isSandwich(line, value),
    constraints: ({ cells, value }, { size }) => [sandwich(cells, value, size)],
  },
  'x-sum': {
    ...outside('X-sum'),
    holds: (line, { value }) => total(line.slice(0, line[0])) === value,
    constraints: ({ cells, value }, { size }) =>
      range(size).map(
        (index): Constraint => ({
          shape: 'when',
          premise: { cell: cells[0], digit: index + 1 },
          needs: [sum(cells.slice(0, index + 1), value)],
        }),
      ),
  },
  skyscraper: {
    ...outside('skyscraper clue'),
    holds: (line, { value }) => line.filter(isVisible).length === value,
    constraints: ({ cells, value }, { size }) => [
      automaton(cells, {
        start: 0,
        next: (state, digit, index) => {
          const [seen, tallest] = [state >> 5, state & 31];
          // The digits are distinct, so the tallest of the first k is at least k.
          if (digit === tallest || Math.max(digit, tallest) <= index) return undefined;
          return digit < tallest ? state : seen < value ? (seen + 1) * 32 + digit : undefined;
        },
        accepts: (state) => state === value * 32 + size,
        says: (state) => `show ${state >> 5} of their towers, the tallest ${state & 31}`,
      }),
    ],
  },
  'hidden-skyscraper': {
    ...outside('hidden skyscraper clue'),
    holds: (line, { value }) => line.find((digit, index) => !isVisible(digit, index, line)) === value,
    constraints: ({ cells, value }) => [
      automaton(cells, {
        start: 0,
        next: (tallest, digit) => {
          if (digit === value) return tallest > digit ? -1 : undefined;
          return tallest < 0 ? tallest : digit > tallest ? digit : undefined;
        },
        accepts: (tallest) => tallest < 0,
        says: (tallest) => (tallest < 0 ? `hide the ${value}` : `rise to ${tallest}`),
      }),
    ],
  },
  'numbered-room': {
    ...outside('numbered room'),
    holds: (line, { value }) => line[line[0] - 1] === value,
    constraints: ({ cells, value }, { size }) =>
      value >= 1 && value <= size ? pointsTo(cells[0], cells, value) : [digits(cells[0], () => false)],
  },
};
