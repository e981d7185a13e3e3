import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { LECTURE, LECTURE_SOLUTION } from '../support/grids.js';
import { DOTTED, messages, ROWS, read, summary } from './read.js';

const GRID = ROWS.join('\n');
const cellsOf = (row: string, blank: string) => [...row].map((cell) => (cell === '.' ? blank : cell));
const table = (separator: string, blank: string, dress = (row: string, _: number) => row) =>
  ROWS.map((row, index) => dress(cellsOf(row, blank).join(separator), index)).join('\n');
const banded = (text: string, between: string) => text.replace(/((?:.*\n){3})/g, `$1${between}\n`);
const starred = (rows: string[]) =>
  ` *-----------*\n${rows.map((row) => ` |${row.match(/.../g)?.join('|')}|`).join('\n')}\n *-----------*\n`;
const MARKS = ROWS.map((row) => cellsOf(row, '123456789').join(' '));

test.each(
  Object.entries({
    'a year above': `2024\n${GRID}`,
    'a date above': `2024-05-03\n${table(' ', '0')}`,
    'a packed date above': `20240503\n${GRID}`,
    'size lines': `9 9\n9x9\n3\n${GRID}`,
    'decorated titles': `===== EASY =====\n--- 1 ---\nNo. 12\n${GRID}\nHave fun!\n`,
    'a count above a line': `1000\n${LECTURE}`,
    'a rule of 81 dashes': `${LECTURE}\n${'-'.repeat(81)}\n`,
    'full-width digits': GRID.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit))),
    'ellipses and middle dots': GRID.replaceAll('...', '…').replaceAll('.', '·'),
    'no-break spaces': table('\u00a0', '_'),
    'double spacing': GRID.replaceAll('\n', '\r\r\n'),
    'a stray empty line': GRID.replace(ROWS[4], `\n${ROWS[4]}`),
    'comments beside rows': table(' ', '.', (row) => `${row}  # a row`),
    'the end-of-file mark of DOS': `${GRID}\r\n\x1a`,
    'spaces as blanks between bars': ROWS.map(
      (row) =>
        `| ${row
          .match(/.../g)
          ?.map((box) => cellsOf(box, ' ').join(' '))
          .join(' | ')} |`,
    ).join('\n'),
    'lettered rows under numbered columns': `    1 2 3 4 5 6 7 8 9\n${table(' ', '.', (row, index) => `${'ABCDEFGHJ'[index]} | ${row}`)}`,
    'named rows and columns': `name,c1,c2,c3,c4,c5,c6,c7,c8,c9\n${table(',', '', (row, index) => `Row ${index + 1},${row}`)}`,
    'a header alone': `A,B,C,D,E,F,G,H,I\n${table(',', '')}`,
    pandas: `,0,1,2,3,4,5,6,7,8\n${table(',', '', (row, index) => `${index},${row.replace(/\d/g, '$&.0')}`)}`,
    'NumPy print': `[${table(' ', '0', (row) => ` [${row}]`).trim()}]`,
    'NumPy savetxt': table(' ', '0').replace(/\d/g, '$&.000000000000000000e+00'),
    'a Python list': `board = [\n${table(', ', 'None', (row) => `  [${row}],`)}\n]`,
    'a row in brackets on each line': table(',', '0', (row) => `[${row}]`),
    'margins in a spreadsheet': `,,,,,,,,,,,\n${table(',', '0', (row) => `,${row},,`)}\n,,,,,,,,,,,`,
    'a separator after each row': table(';', '', (row) => `${row};`),
    'empty rows between bands': banded(table(',', ''), ',,,,,,,,'),
    'dashes for blanks and for rules': banded(table('', '-'), '---------'),
    'Markdown with the first row as its header': table(
      ' | ',
      ' ',
      (row, index) => `| ${row} |${index ? '' : `\n|${'---|'.repeat(9)}`}`,
    ),
    'rows with slashes between them': ROWS.join('/'),
    '81 fields': cellsOf(DOTTED, '').join(','),
    'a name before 81 numbers': `Puzzle 1: ${cellsOf(DOTTED, '0').join(' ')}`,
    'a link': `https://example.org/play?level=2&bd=${LECTURE}`,
    'a numbered line': `#12 ${LECTURE}\n# ${LECTURE}`,
    'the solution first': `${LECTURE_SOLUTION},${LECTURE}`,
    'a UUID first': `123e4567-e89b-12d3-a456-426614174000,${LECTURE}`,
    'a column picked by name': `state,puzzle\n6${LECTURE.slice(1)},${LECTURE}`,
    'a title that looks like a header': `Sudoku, easy\n${table(',', '0')}`,
    'Simple Sudoku moves': `${starred(ROWS)}\nI001\nE450023\n`,
    'the Simple Sudoku clipboard': `${starred(ROWS)}\n${starred([`6${ROWS[0].slice(1)}`, ...ROWS.slice(1)])}\n *---*\n${MARKS.join('\n')}\n *---*`,
    'a saved OpenSudoku game': `<opensudoku><game data="version: 1&#10;${[...LECTURE].map((digit) => (digit === '0' ? '5|1,2,|1|' : `${digit}|-|0|`)).join('')}"/></opensudoku>`,
    'JSON in a code fence': `\`\`\`json\n{\n"id": [1, 2], "name": "No. 1",\n"data": "${LECTURE}"\n}\n\`\`\``,
    'JSON nested 60 deep': `${'['.repeat(60)}"${LECTURE}"${']'.repeat(60)}`,
    'a flat JSON list': JSON.stringify({ cells: [...LECTURE].map(Number) }),
  }),
)('reads a grid with %s', async (_, text) => {
  expect(await summary(text)).toEqual([LECTURE]);
});

