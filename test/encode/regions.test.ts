// Chaos construction on 4×4, against every Latin square with every way to cut the grid.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countSolutions } from '../../src/solve/solve.js';
import { range } from '../../src/support/collections.js';
import { finish } from '../../src/support/task.js';
import { latinSquares, puzzleIn } from '../support/rules.js';

const cells = range(16);
const isBeside = (a: number, b: number) => Math.abs((a >> 2) - (b >> 2)) + Math.abs((a & 3) - (b & 3)) === 1;

/** Four cells are in one piece exactly when at least three pairs of them share a side. */
function* cuts(regions: number[], next = 1): Generator<number[]> {
  const [first, ...free] = cells.filter((cell) => regions[cell] === 0);
  if (first === undefined) return yield regions;
  for (const a of free)
    for (const b of free.filter((cell) => cell > a))
      for (const c of free.filter((cell) => cell > b)) {
        const piece = [first, a, b, c];
        if (piece.flatMap((x) => piece.filter((y) => isBeside(x, y))).length < 6) continue;
        yield* cuts(
          regions.map((region, cell) => (piece.includes(cell) ? next : region)),
          next + 1,
        );
      }
}

const CUTS = [...cuts(cells.map(() => 0))];
const SOLUTIONS = latinSquares(4, [1, 2, 3, 4, 2]).flatMap((digits) =>
  CUTS.filter((regions) => new Set(cells.map((cell) => 4 * regions[cell] + digits[cell])).size === 16).map(
    (regions) => ({ digits, regions }),
  ),
);

const name = (cell: number) => `R${(cell >> 2) + 1}C${(cell & 3) + 1}`;
const regionCells = (some: number[]) => some.map((cell) => `~CC${cell + 1}`).join('');
const cell = fc.integer({ min: 0, max: 15 });
const some = fc.uniqueArray(cell, { minLength: 2, maxLength: 5 });
const offset = fc.constantFrom(0, 1);

/** The cells that can be seen from one along its lines, up to the border of its region. */
const inSight = (from: number, regions: number[]) =>
  cells.filter((to) => {
    const step = to >> 2 === from >> 2 ? 1 : 4;
    const way = cells.filter(
      (each) => each >= Math.min(from, to) && each <= Math.max(from, to) && (each - from) % step === 0,
    );
    return (to - from) % step === 0 && way.every((each) => regions[each] === regions[from]);
  });

/** An ISS item, and whether a solution keeps it. */
const anyRule = fc.oneof(
  fc
    .tuple(cell, offset)
    .map(([at, less]) => [
      `.ChaosArrow~${name(at)}~${less}`,
      ({ digits, regions }) => digits[at] + less === inSight(at, regions).length,
    ]),
  fc
    .tuple(cell, offset, some)
    .map(([at, less, group]) => [
      `.ChaosCount~${name(at)}~${less}${regionCells(group)}`,
      ({ digits, regions }) => digits[at] + less === group.filter((each) => regions[each] === regions[group[0]]).length,
    ]),
  fc
    .tuple(cell, some)
    .map(([at, group]) => [
      `.CountDistinct~${name(at)}${regionCells(group)}`,
      ({ digits, regions }) => digits[at] === new Set(group.map((each) => regions[each])).size,
    ]),
  some.map(([a, b]) => [`.SameValues~2${regionCells([a, b])}`, ({ regions }) => regions[a] === regions[b]]),
  some.map(([a, b]) => [`.AllDifferent${regionCells([a, b])}`, ({ regions }) => regions[a] !== regions[b]]),
);

test('a 4×4 can be cut into four tetrominoes in 117 ways', () => expect(CUTS).toHaveLength(117));

test('the solutions are those of brute force, regions included', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyRule, { maxLength: 2 }),
      fc.boolean(),
      fc.constantFrom('split', 'learning'),
      async (rules, isChoice, algorithm) => {
        const items = rules.map(([text]) => text).join('');
        const isEither = isChoice && rules.length > 1;
        const puzzle = await puzzleIn(
          `.Shape~4x4.NoBoxes.ChaosConstruction.~R1C1_1~R1C2_2~R1C3_3~R2C1_2${isEither ? `.Or${items}.End` : items}`,
        );
        const found: string[] = [];
        finish(countSolutions(puzzle, { algorithm }, (grid) => found.push(grid.join(''))));
        const kept = SOLUTIONS.filter((solution) => rules[isEither ? 'some' : 'every'](([, keeps]) => keeps(solution)));
        expect(found.sort()).toEqual(kept.map(({ digits, regions }) => digits.join('') + regions.join('')).sort());
      },
    ),
    { numRuns: 30 },
  );
});
