// Digits that point at other cells.
import { automaton, type Constraint, clause, digits } from '../constraint.js';
import { lineFrom } from '../geometry.js';
import { type Cell, columnOf, isInGrid, type Layout, rowOf } from '../layout.js';
import {
  earlierParts,
  lackingRegions,
  lastPart,
  type RuleType,
  type RuleTypes,
  regionsFor,
  shareHouse,
  withPart,
} from './rule-type.js';

/** If `pointer` holds k, the k-th cell of `line` holds `digit`. Within a house no other cell of the line does. */
export function pointsTo(pointer: Cell, line: readonly Cell[], digit: number, layout: Layout): Constraint[] {
  const isUnique = shareHouse(line, layout);
  const links = line.flatMap((cell, index) => {
    const pointing = { cell: pointer, digit: index + 1 };
    const holding = { cell, digit };
    return isUnique ? [clause([pointing], [holding]), clause([holding], [pointing])] : [clause([pointing], [holding])];
  });
  return [digits(pointer, (place) => place >= 1 && place <= line.length), ...links];
}

/** Each cell says where, in a house of its own, to find the digit that is its place in that house. */
function indexer(title: string, houseOf: (cell: Cell, layout: Layout) => readonly Cell[] | undefined): RuleType {
  return {
    title: () => title,
    place: 'cells',
    looksAround: true,
    fault: ({ cells }, layout) =>
      cells.every((cell) => isInGrid(cell, layout)) ? undefined : 'its cells must lie in the grid',
    decoration: () => ({ shape: 'shade' }),
    holds: (_, { cells }, grid, layout) =>
      cells.every((cell) => {
        const house = houseOf(cell, layout);
        return !house || grid[house[grid[cell] - 1]] === house.indexOf(cell) + 1;
      }),
    constraints: ({ cells }, layout) =>
      cells.flatMap((cell) => {
        const house = houseOf(cell, layout);
        return house ? pointsTo(cell, house, house.indexOf(cell) + 1, layout) : [];
      }),
  };
}

const FOUND = -1;

export const INDEXING: RuleTypes = {
  'row-indexer': indexer('row indexer', (cell, layout) => lineFrom('top', columnOf(cell, layout), layout)),
  'column-indexer': indexer('column indexer', (cell, layout) => lineFrom('left', rowOf(cell, layout), layout)),
  'box-indexer': {
    ...indexer('box indexer', (cell, layout) => regionsFor({}, layout).find((cells) => cells.includes(cell))),
    lacking: lackingRegions,
  },
  'value-indexer': {
    title: () => 'value indexer',
    place: 'cells',
    fewest: 3,
    decoration: () => ({ shape: 'line', style: 'arrow' }),
    holds: ([sought, place, ...line]) => line[place - 1] === sought,
    constraints: ({ cells }) => [
      automaton(cells, {
        start: 0,
        // A state is the index at which the copy is due, and then the digit sought.
        next: (state, digit, index) => {
          if (index < 2) return index === 0 ? digit : withPart(1 + digit, state);
          if (earlierParts(state) !== index) return state;
          return digit === lastPart(state) ? FOUND : undefined;
        },
        accepts: (state) => state === FOUND,
        says: (state) =>
          state === FOUND ? 'include the copy of the first' : `still await a copy of the ${lastPart(state)}`,
      }),
    ],
  },
};
