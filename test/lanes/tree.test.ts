// One puzzle in all the lanes, with its rules as graphs. test/encode/rules.test.ts holds each rule's graph to its checker.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countQuickly, solveQuickly } from '../../src/solve/race.js';
import { solvePuzzle } from '../../src/solve/solve.js';
import { exploreShare, TreeSearch } from '../../src/solve/tree-search.js';
import { finish } from '../../src/support/task.js';
import { hornsplit } from '../support/cli.js';
import { anyGivens, backtrack, NINE, puzzleOf } from '../support/grids.js';
import { puzzleIn } from '../support/rules.js';

async function searched(puzzle, helpers?) {
  const search = TreeSearch.of(puzzle, Number.POSITIVE_INFINITY, helpers);
  while (!search.isDone) {
    search.takeTurn(false);
    await null;
  }
  search.release();
  return search.totals;
}

test.each([
  [2, 2, 0],
  [2, 3, 0.25],
  [3, 3, 0.4],
  [3, 4, 0.6],
])('it counts as brute force does with %i×%i boxes', async (rows, columns, leastShare) => {
  const box = { rows, columns };
  for (const givens of fc.sample(anyGivens(box, leastShare), 25))
    expect((await searched(puzzleOf(givens, box))).solutions).toBe(backtrack(givens, box, 1e6).length);
});

// There are 28,200,960 grids of 6×6, and 720 ways to fill the first row.
const SIX_BY_SIX = puzzleOf([1, 2, 3, 4, 5, 6, ...Array(30).fill(0)], { rows: 2, columns: 3 });

test('mirrored branches are counted without being searched', async () => {
  const { solutions, nodes } = await searched(SIX_BY_SIX);
  expect(solutions).toBe(39_168);
  expect(nodes).toBeLessThan(2 * solutions - 1);
});

test.each([
  ['work', (share) => Promise.resolve(exploreShare(structuredClone(share)))],
  ['fail', () => Promise.reject(new Error('lost'))],
])('the count is exact with helpers that %s', async (_, explore) => {
  let shares = 0;
  const hasRoom = () => shares < 5;
  const counted = (share) => {
    shares++;
    return explore(share);
  };
  const puzzle = { ...SIX_BY_SIX, givens: SIX_BY_SIX.givens.slice().fill(0, 2) };
  expect((await searched(puzzle, { hasRoom, explore: counted })).solutions).toBe(28_200_960 / 30);
  expect(shares).toBe(5);
});

test('a variant goes to the lanes, and gets the answer of the driver', async () => {
  const puzzle = await puzzleIn(readFileSync('puzzles/variants/killer.txt', 'utf8'));
  const { status, solution, stats } = finish(solveQuickly(puzzle));
  expect([status, stats.algorithm]).toEqual(['unique', 'lanes']);
  expect(solution).toEqual(finish(solvePuzzle(puzzle)).solution);
});

test('of several solutions, the ones shown are those of the driver', async () => {
  const puzzle = await puzzleIn('size 9\nthermo r1c1-r1c5\ncage 9 r5c5 r5c6');
  const [raced, alone] = [solveQuickly, solvePuzzle].map((solve) => finish(solve(puzzle)));
  expect([raced.status, raced.solution, raced.other]).toEqual(['multiple', alone.solution, alone.other]);
});

test('a count stops at its limit, and when time is up', () => {
  const empty = puzzleOf(Array(81).fill(0), NINE);
  expect(finish(countQuickly(empty, { limit: 100_000 }))).toMatchObject({
    count: 100_000,
    end: 'limit',
    stats: { algorithm: 'lanes' },
  });
  expect(finish(countQuickly(empty, { timeout: 0.05 })).end).toBe('unknown');
});

test.each(['1', '2'])('the command counts exactly with --jobs %s', (jobs) => {
  expect(hornsplit(['count', '--jobs', jobs, `1${'.'.repeat(35)}`]).stdout).toBe(`${28_200_960 / 6}\n`);
});

test('a count too large to be exact is given as a limit', async () => {
  // Each cell may swap with the one below it, and its neighbour in the row then must: 64 free choices.
  const valueAt = (cell: number) => ((((cell >> 4) & 3) << 2) ^ (cell >> 6) ^ (cell & 15)) + 1;
  const excluded = Array.from({ length: 256 * 16 }, (_, index) => ({
    cell: index >> 4,
    value: (index & 15) + 1,
  })).filter(({ cell, value }) => value !== valueAt(cell) && value !== valueAt(cell ^ 16));
  const puzzle = { ...puzzleOf(Array(256).fill(0), { rows: 4, columns: 4 }), excluded };
  expect((await searched(puzzle)).solutions).toBe(2 ** 64);
  expect(finish(countQuickly(puzzle))).toMatchObject({ count: 1e15, end: 'limit' });
});
