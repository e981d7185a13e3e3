// Small random boards of each genre, and their solutions by trying every grid.
import fc from 'fast-check';
import { findFault } from '../../src/puzzle/check.js';
import { type Clues, type GenreName, NO_CLUE, UNNUMBERED } from '../../src/puzzle/genres/clues.js';
import type { Puzzle } from '../../src/puzzle/puzzle.js';
import { range } from '../../src/support/collections.js';

const between = (min: number, max: number) => fc.integer({ min, max });
const exactly = <Item>(length: number, item: fc.Arbitrary<Item>) =>
  fc.array(item, { minLength: length, maxLength: length });
const sparse = (blanks: number, ...clues: number[]) =>
  fc.oneof({ weight: blanks, arbitrary: fc.constant(NO_CLUE) }, { weight: 1, arbitrary: fc.constantFrom(...clues) });
const runsIn = (digits: readonly boolean[]) =>
  (digits.map(Number).join('').match(/1+/g) ?? []).map(({ length }) => length);

type Fields = (rows: number, columns: number) => Record<string, fc.Arbitrary<unknown>> | fc.Arbitrary<object>;

const FIELDS: Record<GenreName, Fields> = {
  nonogram: (rows, columns) =>
    fc
      .tuple(exactly(rows, exactly(columns, fc.boolean())), fc.constantFrom(false, false, true))
      .map(([picture, isTurned]) => {
        const ofColumns = range(columns).map((column) => runsIn(picture.map((row) => row[column])));
        const cells = picture.flat().map(() => NO_CLUE);
        return { cells, ofRows: picture.map(runsIn), ofColumns: isTurned ? ofColumns.reverse() : ofColumns };
      }),
  kakuro: () => ({
    rows: fc.constant(3),
    columns: fc.constant(3),
    cells: fc.constant([...'####..#..'].map((sign) => (sign === '#' ? UNNUMBERED : NO_CLUE))),
    down: exactly(2, fc.constantFrom(0, 4, 7, 10, 16)).map((sums) => [0, ...sums, 0, 0, 0, 0, 0, 0]),
    across: exactly(2, between(3, 17)).map(([first, second]) => [0, 0, 0, first, 0, 0, second, 0, 0]),
  }),
  starbattle: (rows) => ({ columns: fc.constant(rows), cells: exactly(rows * rows, between(0, rows - 1)) }),
  binairo: (rows, columns) => {
    const [height, width] = [rows, columns].map((side) => side + (side % 2));
    const sign = fc.record({
      cells: between(0, height - 1).map((row) => [row * width, row * width + 1]),
      isAlike: fc.boolean(),
    });
    return {
      rows: fc.constant(height),
      columns: fc.constant(width),
      cells: exactly(height * width, sparse(3, 0, 1)),
      signs: fc.array(sign, { maxLength: 2 }),
      hasDistinctLines: fc.boolean(),
    };
  },
  akari: (rows, columns) => ({ cells: exactly(rows * columns, sparse(4, UNNUMBERED, UNNUMBERED, 0, 1, 2)) }),
  tents: (rows, columns) => {
    const counts = (length: number) => exactly(length, fc.constantFrom([], [], [], [0], [1], [2]));
    return { cells: exactly(rows * columns, sparse(5, UNNUMBERED)), ofRows: counts(rows), ofColumns: counts(columns) };
  },
  minesweeper: (rows, columns) => ({
    cells: exactly(rows * columns, sparse(3, UNNUMBERED, 0, 1, 1, 2, 3)),
    total: fc.option(between(0, 6), { nil: undefined }),
  }),
  slitherlink: (rows, columns) => ({
    cells: exactly(rows * columns, sparse(3, UNNUMBERED, 0, 1, 2, 2, 3, 3)),
    isFull: fc.constantFrom(false, false, true),
  }),
  masyu: (rows, columns) => ({
    rows: fc.constant(rows + 1),
    columns: fc.constant(columns + 1),
    cells: exactly((rows + 1) * (columns + 1), sparse(10, 1, 1, 2)),
    isFull: fc.constantFrom(false, false, true),
  }),
  hashi: (rows, columns) => ({
    cells: exactly(rows * columns, sparse(1, UNNUMBERED, UNNUMBERED, UNNUMBERED, UNNUMBERED, 1, 2, 3)),
    mostBridges: between(1, 3),
    hasNoCycle: fc.boolean(),
  }),
  hitori: (rows, columns) => ({ cells: exactly(rows * columns, sparse(1, 1, 2, 3, 4)) }),
  nurikabe: (rows, columns) => ({ cells: exactly(rows * columns, sparse(6, UNNUMBERED, 1, 2, 3, 4)) }),
};

export const GENRES_TESTED = Object.keys(FIELDS) as GenreName[];

export const anyClues = (genre: GenreName, mostRows: number, mostColumns: number): fc.Arbitrary<Clues> =>
  fc
    .tuple(fc.constantFrom(mostRows, mostRows, mostRows - 1, 1), fc.constantFrom(mostColumns, mostColumns - 1))
    .chain(([rows, columns]) => {
      const fields = FIELDS[genre](rows, columns);
      return (fields instanceof fc.Arbitrary ? fields : fc.record(fields)).map((own) => ({
        genre,
        rows,
        columns,
        ...own,
      }));
    });

/** Every set of edges in which an even number meet at each point: the borders of the sets of faces. */
function* evenEdgeSets({ layout: { rows, columns }, givens }: Puzzle) {
  const faces = range(rows * columns).filter(
    (place) => Math.floor(place / columns) % 2 === 1 && (place % columns) % 2 === 1,
  );
  for (let chosen = 0; chosen < 2 ** faces.length; chosen++) {
    const grid = givens.map(() => 1);
    for (const face of faces.filter((_, index) => (chosen >> index) & 1))
      for (const edge of [face - 1, face + 1, face - columns, face + columns]) grid[edge] = 3 - grid[edge];
    yield grid;
  }
}

function* everyFilling(puzzle: Puzzle) {
  const { givens, layout } = puzzle;
  const open = [...givens.keys()].filter((cell) => givens[cell] === 0);
  for (let code = 0; code < layout.valueCount ** open.length; code++) {
    const grid = givens.slice();
    for (const [place, cell] of open.entries())
      grid[cell] = 1 + (Math.floor(code / layout.valueCount ** place) % layout.valueCount);
    yield grid;
  }
}

const isLoop = ({ clues }: Puzzle) => clues?.genre === 'slitherlink' || clues?.genre === 'masyu';

export const canTryAll = (puzzle: Puzzle) =>
  isLoop(puzzle) || puzzle.layout.valueCount ** puzzle.givens.filter((given) => given === 0).length <= 7000;

export const acceptedGrids = (puzzle: Puzzle): Uint8Array[] =>
  [...(isLoop(puzzle) ? evenEdgeSets(puzzle) : everyFilling(puzzle))].filter((grid) => !findFault(puzzle, grid));
