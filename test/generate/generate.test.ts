import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { LEVELS } from '../../src/deduce/levels.js';
import { ratePuzzle } from '../../src/deduce/rate.js';
import { type GeneratedPuzzle, generatePuzzles, type Recipe } from '../../src/generate/generate.js';
import { haveSolutions } from '../../src/generate/queries.js';
import { orbitsOf, SYMMETRIES, type Symmetry } from '../../src/generate/symmetry.js';
import { boxLayout } from '../../src/puzzle/layout.js';
import { solvePuzzle } from '../../src/solve/solve.js';
import { range } from '../../src/support/collections.js';
import { finish } from '../../src/support/task.js';
import { hornsplit, jsonLines } from '../support/cli.js';
import { backtrack, isSolution, NINE } from '../support/grids.js';

const generate = (recipe: Recipe, count = 1, first = 0) => finish(generatePuzzles(recipe, count, first));

function expectUniqueAndMinimal(
  { puzzle: { layout, givens }, solution }: GeneratedPuzzle,
  symmetry: Symmetry = 'none',
) {
  expect(backtrack(givens, layout.box)).toEqual([[...solution]]);
  for (const orbit of orbitsOf(symmetry, layout.valueCount).filter(([cell]) => givens[cell] !== 0)) {
    const fewer = givens.map((given, cell) => (orbit.includes(cell) ? 0 : given));
    expect(backtrack(fewer, layout.box)).toHaveLength(2);
  }
}

const transposed = (rows: boolean[][]) => rows.map((_, column) => rows.map((row) => row[column]));
const mirrored = (rows: boolean[][]) => rows.map((row) => row.toReversed());
const MOVES = {
  none: (rows: boolean[][]) => rows,
  rotate180: (rows: boolean[][]) => mirrored(rows).toReversed(),
  rotate90: (rows: boolean[][]) => mirrored(transposed(rows)),
  mirror: mirrored,
  flip: (rows: boolean[][]) => rows.toReversed(),
  diagonal: transposed,
};

describe('generating', () => {
  it.each(SYMMETRIES)('makes unique puzzles that are minimal under the symmetry %s', (symmetry) => {
    for (const size of [4, 6, 9] as const) {
      for (const generated of generate({ seed: 3, size, symmetry }, size === 9 ? 1 : 5)) {
        expectUniqueAndMinimal(generated, symmetry);
        const pattern = range(size).map((row) => range(size).map((i) => generated.puzzle.givens[row * size + i] > 0));
        expect(MOVES[symmetry](pattern)).toEqual(pattern);
      }
    }
  });

  it.each(LEVELS.slice(0, -1))('makes minimal puzzles that rate calls %s', (difficulty) => {
    for (const generated of generate({ seed: 4, size: 6, difficulty }, 2)) {
      expect(finish(ratePuzzle(generated.puzzle)).level).toBe(difficulty);
      expectUniqueAndMinimal(generated);
    }
  });

  it('keeps only the givens that the level of a large puzzle needs', () => {
    const [{ puzzle, solution }] = generate({ seed: 5, size: 16, difficulty: 'easy' });
    expect(isSolution(solution, puzzle.givens, puzzle.layout.box)).toBe(true);
    expect(finish(ratePuzzle(puzzle)).level).toBe('easy');
    for (const cell of range(256).filter((cell) => puzzle.givens[cell] !== 0)) {
      expect(finish(ratePuzzle({ ...puzzle, givens: puzzle.givens.with(cell, 0) })).level).not.toBe('easy');
    }
  });

  it('makes the same puzzles in any batches, and others from another seed', () => {
    const whole = generate({ seed: 6 }, 20);
    expect([...generate({ seed: 6 }, 1), ...generate({ seed: 6 }, 19, 1)]).toEqual(whole);
    const mixed = [...whole, ...generate({ seed: 7 }, 20), ...generate({ seed: 6 + 2 ** 32 }, 20)];
    expect(new Set(mixed.map(({ solution }) => solution.join(''))).size).toBe(60);
  });

  it('gets the same answers from the lanes as from a driver', () => {
    const layout = boxLayout(NINE);
    const [{ puzzle, solution }] = generate({ seed: 6 }, 1);
    const queries = range(81).map((cell) => ({
      givens: puzzle.givens.with(cell, 0),
      without: { cell, value: solution[cell] },
    }));
    const byDriver = queries.map(({ givens, without }) => finish(solvePuzzle({ layout, givens, excluded: [without] })));
    const answers = finish(haveSolutions(layout, queries));
    expect(answers).toEqual(byDriver.map(({ status }) => status !== 'unsolvable'));
    expect(answers).toEqual(Array.from(puzzle.givens, Boolean));
  });

  // A teacher's saved seed must outlast any tuning of the solvers.
  it('keeps giving a seed its puzzles', () => {
    const recipes: Recipe[] = [
      { seed: 1 },
      { seed: 1, size: 6, symmetry: 'rotate90' },
      { seed: 1, difficulty: 'expert', symmetry: 'rotate180' },
      { seed: 1, size: 12 },
      { seed: 1, size: 16, difficulty: 'medium' },
    ];
    const hash = createHash('sha256');
    for (const { puzzle } of recipes.flatMap((recipe) => generate(recipe, 2))) hash.update(puzzle.givens);
    expect(hash.digest('hex').slice(0, 16)).toBe('c5fa6f2740af8372');
  });
});

