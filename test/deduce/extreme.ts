import { puzzleOf } from '../support/grids.js';

/** Pencil marks with no given, from which single refutations fill one cell. */
export const EXTREME = {
  ...puzzleOf(Array(36).fill(0), { rows: 2, columns: 3 }),
  excluded: `12356 124 124 123456 12345 2346 134 12456 13456 12345 2346 123456 12345 245 3456 12346 123456 234
    12356 123456 123456 23456 12346 123456 1356 356 12356 12356 123456 16 123456 245 356 12456 123456 23456`
    .split(/\s+/)
    .flatMap((marks, cell) =>
      [1, 2, 3, 4, 5, 6].flatMap((digit) => (marks.includes(`${digit}`) ? [] : { cell, value: digit })),
    ),
};
