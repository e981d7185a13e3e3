// What players have: links, saved games, drawings, programs and workbooks.
import { deflateSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import lzString from 'lz-string';
import { describe, expect, test } from 'vitest';
import { formatOfCode, SIGNS } from '../../src/formats/codes/recognise-code.js';
import { readPuzzles } from '../../src/formats/read-puzzles.js';
import { solve } from '../../src/index.js';
import { hornsplit } from '../support/cli.js';
import { LECTURE, LECTURE_SOLUTION } from '../support/grids.js';
import { puzzleIn, solutionsOf } from '../support/rules.js';
import { DOTTED, messages, ROWS, read, summary } from './read.js';

const GRID = ROWS.join('\n');
const WIKI = 'https://www.sudokuwiki.org';
const JIGSAW = [
  '112222333',
  '111222633',
  '111125633',
  '444525633',
  '444555666',
  '474558966',
  '477588996',
  '778888999',
  '777788999',
];
const namesOf = async (text: string) => (await puzzleIn(text)).rules?.map(({ name }) => name);

function coach(json: object) {
  const bits = [...deflateSync(JSON.stringify(json))].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return `SCv7_32_${bits
    .match(/.{1,5}/g)
    ?.map((five) => Number.parseInt(five.padEnd(5, '0'), 2).toString(32))
    .join('')}`;
}

test.each(SIGNS)('the sign of %s knows its sample (%#)', (format, sign, sample) => {
  expect([sign.test(sample), formatOfCode(sample)]).toEqual([true, format]);
});

// In each, the player has put a 6 in r1c1 and struck the 2 out of r1c2.
const MARKS_BUT_TWO = 0b111111101;
const packed = [...LECTURE].map((digit, cell) => [15, 18 + MARKS_BUT_TWO][cell] ?? (Number(digit) || 18 + 511));
const fpuzzlesCell = (digit: string) => (digit === '.' ? {} : { value: Number(digit), given: true });
const fpuzzlesGrid = ROWS.map((row) => [...row].map(fpuzzlesCell));
fpuzzlesGrid[0].splice(0, 2, { value: 6 } as never, { centerPencilMarks: [1, 3, 4, 5, 6, 7, 8, 9] } as never);
const savedCells = [...LECTURE].map(
  (digit, cell) => ['6|0|1|', `0|${MARKS_BUT_TWO}|1|`][cell] ?? `${digit}|0|${+(digit === '0')}|`,
);

test.each(
  Object.entries({
    HoDoKu: `:0300:x:+6${DOTTED.slice(1)}:212:313:413:`,
    SudokuWiki: `${WIKI}/Sudoku.htm?bd=S9B${packed.map((number) => number.toString(36).padStart(2, '0')).join('')}`,
    'sudoku.coach': coach({
      gridSize: 9,
      givenDigits: LECTURE,
      userDigits: '6'.padEnd(81, '0'),
      userCellCandidates: `0-${MARKS_BUT_TWO << 1}`,
    }),
    'f-puzzles': JSON.stringify({ size: 9, grid: fpuzzlesGrid }),
    SadMan: `[Puzzle]\n${GRID}\n[State]\n6${GRID.slice(1)}\n[PencilMarks]\n,13456789,,,,,,,\n${',,,,,,,,\n'.repeat(8)}`,
    'Simple Sudoku': `${GRID}\n\nI006\nE010012\n`,
    OpenSudoku: `<opensudoku><game data="version: 2&#10;${savedCells.join('')}"/></opensudoku>`,
  }),
)("%s keeps the player's work apart from the givens", async (_, text) => {
  const { givens, progress, excluded } = await puzzleIn(text);
  expect([givens.join(''), excluded, await messages(text)]).toEqual([LECTURE, undefined, []]);
  expect([progress?.entries.join(''), progress?.struck]).toEqual(['6'.padEnd(81, '0'), [{ cell: 1, value: 2 }]]);
});

const table = (row: (cells: string[]) => string, blank = '0') =>
  ROWS.map((cells) => row([...cells].map((cell) => (cell === '.' ? blank : cell))));
const EXCHANGE = LECTURE.replace(/(\d)(0{0,5})/g, (_, digit, zeros) => {
  return '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'[Number(digit) + 10 * zeros.length];
});

test.each(
  Object.entries({
    'a Sudoku Exchange link': `Look at <https://sudokuexchange.com/play/?s=${EXCHANGE}&d=2>.`,
    'a quoted, wrapped link': `${WIKI}/sudoku.htm?bd=${LECTURE}`.replace(/.{1,50}/g, '> $&\n'),
    'rows joined by dots': LECTURE.match(/.{9}/g)?.join('.'),
    C: `#include <stdio.h>\nint grid[9][9] = {${table((cells) => `{${cells}}`).join(', // row\n')}};\nint main() { return 0; }`,
    Go: `g := [9][9]int{${table((cells) => `{${cells}}`).join(',\n')}}`,
    Rust: `let g = vec![${table((cells) => `vec![${cells.map((cell) => (cell === 'None' ? cell : `Some(${cell})`))}]`, 'None').join(',\n')}];`,
    Java: `char[][] b = new char[][]{${table((cells) => `{${cells.map((cell) => `'${cell}'`)}}`, '.').join(',\n')}};`,
    Lisp: `(defparameter *daily* '(${table((cells) => `(${cells.join(' ')})`).join('\n')}))`,
    Prolog: `daily(7, [${table((cells) => `[${cells}]`, '_').join(',\n')}]).`,
    R: `m <- matrix(c(${table(String, 'NA').join(',\n')}), nrow = 9, byrow = TRUE)`,
    JavaScript: `const game = {\n  clues: [${table(String, 'null').join(',\n')}],\n};`,
    'joined gzip files': Buffer.concat([gzipSync(GRID.slice(0, 40)), gzipSync(GRID.slice(40))]),
    'OpenSudoku in Latin-1': Buffer.from(
      `<?xml version="1.0" encoding="ISO-8859-1"?>\n<opensudoku><name>Thé & café</name><game data="${LECTURE}"/></opensudoku>`,
      'latin1',
    ),
  }),
)('reads %s', async (_, text = '') => expect(await summary(text)).toEqual([LECTURE]));

function workbookOf(rows: string[]) {
  const cellOf = (digit: string, column: number, row: number) =>
    digit === '.' ? '' : `<c r="${'ABCDEFGHI'[column]}${row + 1}"><v>${digit}</v></c>`;
  const sheet = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${[...cells].map((digit, column) => cellOf(digit, column, row)).join('')}</row>`,
  );
  const relation = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zipSync({
    'xl/workbook.xml': Buffer.from(
      `<workbook xmlns:r="${relation}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': Buffer.from(
      `<Relationships><Relationship Id="a" Type="${relation}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    'xl/worksheets/sheet1.xml': Buffer.from(`<worksheet><sheetData>${sheet.join('')}</sheetData></worksheet>`),
  });
}

test('reads a workbook, whose sheet ends with its last digit', async () => {
  const rows = ROWS.with(0, `6${ROWS[0].slice(1)}`).with(8, '');
  expect(await summary(workbookOf(rows))).toEqual([`6${LECTURE.slice(1, 72)}000000000`]);
});

test('the workbook of another genre is not filled out to 9×9', () => {
  const rows = ['1..1', '.7..', '1..1'];
  const { stdout } = hornsplit(['solve', '--as', 'minesweeper', '--format', 'grid'], workbookOf(rows));
  expect(stdout).toContain('Minesweeper, 3×4');
});

test('10 may touch its neighbour in columns of fixed width', async () => {
  const digits = Array.from({ length: 100 }, (_, cell) =>
    cell % 7 === 3 ? 0 : ((cell + 5 * Math.floor(cell / 10) + Math.floor(cell / 20)) % 10) + 1,
  );
  const text = digits.map((digit, cell) => String(digit || '.').padStart(2) + (cell % 10 === 9 ? '\n' : '')).join('');
  expect((await puzzleIn(text)).givens).toEqual(Uint8Array.from(digits));
});

describe('variants', () => {
  test("SudokuWiki's page names the rules", async () => {
    expect(await namesOf(`${WIKI}/SudokuX.aspx?bd=${LECTURE}`)).toEqual([
      'the diagonal at r1c1',
      'the diagonal at r1c9',
    ]);
    const rows = await namesOf(
      `${WIKI}/killersudoku.htm?bd=${'111111111222222222'.repeat(5).slice(0, 81)},${'45'.padEnd(18, '0').repeat(9)}`,
    );
    expect(rows).toEqual(ROWS.map((_, row) => `the 45 cage at r${row + 1}c1`));
  });

  test.each([
    `${WIKI}/jigsaw.aspx?shape=33&bd=${LECTURE}&jigmap=${JIGSAW.join('')}`,
    `${DOTTED} ${JIGSAW.join('')}`,
    `${GRID}\n\n${JIGSAW.join('\n')}`,
    `${GRID}\n${JIGSAW.join('\n').replace(/\d/g, (digit) => ' abcdefghi'[Number(digit)])}`,
    JSON.stringify({ grid: LECTURE, regions: JIGSAW.map((row) => [...row].map(Number)) }),
  ])('a jigsaw has its regions (%#)', async (text) => {
    const { layout, givens } = await puzzleIn(text);
    expect([givens.join(''), layout.houses[18].cells]).toEqual([LECTURE, [0, 1, 9, 10, 11, 18, 19, 20, 21]]);
  });

  const KENKEN = 'kenken 3\ncage 6x r1c1-r1c3\ncage 1- r2c1 r3c1\ncage 5+ r2c2 r2c3 r3c2\nr3c3 = 2';
  const KILLER =
    '1...\n....\n....\n....\ncage 3 r1c1 r1c2\ncage 7 r1c3 r1c4\ncage 10 r2c1-r2c4\ncage 10 r3c1 r3c2 r4c1 r4c2\ncage 10 r3c3 r3c4 r4c3 r4c4';
  test.each([
    ['AAA\nBCC\nBC2\n\nA 6x\nB: 1-\nC = 5+', KENKEN],
    ['1... aabb\n.... cccc\n.... ddee\n.... ddee\na=3 b=7 c=10 d=10 e=10', KILLER],
    [
      JSON.stringify({
        cages: [
          {
            target: 6,
            op: '*',
            cells: [
              [1, 1],
              [1, 2],
              [1, 3],
            ],
          },
          { target: 1, op: '-', cells: ['r2c1', 'r3c1'] },
          {
            target: 5,
            op: '+',
            cells: [
              { row: 2, col: 2 },
              { row: 2, col: 3 },
              { row: 3, col: 2 },
            ],
          },
          { target: 2, cells: [[3, 3]] },
        ],
      }),
      KENKEN,
    ],
    [
      'grid = [[1,0,0,0],\n[0,0,0,0],\n[0,0,0,0],\n[0,0,0,0]]\ncages = [(3, [(0,0),(0,1)])]',
      '1...\n....\n....\n....\ncage 3 r1c1 r1c2',
    ],
    [
      '. < .   .\n    ^\n.   . > .\n        ^\n3   .   .',
      'futoshiki 3\nr1c1 < r1c2\nr1c2 < r2c2\nr2c2 > r2c3\nr2c3 < r3c3\nr3c1 = 3',
    ],
    ['. > . . .\n. . . .\n. . . .\n1 . . .', 'futoshiki 4\nr1c1 > r1c2\nr4c1 = 1'],
  ])('%j means %j', async (text, typed) => {
    const solutions = await solutionsOf(typed);
    expect([await solutionsOf(text), solutions.length > 0]).toEqual([solutions, true]);
  });

  test('a wrapped link takes its pieces, and leaves the word after it', async () => {
    const link = `https://f-puzzles.com/?load=${lzString.compressToBase64(JSON.stringify({ size: 9, grid: fpuzzlesGrid }))}`;
    const text = `${link.replace(/.{1,60}/g, '$&\n')}Thanks\n`;
    expect([await summary(text), await messages(text)]).toEqual([[LECTURE], [expect.stringContaining('"Thanks"')]]);
  });

  test('a list of game IDs is read as it comes', async () => {
    let sent = 0;
    function* endless() {
      for (; ; sent++) yield Buffer.from('3:f_6,a6a6a6\n');
    }
    for await (const reading of readPuzzles(endless())) if (reading.kind === 'puzzle' && reading.line === 5000) break;
    expect(sent).toBeLessThan(5010);
  });

  test.each(['kenken', 'jigsaw', 'killer', 'skyscrapers', 'futoshiki'])(
    'the drawn solution of the %s reads back',
    (name) => {
      const path = `puzzles/variants/${name}.txt`;
      const drawn = hornsplit(['solve', '--format', 'grid', path, path]).stdout;
      expect(hornsplit(['solve'], drawn)).toEqual({
        code: 0,
        stdout: hornsplit(['solve', path]).stdout.repeat(2),
        stderr: '',
      });
    },
  );

  test('a solved KenKen in the plain frame of the first version reads back', async () => {
    const rows = ['1 2 3 4', '2 3 4 1', '3 4 1 2', '4 1 2 3'].map((row) => `│ ${row} │\n`);
    expect(solve(await puzzleIn(`# a:1\n┌─────────┐\n${rows.join('')}└─────────┘\n`)).status).toBe('unique');
  });
});

