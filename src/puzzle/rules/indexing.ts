// Digits that point at other cells.
import { automaton, type Constraint, clause } from '../constraint.js';
import { lineFrom, regionsOf } from '../geometry.js';
import { type Cell, columnOf, type Layout, rowOf } from '../layout.js';
import type { RuleType, RuleTypes } from './rule-type.js';

/** `pointer` holds k exactly when the k-th cell of `house` holds `digit`. */
export const pointsTo = (pointer: Cell, house: readonly Cell[], digit: number): Constraint[] =>
  house.flatMap((cell, index) => {
    const [from, to] = [
      { cell: pointer, digit: index + 1 },
      { cell, digit },
    ];
    return [clause([from], [to]), clause([to], [from])];
  });

/** Each cell says where, in a house of its own, to find the digit that is its place in that house. */
function indexer(title: string, houseOf: (cell: Cell, layout: Layout) => readonly Cell[] | undefined): RuleType {
  return {
    title: () => title,
    place: 'cells',
    looksAround: true,
    decoration: () => ({ shape: 'shade' }),
    holds: (_, { cells }, grid, layout) =>
      cells.every((cell) => {
        const house = houseOf(cell, layout);
        return !house || grid[house[grid[cell] - 1]] === house.indexOf(cell) + 1;
      }),
    constraints: ({ cells }, layout) =>
      cells.flatMap((cell) => {
        const house = houseOf(cell, layout) ?? [];
        return pointsTo(cell, house, house.indexOf(cell) + 1);
      }),
  };
}

const FOUND = -1;

export const INDEXING: RuleTypes = {
  'row-indexer': indexer('row indexer', (cell, { size }) => lineFrom('top', columnOf(cell, size), size)),
  'column-indexer': indexer('column indexer', (cell, { size }) => lineFrom('left', rowOf(cell, size), size)),
  'box-indexer': {
    ...indexer('box indexer', (cell, layout) => regionsOf(layout).find((cells) => cells.includes(cell))),
    needsRegions: true,
  },
  'value-indexer': {
    title: () => 'value indexer',
    place: 'cells',
    fewest: 3,
    decoration: () => ({ shape: 'line', style: 'arrow' }),
    holds: (digits) => digits[1 + digits[1]] === digits[0],
    constraints: ({ cells }) => [
      automaton(cells, {
        start: 0,
        // A state is the digit sought, plus 32 times the index at which it is due.
        next: (state, digit, index) => {
          if (index < 2) return index === 0 ? digit : (1 + digit) * 32 + state;
          if (state >> 5 !== index) return state;
          return digit === (state & 31) ? FOUND : undefined;
        },
        accepts: (state) => state === FOUND,
        says: (state) =>
          state === FOUND ? 'include the copy of the first' : `still await a copy of the ${state & 31}`,
      }),
    ],
  },
};
