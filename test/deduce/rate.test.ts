import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LEVELS, ratingOf } from '../../src/deduce/levels.js';
import { ratePuzzle } from '../../src/deduce/rate.js';
import { generatePuzzles } from '../../src/generate/generate.js';
import { regionLayout } from '../../src/puzzle/layout.js';
import type { Puzzle } from '../../src/puzzle/puzzle.js';
import { range } from '../../src/support/collections.js';
import { finish } from '../../src/support/task.js';
import { hornsplit, jsonLines } from '../support/cli.js';
import { digitsOf, LECTURE, LECTURE_SOLUTION, puzzleOf } from '../support/grids.js';
import { needByHand } from './by-hand.js';
import { EXTREME } from './extreme.js';

const rate = (puzzle: Puzzle) => finish(ratePuzzle(puzzle));
const made = (size: 6 | 9, difficulty: (typeof LEVELS)[number], count = 1) =>
  finish(generatePuzzles({ seed: 1, size, difficulty }, count)).map(({ puzzle }) => puzzle);

const ONE_OF_EACH = LEVELS.slice(0, -1).flatMap((level) => made(9, level));

/** The same puzzle with no givens, only pencil marks. */
const asPencilMarks = ({ layout, givens }: Puzzle) => ({
  layout,
  givens: new Uint8Array(givens.length),
  excluded: [...givens.entries()].flatMap(([cell, given]) =>
    range(layout.valueCount).flatMap((index) => (given === 0 || given === index + 1 ? [] : { cell, value: index + 1 })),
  ),
});

const permutation = (length: number) => fc.shuffledSubarray(range(length), { minLength: length });

/** An order of the lines that keeps each band of `thickness` lines together. */
const lineOrder = (size: number, thickness: number) =>
  fc
    .tuple(permutation(size / thickness), ...range(size / thickness).map(() => permutation(thickness)))
    .map(([bands, ...lines]) => bands.flatMap((band) => lines[band].map((line) => band * thickness + line)));

function disguises({ layout: { valueCount: size, box = { rows: 1, columns: 1 } }, givens }: Puzzle) {
  return fc
    .tuple(permutation(size), lineOrder(size, box.rows), lineOrder(size, box.columns), fc.boolean())
    .map(([labels, rows, columns, isTransposed]) => {
      const digits = isTransposed
        ? columns.flatMap((column) => rows.map((row) => givens[row * size + column]))
        : rows.flatMap((row) => columns.map((column) => givens[row * size + column]));
      const relabelled = digits.map((digit) => digit && labels[digit - 1] + 1);
      return puzzleOf(relabelled, isTransposed ? { rows: box.columns, columns: box.rows } : box);
    });
}

describe('rating', () => {
  it('finds what a player finds, at every level', () => {
    const small = LEVELS.slice(0, -1).flatMap((level) => made(6, level, 2));
    for (const puzzle of [...small, ...ONE_OF_EACH, EXTREME, ...small.slice(4, 8).map(asPencilMarks)]) {
      expect(rate(puzzle)).toMatchObject(needByHand(puzzle));
    }
    expect([...ONE_OF_EACH, EXTREME].map((puzzle) => rate(puzzle).level)).toEqual(LEVELS);
  });

  it('does not change under relabelling, transposing or permuting', () => {
    const minimal = finish(generatePuzzles({ seed: 2 }, 30)).map(({ puzzle }) => puzzle);
    for (const puzzle of [...ONE_OF_EACH, ...minimal, ...made(6, 'expert', 5)]) {
      const expected = rate(puzzle);
      fc.assert(
        fc.property(disguises(puzzle), (disguised) => void expect(rate(disguised)).toEqual(expected)),
        { numRuns: 4 },
      );
    }
  });

  it('finds locked candidates in regions as in boxes', () => {
    const { layout, givens } = ONE_OF_EACH[2];
    const regions = layout.houses.filter(({ kind }) => kind === 'box').map(({ cells }) => cells);
    expect(rate({ layout: regionLayout(9, regions), givens })).toEqual(rate(ONE_OF_EACH[2]));
  });

  it('keeps each number within its level, and rising with the rounds', () => {
    const needs = [
      { level: 'easy', openCells: 0 },
      { level: 'easy', openCells: 81 },
      { level: 'medium', rounds: 2, openCells: 81 },
      { level: 'medium', rounds: 5000, openCells: 1 },
      { level: 'hard', openCells: 81 },
      { level: 'expert', rounds: 3, openCells: 80 },
      { level: 'expert', rounds: 4, openCells: 81 },
      { level: 'fiendish', rounds: 5, openCells: 1 },
      { level: 'fiendish', rounds: 5000, openCells: 81 },
      { level: 'extreme', openCells: 81 },
    ] as const;
    const numbers = needs.map((need) => ratingOf(need, 81).rating);
    expect(numbers.map((number) => LEVELS[Math.floor(number) - 1])).toEqual(needs.map(({ level }) => level));
    expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
  });

  it('rates a full grid', () => {
    expect(rate(puzzleOf(digitsOf(LECTURE_SOLUTION)))).toMatchObject({ rating: 1, reason: 'every cell is given' });
  });

  it('gives no verdict once the time is up', () => {
    expect(finish(ratePuzzle(ONE_OF_EACH[4], { timeout: 1e-9 }))).toEqual({
      status: 'unknown',
      message: 'no rating: no answer within 1e-9 s',
    });
  });

  it('lets two tasks take turns', () => {
    const tasks = ONE_OF_EACH.slice(2, 5).map((puzzle) => ratePuzzle(puzzle));
    for (const task of tasks) task.next();
    expect(tasks.map(finish)).toEqual(ONE_OF_EACH.slice(2, 5).map(rate));
  });
});

describe('hornsplit rate', () => {
  const input = [LECTURE, '0'.repeat(81), `11${'0'.repeat(79)}`, ''].join('\n');

  it('says why a puzzle has no rating, and exits as solve does', () => {
    const { code, stdout, stderr } = hornsplit(['rate'], input);
    expect(stdout).toMatch(
      /^2\.\d\d medium \(needs hidden singles .*\); hardest step: hidden-single\nmultiple\nunsolvable\n$/,
    );
    expect(stderr).toMatch(/stdin:2: no rating: .*more than one solution\nstdin:3: no rating: .*1 twice in row 1/);
    expect(code).toBe(1);
  });

  it('writes json and csv', () => {
    const records = jsonLines(hornsplit(['rate', '--format', 'json', '--jobs', '2'], input).stdout);
    expect(records[0]).toMatchObject({ line: 1, ...JSON.parse(JSON.stringify(rate(puzzleOf(digitsOf(LECTURE))))) });
    expect(records.map((record) => 'rating' in record)).toEqual([true, false, false]);
    expect(hornsplit(['rate', '--format', 'csv'], input).stdout).toMatch(
      /^source,line,status,rating,level,reason,message,technique\nstdin,1,unique,2\.\d\d,medium,.*,hidden-single\nstdin,2,multiple,,,,no rating/,
    );
  });
});
