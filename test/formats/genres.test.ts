// The bundled puzzles and small written ones, in each format of their genres.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { answer, count, hint, read, solve } from '../../src/index.js';

const rowsOf = (puzzle) =>
  answer(puzzle, solve(puzzle).solution)
    .map((row) => row.join(''))
    .join(' ');
const LINK = 'https://puzz.link/p?';
const PAGE = 'https://www.chiark.greenend.org.uk/~sgtatham/puzzles/js';

const xmlOf = (type: string, lines: number[][]) =>
  `<clues type="${type}">${lines.map((runs) => `<line>${runs.map((run) => `<count>${run}</count>`).join('')}</line>`).join('')}</clues>`;

// Each answer was worked out by hand, and is not symmetric, so a reader that turns the board fails.
describe.each([
  [
    'nonogram',
    '101 110',
    [
      '2 3\n2\n1\n1\n1 1\n2',
      `${LINK}nonogram/3/2/211112g`,
      '3x2:2/1/1/1.1/2',
      'width 3\nheight 2\nrows\n1,1\n2\ncolumns\n2\n1\n1\ngoal "000000"',
      `<puzzleset><puzzle>${xmlOf('rows', [[1, 1], [2]])}${xmlOf('columns', [[2], [1], [1]])}</puzzle></puzzleset>`,
    ],
  ],
  [
    'kakuro',
    '000 021 053',
    [
      '3 3\n- 7, 4,\n,3 0 0\n,8 0 0',
      `${LINK}kakuro/2/2/n7438`,
      '-,"7,","4,"\n",3",0,0\n",8",0,0',
      '-,7\\,4\\\n\\3,0,0\n\\8,0,0',
    ],
  ],
  ['queens', '0010 1000 0001 0100', ['BBAA\nBBBA\nBDCC\nDDCC', '4 4 1\n2 2 1 1\n2 2 2 1\n2 4 3 3\n4 4 3 3']],
  ['unruly', '0101 1010', ['2 4\n1 - 1 -\n- - - -', '4x2:abf', '0.0.\n....']],
  ['tango', '10 01', ['M*\n**\n1,1,x,1,2']],
  [
    'akari',
    '010 100',
    [
      '2 3\n2 - -\n- x x',
      `${LINK}akari/3/2/2i..`,
      `[a puzzle](${LINK}akari/3/2/2i..).`,
      `<${LINK}akari/3/2/2i..>`,
      `"${LINK}akari/3/2/2i..",`,
      `${LINK}akari%2F3%2F2%2F2i..`,
      '3x2:2cBB',
      `${PAGE}/lightup.html#3x2:2cBB`,
    ],
  ],
  ['tents', '001 000', ['2 3\n0 0 1\n1 0\n- x -\n- - -', `${LINK}tents/3/2/00110i4`, '3x2:ad,0,0,1,1,0']],
  ['minesweeper', '001 000', ['2 3\n0 1 -\n- 1 1', `${LINK}mines/3/2/01h11`]],
  [
    'slitherlink',
    '110 1010 110',
    ['1 3\n3 3 1', `${LINK}slither/3/1/331`, '3x1t0:331', `${PAGE}/loopy.html#3x1t0:331`],
  ],
  ['masyu', '11 101 11 000 00', ['3 3\n- w -\n- w -\n- - -', `${LINK}masyu/3/3/330`, '3x3:aWbWd']],
  ['hashi', '22 001 00', ['2 3\n2 - 3\n- - 1', `${LINK}hashi/3/2/2g3h1`, '3x2m2:2a3b1']],
  ['hitori', '001 100', ['2 3\n1 2 1\n3 3 1', `${LINK}hitori/3/2/121331`, '3x2:121331']],
  ['nurikabe', '010 011', ['2 3\n2 - 1\n- - -', `${LINK}nurikabe/3/2/2g1i`]],
])('%s', (as, rows, texts) => {
  test.each(texts)('%j', async (text) => {
    const [puzzle] = await read(text, { as });
    expect(rowsOf(puzzle)).toBe(rows);
    const [named] = await read(`${as}\n${text}`);
    expect(rowsOf(named)).toBe(rows);
  });
});

