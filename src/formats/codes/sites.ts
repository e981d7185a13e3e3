// The lines of HoDoKu's library, and the links of SudokuWiki and Sudoku Exchange. All hold a 9×9.
import { neighboursOf } from '../../puzzle/geometry.js';
import { boxLayout, type Cell, cellName, defaultBox, type Layout, squareOf } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import type { Rule } from '../../puzzle/rule.js';
import { range } from '../../support/collections.js';
import { quoted } from '../plain-text.js';
import { digitsInBits, withEntries, withPencilMarks, withStruck } from '../progress.js';
import {
  areasOf,
  assemble,
  checkedRule,
  diagonalRule,
  type Found,
  givenRules,
  jigsawLayout,
  refuse,
} from '../variants/assemble.js';
import { judgeField } from '../words/fields.js';

type SiteReading = Found | { readonly emptyLink: string };

const SIZE = 9;
const SQUARE = squareOf(SIZE);
const CELL_COUNT = SIZE * SIZE;
const BOXES = boxLayout(defaultBox(SIZE));

function checkedCells<Item>(cells: Item[], what: string): Item[] {
  return cells.length === CELL_COUNT ? cells : refuse(`${what} has ${cells.length} cells, and needs ${CELL_COUNT}`);
}

function plainDigits(text: string, what: string): number[] {
  const stray = /[^\d.]/.exec(text);
  if (stray) refuse(`${what} holds ${quoted(stray[0])}, which is neither a blank nor a digit`);
  return checkedCells([...text], what).map((sign) => Number(sign) || 0);
}

const puzzleOf = (givens: readonly number[], rules: readonly Rule[] = [], layout: Layout = BOXES): Puzzle =>
  assemble(layout, [...givenRules(givens, SQUARE), ...rules]);

/** `:technique:candidates:cells:removed:…`, or the cells alone. The fields after `removed` answer a test. */
function readHodoku(code: string): Found {
  const [cellField, removed = ''] = code.startsWith(':') ? code.split(':').slice(3) : [code];
  const cells = cellField.match(/\+?[^+]/g) ?? [];
  const digits = plainDigits(cells.join('').replaceAll('+', ''), 'the HoDoKu line');
  const struck = (removed.match(/\S+/g) ?? []).map((word) => {
    if (!/^[1-9]{3}$/.test(word)) refuse(`${quoted(word)} is not a removed candidate: a digit, a row and a column`);
    const [digit, row, column] = [...word].map(Number);
    return { cell: (row - 1) * SIZE + column - 1, value: digit };
  });
  const givens = digits.map((digit, cell) => (cells[cell].startsWith('+') ? 0 : digit));
  return { puzzle: withStruck(withEntries(puzzleOf(givens), digits), struck) };
}