test('a title in a legacy code page is kept as text', async () => {
  const [reading] = await read(Buffer.from(`Très difficile\n${GRID}`, 'latin1'));
  expect(reading).toMatchObject({ line: 2, puzzle: { title: 'Très difficile' } });
});

test.each([
  MARKS.join('\n'),
  ROWS.flatMap((row) => [...row])
    .map((cell) => '123456789'.replace(/\d/g, (digit) => (cell === '.' || cell === digit ? digit : '.')))
    .join(''),
])('pencil marks become givens and exclusions (%#)', async (text) => {
  const [reading] = await read(text.replace('123456789', text.includes(' ') ? '12345678' : '12345678.'));
  expect(reading).toMatchObject({
    puzzle: { givens: Uint8Array.from(LECTURE, Number), excluded: [{ cell: 0, value: 9 }] },
  });
});

describe('damage', () => {
  test.each([
    ['a short line', LECTURE.slice(1), '80 cells'],
    ['a long line', `${LECTURE}0`, '82 cells'],
    ['half a line', LECTURE.slice(0, 40), '40 cells'],
    ['a stump', '0000000', '1 row of 7 cells'],
    ['a letter', LECTURE.replace('4', 'O'), 'r2c1 holds "O"'],
    ['a space inside', `${LECTURE.slice(0, 70)} ${LECTURE.slice(70)}`, '70 cells'],
    ['a short line and a rating', `${LECTURE.slice(1)} 7`, '80 cells'],
    ['a short line and its solution', `${LECTURE.slice(1)},${LECTURE_SOLUTION}`, '80 cells'],
    ['a result with no grid', 'unsolvable', 'holds no grid'],
  ])('%s among lines is invalid', async (_, line, cause) => {
    const lines = [LECTURE, LECTURE, line, LECTURE].join('\n');
    const expected = [LECTURE, LECTURE, expect.stringMatching(`^3: .*${cause}`), LECTURE];
    expect(await summary(lines)).toEqual(expected);
  });

  test.each([
    ['a ragged row', GRID.replace(ROWS[3], ROWS[3].slice(1)), '4: row 4 has 8 cells, not 9'],
    ['an extra row', `${GRID}\n${ROWS[0]}`, '1: the grid has 10 rows of 9 cells'],
    ['a slip of the finger', table(' ', '.').replace('4', '45'), '1: r2c1 holds "45"'],
    ['a spoilt field', table(',', '0').replace('4', 'about 4'), '1: r2c1 holds "about 4"'],
    [
      'empty rows on both sides',
      `,,,,,,,,\n${table(',', '').replace(/.*$/, ',,,,,,,,')}`,
      '1: empty rows leave it unclear',
    ],
    ['an empty field', `puzzle,solution\n,${LECTURE_SOLUTION}`, '2: column "puzzle" is empty'],
    ['a rounded field', 'puzzle,solution\n1.04E+73,6.9E+80', '2: .* spreadsheet rounded'],
    [
      'ragged JSON',
      JSON.stringify(ROWS.map((row, index) => [...row.slice(Number(index === 2))])),
      '1: row 3 has 8 cells',
    ],
    ['a damaged puzzle key', JSON.stringify({ puzzle: 'lost', solution: LECTURE_SOLUTION }), '1: .* holds no puzzle'],
    ['broken JSON', `{\n"puzzle": "${LECTURE}"\n"id": 1}`, '3: the JSON is damaged'],
    ['a 65×65', Array(65).fill('0 '.repeat(65)).join('\n'), '1: .* from 4 to 64'],
  ])('%s is named', async (_, text, message) => {
    expect(await summary(text)).toEqual([expect.stringMatching(`^${message}`)]);
  });

  test.each(['\n\n', '\nGrid 2\n', '\n# next\n'])(
    'a grid that lacks a row takes none from the next (%j)',
    async (between) => {
      const text = banded(ROWS.slice(0, 8).join('\n'), '') + between + banded(GRID, '');
      expect(await summary(text)).toEqual([expect.stringContaining('8 rows'), LECTURE]);
    },
  );

  test.each([
    ['lines', `${LECTURE_SOLUTION}\n`, ''],
    ['lines with ids', `first ${DOTTED}\n`, 'second '],
    ['a data set', `id,puzzle\n1,${LECTURE}\n`, '2,'],
    ['JSON Lines', `{"puzzle":"${LECTURE}"}\n`, '{"puzzle":"'],
  ])('a file of %s that ends mid-puzzle says so, wherever it ends', async (_, first, start) => {
    for (let length = 1; length < 81; length++) {
      const [, last, ...rest] = await read(first + start + first.match(/[\d.]{81}/)?.[0].slice(0, length));
      expect([length, last?.kind === 'invalid' || last?.warnings !== undefined, rest]).toEqual([length, true, []]);
    }
  });

  test('a rule too late to be recognised is not passed over as a title', async () => {
    const last = (await summary(`${`${LECTURE}\n`.repeat(300)}cage 3 r1c1 r1c2\n`)).at(-1);
    expect(last).toMatch(/^301: .*--as rules/);
  });

  test('a damaged record swallows no other', async () => {
    const json = `{"puzzle":"${LECTURE}"}`;
    expect(await summary([json.slice(0, 50), json, '{"id":1,', json].join('\n'))).toEqual([
      expect.stringMatching(/^1: /),
      LECTURE,
      expect.stringMatching(/^3: /),
      LECTURE,
    ]);
    expect(await summary(`puzzle,note\n${LECTURE},"6 inch\n${LECTURE},\n${LECTURE},7"\n`)).toEqual([
      LECTURE,
      LECTURE,
      LECTURE,
    ]);
  });
});