test.each([
  ['no loop at all', 'slitherlink\n1 2\n0 0', 0],
  ['two separate loops that satisfy every clue', 'slitherlink\n1 3\n4 - 4', 0],
  ['the loops of an empty 2×2', 'slitherlink\n2 2\n- -\n- -', 13],
  ['the loops of an empty 4×4, as in OEIS A140517', `slitherlink\n4 4${'\n- - - -'.repeat(4)}`, 9349],
  ['the tours of 4×4 points', `${LINK}masyu/f/4/4/000000`, 6],
  ['two groups of islands', 'hashi\n2 4\n1 1 - -\n- - 1 1', 0],
  ['a ring of islands', 'hashi\n2x2m2:2222', 1],
  ['a ring of islands, where cycles are forbidden', 'hashi\n2x2m2L:2222', 0],
  ['two trees that share their only tent', 'tents\n1 3\n- - -\n-\nx - x', 0],
  ['equal lines in Unruly', `unruly\n2 4\n- - - -\n- - - -`, 6],
  ['equal lines in Binairo', `binairo\n2 4\n- - - -\n- - - -`, 0],
  ['regions to be found on an oblong', '.Shape~2x4~1-4.ChaosConstruction.NoBoxes', 456],
  ['connected digits', '.Shape~1x3~2~Raw.ConnectedValues~~1', 6],
  ['connected digits of a given size', '.Shape~2x2~2~Raw.ConnectedValues~~1~2', 4],
])('the count for %s', async (_, text, expected) => {
  const [puzzle] = await read(text);
  expect(count(puzzle).count).toBe(expected);
});

test.each([
  [`${LINK}yajilin/3/3/i`, '"yajilin" is a genre of puzz.link that is not solved here'],
  [`${LINK}akari/3/3/j!h`, 'at character 2 of its body'],
  [`${LINK}akari/101/3/j`, 'over the limit of 100×100'],
  [`${LINK}akari/f/3/3/j`, 'the flag "f"'],
  ['slitherlink\n3x3t1:02d32a', 'not on a grid of squares'],
  ['slitherlink\n2 2\n5 -\n- -', 'r1c1 is 5, and no number of Slitherlink is above 4'],
  ['nurikabe\n2 2\n0 -\n- 1', 'r1c1 is 0'],
  ['masyu\n2 2\nw q\n- -', 'column 2 has "q"'],
  ['hashi\n2 3\n1 - 1\n- -', 'this row has 2 cells, and the board has 3 columns'],
  ['akari\n3 2\n- -\n- -', 'ends after 2 of its 3 rows'],
  ['akari\n1 2\n- -\n- -', 'lies past the end of the puzzle'],
  ['width 1\nheight 1\ncolor a #f00\nrows\n1a\ncolumns\n1a', 'colour nonogram'],
  ['slitherlink\n3,,0\n,,\n2,,3', 'line 3: this empty row may or may not be part of the board'],
  ['akari\n- - -\n\n- 4 -\n\n- - -', 'line 2: this row stands alone'],
  ['akari\n2 - -\n- x x\n---\n2 - -\n- x x', '"---" lies past the end of the puzzle'],
  ['akari\n2 3 1\n2 - -\n- x x', 'with no third number'],
  ['queens\neasy\nBBAA\nBBBA\nBDCC\nDDCC', 'a Star Battle is square, and this is 5×4'],
  ['queens\nBBAA\nBBBA\nBDCC\nDDCE', '5 regions for 4 rows'],
  ['width 2\nheight 2\nrows\n?,1\n1\n\ncolumns\n1\n1', 'line 4: "?" is not a number'],
  ['kakuro\nwidth 1\nheight 1\nrows\n1\ncolumns\n1', 'this file is of Nonogram, and not of Kakuro'],
  ['[begin]\npuzzle masyu\n[problem]\n- w\n- w\n[end]', 'neither "size" nor "rows"'],
  ['3 3\n3 - 2\n- - -\n1 - 3', '--as hashi'],
  ['BBAA\nBBBA\nBDCC\nDDCC', '--as starbattle'],
])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));

test.each([
  ['an empty row of a spreadsheet', 'slitherlink,,\n,,\n3,3,\n3,,0\n,,\n2,,3\n,,', 'slitherlink\n3-0\n---\n2-3'],
  ['empty counts in a spreadsheet', 'tents\n2,2\n1,\n,\nx,\n,', 'tents\n2 2\n1 -\n- -\nx -\n- -'],
  ['a first row with two numbers', 'hashi\n2,,2\n1,,\n,,1', 'hashi\n3 3\n2-2\n1--\n--1'],
  ['a first row that ends in two numbers', 'hashi\n. 2 2\n1 . .', 'hashi\n2 3\n-22\n1--'],
  ['a first row of three numbers', 'hitori\n1 2 3\n1 1 2\n3 3 1', 'hitori\n3 3\n123\n112\n331'],
  ['rows that look like words', 'akari\nxxx-1\n#xx--\n-----', 'akari\n3 5\nx x x - 1\nx x x - -\n- - - - -'],
  ['a large number in a board one cell wide', 'hitori\n2 1\n12\n12', 'hitori\n1x2:cc'],
])('no cell is lost with %s', async (_, text, plain) => {
  const cluesIn = async (source: string) => (await read(source)).map(({ clues }) => clues);
  expect(await cluesIn(text)).toEqual(await cluesIn(plain));
});