/** A link's parameters, by their names in lower case. */
function parametersOf(link: string): Map<string, string> {
  const query = /\?([^#]*)/.exec(link)?.[1].replaceAll('&amp;', '&');
  return new Map([...new URLSearchParams(query)].map(([name, value]) => [name.toLowerCase(), value]));
}

/** Refuses, or warns of, each parameter that is not `known`. */
function judgeParameters(parameters: Map<string, string>, known: readonly string[]): string[] {
  const unknown = [...parameters].filter(([name]) => !known.includes(name) && !/^utm_|clid$/.test(name));
  return unknown.map(([name, value]) => {
    const place = `the parameter ${quoted(name)}`;
    const finding = judgeField(place, name, value);
    return finding?.kind === 'rule' ? refuse(finding.message) : `${place} is not understood, and is passed over`;
  });
}

const PACKED_PREFIX = 'S9B';
/** In a packed board a number up to 9 is a given, one up to this an entry, and a larger one this plus the marks. */
const LAST_ENTRY = 18;

function wikiBoard(board: string, rules: readonly Rule[], layout?: Layout): Puzzle {
  if (!board.startsWith(PACKED_PREFIX)) return puzzleOf(plainDigits(board, '"bd"'), rules, layout);
  if (/[^\da-z]/i.test(board)) refuse('"bd" is packed in a form that is not known');
  const pairs = checkedCells(board.slice(PACKED_PREFIX.length).match(/../g) ?? [], '"bd"');
  const numbers = pairs.map((pair) => Number.parseInt(pair, 36));
  const givens = numbers.map((number) => (number <= SIZE ? number : 0));
  const entries = numbers.map((number) => (number > SIZE && number <= LAST_ENTRY ? number - SIZE : 0));
  const marks = numbers.map((number) => digitsInBits(Math.max(0, number - LAST_ENTRY)));
  return withPencilMarks(withEntries(puzzleOf(givens, rules, layout), entries), marks);
}

/** The areas of adjacent cells with one colour. */
function patchesOf(colours: readonly string[]): Cell[][] {
  const firstOf: Cell[] = [];
  for (const first of range(CELL_COUNT)) {
    const pending = [first];
    for (let cell = pending.pop(); cell !== undefined; cell = pending.pop()) {
      if (firstOf[cell] !== undefined || colours[cell] !== colours[first]) continue;
      firstOf[cell] = first;
      pending.push(...neighboursOf(cell, SQUARE));
    }
  }
  return areasOf(firstOf);
}

function wikiKiller(board: string): Puzzle {
  const [colours, totals = '', ...rest] = board.split(',');
  if (rest.length > 0 || !/^(?:\d\d)*$/.test(totals)) refuse('a killer\'s "bd" is 81 colours, a comma, and 81 sums');
  const sums = checkedCells(totals.match(/../g) ?? [], 'the list of sums').map(Number);
  const cages = patchesOf(checkedCells([...colours], 'the map of colours')).map((cells) => {
    const values = cells.map((cell) => sums[cell]).filter(Boolean);
    if (values.length !== 1) refuse(`the cage at ${cellName(cells[0], SQUARE)} has ${values.length} sums, and needs 1`);
    return checkedRule('cage', cells, SQUARE, { value: values[0] });
  });
  return puzzleOf([], cages);
}

function wikiJigsaw(board: string, map: string | undefined): Puzzle {
  if (map === undefined) refuse('this SudokuWiki jigsaw only numbers its shape; export it with its "jigmap"');
  return wikiBoard(board, [], jigsawLayout(areasOf(checkedCells([...map], '"jigmap"')), SIZE));
}

/** The page names the rules. */
function readSudokuWiki(link: string): SiteReading {
  const parameters = parametersOf(link);
  const board = parameters.get('bd');
  if (board === undefined) return { emptyLink: 'this SudokuWiki link holds no puzzle: it has no "bd=" parameter' };
  const page = /\.org\/([^?#.]*)/i.exec(link)?.[1] ?? '';
  const diagonals = [false, true].map((isRising) => diagonalRule(isRising, SQUARE));
  const pages = new Map([
    ['sudoku', () => wikiBoard(board, [])],
    ['sudokux', () => wikiBoard(board, diagonals)],
    ['jigsaw', () => wikiJigsaw(board, parameters.get('jigmap'))],
    ['killersudoku', () => wikiKiller(board)],
  ]);
  const read =
    pages.get(page.toLowerCase()) ??
    refuse(`the rules of SudokuWiki's page ${quoted(page)} are not known; its Sudoku, X, jigsaw and killer are read`);
  const known = /jigsaw/i.test(page) ? ['bd', 'shape', 'jigmap'] : ['bd'];
  return { puzzle: read(), warnings: judgeParameters(parameters, known) };
}

const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** A shortened board has a character for each digit and the zeros after it. */
function readExchange(link: string): SiteReading {
  const parameters = parametersOf(link);
  const board = parameters.get('s');
  if (board === undefined) return { emptyLink: 'this Sudoku Exchange link holds no puzzle: it has no "s=" parameter' };
  const digits = board.replace(/[a-z]/gi, (sign) => {
    const number = BASE62.indexOf(sign);
    return `${number % 10}${'0'.repeat(Math.floor(number / 10))}`;
  });
  // "d" is the difficulty, and "i" the puzzle's number of the day.
  return { puzzle: puzzleOf(plainDigits(digits, '"s"')), warnings: judgeParameters(parameters, ['s', 'd', 'i']) };
}

const refusePenpa = (): SiteReading => ({
  emptyLink: 'a Penpa+ link holds a drawing and no rules; type the rules instead',
});

export const SITE_READERS = {
  hodoku: readHodoku,
  sudokuwiki: readSudokuWiki,
  exchange: readExchange,
  'other-site': refusePenpa,
};
