// Rules on the whole grid. Their `cells` are all cells, so `digits` is the grid.

import { pairsOf, range } from '../../support/collections.js';
import { automaton, clause, distinct, pair, type Relation } from '../constraint.js';
import { type CellPair, distance, moved, type Offset, ORTHOGONAL, pairsApart, squares } from '../geometry.js';
import { type Cell, isDigitOf, type Layout } from '../layout.js';
import { addUpTo, differBy, inRatio } from './pairs.js';
import {
  areDistinct,
  bandOf,
  digitsAt,
  type Filled,
  lackingRegions,
  type RuleType,
  type RuleTypes,
  regionsFor,
} from './rule-type.js';

const KNIGHT: readonly Offset[] = [
  [1, -2],
  [1, 2],
  [2, -1],
  [2, 1],
];
const KING: readonly Offset[] = [
  [1, -1],
  [1, 1],
];

/** No digit twice in any of some groups of cells. */
const apart = (title: string, groupsOf: (layout: Layout, rule: Filled) => readonly (readonly Cell[])[]): RuleType => ({
  title: () => title,
  place: 'grid',
  holds: (_, rule, grid, layout) => groupsOf(layout, rule).every((cells) => areDistinct(digitsAt(cells, grid))),
  constraints: (rule, layout) => groupsOf(layout, rule).map(distinct),
});

/** Adjacent cells, but for the pairs in `groups`, are not related by any of `values`. */
function unmarked(verb: string, relation: (value: number) => Relation): RuleType {
  const pairsLeft = ({ groups }: Filled, layout: Layout): CellPair[] => {
    const exempt = new Set(groups.map((cells) => `${Math.min(...cells)} ${Math.max(...cells)}`));
    return pairsApart(ORTHOGONAL, layout).filter((cells) => !exempt.has(cells.join(' ')));
  };
  const allowed = ({ values }: Filled): Relation => {
    const forbidden = values.map(relation);
    return (a, b) => !forbidden.some((isRelated) => isRelated(a, b));
  };
  return {
    title: ({ values }) => `rule that unmarked neighbours do not ${verb} ${values.join(' or ')}`,
    place: 'grid',
    clue: 'structure',
    holds: (grid, rule, _, layout) => pairsLeft(rule, layout).every(([a, b]) => allowed(rule)(grid[a], grid[b])),
    constraints: (rule, layout) => {
      const allows = allowed(rule);
      return pairsLeft(rule, layout).map(([a, b]) => pair(a, b, allows));
    },
  };
}

/** Every 2×2 holds all three classes of digits. */
const mixed = (title: string, classOf: (digit: number, layout: Layout) => number): RuleType => ({
  title: () => title,
  place: 'grid',
  holds: (grid, _, __, layout) =>
    squares(layout).every((cells) => new Set(cells.map((cell) => classOf(grid[cell], layout))).size === 3),
  constraints: (_, layout) =>
    squares(layout).map((cells) =>
      automaton(cells, {
        start: 0,
        next: (met, digit) => met | (1 << classOf(digit, layout)),
        accepts: (met) => met === 0b111,
      }),
    ),
});

const FLATMATES = [
  { step: [-1, 0], digit: 1 },
  { step: [1, 0], digit: 9 },
] as const;

export const GLOBAL: RuleTypes = {
  'anti-knight': apart('anti-knight rule', (layout) => pairsApart(KNIGHT, layout)),
  'anti-king': apart('anti-king rule', (layout) => pairsApart(KING, layout)),
  'disjoint-groups': {
    ...apart('disjoint groups rule', (layout, rule) =>
      range(layout.valueCount).map((index) => regionsFor(rule, layout).flatMap((cells) => cells[index] ?? [])),
    ),
    lacking: lackingRegions,
  },
  'no-difference': unmarked('differ by', differBy),
  'no-ratio': unmarked('have the ratio', inRatio),
  'no-sum': unmarked('add up to', addUpTo),
  'global-entropy': mixed('global entropy rule', bandOf),
  'global-mod': mixed('global mod rule', (digit) => digit % 3),
  'anti-taxicab': {
    title: () => 'anti-taxicab rule',
    place: 'grid',
    holds: (grid, { cells }, _, layout) =>
      pairsOf(cells).every(([a, b]) => grid[a] !== grid[b] || distance(a, b, layout) !== grid[a]),
    constraints: ({ cells }, layout) =>
      pairsOf(cells).flatMap(([a, b]) => {
        const digit = distance(a, b, layout);
        return !isDigitOf(digit, layout)
          ? []
          : [
              clause(
                [
                  { cell: a, digit },
                  { cell: b, digit },
                ],
                [],
              ),
            ];
      }),
  },
  'dutch-flatmates': {
    title: () => 'Dutch flatmates rule',
    place: 'grid',
    holds: (grid, _, __, layout) =>
      grid.every(
        (digit, cell) => digit !== 5 || grid[cell - layout.columns] === 1 || grid[cell + layout.columns] === 9,
      ),
    constraints: ({ cells }, layout) =>
      cells.map((cell) => {
        const mates = FLATMATES.flatMap(({ step, digit }) => {
          const mate = moved(cell, step, layout);
          return mate === undefined ? [] : [{ cell: mate, digit }];
        });
        return clause([{ cell, digit: 5 }], mates);
      }),
  },
};
