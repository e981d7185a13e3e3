import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeRules, unitsOf } from '../../../src/encode/encode.js';
import { count, InputError, solve } from '../../../src/index.js';
import { Learning } from '../../../src/split/learning/learning.js';
import { finish } from '../../../src/support/task.js';
import { modelsOf } from '../../support/formulas.js';
import { anyGivens, backtrack, digitsOf, FOUR, isSolution, LECTURE, puzzleOf } from '../../support/grids.js';
import { HECTIC } from './formulas.js';

const SIX = { rows: 2, columns: 3 };

test.each(['extended', 'minimal'] as const)('walks and restarts lose no solution in the %s encoding', (encoding) => {
  fc.assert(
    fc.property(anyGivens(SIX), (givens) => {
      const puzzle = puzzleOf(givens, SIX);
      const search = new Learning(finish(encodeRules(puzzle, encoding)).set, { policy: HECTIC });
      search.start(unitsOf(puzzle));
      const models = modelsOf(search).map((model) => model.join(''));
      expect(new Set(models).size).toBe(models.length);
      expect(models).toHaveLength(backtrack(givens, SIX, Number.POSITIVE_INFINITY).length);
    }),
    { numRuns: 25 },
  );
});

test('learning counts the 288 grids of size 4', () => {
  const empty = puzzleOf(new Array(16).fill(0), FOUR);
  expect(count(empty, { algorithm: 'learning' })).toMatchObject({ count: 288, end: 'exact' });
});

test('a sparse large grid has several solutions, found with few conflicts', () => {
  const box = { rows: 7, columns: 7 };
  const givens = new Array(49 * 49).fill(0);
  for (let row = 0; row < 49; row++) givens[49 * row + ((11 * row) % 49)] = 1 + ((5 * row) % 49);
  const { status, solution, other, stats } = solve(puzzleOf(givens, box));
  expect(status).toBe('multiple');
  expect([solution, other].map((grid) => isSolution(grid, givens, box))).toEqual([true, true]);
  expect(solution).not.toEqual(other);
  expect(stats.conflicts).toBeLessThan(2000);
});

test('a single puzzle cannot be given to lanes, or to an unknown algorithm', () => {
  const puzzle = puzzleOf(digitsOf(LECTURE));
  expect(() => solve(puzzle, { algorithm: 'lanes' })).toThrow(InputError);
  expect(() => count(puzzle, { algorithm: 'lanes' })).toThrow('side by side');
  expect(() => solve(puzzle, { algorithm: 'fast' })).toThrow("not 'fast'");
});
