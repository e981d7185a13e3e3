// Classic grids for tests, with a checker and a backtracking solver that know nothing of clauses.
import fc from 'fast-check';
import { boxLayout } from '../../src/puzzle/layout.js';

export const LECTURE = '000000010400000000020000000000050407008000300001090000300400200050100000000806000';
export const LECTURE_SOLUTION = '693784512487512936125963874932651487568247391741398625319475268856129743274836159';

export const NINE = { rows: 3, columns: 3 };
export const FOUR = { rows: 2, columns: 2 };
type Box = typeof NINE;

export const digitsOf = (line: string) => [...line].map((character) => Number(character) || 0);
export const puzzleOf = (digits: number[], box: Box = NINE) => ({
  layout: boxLayout(box),
  givens: Uint8Array.from(digits),
});

function peersOf({ rows, columns }: Box) {
  const size = rows * columns;
  const places = Array.from({ length: size * size }, (_, cell) => {
    const [row, column] = [Math.floor(cell / size), cell % size];
    return { cell, row, column, box: `${Math.floor(row / rows)} ${Math.floor(column / columns)}` };
  });
  return places.map((a) =>
    places.filter((b) => a !== b && (a.row === b.row || a.column === b.column || a.box === b.box)).map((b) => b.cell),
  );
}

const knownPeers = new Map<string, number[][]>();
function peers(box: Box) {
  const key = JSON.stringify(box);
  if (!knownPeers.has(key)) knownPeers.set(key, peersOf(box));
  return knownPeers.get(key) as number[][];
}

export function isSolution(grid: ArrayLike<number>, givens: ArrayLike<number>, box: Box = NINE) {
  return peers(box).every(
    (others, cell) =>
      grid[cell] >= 1 &&
      grid[cell] <= box.rows * box.columns &&
      (givens[cell] === 0 || givens[cell] === grid[cell]) &&
      others.every((other) => grid[other] !== grid[cell]),
  );
}

/** Up to `limit` solutions, by trying the digits of the tightest cell. */
export function backtrack(givens: ArrayLike<number>, box: Box = NINE, limit = 2) {
  const grid = Array.from(givens);
  const around = peers(box);
  const digits = Array.from({ length: box.rows * box.columns }, (_, index) => index + 1);
  const fits = (cell: number, digit: number) => around[cell].every((other) => grid[other] !== digit);
  const solutions: number[][] = [];
  function fill() {
    let best: { cell: number; options: number[] } | undefined;
    for (let cell = 0; cell < grid.length && (!best || best.options.length > 1); cell++) {
      const options = grid[cell] === 0 ? digits.filter((digit) => fits(cell, digit)) : undefined;
      if (options && (!best || options.length < best.options.length)) best = { cell, options };
    }
    if (!best) return void solutions.push([...grid]);
    for (const digit of best.options) {
      grid[best.cell] = digit;
      if (solutions.length < limit) fill();
    }
    grid[best.cell] = 0;
  }
  if (grid.every((digit, cell) => digit === 0 || fits(cell, digit))) fill();
  return solutions;
}

/** Givens cut from a full grid, some with one digit changed: unique, many-solution and unsolvable puzzles alike. */
export function anyGivens(box: Box = NINE, leastShare = 0.3): fc.Arbitrary<number[]> {
  const size = box.rows * box.columns;
  const cells = Array.from({ length: size * size }, (_, cell) => cell);
  const digits = cells.slice(1, size + 1);
  const pattern = (cell: number) => {
    const row = Math.floor(cell / size);
    return (cell + row * box.columns + Math.floor(row / box.rows)) % size;
  };
  const full = size === 9 ? digitsOf(LECTURE_SOLUTION).map((digit) => digit - 1) : cells.map(pattern);
  return fc
    .tuple(
      fc.shuffledSubarray(digits, { minLength: size }),
      fc.shuffledSubarray(cells, {
        minLength: Math.floor(cells.length * leastShare),
        maxLength: Math.floor(cells.length * 0.7),
      }),
      fc.option(fc.tuple(fc.constantFrom(...cells), fc.constantFrom(...digits)), { freq: 2 }),
    )
    .map(([labels, kept, change]) => {
      const givens = cells.map(() => 0);
      for (const cell of kept) givens[cell] = labels[full[cell]];
      if (change) givens[change[0]] = change[1];
      return givens;
    });
}
