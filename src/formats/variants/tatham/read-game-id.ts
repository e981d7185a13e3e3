// Game IDs of Simon Tatham's Portable Puzzle Collection: "parameters:description".

import { lineFrom, moved, type Offset, SIDES } from '../../../puzzle/geometry.js';
import { boxLayout, type Cell, cellName, MAX_SIZE, regionLayout, squareOf } from '../../../puzzle/layout.js';
import type { Puzzle } from '../../../puzzle/puzzle.js';
import type { Rule } from '../../../puzzle/rule.js';
import { range } from '../../../support/collections.js';
import { genreNameIn } from '../../genres/names.js';
import { quoted } from '../../plain-text.js';
import {
  assemble,
  checkedRule,
  checkedSize,
  DOTS,
  diagonalRule,
  type Found,
  givenRules,
  jigsawLayout,
  refuse,
  unmarked,
  wholeNumber,
  within,
} from '../assemble.js';
import { gameIdIn, letterValue, numberGrid, refuseSeed, wallAreas } from './codes.js';
import { otherGame } from './other-games.js';

function partsOf(description: string, ...counts: number[]): string[] {
  const parts = description.split(',');
  return counts.includes(parts.length)
    ? parts
    : refuse(`the description has ${parts.length} parts between commas, and needs ${counts.join(' or ')}`);
}

const sideOf = (parameters: string): number =>
  checkedSize(
    Number(/^\d+(?![\dxj])/.exec(parameters)?.[0] ?? refuse(`${quoted(parameters)} is not the side of a grid`)),
  );

function killerCages(walls: string, totals: string, size: number): Rule[] {
  const clues = numberGrid(totals, size);
  return wallAreas(walls, size, 'z').map((cells) => {
    const values = cells.map((cell) => clues[cell]).filter((value) => value > 0);
    if (values.length > 1) refuse(`the cage at ${cellName(cells[0], squareOf(size))} has ${values.length} totals`);
    return checkedRule('cage', cells, squareOf(size), { value: values[0] });
  });
}

function solo(parameters: string, description: string): Puzzle {
  const [, first, second, rest] =
    /^(\d+)(?:x(\d+))?(.*)$/.exec(parameters) ?? refuse(`${quoted(parameters)} is not a size`);
  // What follows d, r or m is a setting of the generator.
  const [isJigsaw, isX, isKiller] = [...'jxk'].map((flag) => rest.replace(/d[a-z]|md?\d+|r\d+/g, '').includes(flag));
  const box = { rows: Number(first), columns: Number(second ?? (isJigsaw ? 1 : first)) };
  const size = checkedSize(box.rows * box.columns, MAX_SIZE);
  const [givens, ...parts] = partsOf(description, 1 + (isJigsaw ? 1 : 0) + (isKiller ? 2 : 0));
  const layout = isJigsaw ? jigsawLayout(wallAreas(parts[0], size, 'z'), size) : boxLayout(box);
  const [walls, totals] = parts.slice(-2);
  return assemble(layout, [
    ...givenRules(numberGrid(givens, size), squareOf(size)),
    ...(isX ? [false, true].map((isRising) => diagonalRule(isRising, squareOf(size))) : []),
    ...(isKiller ? killerCages(walls, totals, size) : []),
  ]);
}

const OPERATIONS: Readonly<Record<string, string>> = { a: 'sum', m: 'product', s: 'difference', d: 'quotient' };

function keen(parameters: string, description: string): Puzzle {
  const size = sideOf(parameters);
  const [walls, text] = partsOf(description, 2);
  const areas = wallAreas(walls, size, 'y');
  const clues = [...text.matchAll(/(.)(\d*)/g)];
  if (clues.length !== areas.length) refuse(`there are ${clues.length} clues for ${areas.length} cages`);
  const rules = clues.map(([, letter, number], index) =>
    within(`the cage at ${cellName(areas[index][0], squareOf(size))}`, () => {
      const kind = OPERATIONS[letter] ?? refuse(`${quoted(letter)} is not one of a, m, s and d`);
      return checkedRule(kind, areas[index], squareOf(size), { value: wholeNumber(number) });
    }),
  );
  return assemble(regionLayout(size, []), rules);
}