test.each([
  [`${WIKI}/jigsaw.aspx?shape=33&bd=${LECTURE}`, 'jigmap'],
  [`${WIKI}/Str8ts.htm?bd=${LECTURE}`, 'page "Str8ts"'],
  [coach({ gridSize: 9, givenDigits: LECTURE, givenConstraints: [{ type: 'cage' }] }), 'variant rules'],
  [coach({ gridSize: 9, givenDigits: LECTURE }).slice(0, -20), 'cut short'],
  ['https://sudoku.coach/en/s/JCDs', 'on a server'],
  ['{"cells": [{"position": [0, 1], "value": 3, "earmarks": []}]}', 'GNOME'],
  ['{"cages": [{"sum": 3, "op": "__proto__", "cells": ["r1c1", "r1c2"]}]}', '"__proto__" is not one of'],
  ['{"size": 4, "cages": [{"sum": 3, "cells": [[1, 1], [1, 2]]}]}', 'count from 0 or from 1'],
  ['AAA\nBCC\nBCD\nA 6x\nB 1-\nC 6+', 'the cage "D" has no clue'],
  ['.   .   .\n  v\n.   .   .\n\n.   .   .', 'not between two cells'],
  [LECTURE.replace(/^0+/, ''), 'leading zeros'],
  [`${LECTURE_SOLUTION.repeat(5)}`.replace(/[1-4]/g, '.'), 'Samurai'],
])('%s is invalid, and says why', async (text, cause) => {
  expect(await summary(text)).toEqual([expect.stringContaining(cause)]);
});

const SAMURAI = [18, 18, 18, 18, 18, 18, 21, 21, 21, 9, 9, 9, 21, 21, 21, 18, 18, 18, 18, 18, 18];
test.each([
  [Buffer.from('\xfd7zXZ\0\0', 'latin1'), 'xz -dc'],
  ['BZh91AY&SY', 'bzip2 -dc'],
  ['PAR1\x15\x04', 'Parquet'],
  ['<!DOCTYPE ksudoku>\n<ksudoku/>', 'KSudoku'],
  ["SAVEFILE:41:Simon Tatham's Portable Puzzle Collection\n", 'game ID'],
  ['cell(1,2,9).\ncell(1,4,2).\n', 'facts'],
  [SAMURAI.map((width) => '1.2'.repeat(width / 3)).join('\n'), 'Samurai'],
  [
    Array.from({ length: 81 }, (_, row) =>
      Array.from({ length: 81 }, (_, at) => (at % 3 ? 0 : ((at + row) % 81) + 1)).join(' '),
    ).join('\n'),
    '81×81',
  ],
])('what is not read is refused once, by name (%#)', async (input, cause) => {
  await expect(read(input)).rejects.toThrow(cause);
});
