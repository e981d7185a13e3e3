import { problemToSolve, wholeProblem } from '../../src/encode/problem.js';
import { readPuzzles } from '../../src/formats/read-puzzles.js';
import type { Puzzle } from '../../src/puzzle/puzzle.js';
import { newSearch } from '../../src/split/drivers.js';
import { finish } from '../../src/support/task.js';
import { modelsOf } from './formulas.js';

/** Every Latin square that keeps `givens`, by plain backtracking. */
export function latinSquares(size: number, givens: ArrayLike<number> = []) {
  const grid = new Uint8Array(size * size);
  const found: Uint8Array[] = [];
  const fits = (cell: number, digit: number) => {
    for (let other = cell - (cell % size); other < cell; other++) if (grid[other] === digit) return false;
    for (let other = cell - size; other >= 0; other -= size) if (grid[other] === digit) return false;
    return !givens[cell] || givens[cell] === digit;
  };
  function fill(cell: number) {
    if (cell === grid.length) return void found.push(grid.slice());
    for (let digit = 1; digit <= size; digit++) {
      grid[cell] = digit;
      if (fits(cell, digit)) fill(cell + 1);
    }
  }
  fill(0);
  return found;
}

/** The grid of each model of a puzzle's clauses, sorted. A grid that is counted twice is listed twice. */
export function modelGrids(puzzle: Puzzle, encoding: 'extended' | 'minimal' = 'extended', isSimplified = true) {
  const problem = finish(isSimplified ? problemToSolve(puzzle, encoding) : wholeProblem(puzzle, encoding));
  return modelsOf(newSearch('split', problem))
    .map((model) => problem.decode(Uint8Array.from(model)).join(''))
    .sort();
}

export async function readAll(text: string, as?: string) {
  const readings = [];
  for await (const reading of readPuzzles([new TextEncoder().encode(text)], { as })) readings.push(reading);
  return readings;
}

export async function puzzleIn(text: string, as?: string): Promise<Puzzle> {
  const [reading] = await readAll(text, as);
  if (reading.kind !== 'puzzle') throw new Error(JSON.stringify(reading));
  return reading.puzzle;
}

/** "line: message" of an input that cannot be read. */
export async function refusalOf(text: string, as?: string) {
  const [reading] = await readAll(text, as);
  return reading.kind === 'invalid' ? `${reading.line}: ${reading.message}` : 'was read';
}

export const namesIn = async (text: string, as?: string) => (await puzzleIn(text, as)).rules?.map(({ name }) => name);
export const solutionsOf = async (text: string, as?: string) => modelGrids(await puzzleIn(text, as));

/** Every grid of values in which no house has a value twice, by plain backtracking. */
export function everyGrid({ valueCount, houses }, cells: number) {
  const grid = new Uint8Array(cells);
  const found: Uint8Array[] = [];
  const fits = (cell: number) =>
    houses.every(
      (house) =>
        !house.cells.includes(cell) || house.cells.every((other) => other >= cell || grid[other] !== grid[cell]),
    );
  function fill(cell: number) {
    if (cell === cells) return void found.push(grid.slice());
    for (grid[cell] = 1; grid[cell] <= valueCount; grid[cell]++) if (fits(cell)) fill(cell + 1);
  }
  fill(0);
  return found;
}