function towers(parameters: string, description: string): Puzzle {
  const size = sideOf(parameters);
  const [text, givens] = partsOf(description, 1, 2);
  const clues = text.split('/');
  if (clues.length !== 4 * size) refuse(`there are ${clues.length} places for clues, and there must be ${4 * size}`);
  const rules = clues.flatMap((clue, index) => {
    const cells = lineFrom(SIDES[Math.floor(index / size)], index % size, squareOf(size));
    return clue === '' ? [] : [checkedRule('skyscraper', cells, squareOf(size), { value: wholeNumber(clue) })];
  });
  return assemble(regionLayout(size, []), [
    ...rules,
    ...(givens ? givenRules(numberGrid(givens, size), squareOf(size)) : []),
  ]);
}

const STEPS: Readonly<Record<string, Offset>> = { U: [-1, 0], R: [0, 1], D: [1, 0], L: [0, -1] };

/** The digit of each cell, or 0, and the letters of the neighbours that it is marked against. */
function unequalEntries(description: string, size: number): { digit: number; marks: string }[] {
  const entries: { digit: number; marks: string }[] = [];
  for (const entry of description.replace(/,$/, '').split(',')) {
    const [, skips, digit, marks] =
      /^([a-z]{0,99})(\d+)([URDL]{0,4})$/.exec(entry) ?? refuse(`${quoted(entry)} is not a cell`);
    for (const letter of skips) entries.push(...range(letterValue(letter)).map(() => ({ digit: 0, marks: '' })));
    entries.push({ digit: wholeNumber(digit), marks });
    if (entries.length > size * size) refuse(`the grid has more than ${size * size} cells`);
  }
  return entries.length === size * size
    ? entries
    : refuse(`the grid has ${entries.length} cells, and needs ${size * size}`);
}

function unequal(parameters: string, description: string): Puzzle {
  const size = sideOf(parameters);
  const entries = unequalEntries(description, size);
  const pairs = entries.flatMap(({ marks }, cell) =>
    [...marks].map((mark): Cell[] => [
      moved(cell, STEPS[mark], squareOf(size)) ??
        refuse(`a mark at ${cellName(cell, squareOf(size))} points off the grid`),
      cell,
    ]),
  );
  const givens = givenRules(
    entries.map(({ digit }) => digit),
    squareOf(size),
  );
  const layout = regionLayout(size, []);
  if (!/^\d+a/.test(parameters))
    return assemble(layout, [...givens, ...pairs.map((cells) => checkedRule('less', cells, squareOf(size)))]);
  // In Adjacent both cells carry the mark.
  const once = new Map(pairs.map((cells) => cells.toSorted((a, b) => a - b)).map((cells) => [`${cells}`, cells]));
  const dots = [...once.values()].map((cells) => checkedRule('white', cells, squareOf(size)));
  return assemble(layout, [...givens, ...dots, unmarked('no-difference', [1], dots, DOTS, squareOf(size))]);
}

const GAMES = { solo, keen, towers, unequal };

/** An ID, or a link to one. */
export function readGameId(text: string, game: keyof typeof GAMES): Found {
  const id = gameIdIn(text);
  const other = otherGame(/([a-z]+)\.html#/.exec(text)?.[1], id, Object.keys(GAMES));
  const name = other && genreNameIn(other.replace(/,.*/, ''));
  if (name) refuse(`this looks like ${other}; an ID does not name its game, so say --as ${name}`);
  if (other) refuse(`this is ${other}, which is none of the games of Simon Tatham's that can be solved`);
  refuseSeed(id);
  const [, parameters, description] =
    /^(\w+):(\S*)$/.exec(id) ?? refuse(`${quoted(id)} is not a game ID, "parameters:description"`);
  return { puzzle: within(game, () => GAMES[game](parameters, description)) };
}