describe('doubt', () => {
  const sixteen = (line: (index: number) => string) => Array.from({ length: 16 }, (_, index) => line(index)).join('\n');
  const diagonal = sixteen((index) => '.'.repeat(16).replace(new RegExp(`(?<=^.{${index}}).`), `${(index % 4) + 1}`));

  test('nine lines of 81 characters are nine puzzles', async () => {
    expect(await summary(`${LECTURE}\n`.repeat(9))).toEqual(Array(9).fill(LECTURE));
  });

  test('sixteen lines of sixteen are sixteen puzzles if they cannot be one grid', async () => {
    expect(await read(sixteen(() => '1..2..1.........'))).toHaveLength(16);
    expect(await read(sixteen(() => '1234............'))).toHaveLength(16);
  });

  test('if they can be either, they are one grid, with a warning that --as settles', async () => {
    expect(await summary(diagonal)).toEqual([expect.stringContaining('--as lines')]);
    expect(await summary(diagonal, { as: 'grid' })).toEqual([expect.not.stringContaining('--as')]);
    expect(await read(diagonal, { as: 'lines' })).toHaveLength(16);
  });

  test('an alphabet in doubt is announced, and --symbols settles it', async () => {
    const line = '1F'.padEnd(256, '.');
    expect(await summary(line)).toEqual([expect.stringMatching(/^1f0+ neither 0 nor G/)]);
    expect(await summary(line, { symbols: '0123456789ABCDEF' })).toEqual(['2g'.padEnd(256, '0')]);
    expect(await summary('Title\nWO..\n..w.\nR...\n...D', { symbols: 'WORD' })).toEqual(['1200001030000004']);
  });

  test('0 beside other blanks is a digit if it can be', async () => {
    expect(await summary('0 1 . .\n. . 0 .\n2 . . .\n. . . 3')).toEqual([
      expect.stringMatching(/^1200001030000004 0 is read as a digit/),
    ]);
    expect(await summary('0 1 . .\n. . 0 .\n2 . . .\n. . . 4')).toEqual(['0100000020000004']);
  });

  test('givens that fit only turned boxes suggest --box, on every line', async () => {
    const turned = '1.......1...'.padEnd(36, '.');
    const fine = '1........1..'.padEnd(36, '.');
    const hints = (await summary([fine, fine, turned, fine, ''].join('\n'))).map((text) => text.includes('--box 3x2'));
    expect(hints).toEqual([false, false, true, false]);
  });

  test.each([
    ['', []],
    [' ', [expect.stringMatching(/^1: warning: .*--as akari/)]],
  ])('lines with x for blanks are Sudoku, with a warning if they could be an Akari (%j)', async (gap, said) => {
    const text = `${[...'1234xxxxxxxxxxxx'].join(gap)}\n`.repeat(2);
    expect(await summary(text)).toEqual(Array(2).fill('1234000000000000'));
    expect(await messages(text)).toEqual(said);
  });

  test('a row of a 4×4 is no numbered title', async () => {
    expect(await summary('.234\n3412\n2143\n432.')).toEqual(['0234341221434320']);
  });

  test('bars show the boxes', async () => {
    const [reading] = await read(`1.|..|..\n..|1.|..\n${'..|..|..\n'.repeat(4)}`);
    expect(reading).toMatchObject({ puzzle: { layout: { box: { rows: 3, columns: 2 } } } });
  });
});

