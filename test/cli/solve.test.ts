import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hornsplit, jsonLines, LAUNCHER, scratchFolder } from '../support/cli.js';
import { anyGivens, backtrack, digitsOf, isSolution, LECTURE, LECTURE_SOLUTION } from '../support/grids.js';

const TWO_SOLUTIONS = '.2.4.4.221434321';
const CLASH = `${'.'.repeat(72)}5.......5`;
const many = fc.sample(anyGivens(), 400);
const manyLines = many.map((givens) => `${givens.join('')}\n`).join('');

test('each puzzle gets one line, in order, and the gravest status sets the exit code', () => {
  const { code, stdout, stderr } = hornsplit(['solve'], [LECTURE, CLASH, LECTURE.slice(1), LECTURE].join('\n'));
  expect(stdout.split('\n')).toEqual([LECTURE_SOLUTION, 'unsolvable', 'invalid', LECTURE_SOLUTION, '']);
  expect(stderr).toContain('stdin:2: 5 twice in row 9: r9c1 and r9c9');
  expect(stderr).toMatch(/stdin:3: .*80/);
  expect(code).toBe(2);
  expect(hornsplit(['solve', LECTURE, CLASH]).code).toBe(1);
});

test("the lecture's grid needs no split, but does in the minimal encoding", () => {
  const statsOf = (encoding) =>
    jsonLines(
      hornsplit(['solve', 'puzzles/lecture.txt', '--format=json', '--stats', '--encoding', encoding]).stdout,
    )[0];
  expect(statsOf('extended')).toMatchObject({
    source: 'puzzles/lecture.txt',
    line: 2,
    status: 'unique',
    stats: { splits: 0 },
  });
  expect(statsOf('minimal').stats.splits).toBeGreaterThan(0);
});

test('the grid sets givens apart, and names the cells in which two solutions differ', () => {
  const { stdout } = hornsplit(['solve', '--format=grid', TWO_SOLUTIONS]);
  expect(stdout).toMatch(/│ {2}[13] {2}\[2\] │/);
  expect(stdout.match(/r\dc\d/g)).toEqual(['r1c1', 'r1c3', 'r2c1', 'r2c3']);
});

test('running out of time or budget is no verdict', () => {
  expect(hornsplit(['count', '--timeout=0.05', '.'.repeat(81)])).toMatchObject({ code: 3, stdout: 'unknown\n' });
  expect(hornsplit(['solve', '--algorithm=textbook', '--budget=300', LECTURE])).toMatchObject({
    code: 3,
    stdout: 'unknown\n',
  });
});

test('count is exact up to its limit, and lists what it counts', () => {
  const empty = '.'.repeat(16);
  expect(hornsplit(['count', '--limit=288', empty, '.'.repeat(81), CLASH]).stdout).toBe('288\n288+\n0\n');
  const listed = hornsplit(['count', '--list', empty]).stdout.trimEnd().split('\n');
  expect(listed.sort()).toEqual(
    backtrack(digitsOf(empty), { rows: 2, columns: 2 }, 300)
      .map((grid) => grid.join(''))
      .sort(),
  );
});

test('a large file goes to the lanes, and gives the same bytes for any number of jobs', () => {
  const folder = scratchFolder();
  const [input, output] = [join(folder, 'más puzzles.txt'), join(folder, 'résultat 1.txt')];
  writeFileSync(input, manyLines.repeat(50));
  const one = hornsplit(['solve', '--jobs=1', input]);
  expect(hornsplit(['solve', '--jobs=3', input, '-o', output]).stderr).toBe(one.stderr);
  expect(readFileSync(output, 'utf8') === one.stdout).toBe(true);
  for (const [index, line] of one.stdout.split('\n').slice(0, 100).entries()) {
    const solutions = backtrack(many[index]).length;
    if (solutions === 0) expect(line).toBe('unsolvable');
    else
      expect([isSolution(digitsOf(line.slice(0, 81)), many[index]), line.slice(81)]).toEqual([
        true,
        solutions > 1 ? ' multiple' : '',
      ]);
  }
  const primaryCount = hornsplit(['count', '--stats', '--limit=9'], manyLines);
  expect(primaryCount.stderr).toContain('algorithm lanes');
  expect(primaryCount.stdout).toBe(hornsplit(['count', '--algorithm=split', '--limit=9'], manyLines).stdout);
});

test('without WebAssembly the other drivers do the work', () => {
  const args = [LAUNCHER, 'solve', '--algorithm=lanes', '--format=json', '--stats', LECTURE];
  const hidden = ['--import', 'data:text/javascript,delete globalThis.WebAssembly', ...args];
  const [result] = jsonLines(spawnSync(process.execPath, hidden, { encoding: 'utf8' }).stdout);
  expect(result).toMatchObject({ status: 'unique', stats: { algorithm: 'split' } });
});

test('lanes says why it cannot take a puzzle', () => {
  const large = `${'. '.repeat(25)}\n`.repeat(25);
  expect(hornsplit(['solve', '--algorithm=lanes'], large)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('25×25'),
  });
  expect(hornsplit(['solve', '--algorithm=lanes', '--encoding=minimal', LECTURE])).toMatchObject({
    code: 2,
    stdout: '',
  });
});