test('a later heading changes the rules, but does not undo a finer --as', async () => {
  const distinctness = async (text: string, as?: string) =>
    (await read(text.replaceAll('@', '\n2 2\n1 -\n- -\n'), { as })).map(
      ({ clues }) => clues?.hasDistinctLines === true,
    );
  expect(await distinctness('binairo@unruly@takuzu@')).toEqual([true, false, true]);
  expect(await distinctness('Binairo 1@Binairo 2@', 'unruly')).toEqual([false, false]);
});

test.each(['Singles', '# Pattern 3', 'Pearl'])('a Sudoku may have the title %j', async (title) => {
  const [puzzle] = await read(`${title}\n1...\n..2.\n.3..\n...4`);
  expect([puzzle.clues, puzzle.layout.valueCount]).toEqual([undefined, 4]);
});

test('a link that ends before its board does is read with a warning', async () => {
  const warningsOf = async (link: string) => {
    const warnings = [];
    await read(link, { onWarning: (warning) => warnings.push(warning) });
    return warnings.length;
  };
  expect([await warningsOf(`${LINK}akari/3/3/h1`), await warningsOf(`${LINK}akari/3/3/h1l`)]).toEqual([1, 0]);
});

test('a .nonpack may end with a separator', async () => {
  const one = 'width 1\nheight 1\nrows\n1\ncolumns\n1\n';
  expect(await read(`${one}====\n${one}==== end ====`)).toHaveLength(2);
});

test.each([
  ['minesweeper\nMines: 2\n1 - -\n- - -', 'no number is read from "Mines: 2"'],
  ['begin\npuzzle slitherlink\nvariant full\nsize 2\nproblem\n3 3\n- -\nend', 'the variant "full"'],
  ['begin\npuzzle akari\nsize 1\nproblem\n-\nend\nLamps also shine diagonally', 'is not understood'],
  ['.Shape~4x4.ChaosConstruction.NoBoxes.Thermo~CC3~CC7', 'reads the numbers of the regions'],
])('%j is read with a warning', async (text, message) => {
  const said: string[] = [];
  await read(text, { onWarning: (warning) => said.push(warning) });
  expect(said).toEqual([expect.stringContaining(message)]);
});

const bundled = readdirSync('puzzles/genres').filter((file) => file !== 'chaos.txt');

describe.each(bundled)('%s', (file) => {
  const text = readFileSync(`puzzles/genres/${file}`, 'utf8');

  test('has one solution, and the hints lead to it', async () => {
    const [puzzle] = await read(text);
    expect(solve(puzzle).status).toBe('unique');
    expect((await hint(puzzle, { path: true })).remark?.status).toBe('solved');
  });

  test('is never a Sudoku in silence when its name is left out', async () => {
    const said: string[] = [];
    const onWarning = (message: string) => said.push(message);
    const puzzles = await read(text.replace(/^.*\n/, ''), { onWarning }).catch(
      ({ message }) => void said.push(message),
    );
    expect(puzzles?.[0].genre ?? said.join()).toMatch(/^nonogram$|--as /);
  });
});

test.each([
  ['hashi\n2 3\n2 - 3\n- - 1', '12/.../..', 'it gives r1c1-r1c3 two different values'],
  ['hashi\n2 3\n2 - 3\n- - 1', '../1../..', 'a bridge where no two islands face each other'],
  ['akari\n2 3\n2 - -\n- x x', '..2/...', '"2" is no value'],
  ['akari\n2 3\n2 - -\n- x x', '...', 'it has 1 row, and needs 2'],
])('the position in %j of %s is refused', async (text, progress, message) => {
  const [puzzle] = await read(text);
  await expect(hint(puzzle, { progress })).rejects.toThrow(message);
});

test('a wrong edge is the first thing said', async () => {
  const [puzzle] = await read('slitherlink\n1 3\n3 3 1');
  expect((await hint(puzzle, { progress: '1../.1../...' })).remark?.entries).toEqual(['r1c1|r1c2=1']);
});

test.each([
  ['hashi\n1 2\n? ?', 'they differ in every undecided edge.'],
  ['akari\n- -\n- -', 'they differ in every undecided cell.'],
  ['masyu\n1 3\n- w -', 'This puzzle has no solution: the rules cannot be met on this board'],
])('the last word on %j fits its genre', async (text, words) => {
  const [puzzle] = await read(text);
  expect((await hint(puzzle)).remark?.sentence).toContain(words);
});
