// The ISS item types that speak of connected cells, and of regions that have to be found.
import { moved, type Offset, ray } from '../../../puzzle/geometry.js';
import { areaOf, type Cell, cellName, type Dimensions, extraCellNamed, isInGrid } from '../../../puzzle/layout.js';
import type { Rule } from '../../../puzzle/rule.js';
import { regionShift } from '../../../puzzle/rules/regions.js';
import { range } from '../../../support/collections.js';
import { quoted } from '../../plain-text.js';
import { refuse, wholeNumber } from '../assemble.js';
import type { Args } from './args.js';

const STRAIGHT: readonly Offset[] = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
];
const DIAGONAL: readonly Offset[] = [
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
];

function isRegionCell(cell: Cell, layout: Dimensions): boolean {
  const shift = regionShift(layout);
  return shift !== undefined && cell >= shift && isInGrid(cell - shift, layout);
}

export function connectedValues(args: Args): Rule[] {
  const {
    layout,
    list: [group = '', digits = '', size = ''],
  } = args;
  const member =
    group === '' ? 0 : (extraCellNamed(`${group}1`, layout) ?? refuse(`there are no cells ${quoted(group)}`));
  const { first, count } = areaOf(member, layout);
  const value = size === '' ? 0 : wholeNumber(size) || refuse('the size must be 1 or more');
  const values = [...new Set(digits.split('_').map(wholeNumber))];
  return [
    args.rule(
      'connected',
      range(count).map((index) => first + index),
      { values, value },
    ),
  ];
}

/** The cell that holds the count, what the count leaves out, and the lists of region cells, as cells of the grid. */
function countParts(args: Args): { counter: Cell; value: number; lists: Cell[][] } {
  const { layout } = args;
  const shift = regionShift(layout) ?? refuse('it needs .ChaosConstruction');
  const value = args.list[1] ? args.number(1) : 0;
  if (value > 1) refuse('its offset must be 0 or 1');
  function inGrid(name: string): Cell {
    const cell = args.cell(name);
    return isRegionCell(cell, layout) ? cell - shift : refuse(`${quoted(name)} is not a region cell, such as CC1`);
  }
  const counter = args.cell(args.list[0]);
  const lists = args.groups(2, /^-$/).map((names) => names.map(inGrid));
  if (lists.length === 0 && !isInGrid(counter, layout)) refuse(`${cellName(counter, layout)} is not in the grid`);
  return { counter, value, lists };
}

export function chaosArrow(args: Args): Rule[] {
  const { counter, value, lists } = countParts(args);
  const groups = lists.length > 0 ? lists : STRAIGHT.map((offset) => ray(counter, offset, args.layout));
  if (groups.some(([first]) => first !== groups[0][0])) refuse('its arms must share their first cell');
  return [args.rule('chaos-arrow', [counter], { value, groups })];
}

export function chaosCount(args: Args): Rule[] {
  const { counter, value, lists } = countParts(args);
  const around = [...STRAIGHT, ...DIAGONAL].flatMap((offset) => moved(counter, offset, args.layout) ?? []);
  return [
    args.rule('chaos-count', [counter], { value, groups: [lists.length > 0 ? lists.flat() : [counter, ...around]] }),
  ];
}

/** The same rule in terms of regions, if it compares region cells. A search is far quicker on that form. */
export function onRegions(rule: Rule, args: Args): Rule {
  const shift = regionShift(args.layout);
  if (shift === undefined) return rule;
  const isOfRegion = (cell: Cell): boolean => isRegionCell(cell, args.layout);
  const inGrid = (cells: readonly Cell[]): Cell[] => cells.map((cell) => cell - shift);
  const { kind, cells } = rule;
  if (kind === 'equal' && cells.every(isOfRegion)) return args.rule('one-region', inGrid(cells));
  if (kind === 'count-distinct' && cells.slice(1).every(isOfRegion))
    return args.rule('regions-met', [cells[0]], { groups: [inGrid(cells.slice(1))] });
  if (kind === 'digits' && cells.some(isOfRegion))
    refuse('a region cell cannot be given, since the regions may be numbered in any order');
  return rule;
}

/** These only compare cells, so on region cells they hold or fail however the regions are numbered. */
const COMPARING = ['distinct', 'same-digits'];

/** ISS numbers the regions in an order that suits its search, so a rule on those numbers may mean another thing there. */
export function numberingWarnings(rules: readonly Rule[], layout: Dimensions): string[] {
  const readsNumbers = ({ kind, cells, options }: Rule): boolean => {
    if (options) return options.flat().some(readsNumbers);
    const regionCells = cells.filter((cell) => isRegionCell(cell, layout));
    return regionCells.length > 0 && !(COMPARING.includes(kind) && regionCells.length === cells.length);
  };
  const rule = rules.find(readsNumbers);
  const order = 'they are numbered here in the order of their first cells, and ISS may number them otherwise';
  return rule ? [`${rule.name} reads the numbers of the regions; ${order}`] : [];
}
