import { expect, it } from 'vitest';
import { LEVELS } from '../../src/deduce/levels.js';
import { generatePuzzles } from '../../src/generate/generate.js';
import { explainKey } from '../../src/generate/key-steps.js';
import { houseName } from '../../src/puzzle/layout.js';
import type { Puzzle } from '../../src/puzzle/puzzle.js';
import { solvePuzzle } from '../../src/solve/solve.js';
import { range } from '../../src/support/collections.js';
import { finish } from '../../src/support/task.js';
import { EXTREME } from '../deduce/extreme.js';

/** Follows the steps as a pupil would, checking each against the grid so far. Returns the grid. */
function follow({ layout: { valueCount: size, houses }, givens }: Puzzle, steps: string[]) {
  const struck = new Set<string>();
  const cellOf = (name: string) => (Number(name[1]) - 1) * size + Number(name[3]) - 1;
  const housesAt = (cell: number) => houses.filter(({ cells }) => cells.includes(cell));
  const isSeen = (grid: number[], cell: number, digit: number) =>
    housesAt(cell).some(({ cells }) => cells.some((other) => other !== cell && grid[other] === digit));
  const fits = (grid: number[], cell: number, digit: number) =>
    [0, digit].includes(grid[cell]) && !struck.has(`${cell} ${digit}`) && !isSeen(grid, cell, digit);
  const otherDigits = (grid: number[], cell: number, digit: number) =>
    range(size + 1).filter((other) => other > 0 && other !== digit && fits(grid, cell, other));
  const otherPlaces = (grid: number[], name: string, digit: number, cell = -1) =>
    houses.find((house) => houseName(house) === name)?.cells.filter((at) => at !== cell && fits(grid, at, digit));

  function checkRefutation(grid: number[], text: string) {
    let isBroken = false;
    for (const [, name, digitText] of text.matchAll(/(r\dc\d) is (\d)/g)) {
      const [cell, digit] = [cellOf(name), Number(digitText)];
      const isHidden = housesAt(cell).some((house) => otherPlaces(grid, houseName(house), digit, cell)?.length === 0);
      expect(isHidden || otherDigits(grid, cell, digit).length === 0, text).toBe(true);
      isBroken ||= !fits(grid, cell, digit);
      grid[cell] = digit;
    }
    const [, digit, house] = /no place is left for (\d) in (\w+ \d)/.exec(text) ?? [];
    const [, empty] = /no digit is left for (r\dc\d)/.exec(text) ?? [];
    if (house) expect(otherPlaces(grid, house, Number(digit)), text).toEqual([]);
    else if (empty) expect(otherDigits(grid, cellOf(empty), 0), text).toEqual([]);
    else expect(isBroken, text).toBe(true);
  }

  const grid = [...givens];
  for (const step of steps) {
    const [, name, not, digitText, why] = /^(r\dc\d) is (not )?(\d): (.*)$/.exec(step) ?? [];
    const [cell, digit] = [cellOf(name), Number(digitText)];
    expect(grid[cell] === 0 && fits(grid, cell, digit), step).toBe(true);
    const [, house] = /only place left for \d in (\w+ \d)/.exec(why) ?? [];
    if (not) checkRefutation(grid.with(cell, digit), why);
    else expect(house ? otherPlaces(grid, house, digit, cell) : otherDigits(grid, cell, digit), step).toEqual([]);
    if (not) struck.add(`${cell} ${digit}`);
    else grid[cell] = digit;
  }
  return grid;
}

const STRONGEST_WORDS = ['naked single', 'hidden single', 'locked candidates', 'a refutation'];

it.each(LEVELS.slice(0, -1))(
  'works through %s puzzles in steps that hold, and that keep to the level',
  (difficulty) => {
    for (const generated of finish(generatePuzzles({ seed: 8, difficulty }, 2))) {
      const steps = finish(explainKey(generated, difficulty));
      expect(follow(generated.puzzle, steps)).toEqual([...generated.solution]);
      const strongest = STRONGEST_WORDS.findLastIndex((words) => steps.some((step) => step.includes(words)));
      expect(strongest).toBe(Math.min(LEVELS.indexOf(difficulty), 3));
    }
  },
);

it('says where only nested refutations go on, and still fills the grid', () => {
  const solution = finish(solvePuzzle(EXTREME)).solution as Uint8Array;
  const steps = finish(explainKey({ puzzle: EXTREME, solution }, 'extreme'));
  expect(steps.join()).toContain('only nested refutations');
  expect(steps.filter((step) => /^r\dc\d is \d/.test(step))).toHaveLength(36);
});
