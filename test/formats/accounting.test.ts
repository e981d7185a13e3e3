// Every part of an input is puzzle, decoration, or the subject of a message.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPuzzles } from '../../src/formats/read-puzzles.js';
import { LECTURE, LECTURE_SOLUTION } from '../support/grids.js';
import { DOTTED, messages, ROWS, read, summary } from './read.js';

const GRID = ROWS.join('\n');
const rulesIn = async (text: string) =>
  (await read(text)).map((one) =>
    one.kind === 'puzzle' ? (one.puzzle.rules ?? []).map(({ name }) => name) : one.message,
  );

describe('a line under a grid', () => {
  test.each([
    ['slow thermo r1c2 r1c3', 'the slow thermometer at r1c2'],
    ['Look And Say 1 2 r1c2 r1c3', 'the 12 look-and-say cage at r1c2'],
    ['anti–knight', 'the anti-knight rule'],
    ['ANTI_KNIGHT;', 'the anti-knight rule'],
    ['• anti knight.', 'the anti-knight rule'],
    ['2) **anti-knight**', 'the anti-knight rule'],
    ['Rules: anti-knight', 'the anti-knight rule'],
    ['> > renban\u00a0(r1c2, r1c3)', 'the renban line at r1c2'],
    ['cage 3— r1c2–r1c3', 'the 3− cage between r1c2 and r1c3'],
  ])('%j is a rule', async (line, name) => expect(await rulesIn(`${GRID}\n${line}\n`)).toEqual([[name]]));

  test.each([
    ['diagonls', 'did you mean "diagonals"'],
    ['both diagonals', 'did you mean "diagonals"'],
    ['anti-night', 'did you mean "anti-knight"'],
    ['anti-queen', 'unknown rule'],
    ['diagonals and windoku', 'unknown rule|expected'],
    ['renban r1c2 r1c', 'expected a cell'],
    ['german whispers r1c2 r1c3', 'did you mean "whisper"'],
    ['sandwch left 3 . . . . . . . .', 'did you mean "sandwich"'],
    ['r1c2 + r1c3 = 5', 'sum 5 r1c1 r1c2'],
    ['thermo A1 A2', 'expected a cell'],
    ['cage(4,[(1,1),(1,2)]).', 'expected a cell'],
    ['C2;C1', 'no rule that can be read'],
  ])('%j makes the puzzle invalid', async (line, advice) => {
    expect(await messages(`${GRID}\n${line}\n`)).toEqual([expect.stringMatching(`^10: (?!warning).*(?:${advice})`)]);
    expect(await read(`${GRID}\n${line}\n`)).toHaveLength(1);
  });

  test.each([
    'Have fun!',
    'Naked Single: r1c1=6',
    'Digits on a diagonal must differ',
    'Rules: see the picture',
    'renban',
    'Sudoku X',
  ])('%j gives a warning, and the puzzle', async (line) => {
    expect(await messages(`${GRID}\n${line}\n`)).toEqual([expect.stringMatching(/^10: warning: /)]);
    expect(await summary(`${GRID}\n${line}\n`)).toEqual([LECTURE]);
  });

  test.each([
    'Difficulty: hard',
    '2024-05-03',
    '# diagonals',
    'https://example.org/daily',
    'https://www.sudokuwiki.org/sudoku.htm',
  ])('%j is decoration', async (line) => expect(await messages(`${GRID}\n${line}\n`)).toEqual([]));
});

test.each([
  'Grid 01',
  'Sunday killer of a puzzle',
  'Page 12',
  'Even harder',
  'Sudoku 12',
  'X-Wing practice',
  'Try this one:',
])('the title %j is silent, above a grid and between two', async (title) => {
  const text = `${title}\n${GRID}\n${title}\n${GRID}\n`;
  expect([await summary(text), await messages(text)]).toEqual([[LECTURE, LECTURE], []]);
});

test.each([
  ['size 4\nthermo r1c1 r1c2', 'the thermometer at r1c1'],
  ['.Shape~4x4.Thermo~R1C1~R1C2', 'the thermometer at r1c1'],
  ['3:f_6,a6a6a6', 'the 6+ cage at r1c1'],
  ['{"size": 4,\n"cages": [{"sum": 3, "cells": [[0, 0], [0, 1]]}]}', 'the 3 cage at r1c1'],
])('a title and a sentence may stand before %j', async (text, name) => {
  const titled = `Thermo fun\nHere is the one that I told you about on Monday:\n\n${text}\n`;
  expect([(await rulesIn(titled))[0][0], await messages(titled)]).toEqual([name, []]);
});

