// The lines of a typed file that say what the board is: its size, its digits and its houses, and the grid of givens.

import {
  type Box,
  type Cell,
  type Dimensions,
  fittingBox,
  gridCellCount,
  type Layout,
  makeLayout,
  sharedLayout,
  sizeName,
  squareOf,
  tiles,
} from '../../../puzzle/layout.js';
import { withMissingDigitCells } from '../../../puzzle/rules/houses.js';
import { InputError } from '../../../support/input-error.js';
import { isSingleReading, type ReadOptions } from '../../reading.js';
import { readLines } from '../../text/line-reader.js';
import { GAMES, LATIN_GAMES, NO_HOUSES } from '../../words/keywords.js';
import {
  areasOf,
  checkedDimensions,
  checkedRegions,
  checkedSize,
  type Found,
  isFitRegion,
  refuse,
} from '../assemble.js';
import { checkBars, givensIn, rowsIn, squareOfRows } from './given-rows.js';
import type { TypedLine } from './line.js';
import { DIGIT_RANGE, type SortedLines } from './sort-lines.js';

const USUAL_SIZE = 9;

/** The lines that begin with one of some keywords. */
export type LinesOf = (...keywords: string[]) => TypedLine[];

export interface TypedBoard {
  readonly layout: Layout;
  readonly grid?: Found;
  readonly isSizeStated: boolean;
}

/** Takes a word such as `2x3`. With `maySquare`, one number stands for both. */
function takeSides(line: TypedLine, what: string, maySquare: boolean): Box {
  const [, rows, columns = maySquare ? rows : undefined] = /^(\d+)(?:[x×](\d+))?$/.exec(line.peek()) ?? [];
  if (columns === undefined) line.expected(what);
  const [down, across] = [rows, columns].map((side) => line.guard(() => checkedSize(Number(side))));
  return { rows: down, columns: across };
}

function lastWord<Value>(line: TypedLine, value: Value): Value {
  line.take();
  line.end();
  return value;
}

/** The size that the lines state, and the grid too if there is one. They must agree. */
function statedSize(games: readonly TypedLine[], drawn?: Box): Box | undefined {
  let size = drawn;
  for (const line of games.filter((line) => line.peek() !== '')) {
    const stated = takeSides(line, 'the side of the grid', true);
    if (size && (size.rows !== stated.rows || size.columns !== stated.columns))
      line.fail(`the grid is ${sizeName(size)}`);
    size = lastWord(line, stated);
  }
  return size;
}

/** A grid of N rows and N columns for the digits 1 to N, in any form that the grid readers take. */
function usualGrid(texts: readonly string[], options: ReadOptions): Found | undefined {
  const [grid, second] = readLines(texts, options).filter(isSingleReading);
  const first = texts.findIndex((text) => text.trim() !== '');
  if (grid?.kind === 'invalid') throw new InputError(grid.message, grid);
  if (second) throw new InputError('a second grid begins here, and a file with rules holds one puzzle', second);
  if (!grid && first >= 0) throw new InputError('this is neither a rule nor part of a whole grid', { line: first + 1 });
  return grid;
}

