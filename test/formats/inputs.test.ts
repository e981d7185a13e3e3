import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isInline } from '../../src/cli/input/inline.js';
import { hornsplit, jsonLines, scratchFolder } from '../support/cli.js';
import { LECTURE } from '../support/grids.js';
import { DOTTED, ROWS } from './read.js';

test.each([
  LECTURE,
  DOTTED,
  DOTTED.slice(1),
  DOTTED.replaceAll('.', 'x'),
  ROWS.join('/'),
  ROWS.join('\n'),
  'a..b..a.......cd',
  '[[1,2]]',
  'https://example.org/a.html',
  '2x2:a1_2b',
  'a, b -> c',
  '~a | b',
  'a and not b',
  'p ^ q',
  '.Cage~3~R1C1~R1C2',
  '.ChaosConstruction.NoBoxes',
])('%j is the input itself', (argument) => {
  expect(isInline(argument)).toBe(true);
});

test.each([
  'no-such-file.sdk',
  'puzzles3_magictour_top1465',
  '../../data/puzzles',
  '~/hard.txt',
  'R&D.csv',
  '2024-05-03_120000.TXT',
  'C:\\grids\\a',
  'sixteen-chars.ss',
])('%j is a path', (argument) => {
  expect(isInline(argument)).toBe(false);
});

test('a folder stands for its files, in order, and what holds no puzzle is only a warning', () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'more'));
  const files = {
    '10.txt': LECTURE,
    '2.sdk': ROWS.join('\n'),
    'more/1.txt': DOTTED,
    '.hidden': '123456',
    'README.md': LECTURE,
    'a.pdf': '%PDF',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const { code, stdout, stderr } = hornsplit(['solve', folder, '--format', 'json']);
  expect(jsonLines(stdout).map(({ source }) => source)).toEqual(
    ['2.sdk', '10.txt', 'more/1.txt'].map((name) => join(folder, name)),
  );
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^warning: .*a\.pdf is skipped: .*PDF.*\n$/)]);
});

test('a folder with no puzzle at all is an error', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'notes.txt'), 'to do\n');
  expect(hornsplit(['solve', folder])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`error: ${folder}: no puzzle found`),
  });
});

test('a title cannot steer the terminal', () => {
  const { stdout } = hornsplit(['solve', '--format', 'grid'], `Title \x1b]0;owned\x07\x1b[2J\n${ROWS.join('\n')}`);
  expect(stdout).toMatch(/^# stdin:2: Title /);
  expect(stdout).not.toContain('\x1b');
});