test.each([
  ['a binary file', Uint8Array.from({ length: 600 }, (_, index) => index * 7), 'binary'],
  ['a zip archive', 'PK\x03\x04 and so on', 'zip'],
  ['cut gzip', gzipSync(GRID).subarray(0, 30), 'gzip data is damaged'],
  ['a formula', 'p cnf 4 1\n1 2 3 4 0\n', 'use sat'],
  [
    'an unknown code page',
    Buffer.from(ROWS.map((row) => `\xa9\xa6${row.replaceAll('.', '\xa9\xa6')}`).join('\n'), 'latin1'),
    'not UTF-8',
  ],
  ['an endless line', `${LECTURE}\n${'1'.repeat(2 ** 21)}`, 'line 2 is longer than the limit of 1 MiB'],
  ['deep JSON', '['.repeat(100_000), '64 levels'],
  ['deep XML', `<opensudoku>${'<a>'.repeat(100)}`, '64 levels'],
  ['XML entities', '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', 'entities'],
  ['cut XML', `<opensudoku>\n<game data="${LECTURE}`, 'line 2: the XML is damaged'],
])('%s is refused', async (_, input, cause) => {
  await expect(read(input)).rejects.toThrow(cause);
});

test.each([
  [{ as: 'yaml' }, 'choose from'],
  [{ symbols: '1231' }, '1 twice'],
  [{ symbols: '1,2,3,4' }, 'nothing between'],
  [{ symbols: '12' }, '4 to 64'],
])('the options %j are refused', async (options, cause) => {
  await expect(read(GRID, options)).rejects.toThrow(cause);
});

test.each([0, 1, 5])('two records on one line, after %i sound ones, lose no puzzle in silence', async (sound) => {
  const record = `7,${DOTTED},20`;
  const readings = await summary(`id,puzzle,clues\n${`${record}\n`.repeat(sound)}${record}${record}\n`);
  expect(readings.at(-1)).toBe(`${sound + 2}: two records are on one line`);
});
