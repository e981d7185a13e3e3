// Boards that are not a square of the digits 1 to N, in every command.
import { describe, expect, test } from 'vitest';
import { hornsplit } from '../support/cli.js';
import { puzzleIn, refusalOf } from '../support/rules.js';

/** Each has one solution, which was worked out by hand. */
const BOARDS = {
  'digits from 0': ['size 3\ndigits 0-2\n0 . .\n. . .\n. . .\nr1c2 < r1c3\nr2c1 < r3c1', '012/120/201'],
  oblong: ['latin 2x3\nthermo r1c1-r1c3\nr2c1 = 3', '123/312'],
  'digits to spare': ['size 2\ndigits 1-9\ncage 17 r1c1 r1c2\nr1c1 < r1c2\ncage 3 r2c1 r2c2\nr2c1 > r2c2', '89/21'],
  'no houses': ['size 1x3\nno-houses\ndigits 0-5\nsum 15 r1c1-r1c3', '555'],
  'extra cells': ['.Shape~2x2.Var~A~~2.Thermo~VA1~VA2.SameValues~2~VA2~R1C1', '21/12'],
};

describe.each(Object.entries(BOARDS))('%s', (_, [text, rows]) => {
  const run = (...args: string[]) => hornsplit([...args, '-'], text);
  const digits = rows.split('/').map((row) => [...row].map(Number));

  test('solve, in each format', () => {
    expect(JSON.parse(run('solve', '--format', 'json').stdout)).toMatchObject({ status: 'unique', solution: digits });
    expect(run('solve', '--encoding', 'minimal').stdout).toBe(`${rows.replaceAll('/', '')}\n`);
    expect(run('solve', '--format', 'svg').stdout.match(/font-weight/g)).toHaveLength(digits.flat().length);
    const drawn = run('solve', '--format', 'grid').stdout;
    expect(JSON.parse(hornsplit(['solve', '--format', 'json', '-'], drawn).stdout).solution).toEqual(digits);
  });

  test('count, rate, explain, graph, encode and the tutor', () => {
    expect(run('count').stdout).toBe('1\n');
    expect(run('rate').stdout).toMatch(/^\d\.\d\d \w+/);
    expect(run('explain', '--cell', 'r1c2').stdout).toMatch(new RegExp(`^r1c2 is ${digits[0][1]}:`));
    expect(run('graph').stdout).toContain('solution');
    expect(hornsplit(['sat', '-'], run('encode').stdout).stdout).toContain('s SATISFIABLE');
    expect(run('tutor', '--practice').stdout).toContain('Solved');
  });
});

test.each([
  ['size 6\ndigits 1-4', '2: column 1: "digits": a line of 6 cells needs 6 digits, and has 4'],
  ['digits 8-0', 'run backwards'],
  ['digits 0-99', 'may go up to 30'],
  ['size 2x3\n1 2 3\n2 3', '3: this row has 2 cells, and the grid is 2×3'],
  ['size 2x3\n1 2 3', '2: there is 1 row, and the grid is 2×3'],
  ['digits 0-2\n0 1 2\n1 2 3\n. . .', '3: "3" is neither a blank nor a digit from 0 to 2'],
  ['digits 0-3\n3...\n....\n....', '2: the grid has 3 rows of 4 cells; if that is its shape, add "size 3x4"'],
  [`digits 0-5\n1.|..|..\n${'..|..|..\n'.repeat(5)}`, '2: the bars show boxes 2 wide'],
  ['size 4x6\nboxes 2x2\nboxes 2x3', 'the boxes are 2×2 already'],
  ['size 4x6\nlatin\nboxes 2x3', 'this grid has no boxes'],
  ['4x6\nthermo r1c1 r1c2', '1: write the size as "size 4x6"'],
  ['size 4x6\nboxes 3x2', 'boxes of 3x2 do not fit a 4×6 grid'],
  ['size 4x6\ndiagonal', 'a 4×6 grid has no diagonal'],
  ['size 4x6\nfull-rank 3 left 1', 'needs a square grid'],
  ['.Doppelganger', 'needs an N×N grid with the digits 0 to N'],
  ['.Var~A~~2.Thermo~VA1~VA3', '"VA3" is not a cell'],
  ['.Var~A.Var~A', 'defined twice'],
  ['.Shape~4x4.Shape~6x6', 'both 4x4 and 6x6'],
])('%j is refused', async (text, message) => {
  expect(await refusalOf(text)).toContain(message);
});

test.each([
  ['dashes for blanks', 'digits 0-3\n3---\n----\n----\n---2', '4x4 0-3', '3..............2'],
  ['dashes and a border', 'digits 0-3\n3---\n-1--\n----\n--0-\n---2', '4x4 0-3', '3....1....0....2'],
  ['dashes on a tiny board', 'latin 3\n1 - -\n- - -\n- - 2', '3x3 1-3', '1.......2'],
  ['empty fields', 'digits 0-3\n3,,,\n,1,,\n,,,\n,,,2', '4x4 0-3', '3....1.........2'],
  ['empty fields between tabs', 'digits 0-3\n3\t\t\t\n\t1\t\t\n\t\t0\t\n\t\t\t2', '4x4 0-3', '3....1....0....2'],
  ['empty cells between bars', 'digits 0-1\n| 1 |   |\n|   |   |', '2x2 0-1', '1...'],
  ['borders with corners', 'digits 0-1\n.-----.\n| 1 . |\n| . . |\n*-----*', '2x2 0-1', '1...'],
  ['a range in words', 'Digits 1 to 6\n1...\n....\n....\n...6', '4x4 1-6', '1..............6'],
  ['a range of values', 'values 0..3\nsize 4\nr1c1 = 0', '4x4 0-3', '0...............'],
  ['a size as a title', 'Sudoku 4x4\n1..............2', '4x4 1-4', '1..............2'],
  ['the boxes as a title', `Sudoku 2x3\n1${'.'.repeat(35)}`, '6x6 1-6', `1${'.'.repeat(35)}`],
  ['the usual range as a title', `Digits 1-9\n1${'.'.repeat(80)}`, '9x9 1-9', `1${'.'.repeat(80)}`],
  [
    'the usual range among rules',
    'size 4\ndigits 1-4\n3 - - -\n- - - -\n- - - -\n- - - 2',
    '4x4 1-4',
    '3..............2',
  ],
])('a grid with %s keeps its board', async (_, text, board, cells) => {
  const { layout, givens } = await puzzleIn(text);
  const { rows, columns, lowestDigit, valueCount } = layout;
  expect(`${rows}x${columns} ${lowestDigit}-${lowestDigit + valueCount - 1}`).toBe(board);
  expect(Array.from(givens, (value) => (value ? value + lowestDigit - 1 : '.')).join('')).toBe(cells);
});

test('drawn boxes hold under a range that repeats what the grid shows', async () => {
  const band = '1.|..|..\n..|..|..\n..|..|..\n';
  const { layout } = await puzzleIn(`Digits 1-6\n${band}--+--+--\n${band.replace('1.', '.2')}thermo r1c2 r1c3`);
  expect(layout.box).toEqual({ rows: 3, columns: 2 });
});
