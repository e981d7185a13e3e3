import { expect, it } from 'vitest';
import { ratePuzzle } from '../../src/deduce/rate.js';
import { fullGrid } from '../../src/generate/full-grid.js';
import { boxLayout, squareOf } from '../../src/puzzle/layout.js';
import { makeRule } from '../../src/puzzle/rule-types.js';
import { solvePuzzle } from '../../src/solve/solve.js';
import { range } from '../../src/support/collections.js';
import { Random } from '../../src/support/random.js';
import { finish } from '../../src/support/task.js';
import { NINE } from '../support/grids.js';

/** A killer puzzle whose cages are short runs of a row, and the same one transposed, its lists in another order. */
function killerTwins(seed: number) {
  const random = new Random(seed);
  const layout = boxLayout(NINE);
  const solution = fullGrid(layout, random);
  const givens = new Uint8Array(81);
  const cages = range(9).flatMap((row) => {
    const cells = range(9).map((column) => 9 * row + column);
    return random
      .shuffled([2, 3, 4])
      .map((length) => cells.splice(0, length))
      .slice(random.below(2));
  });
  const cage = (cells: number[], place: (cell: number) => number) =>
    makeRule('cage', cells.map(place), squareOf(9), {
      value: cells.reduce((sum, cell) => sum + solution[cell], 0),
    });
  const across = (cell: number) => 9 * (cell % 9) + Math.floor(cell / 9);
  const puzzle = { layout, givens, rules: cages.map((cells) => cage(cells, (cell) => cell)) };
  for (let found = finish(solvePuzzle(puzzle)); found.other; found = finish(solvePuzzle(puzzle))) {
    const [cell] = random.shuffled(range(81).filter((cell) => found.other?.[cell] !== found.solution?.[cell]));
    givens[cell] = solution[cell];
  }
  return [
    puzzle,
    {
      layout,
      givens: givens.map((_, cell) => givens[across(cell)]),
      rules: random.shuffled(cages).map((cells) => cage(random.shuffled(cells), across)),
    },
  ];
}

it('rates a killer puzzle the same however it is turned and its cages are listed', () => {
  const levels = new Set();
  for (const seed of [3, 6, 39]) {
    const [first, second] = killerTwins(seed).map((puzzle) => finish(ratePuzzle(puzzle)));
    expect(second).toEqual(first);
    expect(first.status).toBe('unique');
    levels.add(first.level);
  }
  expect(levels.size).toBeGreaterThan(1);
});
