// Rules on pieces of the grid: digits that must be connected, and regions that the solver has to find.
import { groupBy } from '../../support/collections.js';
import { gridCells, neighboursOf } from '../geometry.js';
import {
  type Cell,
  type Dimensions,
  extraCellNamed,
  extraCellsOf,
  gridCellCount,
  type Layout,
  makeLayout,
} from '../layout.js';
import {
  areDistinct,
  areEqual,
  type Digits,
  digitsAt,
  occurrences,
  type RuleType,
  type RuleTypes,
  strayDigit,
  total,
} from './rule-type.js';

/** In a chaos construction, each cell of the grid has an extra cell of this name, which holds the number of its region. */
const REGION_CELLS = 'CC';

export const withRegionCells = <Board extends Dimensions>(layout: Board): Board => ({
  ...layout,
  extras: [{ name: REGION_CELLS, count: gridCellCount(layout), columns: layout.columns }, ...layout.extras],
});

/** What is added to a cell of the grid to get its region cell. Undefined if the regions are not to be found. */
export const regionShift = (layout: Dimensions): number | undefined => extraCellNamed(`${REGION_CELLS}1`, layout);

const regionAt = (cell: Cell, grid: Digits, layout: Layout): number => grid[cell + (regionShift(layout) ?? 0)];

function isOnePiece(cells: readonly Cell[], layout: Layout): boolean {
  const reached = new Set(cells.slice(0, 1));
  for (const cell of reached)
    for (const next of neighboursOf(cell, layout)) if (cells.includes(next)) reached.add(next);
  return cells.length > 0 && reached.size === cells.length;
}

const IN_CHAOS: Pick<RuleType, 'place' | 'looksAround' | 'lacking'> = {
  place: 'cells',
  looksAround: true,
  lacking: (_, layout) => (regionShift(layout) === undefined ? 'a chaos construction' : undefined),
};

export const REGIONS: RuleTypes = {
  /** No cell is listed twice. `value` is the size of the area, or 0 for any. */
  connected: {
    title: ({ values }) => `connected area of ${values.join(' ')}`,
    place: 'cells',
    clue: 'structure',
    fault: strayDigit,
    holds(_, { cells, values, value }, grid, layout): boolean {
      const area = cells.filter((cell) => values.includes(grid[cell]));
      return isOnePiece(area, layout) && (value === 0 || area.length === value);
    },
    constraints: ({ cells, values, value }) => [
      { shape: 'connected', cells, digits: values, size: value || undefined },
    ],
  },
  /** The regions are numbered in the order of their first cells, so that each way to cut the grid counts once. */
  chaos: {
    ...IN_CHAOS,
    title: () => 'chaos construction',
    place: 'grid',
    clue: 'structure',
    holds: (_, { cells }, grid, layout) =>
      [...groupBy(cells, (cell) => regionAt(cell, grid, layout))].every(
        ([number, region], index) =>
          number === layout.lowestDigit + index &&
          region.length === layout.valueCount &&
          areDistinct(digitsAt(region, grid)) &&
          isOnePiece(region, layout),
      ),
    constraints: () => [{ shape: 'regions' }],
  },
  'one-region': {
    ...IN_CHAOS,
    title: () => 'group in one region',
    clue: 'structure',
    holds: (_, { cells }, grid, layout) => areEqual(cells.map((cell) => regionAt(cell, grid, layout))),
    constraints: ({ cells }) => [{ shape: 'oneRegion', cells }],
  },
  /** The digit of the first cell counts the regions that the group lies in. */
  'regions-met': {
    ...IN_CHAOS,
    title: () => 'count of regions',
    clue: 'structure',
    decoration: () => ({ shape: 'badge', sign: 'square' }),
    holds: ([digit], { groups: [cells] }, grid, layout) =>
      digit === new Set(cells.map((cell) => regionAt(cell, grid, layout))).size,
    constraints: ({ cells: [counter], groups: [cells] }) => [{ shape: 'regionsMet', counter, cells }],
  },
  /** The digit of the first cell, plus `value`, counts the cells of the arms, up to where each leaves its first region. */
  'chaos-arrow': {
    ...IN_CHAOS,
    title: () => 'region arrow',
    clue: 'structure',
    decoration: () => ({ shape: 'badge', sign: 'circle' }),
    holds([digit], { groups, value }, grid, layout): boolean {
      const steps = groups.map((arm) => {
        const end = arm.findIndex((cell) => regionAt(cell, grid, layout) !== regionAt(arm[0], grid, layout));
        return (end < 0 ? arm.length : end) - 1;
      });
      return digit + value === 1 + total(steps);
    },
    constraints: ({ cells: [counter], groups, value }) => [
      { shape: 'regionRuns', counter, uncounted: value, arms: groups },
    ],
  },
  /** The digit of the first cell, plus `value`, counts the cells of the group that lie in the region of its first. */
  'chaos-count': {
    ...IN_CHAOS,
    title: () => 'region count',
    clue: 'structure',
    decoration: () => ({ shape: 'badge', sign: 'square' }),
    holds([digit], { groups: [cells], value }, grid, layout): boolean {
      const regions = cells.map((cell) => regionAt(cell, grid, layout));
      return digit + value === occurrences(regions, regions[0]);
    },
    constraints: ({ cells: [counter], groups: [[first, ...others]], value }) => [
      { shape: 'regionRuns', counter, uncounted: value, arms: others.map((cell) => [first, cell]) },
    ],
  },
};

/** The extra cells that have to be listed under a board. The regions are drawn on it instead. */
export const listedCellsOf = (layout: Dimensions): Cell[] =>
  extraCellsOf(layout).slice(regionShift(layout) === undefined ? 0 : gridCellCount(layout));

/** The layout to draw. In a chaos construction it has the regions found so far, where `valueAt` is 0 for an open cell. */
export function withFoundRegions(layout: Layout, valueAt: (cell: Cell) => number): Layout {
  const shift = regionShift(layout);
  if (shift === undefined) return layout;
  const found = gridCells(layout).filter((cell) => valueAt(cell + shift) !== 0);
  return makeLayout(layout, { regions: [...groupBy(found, (cell) => valueAt(cell + shift)).values()] });
}