describe('a rule in a collection', () => {
  test('spoils the puzzle above it, and after an empty line the one below too', async () => {
    const invalid = expect.stringMatching(/unknown rule/);
    expect(await summary(`${GRID}\n\n${GRID}\ndiagonls\n\n${GRID}`)).toEqual([LECTURE, invalid, LECTURE]);
    expect(await summary(`${GRID}\n\ndiagonls\n${GRID}\n\n${GRID}`)).toEqual([invalid, invalid, LECTURE]);
  });

  test('takes its puzzle back out of a block, wherever the chunks end', async () => {
    for (const lengths of [[1 << 20], [82], [82 * 300]]) {
      const readings = await read(`${`${LECTURE}\n`.repeat(300)}diagonals\n`, {}, lengths);
      expect([readings.length, readings.at(-1)]).toMatchObject([300, { kind: 'invalid', line: 301 }]);
    }
  });

  test('is heard beside a puzzle, even on the fast path', async () => {
    const text = `${LECTURE} easy\n`.repeat(3);
    expect(await messages(`${text}${LECTURE} anti-knight\n${text}killer ${LECTURE}\n`)).toEqual([
      expect.stringMatching(/^8: warning: "killer" beside/),
      expect.stringMatching(/^4: "anti-knight" beside/),
    ]);
  });

  test('is passed over with a warning under --as text', async () => {
    expect(await messages(`${GRID}\ndiagonals`, { as: 'text' })).toEqual([expect.stringMatching(/^10: warning/)]);
  });
});

test.each([`${GRID}\n\n`, `${DOTTED}\n`])('a grid in a pipe waits for the rules under it (%#)', async (grid) => {
  async function* typing() {
    yield Buffer.from(grid);
    await setTimeout(30);
    yield Buffer.from('anti-knight\n');
  }
  const readings = [];
  for await (const reading of readPuzzles(typing())) readings.push(reading);
  expect(readings).toMatchObject([{ puzzle: { rules: [{ kind: 'anti-knight' }] } }]);
});

describe('fields', () => {
  const json = (fields: object) => JSON.stringify({ puzzle: LECTURE, ...fields });

  test.each([
    json({ id: 1, title: 'Killer!', difficulty: 'hard', solution: LECTURE_SOLUTION, tags: ['daily'], rules: '' }),
    `id,puzzle,solution,rating,variant\n1,${LECTURE},${LECTURE_SOLUTION},2.5,classic`,
  ])('of decoration are silent (%#)', async (text) => expect(await messages(text)).toEqual([]));

  test.each([
    [json({ rules: 'No digit twice on a diagonal' }), 'rules'],
    [json({ meta: { variant: 'windoku' } }), 'variant'],
    [json({ overlay: [[1, 2]] }), 'overlay'],
    [`puzzle,rules\n${LECTURE},\n${LECTURE},\n${LECTURE},see the picture`, 'rules'],
    [`puzzle,type\n${LECTURE},classic\n${LECTURE},classic\n${LECTURE},diagonal`, 'type'],
    [`https://sudokuwiki.org/sudoku.htm?bd=${LECTURE}&twist=2`, 'twist'],
  ])('that may hold rules give a warning (%#)', async (text, name) => {
    expect(await messages(text)).toEqual([expect.stringMatching(`warning: .*"${name}"`)]);
  });

  test.each([
    [json({ thermos: [[0, 1]] }), 'thermos'],
    [json({ antiKnight: true }), 'antiKnight'],
    [`puzzle,cages\n${LECTURE},"3:0,1"`, 'cages'],
    [JSON.stringify({ shapes: [[0, 1, 2, 9, 10, 11]], solution: LECTURE_SOLUTION }), 'shapes'],
    [JSON.stringify({ rules: 'killer', solution: LECTURE_SOLUTION }), 'rules'],
    [`layout,solution\na=3 b=4,${LECTURE_SOLUTION}`, 'layout'],
  ])('that hold unread rules leave no answer, and never the stored one (%#)', async (text, name) => {
    expect(await summary(text)).toEqual([expect.stringMatching(`^\\d: .*"${name}"`)]);
  });

  test.each([
    `"a, b",puzzle,solution\nx,${LECTURE},${LECTURE_SOLUTION}`,
    `puzzle,note,solution\n${LECTURE},"one\ntwo",${LECTURE_SOLUTION}`,
    `note,puzzle\n"the “best”, ever",${LECTURE}`,
    `clues,solution\n${LECTURE},${LECTURE_SOLUTION}`,
  ])('of CSV are cut where their quotes say (%#)', async (text) => expect(await summary(text)).toEqual([LECTURE]));

  test('inch marks lose no record', async () => {
    expect(await summary(`puzzle,note\n"${LECTURE}",5" wide\n"${LECTURE}",ok\n"${LECTURE}",6" wide\n`)).toHaveLength(3);
  });
});

