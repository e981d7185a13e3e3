import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readPuzzles } from '../../src/formats/read-puzzles.js';
import { solvePuzzle } from '../../src/solve/solve.js';
import { finish } from '../../src/support/task.js';
import { checkSteps, recordsOf } from './checker.js';

it.each([
  ['kenken', /: the \d+. cage at r\dc\d rules it out, as r\dc\d is /],
  ['skyscrapers', /: the .* (column|row) \d.* rules it out/],
  ['futoshiki', /: the inequality between r\dc\d and r\dc\d rules it out, as /],
])('explains %s by its rules, with no auxiliary variable in sight', async (name, sentence) => {
  const { value } = await readPuzzles([readFileSync(`puzzles/variants/${name}.txt`)]).next();
  const { puzzle } = value;
  const { valueCount: size } = puzzle.layout;
  const { solution } = finish(solvePuzzle(puzzle));
  const holds = (number) =>
    (solution[Math.floor((Math.abs(number) - 1) / size)] === ((Math.abs(number) - 1) % size) + 1) === number > 0;
  const records = recordsOf({ puzzle }, { all: true }, { algorithm: 'split' });
  checkSteps(records, (clause) => clause.every((number) => Math.abs(number) <= size ** 3) && clause.some(holds));
  expect(JSON.stringify(records)).toMatch(sentence);
  expect(JSON.stringify(records)).not.toMatch(/x_\d|undefined/);
});