/** One character for each cell, on one `regions` line or several. Any character will do, even a full stop. */
function regionsIn(lines: readonly TypedLine[], dimensions: Dimensions): Cell[][] {
  const needed = gridCellCount(dimensions);
  const asTyped = lines.map((line) => line.restAsTyped().replace(/#.*|[\s,:]/g, ''));
  const tidied = lines.map((line) => line.takeAll(/./).join(''));
  const rows = [...asTyped.join('')].length === needed ? asTyped : tidied;
  const labels = [...rows.join('').toLowerCase()];
  const oddRow = rows.findIndex((row) => row.length % dimensions.columns !== 0);
  return lines[Math.max(0, oddRow)].guard(() => {
    if (labels.length !== needed) refuse(`there are ${labels.length} cells, and the grid has ${needed}`);
    return checkedRegions(areasOf(labels), dimensions);
  });
}

function checkedBox(box: Box, dimensions: Dimensions): Box {
  const cells = box.rows * box.columns;
  const fits = tiles(box, dimensions) && isFitRegion(cells, dimensions);
  return fits ? box : refuse(`boxes of ${box.rows}x${box.columns} do not fit a ${sizeName(dimensions)} grid`);
}

function layoutOf(dimensions: Dimensions, linesOf: LinesOf, box: Box | undefined): Layout {
  const hasLines = linesOf(NO_HOUSES).length === 0;
  const regions = linesOf('regions');
  if (regions.length > 0) return makeLayout(dimensions, { hasLines, regions: regionsIn(regions, dimensions) });
  if (linesOf(...LATIN_GAMES).length > 0) return makeLayout(dimensions, { hasLines });
  const usualBox = hasLines ? fittingBox(dimensions) : undefined;
  return sharedLayout(makeLayout(dimensions, { hasLines, box: box ? checkedBox(box, dimensions) : usualBox }));
}

/** A board that is not square, has other digits than 1 to N, has no houses, or is smaller than 4×4. */
function unusualBoard(linesOf: LinesOf, gridLines: readonly string[], size?: Box, box?: Box): TypedBoard {
  const [range, secondRange] = linesOf(DIGIT_RANGE);
  secondRange?.fail('the digits are stated twice');
  const stated = range?.peek();
  const widest = stated ? Number(stated.split('-').at(-1)) : Math.max(size?.rows ?? 0, size?.columns ?? 0);
  const rows = rowsIn(gridLines, widest > 9, size);
  const drawn = size ?? squareOfRows(rows);
  const { rows: down, columns: across } = drawn ?? squareOf(USUAL_SIZE);
  const isDoppelganger = linesOf('doppelganger').length > 0;
  const digits = stated ?? (isDoppelganger ? `0-${down}` : undefined);
  const read = (): Dimensions => checkedDimensions(down, across, digits, linesOf(NO_HOUSES).length === 0);
  const plain = layoutOf(range ? range.guard(read) : read(), linesOf, box);
  const layout = isDoppelganger ? withMissingDigitCells(plain) : plain;
  if (!box) checkBars(rows, layout);
  return { layout, grid: givensIn(rows, layout), isSizeStated: drawn !== undefined };
}

function statedBox(linesOf: LinesOf): Box | undefined {
  let box: Box | undefined;
  for (const line of linesOf('boxes')) {
    const stated = takeSides(line, 'rows by columns, such as 2x3', false);
    if (box && sizeName(box) !== sizeName(stated)) line.fail(`the boxes are ${sizeName(box)} already`);
    if (linesOf('regions', ...LATIN_GAMES).length > 0) line.fail('another line says that this grid has no boxes');
    box = lastWord(line, stated);
  }
  return box;
}

/** Whether "digits 1-N" only repeats what an N×N grid shows, which may then be in any form. */
function fillsItsRange(linesOf: LinesOf, gridLines: readonly string[], options: ReadOptions): boolean {
  const ranges = linesOf(DIGIT_RANGE);
  if (ranges.length !== 1 || linesOf(NO_HOUSES, 'doppelganger').length > 0) return false;
  const [grid] = readLines(gridLines, options).filter(isSingleReading);
  return grid?.kind === 'puzzle' && ranges[0].peek() === `1-${grid.puzzle.layout.rows}`;
}

export function readBoard(linesOf: LinesOf, { gridLines, isUnusual }: SortedLines, options: ReadOptions): TypedBoard {
  const ownBox = statedBox(linesOf);
  const box = options.box ?? ownBox;
  const games = linesOf(...GAMES);
  for (const line of linesOf(NO_HOUSES)) line.end();
  if (isUnusual && !fillsItsRange(linesOf, gridLines, { ...options, box }))
    return unusualBoard(linesOf, gridLines, statedSize(games), box);
  const grid = usualGrid(gridLines, { ...options, box });
  const side = statedSize(games, grid?.puzzle.layout)?.rows ?? (box && box.rows * box.columns);
  const layout = layoutOf(squareOf(checkedSize(side ?? USUAL_SIZE)), linesOf, box);
  // The grid's own lines may have shown other boxes than the usual ones.
  const hasOwnBoxes = grid !== undefined && linesOf('regions', ...LATIN_GAMES).length === 0;
  return { layout: hasOwnBoxes ? grid.puzzle.layout : layout, grid, isSizeStated: side !== undefined };
}