describe('any one rule line of a bundled variant', () => {
  const KEYWORD = /^[a-z-]*/;
  const STYLES: ((line: string) => string)[] = [
    (line) => line.toUpperCase(),
    (line) => `${line}.`,
    (line) => `- ${line}`,
    (line) => `• ${line[0].toUpperCase()}${line.slice(1)}`,
    (line) => `12. ${line};`,
    (line) => `“${line}”`,
    (line) => `Rule: ${line}`,
    (line) => line.replaceAll(' ', '\u00a0'),
    (line) => line.replaceAll(' ', ',\t'),
    (line) => line.replaceAll('-', '–'),
    (line) => line.replace(KEYWORD, (keyword) => keyword.replace('-', ' ')),
    (line) => line.replace(/(r\d.*)/, '($1)'),
    (line) => line.replace(/r(\d)c(\d)/g, '($1,$2)'),
    (line) => line.replace(/r(\d)c(\d)/g, 'r$1 c$2'),
  ];
  const misspelling = (line: string) =>
    fc
      .tuple(fc.nat(Math.max(0, line.search(/[^a-z-]|$/) - 1)), fc.constantFrom('', 'e', 'q', 'swap', 'double'))
      .map(([at, edit]) => {
        if (edit === 'swap') return line.slice(0, at) + (line[at + 1] ?? '') + line[at] + line.slice(at + 2);
        return line.slice(0, at) + (edit === 'double' ? line[at].repeat(2) : edit) + line.slice(at + 1);
      });
  // A cut that leaves a whole rule, such as a thermometer without its tip, is beyond any reader.
  const WHOLE_RULE =
    /^(?:[a-z-]+ .*r\d+c\d+|diagonal|sudoku|size|futoshiki|skyscrapers|kenken|regions|\w+ \d+ [a-z]+ \d)\s*$/;
  const truncation = (line: string) =>
    fc
      .integer({ min: 1, max: line.length })
      .map((length) => line.slice(0, length))
      .filter((cut) => cut === line || !WHOLE_RULE.test(cut));
  const answerOf = async (lines: string[]) =>
    (await read(lines.join('\n'))).map((one) => one.kind === 'puzzle' && { ...one.puzzle, title: undefined });

  test.each(readdirSync('puzzles/variants'))(
    'of %s gives the same puzzle or is named, however it is spoilt',
    async (name) => {
      const lines = readFileSync(`puzzles/variants/${name}`, 'utf8').split('\n');
      const expected = await answerOf(lines);
      const spoilt = fc
        .constantFrom(...[...lines.keys()].filter((index) => /^[a-z]/.test(lines[index])))
        .chain((index) => {
          const line = lines[index];
          const restyling = fc.constantFrom(...STYLES).map((style) => style(line));
          return fc.tuple(
            fc.constant(index),
            fc.oneof(
              misspelling(line).filter((word) => word !== 'diagonal'),
              restyling,
              truncation(line),
            ),
          );
        });
      const property = fc.asyncProperty(spoilt, async ([index, line]) => {
        const changed = lines.with(index, line);
        const isNamed = (await messages(changed.join('\n'))).some((message) => message.startsWith(`${index + 1}: `));
        if (!isNamed) expect(await answerOf(changed)).toEqual(expected);
      });
      await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 12) * 10 });
    },
  );
});
