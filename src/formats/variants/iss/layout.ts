// The items that shape the grid.

import {
  type Cell,
  type Dimensions,
  type ExtraCells,
  fittingBox,
  gridCellCount,
  type Layout,
  makeLayout,
  sharedLayout,
  squareOf,
} from '../../../puzzle/layout.js';
import { withMissingDigitCells } from '../../../puzzle/rules/houses.js';
import { withRegionCells } from '../../../puzzle/rules/regions.js';
import { listed } from '../../../support/english.js';
import { quoted } from '../../plain-text.js';
import { areasOf, checkedDimensions, checkedSize, refuse, wholeNumber, within } from '../assemble.js';
import type { Item } from './items.js';

export const LAYOUT_TYPES = ['Shape', 'NoBoxes', 'RegionSize', 'Jigsaw', 'Var', 'FullRankTies', 'ChaosConstruction'];

const USUAL_SIZE = 9;
const MOST_EXTRA_CELLS = 1000;
const TIE_MODES = ['only-unclued', 'none', 'any'] as const;

/** What the other items are read against. */
export interface IssBoard {
  readonly layout: Layout;
  /** The number of cells in a box, if the text states it. */
  readonly regionSize?: number;
  /** The regions of the jigsaws that lie over the layout's own boxes or regions. */
  readonly furtherRegions: readonly Cell[][];
  /** Which lines may be equal, for `FullRank`. */
  readonly ties: (typeof TIE_MODES)[number];
}

function shapeOf({ args: [shape = '', ...rest] }: Item): Dimensions & { readonly isRaw: boolean } {
  const sides = /^(\d+)x(\d+)$/.exec(shape) ?? refuse(`${quoted(shape)} is not rows by columns, such as 9x9`);
  const [rows, columns] = sides.slice(1).map((side) => checkedSize(Number(side)));
  const [digits, ...types] = rest[0] === 'Raw' ? ['', ...rest] : rest;
  const unknown = types.find((type) => !['', 'Sudoku', 'Raw'].includes(type));
  if (unknown) refuse(`the grid type ${quoted(unknown)} is not supported`);
  const isRaw = types.includes('Raw');
  return { ...checkedDimensions(rows, columns, digits || undefined, !isRaw), isRaw };
}

function extraCells({ args: [prefix = '', , size] }: Item, { columns }: Dimensions): ExtraCells {
  if (!/^[A-Z]+$/.test(prefix)) refuse(`${quoted(prefix)} is not a name in capital letters`);
  const [, first, second] =
    /^([1-9]\d*)(?:x([1-9]\d*))?$/.exec(size || '1') ??
    refuse(`${quoted(size)} is neither a count nor rows by columns`);
  return { name: `V${prefix}`, count: Number(first) * Number(second ?? 1), columns: Number(second ?? columns) };
}

function checkedExtras(extras: readonly ExtraCells[]): readonly ExtraCells[] {
  const repeated = extras.find(({ name }, index) => extras.findIndex((other) => other.name === name) < index);
  if (repeated) refuse(`Var: the cells ${repeated.name} are defined twice`);
  const count = extras.reduce((sum, extra) => sum + extra.count, 0);
  return count <= MOST_EXTRA_CELLS ? extras : refuse(`Var: there are more than ${MOST_EXTRA_CELLS} extra cells`);
}

function jigsawRegions({ args }: Item, dimensions: Dimensions, regionSize: number): Cell[][] {
  const labels = [...(args.at(-1) ?? '')];
  const needed = gridCellCount(dimensions);
  if (labels.length !== needed) refuse(`the layout has ${labels.length} cells, and needs ${needed}`);
  const areas = areasOf(labels);
  const regions = areas.filter(({ length }) => length === regionSize);
  // One area of another size is the part of the grid that lies in no region.
  return areas.length - regions.length > 1 ? refuse(`the regions do not have ${regionSize} cells each`) : regions;
}

/** What the items of a type say, which must be the same for all of them. */
function agreed<Value>(items: readonly Item[], type: string, read: (item: Item) => Value): Value | undefined {
  const stated = items.filter((item) => item.type === type);
  const values = stated.map((item) => within(type, () => read(item)));
  const other = values.findIndex((value) => JSON.stringify(value) !== JSON.stringify(values[0]));
  if (other >= 0) refuse(`${type}: it is both ${stated[0].args.join('~')} and ${stated[other].args.join('~')}`);
  return values[0];
}

function regionSizeOf({ args }: Item, { valueCount }: Dimensions): number {
  const size = wholeNumber(args[0]);
  return size >= 1 && size <= valueCount ? size : refuse(`a region takes from 1 to ${valueCount} cells, not ${size}`);
}

const tiesOf = ({ args: [mode = ''] }: Item): IssBoard['ties'] =>
  TIE_MODES.find((known) => known === mode) ?? refuse(`${quoted(mode)} is not ${listed(TIE_MODES, 'or')}`);

function checkChaos(shape: Dimensions & { readonly isRaw: boolean }, cellsInRegion: number): void {
  const { valueCount, isRaw } = shape;
  if (isRaw) refuse('it needs a Sudoku grid, and this one is raw');
  if (cellsInRegion !== valueCount || valueCount < 2 || gridCellCount(shape) % valueCount !== 0)
    refuse('only regions that hold every digit, and that can fill the grid, are supported');
}

/** Without boxes, the last jigsaw gives the layout its regions. */
export function boardOf(items: readonly Item[]): IssBoard {
  const ofType = (type: string): Item[] => items.filter((item) => item.type === type);
  const { isRaw, ...shape } = agreed(items, 'Shape', shapeOf) ?? { ...squareOf(USUAL_SIZE), isRaw: false };
  const extras = checkedExtras(ofType('Var').map((item) => within('Var', () => extraCells(item, shape))));
  const regionSize = agreed(items, 'RegionSize', (item) => regionSizeOf(item, shape));
  const cellsInRegion = regionSize ?? Math.max(shape.rows, shape.columns);
  const jigsaws = ofType('Jigsaw').map((item) => within('Jigsaw', () => jigsawRegions(item, shape, cellsInRegion)));
  const box = isRaw || ofType('NoBoxes').length > 0 ? undefined : fittingBox(shape, cellsInRegion);
  // A doppelganger takes no account of a jigsaw's regions.
  const isDoppelganger = ofType('Doppelganger').length > 0;
  const regions = box || isDoppelganger ? [] : jigsaws.pop();
  const isChaos = ofType('ChaosConstruction').length > 0;
  if (isChaos) within('ChaosConstruction', () => checkChaos({ ...shape, isRaw }, cellsInRegion));
  const dimensions = isChaos ? withRegionCells({ ...shape, extras }) : { ...shape, extras };
  const layout = sharedLayout(makeLayout(dimensions, { hasLines: !isRaw, box, regions }));
  return {
    layout: isDoppelganger ? withMissingDigitCells(layout) : layout,
    regionSize,
    furtherRegions: jigsaws.flat(),
    ties: agreed(items, 'FullRankTies', tiesOf) ?? TIE_MODES[0],
  };
}
