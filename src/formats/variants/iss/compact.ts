// The compact forms of ISS, each turned into the items that it stands for.
import { moved, type Offset } from '../../../puzzle/geometry.js';
import { type Cell, cellName, columnOf, rowOf, squareOf } from '../../../puzzle/layout.js';
import { range } from '../../../support/collections.js';
import { areasOf, refuse } from '../assemble.js';
import { type Item, itemOf } from './items.js';

const KILLER_SIZE = 9;
const SIZES = range(16).map((index) => index + 1);

const POINTERS: Readonly<Record<string, Offset>> = {
  '<': [0, -1],
  '>': [0, 1],
  '^': [-1, 0],
  v: [1, 0],
  '`': [-1, -1],
  "'": [-1, 1],
  ',': [1, -1],
  '.': [1, 1],
};

const nameOf = (cell: Cell, size: number): string =>
  `R${(rowOf(cell, squareOf(size)) + 1).toString(36)}C${(columnOf(cell, squareOf(size)) + 1).toString(36)}`;
const shape = (size: number): Item => itemOf('Shape', `${size}x${size}`);
const cage = (total: number, cells: readonly Cell[]): Item =>
  itemOf('Cage', `${total}`, ...cells.map((cell) => nameOf(cell, KILLER_SIZE)));

/** The cell that carries the total of the cage of `start`. */
function followPointers(text: string, start: Cell): Cell {
  let cell = start;
  for (let steps = 0; text[cell] in POINTERS; steps++) {
    if (steps === text.length)
      refuse(`the pointers from ${cellName(start, squareOf(KILLER_SIZE))} go round in a circle`);
    cell =
      moved(cell, POINTERS[text[cell]], squareOf(KILLER_SIZE)) ??
      refuse(`${cellName(cell, squareOf(KILLER_SIZE))} points off the grid`);
  }
  return cell;
}

function shortKiller(text: string): Item[] | undefined {
  if (!/^[\dA-Za-jv<>^`',.]{81}$/.test(text) || !/[<>^v`',]/.test(text)) return undefined;
  const heads = range(text.length).map((cell) => followPointers(text, cell));
  const totalOf = (sign: string): number => Number.parseInt(sign, 36) + (sign >= 'a' ? 26 : 0);
  return areasOf(heads).map((cells) => cage(totalOf(text[heads[cells[0]]]), cells));
}

function longKiller(text: string): Item[] | undefined {
  const [, flag, list] = /^3x3:(?:(d?):)?k:(.*)$/.exec(text) ?? [];
  if (list === undefined) return undefined;
  if (!/^(?:\d{1,9}:){80}\d{1,9}:?$/.test(list))
    refuse('a killer in the form "3x3::k:" needs 81 numbers, each followed by ":"');
  const codes = list.split(':', KILLER_SIZE ** 2).map(Number);
  // The low byte of a code names the cage, and the rest is its total.
  const cages = areasOf(codes).flatMap((cells) => {
    const total = codes[cells[0]] >> 8;
    return total === 0 ? [] : [cage(total, cells)];
  });
  return [...cages, ...(flag ? [itemOf('Diagonal', '1'), itemOf('Diagonal', '-1')] : [])];
}

/** From 10 on, all digits are letters. Anything else is 0. */
function digitOf(sign: string, size: number): number {
  const digit = Number.parseInt(sign, 36) - (size > 9 ? 9 : 0);
  return digit >= 1 && digit <= size ? digit : 0;
}

const givens = (lists: readonly (readonly number[])[], size: number): Item[] => [
  shape(size),
  itemOf(
    'Given',
    ...lists.flatMap((digits, cell) => (digits.length > 0 ? [[nameOf(cell, size), ...digits].join('_')] : [])),
  ),
];

const sizeFor = (length: number, power: number): number | undefined => SIZES.find((size) => size ** power === length);

function plainGrid(text: string): Item[] | undefined {
  const size = sizeFor(text.length, 2);
  if (!size || text.includes('~') || new Set([...text].filter((sign) => digitOf(sign, size) === 0)).size > 1)
    return undefined;
  return givens(
    [...text].map((sign) => [digitOf(sign, size)].filter((digit) => digit > 0)),
    size,
  );
}

function jigsaw(text: string): Item[] | undefined {
  const size = sizeFor(text.length, 2);
  if (!size || areasOf([...text]).some(({ length }) => length !== size)) return undefined;
  return [shape(size), itemOf('NoBoxes'), itemOf('Jigsaw', text)];
}

function jigsawWithGivens(text: string): Item[] | undefined {
  const grid = plainGrid(text.slice(0, text.length / 2));
  const layout = jigsaw(text.slice(text.length / 2));
  return grid && layout && [...grid, ...layout];
}

function pencilMarks(text: string): Item[] | undefined {
  const size = sizeFor(text.length, 3);
  if (!size || [...text].some((sign) => sign !== '.' && digitOf(sign, size) === 0)) return undefined;
  const lists = range(size * size).map((cell) =>
    [...text.slice(cell * size, (cell + 1) * size).replaceAll('.', '')].map((sign) => digitOf(sign, size)),
  );
  const empty = lists.findIndex((digits) => digits.length === 0);
  return empty < 0
    ? givens(lists, size)
    : refuse(`the pencil marks leave no digit for ${cellName(empty, squareOf(size))}`);
}

/** The items of a section without white space, if it is in a compact form. */
export function compactItems(text: string): Item[] | undefined {
  if (text.startsWith('=')) return plainGrid(text.slice(1));
  return (
    shortKiller(text) ??
    longKiller(text) ??
    jigsawWithGivens(text) ??
    jigsaw(text) ??
    plainGrid(text) ??
    pencilMarks(text)
  );
}