describe('hornsplit generate', () => {
  it('reports a drawn seed, which gives the same puzzles on any number of threads', () => {
    const flags = ['generate', '--count', '300', '--size', '6', '--format', 'json'];
    const drawn = hornsplit([...flags, '--jobs', '1']);
    const [, seed] = /^seed (\d+)/.exec(drawn.stderr) ?? [];
    expect(hornsplit([...flags, '--seed', seed, '--jobs', '2'])).toEqual({ ...drawn, stderr: '' });
    const records = jsonLines(drawn.stdout);
    expect(records.map(({ number }) => number)).toEqual(range(300).map((index) => index + 1));
    expect(isSolution(records[299].solution.flat(), records[299].puzzle.flat(), { rows: 2, columns: 3 })).toBe(true);
  });

  it('ends with a message when a request cannot be met', () => {
    expect(hornsplit(['generate', '--seed', '1', '--size', '4', '--difficulty', 'hard', '--jobs', '2'])).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^error: found no hard 4×4 puzzle in \d+ tries; .*\n$/),
    });
  });

  it('writes a graded worksheet whose key solves its puzzles', () => {
    const { stdout } = hornsplit('generate --seed 1 --count 2 --difficulty medium,hard --format html'.split(' '));
    const captions = [...stdout.matchAll(/<b>(\d)\.<\/b> (\w+)/g)].map(([, number, level]) => `${number} ${level}`);
    const expected = ['1 medium', '2 medium', '3 hard', '4 hard'];
    expect(captions).toEqual([...expected, ...expected]);
    const grids = [...stdout.matchAll(/<table>.*?<\/table>/gs)].map(([table]) =>
      [...table.matchAll(/(\d*)<\/td>/g)].map(([, digit]) => Number(digit)),
    );
    for (const index of range(4)) expect(backtrack(grids[index])).toEqual([grids[4 + index]]);
  });

  it('fills each empty cell once in the steps of a key, with its digit in the solution', () => {
    const { stdout } = hornsplit('generate --seed 3 --difficulty expert --format html --explain'.split(' '));
    const [grid] = [...stdout.matchAll(/<table>.*?<\/table>/gs)].map(([table]) =>
      [...table.matchAll(/(\d*)<\/td>/g)].map(([, digit]) => Number(digit)),
    );
    const [solution] = backtrack(grid);
    const wanted = range(81).flatMap((cell) =>
      grid[cell] ? [] : `So r${Math.floor(cell / 9) + 1}c${(cell % 9) + 1} is ${solution[cell]}.`,
    );
    expect(stdout.match(/So r\dc\d is \d\./g).sort()).toEqual(wanted);
  });
});
