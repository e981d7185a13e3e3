import fc from 'fast-check';
import { expect, test } from 'vitest';
import { laneFit } from '../../src/encode/lane-table.js';
import { GAVE_UP } from '../../src/lanes/kernel/constants.js';
import { Lanes } from '../../src/lanes/lanes.js';
import { boxLayout, regionLayout, squareOf } from '../../src/puzzle/layout.js';
import { makeRule } from '../../src/puzzle/rule-types.js';
import { countSolutions, solvePuzzle } from '../../src/solve/solve.js';
import { finish } from '../../src/support/task.js';
import { anyGivens, backtrack, FOUR, isSolution, NINE, puzzleOf } from '../support/grids.js';

function lanesOf(layout) {
  return new Lanes(laneFit({ layout }).table);
}

function solveAll(lanes: Lanes, puzzles: number[][], wanted: number, hasExcluded = false) {
  const cells = puzzles[0].length;
  lanes.givens.set(puzzles.flat());
  finish(lanes.solve(puzzles.length, wanted, hasExcluded));
  return puzzles.map((_, index) => {
    const count = lanes.solutionCount(index);
    const grids = [lanes.firsts, lanes.seconds].map((all) => [...all.subarray(index * cells, (index + 1) * cells)]);
    return { count, grids: grids.slice(0, count) };
  });
}

const nine = lanesOf(boxLayout(NINE));
const sample = (box, count: number, leastShare?: number) => fc.sample(anyGivens(box, leastShare), count);

test.each([1, 127, 128, 129, 1000])('lanes and split agree on a batch of %i', (size) => {
  const puzzles = sample(NINE, size, 0.2);
  const statuses = solveAll(nine, puzzles, 2).map(({ count, grids }, index) => {
    const expected = finish(solvePuzzle(puzzleOf(puzzles[index]), { algorithm: 'split' }));
    expect(['unsolvable', 'unique', 'multiple'][count]).toBe(expected.status);
    if (count === 1) expect(grids[0]).toEqual([...expected.solution]);
    if (count === 2) expect(grids[0]).not.toEqual(grids[1]);
    for (const grid of grids) expect(isSolution(grid, puzzles[index])).toBe(true);
    return expected.status;
  });
  if (size > 100) expect(new Set(statuses).size).toBe(3);
});

test("a puzzle's answer does not depend on its batch", () => {
  const puzzles = sample(NINE, 300, 0.1);
  expect(solveAll(nine, puzzles, 2)).toEqual(puzzles.flatMap((puzzle) => solveAll(nine, [puzzle], 2)));
});

test.each([
  [2, 2, 0],
  [2, 3, 0.3],
  [3, 2, 0.3],
  [2, 4, 0.4],
  [3, 4, 0.55],
  [4, 4, 0.6],
])('lanes counts as brute force does with %i×%i boxes', (rows, columns, leastShare) => {
  const box = { rows, columns };
  const puzzles = sample(box, 40, leastShare);
  const counts = solveAll(lanesOf(boxLayout(box)), puzzles, 50).map(({ count }) => count);
  expect(counts).toEqual(puzzles.map((puzzle) => backtrack(puzzle, box, 50).length));
});

test('lanes counts the 576 Latin squares of side 4', () => {
  expect(solveAll(lanesOf(regionLayout(4, [])), [Array(16).fill(0)], 1000)[0].count).toBe(576);
});

test('lanes honours pencil marks', () => {
  const lanes = lanesOf(boxLayout(FOUR));
  const candidate = fc.record({ cell: fc.nat(15), value: fc.integer({ min: 1, max: 4 }) });
  fc.assert(
    fc.property(anyGivens(FOUR, 0), fc.array(candidate, { maxLength: 8 }), (givens, excluded) => {
      lanes.excluded.fill(0, 0, 16);
      for (const { cell, value } of excluded) lanes.excluded[cell] |= 1 << (value - 1);
      const allowed = backtrack(givens, FOUR, 288).filter((grid) =>
        excluded.every(({ cell, value }) => grid[cell] !== value),
      );
      expect(solveAll(lanes, [givens], 300, true)[0].count).toBe(allowed.length);
      expect(finish(countSolutions({ ...puzzleOf(givens, FOUR), excluded })).count).toBe(allowed.length);
    }),
  );
});

test('a puzzle that runs long gives up, and its neighbours are still answered', () => {
  const [solvable] = sample(NINE, 20, 0.6).filter((puzzle) => backtrack(puzzle).length === 1);
  const counts = solveAll(nine, [solvable, Array(81).fill(0), solvable], Number.POSITIVE_INFINITY).map(
    ({ count }) => count,
  );
  expect(counts).toEqual([1, GAVE_UP, 1]);
});

test('lanes takes a rule that is made of exactly-one groups, and no other', () => {
  const layout = boxLayout(FOUR);
  const diagonal = [0, 5, 10, 15];
  const lanes = new Lanes(laneFit({ layout, rules: [makeRule('distinct', diagonal, squareOf(4))] }).table);
  const expected = backtrack(Array(16).fill(0), FOUR, 288).filter(
    (grid) => new Set(diagonal.map((cell) => grid[cell])).size === 4,
  );
  expect(solveAll(lanes, [Array(16).fill(0)], 300)[0].count).toBe(expected.length);
  expect(laneFit({ layout, rules: [makeRule('distinct', [0, 10], squareOf(4))] }).reason).toMatch('cells differ');
});
