// A killer or a KenKen as JSON: a list of cages, each with a number, perhaps an operation, and its cells.
import { cellAt } from '../../puzzle/geometry.js';
import { boxLayout, defaultBox, regionLayout, squareOf } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { quoted } from '../plain-text.js';
import type { ReadOptions } from '../reading.js';
import {
  areasOf,
  assemble,
  checkedRule,
  checkedSize,
  givenRules,
  jigsawLayout,
  refuse,
  wholeNumber,
  within,
} from '../variants/assemble.js';
import { type Fields, listOf } from '../variants/fpuzzles/item.js';
import { OPERATIONS } from '../variants/typed/rule-lines.js';

const USUAL_SIZE = 9;
const NUMBER_KEY = /^(?:sum|total|target|value|clue|result|goal|number)$/i;
const OPERATION_KEY = /^(?:op|operation|operator|type)$/i;
const CELLS_KEY = /^(?:cells?|positions|coords|coordinates|squares|indices|indexes)$/i;
const DECORATION_KEY = /^(?:id|name|label|colou?r|size|index)$/i;

const OPERATION_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(?:add|plus)/i, 'sum'],
  [/^(?:mul|times|prod)/i, 'product'],
  [/^(?:sub|minus|diff)/i, 'difference'],
  [/^(?:div|quot)/i, 'quotient'],
  [/^(?:|=|none|const\w*|given|single|eq\w*|sum|killer|cage)$/i, 'cage'],
];

/** A row and a column, or one index in reading order. Only a name such as r1c2 says where it starts counting. */
interface Place {
  readonly numbers: readonly number[];
  readonly isNamed?: boolean;
}

interface Cage {
  readonly kind: string;
  readonly value: number;
  readonly places: readonly Place[];
}

function placeOf(cell: unknown): Place {
  const named = typeof cell === 'string' && /^r(\d+)c(\d+)$/i.exec(cell);
  if (named) return { numbers: named.slice(1).map(Number), isNamed: true };
  if (typeof cell === 'number') return { numbers: [wholeNumber(cell)] };
  if (typeof cell !== 'object' || cell === null)
    return refuse(`${quoted(cell)} is not a cell such as [0, 1] or "r1c2"`);
  const { row, r, y, column, col, c, x } = cell as Fields;
  const numbers = Array.isArray(cell) ? cell : [row ?? r ?? y, column ?? col ?? c ?? x];
  return numbers.length === 2 ? { numbers: numbers.map(wholeNumber) } : refuse('a cell needs a row and a column');
}

/** A list is `[15, cells]`, or with an operation among its items. */
function fieldsOfCage(cage: unknown): Fields {
  if (typeof cage !== 'object' || cage === null) return refuse(`${quoted(cage)} is not a number with its cells`);
  if (!Array.isArray(cage)) return cage as Fields;
  const [cells, ...more] = cage.filter(Array.isArray);
  const words = cage.filter((item) => !Array.isArray(item));
  const numbers = words.filter((word) => /^\d/.test(String(word)));
  if (numbers.length !== 1 || words.length > 2) refuse('it needs one number, and a list of cells');
  const op = words.find((word) => word !== numbers[0]);
  return {
    sum: numbers[0],
    op,
    cells: more.length > 0 || (typeof cells?.[0] === 'number' && cells.length === 2) ? [cells, ...more] : cells,
  };
}

function cageOf(cage: unknown): Cage {
  const fields = fieldsOfCage(cage);
  const keys = Object.keys(fields);
  const unknown = keys.find(
    (key) => ![NUMBER_KEY, OPERATION_KEY, CELLS_KEY, DECORATION_KEY].some((known) => known.test(key)),
  );
  if (unknown) refuse(`the key ${quoted(unknown)} is not understood; a cage has "sum" or "target", "op" and "cells"`);
  const under = (pattern: RegExp): unknown => fields[keys.find((key) => pattern.test(key)) ?? ''];
  const [, number, suffix] = /^(\d*)(.*)$/s.exec(String(under(NUMBER_KEY) ?? '')) ?? [];
  const sign = String(suffix || (under(OPERATION_KEY) ?? '')).trim();
  const kind = OPERATIONS.get(sign.toLowerCase()) ?? OPERATION_WORDS.find(([word]) => word.test(sign))?.[1];
  const places = listOf(under(CELLS_KEY), 'cells').map(placeOf);
  return {
    kind: places.length === 1 ? 'cage' : (kind ?? refuse(`${quoted(sign)} is not one of + - x /`)),
    value: wholeNumber(number),
    places,
  };
}

