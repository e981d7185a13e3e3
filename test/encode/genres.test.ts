import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findHints } from '../../src/deduce/hint.js';
import { problemToSolve, problemToWrite } from '../../src/encode/problem.js';
import { tellSteps } from '../../src/explain/hints.js';
import { isOnDemand } from '../../src/logic/connection.js';
import { isPositive } from '../../src/logic/literal.js';
import { NO_CLUE, UNNUMBERED } from '../../src/puzzle/genres/clues.js';
import { GENRES, puzzleOfClues } from '../../src/puzzle/genres/genres.js';
import { cellName } from '../../src/puzzle/layout.js';
import { solvePuzzle } from '../../src/solve/solve.js';
import { newSearch } from '../../src/split/drivers.js';
import { finish } from '../../src/support/task.js';
import { modelsOf } from '../support/formulas.js';
import { acceptedGrids, anyClues, canTryAll, GENRES_TESTED } from '../support/genres.js';

const gridsOf = (problem, driver, options = {}) =>
  modelsOf(newSearch(driver, problem, options))
    .map((model) => problem.decode(Uint8Array.from(model)).join(''))
    .sort();

const smallPuzzles = (genre) =>
  anyClues(genre, 3, genre === 'starbattle' ? 3 : 4)
    .map((clues) => puzzleOfClues(clues))
    .filter(canTryAll);

test('every genre is tested', () => expect(GENRES_TESTED.toSorted()).toEqual(Object.keys(GENRES).sort()));

describe.each(GENRES_TESTED)('%s', (genre) => {
  test('the models of its clauses are the grids that its checker accepts, and every hint holds in all of them', () => {
    const counts = new Set<number>();
    // Few random boards of some genres have a solution, so one that has is always among those tried.
    const solvable = fc.sample(smallPuzzles(genre), 200).find((puzzle) => finish(solvePuzzle(puzzle)).solution);
    fc.assert(
      fc.property(smallPuzzles(genre), (puzzle) => {
        const accepted = acceptedGrids(puzzle);
        const expected = accepted.map((grid) => grid.join('')).sort();
        counts.add(Math.min(expected.length, 1));
        const problem = finish(problemToSolve(puzzle, 'extended'));
        for (const driver of ['split', 'learning']) expect(gridsOf(problem, driver)).toEqual(expected);
        expect(gridsOf(finish(problemToWrite(puzzle, 'extended')), 'learning')).toEqual(expected);

        const hints = finish(findHints(puzzle, { path: true }));
        expect(hints.ending.kind).toBe(['wrong', 'solved'][expected.length] ?? 'multiple');
        const held = accepted.map((grid) =>
          Array.from(
            grid,
            (value, cell) => `${cellName(cell, puzzle.layout)}=${value + puzzle.layout.lowestDigit - 1}`,
          ),
        );
        for (const { record } of tellSteps(hints)) {
          expect(record.sentence).not.toMatch(/undefined|NaN/);
          expect(record.placements.filter((tag) => !held.every((tags) => tags.includes(tag)))).toEqual([]);
          expect(record.eliminations.filter((tag) => held.some((tags) => tags.includes(tag)))).toEqual([]);
        }
      }),
      { numRuns: 1 + (genre === 'starbattle' ? 30 : 14), examples: [[solvable]] },
    );
    expect(counts).toContain(1);
  });
});

test('Star Battle on 4×4, the smallest board with room for its stars', () => {
  // Only these two ways put a star in each line with none touching.
  const ways = [
    [1, 7, 8, 14],
    [2, 4, 11, 13],
  ];
  fc.assert(
    fc.property(
      anyClues('starbattle', 4, 4).filter(({ rows }) => rows === 4),
      (clues) => {
        const fitting = ways.filter(
          (stars) => new Set(clues.cells).size === 4 && new Set(stars.map((cell) => clues.cells[cell])).size === 4,
        );
        expect(gridsOf(finish(problemToSolve(puzzleOfClues(clues), 'extended')), 'split')).toHaveLength(fitting.length);
      },
    ),
  );
});

/** Random boards of these genres seldom have room to fall apart. */
const LOOSE_BOARDS = [
  { genre: 'hashi', rows: 3, columns: 3, cells: Array(9).fill(UNNUMBERED) },
  { genre: 'nurikabe', rows: 4, columns: 4, cells: [4, ...Array(14).fill(NO_CLUE), 4] },
];

// Boards of this size make learning resolve with clauses on demand, which the small ones hardly do.
describe.each(['slitherlink', 'masyu', 'hashi', 'hitori', 'nurikabe'])('%s on a larger board', (genre) => {
  test('each clause on demand holds in every model of the stored clauses, and both give the same models', () => {
    const [rows, columns] = genre === 'slitherlink' || genre === 'masyu' ? [3, 4] : [4, 4];
    const examples = LOOSE_BOARDS.filter((clues) => clues.genre === genre).map((clues) => [clues]);
    let made = 0;
    fc.assert(
      fc.property(anyClues(genre, rows, columns), (clues) => {
        const puzzle = puzzleOfClues(genre === 'hashi' ? { ...clues, mostBridges: 1 } : clues);
        const problem = finish(problemToSolve(puzzle, 'extended'));
        const clauses: number[][] = [];
        let causes: number[] = [];
        const note = (literal, reason) => isOnDemand(reason) && clauses.push([literal, ...causes]);
        const onDemand = (literals) => {
          causes = Array.from(literals);
        };
        const models = modelsOf(
          newSearch('learning', problem, { observer: { onDemand, assigned: note, conflict: note } }),
        );
        const grids = models.map((model) => problem.decode(Uint8Array.from(model)).join('')).sort();
        expect(grids).toEqual(gridsOf(finish(problemToWrite(puzzle, 'extended')), 'auto'));
        const holds = (clause, model) => clause.some((literal) => model[literal >> 1] === Number(isPositive(literal)));
        expect(clauses.slice(0, 300).filter((clause) => !models.every((model) => holds(clause, model)))).toEqual([]);
        made += clauses.length;
      }),
      { numRuns: examples.length + 10, examples },
    );
    expect(made).toBeGreaterThan(10);
  });
});
