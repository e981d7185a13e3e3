// The items that shape the grid.
import { boxLayout, type Cell, defaultBox, type Layout, regionLayout } from '../../../puzzle/layout.js';
import type { Rule } from '../../../puzzle/rule.js';
import { quoted } from '../../plain-text.js';
import { areasOf, checkedRule, checkedSize, refuse, within } from '../assemble.js';
import type { Item } from './items.js';

export const LAYOUT_TYPES = ['Shape', 'NoBoxes', 'RegionSize', 'Jigsaw'];

const USUAL_SIZE = 9;

function sizeOf({ args: [shape = '', digits, ...rest] }: Item): number {
  const [, rows, columns] =
    /^(\d+)x(\d+)$/.exec(shape) ?? refuse(`${quoted(shape)} is not rows by columns, such as 9x9`);
  if (rows !== columns) refuse(`the non-square grid ${shape} is not supported`);
  if (rest.includes('Raw') || digits === 'Raw') refuse('a Raw grid, without rows and columns, is not supported');
  if (digits && digits !== rows && digits !== `1-${rows}`)
    refuse(`the digit range ${quoted(digits)} is not supported; only 1-${rows} is`);
  const unknown = rest.find((argument) => argument !== '' && argument !== 'Sudoku');
  return unknown ? refuse(`the grid type ${quoted(unknown)} is not supported`) : checkedSize(Number(rows));
}

function regionsOf({ args }: Item, size: number): Cell[][] {
  const labels = [...(args.at(-1) ?? '')];
  if (labels.length !== size * size) refuse(`the layout has ${labels.length} cells, and needs ${size * size}`);
  const areas = areasOf(labels);
  const regions = areas.filter(({ length }) => length === size);
  // One area of another size is the part of the grid that lies in no region.
  return areas.length - regions.length > 1 ? refuse(`the regions do not have ${size} cells each`) : regions;
}

/** The layout, which takes the last jigsaw, and as rules the regions that come on top of it. */
export function layoutOf(items: readonly Item[]): { layout: Layout; extra: Rule[] } {
  const ofType = (type: string): Item[] => items.filter((item) => item.type === type);
  const [size = USUAL_SIZE, other] = new Set(ofType('Shape').map((item) => within('Shape', () => sizeOf(item))));
  if (other) refuse(`Shape: the grid is both ${size}x${size} and ${other}x${other}`);
  if (ofType('RegionSize').some(({ args }) => Number(args[0]) !== size))
    refuse(`a RegionSize other than ${size} is not supported`);
  const jigsaws = ofType('Jigsaw').map((item) => within('Jigsaw', () => regionsOf(item, size)));
  const hasBoxes = ofType('NoBoxes').length === 0 && defaultBox(size).rows > 1;
  const layout = hasBoxes ? boxLayout(defaultBox(size)) : regionLayout(size, jigsaws.pop() ?? []);
  return { layout, extra: jigsaws.flat().map((cells) => checkedRule('distinct', cells, size)) };
}