/** Whether the numbers count from 0 or from 1, which the smallest or the largest must show. */
function baseOf(places: readonly Place[], size: number): number {
  const numbered = places.filter(({ isNamed }) => !isNamed);
  if (numbered.some(({ numbers }) => numbers.includes(0))) return 0;
  const isPastEnd = numbered.some(({ numbers }) => numbers.includes(numbers.length === 1 ? size * size : size));
  if (isPastEnd || numbered.length === 0) return 1;
  return refuse('the cells may count from 0 or from 1: name them like "r1c2"');
}

/** What the object that holds the cages says besides them. */
export interface CageSetting extends ReadOptions {
  readonly grid?: Puzzle;
  readonly size?: unknown;
  /** The words that name the game. */
  readonly name: string;
}

export function withCages(list: unknown, { grid, size: statedSize, name, box }: CageSetting): Puzzle {
  const cages = listOf(list, 'cages').map((cage, index) => within(`cage ${index + 1}`, () => cageOf(cage)));
  const places = cages.flatMap((cage) => cage.places);
  const filledSide =
    Number.isInteger(Math.sqrt(places.length)) && places.length >= USUAL_SIZE ? Math.sqrt(places.length) : undefined;
  const size = checkedSize(grid?.layout.valueCount ?? wholeNumber(statedSize ?? filledSide ?? USUAL_SIZE));
  const base = baseOf(places, size);
  const cellOf = ({ numbers, isNamed }: Place): number => {
    const [first, second] = numbers.map((number) => number - (isNamed ? 1 : base));
    const cell =
      second === undefined
        ? cellAt(Math.floor(first / size), first % size, squareOf(size))
        : cellAt(first, second, squareOf(size));
    return cell ?? refuse(`the cell ${numbers.join(', ')} is outside the ${size}×${size} grid`);
  };
  const isKenKen =
    /ken|calcu|mathdoku/i.test(name) || (!/killer/i.test(name) && cages.some(({ kind }) => kind !== 'cage'));
  const rules = cages.map(({ kind, value, places }, index) => {
    // A killer's sum keeps its digits apart, and a KenKen's does not.
    const own = kind === 'cage' || kind === 'sum' ? (isKenKen && places.length > 1 ? 'sum' : 'cage') : kind;
    return within(`cage ${index + 1}`, () => checkedRule(own, places.map(cellOf), squareOf(size), { value }));
  });
  const layout = isKenKen ? regionLayout(size, []) : (grid?.layout ?? boxLayout(box ?? defaultBox(size)));
  if (layout.valueCount !== size) refuse(`the boxes do not fit a ${size}×${size} grid`);
  return { ...grid, ...assemble(layout, [...givenRules(grid?.givens ?? [], squareOf(size)), ...rules]) };
}

/** `map` has the region of each cell, as rows or as one list or string. */
export function withRegions(map: unknown, grid: Puzzle): Puzzle {
  const rows = Array.isArray(map) ? map : [map];
  const labels = rows.flatMap((row) => (typeof row === 'string' && row.length > 2 ? [...row.replace(/\s/g, '')] : row));
  const size = grid.layout.valueCount;
  const isMap = labels.length === size * size && labels.every((label) => typeof label !== 'object');
  if (!isMap || new Set(labels).size !== size) refuse(`it must give one of ${size} regions for each cell`);
  const regions = areasOf(labels);
  const isBoxes = regions.every((cells) => grid.layout.houses.some((house) => `${house.cells}` === `${cells}`));
  return isBoxes && grid.layout.box && regions[0][1] === 1 && regions[0].includes(size)
    ? grid
    : { ...grid, layout: jigsawLayout(regions, size) };
}
