// Clues in the margin. Their cells run from the clue into the grid.

import { range } from '../../support/collections.js';
import { automaton, type Constraint, digits, distinct, sum } from '../constraint.js';
import { HIGHEST_RULE_DIGIT } from '../digit-set.js';
import { offsetBetween } from '../geometry.js';
import { columnOf, type Dimensions, highestDigit, isDigitOf, type Layout, rowOf } from '../layout.js';
import type { Decoration } from '../rule.js';
import { isSandwich, sandwich } from './cages.js';
import { pointsTo } from './indexing.js';
import {
  areDistinct,
  earlierParts,
  type Filled,
  lastPart,
  type RuleType,
  type RuleTypes,
  shareHouse,
  total,
  withPart,
} from './rule-type.js';

function marginLabel({ cells, value }: Filled, layout: Dimensions): Decoration {
  const row = rowOf(cells[0], layout);
  const column = columnOf(cells[0], layout);
  // A diagonal of one cell cuts a corner.
  const [down, right] =
    cells.length > 1 ? offsetBetween(cells[0], cells[1], layout) : [row === 0 ? 1 : -1, column === 0 ? -1 : 1];
  return { shape: 'outside', row: row - down, column: column - right, label: `${value}` };
}

export const outsideClue = (noun: string): Pick<RuleType, 'title' | 'place' | 'clue' | 'decoration'> => ({
  title: ({ value }) => `${value} ${noun}`,
  place: 'side',
  clue: 'value',
  decoration: marginLabel,
});

/** A digit 0 is no building at all. */
const isVisible = (digit: number, index: number, line: readonly number[]): boolean =>
  digit > 0 && line.slice(0, index).every((before) => before < digit);

const isHidden = (digit: number, index: number, line: readonly number[]): boolean =>
  line.slice(0, index).some((before) => before > digit);

/** A state is the towers seen so far, and then the tallest of them. */
function skyscraper({ cells, value }: Filled, layout: Layout): Constraint {
  const holdsEachDigit = cells.length === layout.valueCount && shareHouse(cells, layout);
  return automaton(cells, {
    start: 0,
    next: (state, digit, index) => {
      const seen = earlierParts(state);
      const tallest = lastPart(state);
      // Among distinct digits none comes twice, and the tallest so far cannot be lower than their number allows.
      const isRepeated = (digit > 0 && digit === tallest) || Math.max(digit, tallest) < layout.lowestDigit + index;
      if (holdsEachDigit && isRepeated) return undefined;
      if (digit <= tallest) return state;
      return seen < value ? withPart(seen + 1, digit) : undefined;
    },
    accepts: (state) => earlierParts(state) === value && (!holdsEachDigit || lastPart(state) === highestDigit(layout)),
    says: (state) => `show ${earlierParts(state)} of their towers, the tallest ${lastPart(state)}`,
  });
}

const HAS_HIDDEN = -1;

/** A state is the tallest tower so far, until one has been hidden. */
function hiddenSkyscraper({ cells, value }: Filled, layout: Layout): Constraint {
  const areApart = shareHouse(cells, layout);
  return automaton(cells, {
    start: 0,
    next: (tallest, digit, index) => {
      if (digit < tallest) return digit === value ? HAS_HIDDEN : undefined;
      const isRepeated = digit === value || (index > 0 && digit === tallest);
      if (areApart && isRepeated) return undefined;
      return tallest === HAS_HIDDEN ? tallest : digit;
    },
    accepts: (tallest) => tallest === HAS_HIDDEN,
    says: (tallest) => (tallest === HAS_HIDDEN ? `hide the ${value}` : `rise to ${tallest}`),
  });
}

export const OUTSIDE: RuleTypes = {
  'little-killer': {
    ...outsideClue('little killer'),
    place: 'cells',
    holds: (line, { value }) => total(line) === value,
    constraints: ({ cells, value }) => [sum(cells, value)],
  },
  sandwich: {
    ...outsideClue('sandwich'),
    holds: (line, { value }) => areDistinct(line) && isSandwich(line, value),
    constraints: ({ cells, value }, layout) => [distinct(cells), sandwich(cells, value, layout)],
  },
  'x-sum': {
    ...outsideClue('X-sum'),
    holds: (line, { value }) => line[0] >= 1 && line[0] <= line.length && total(line.slice(0, line[0])) === value,
    constraints: ({ cells, value }) => [
      digits(cells[0], (count) => count >= 1 && count <= cells.length),
      ...range(Math.min(cells.length, HIGHEST_RULE_DIGIT)).map(
        (index): Constraint => ({
          shape: 'when',
          premise: { cell: cells[0], digit: index + 1 },
          needs: [sum(cells.slice(0, index + 1), value)],
        }),
      ),
    ],
  },
  skyscraper: {
    ...outsideClue('skyscraper clue'),
    holds: (line, { value }) => line.filter(isVisible).length === value,
    constraints: (rule, layout) => [skyscraper(rule, layout)],
  },
  'hidden-skyscraper': {
    ...outsideClue('hidden skyscraper clue'),
    holds: (line, { value }) => line.find(isHidden) === value,
    constraints: (rule, layout) => [hiddenSkyscraper(rule, layout)],
  },
  'numbered-room': {
    ...outsideClue('numbered room'),
    holds: (line, { value }) => line[line[0] - 1] === value,
    constraints: ({ cells, value }, layout) =>
      isDigitOf(value, layout) ? pointsTo(cells[0], cells, value, layout) : [digits(cells[0], () => false)],
  },
};
