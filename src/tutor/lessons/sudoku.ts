import type { Lesson } from '../script.js';
import { SMALL } from './grids.js';

export const sudoku: Lesson = {
  name: 'sudoku',
  title: 'Sudoku as clauses',
  exercises: [
    {
      exercise: 'read',
      puzzle: SMALL,
      text: `Fill this grid with the digits 1 to 4, so that each row, column and box holds each digit once. Rows,
        columns and boxes are all called houses, and the printed digits are the givens.

        Players write r2c3=2 for "row 2, column 3 holds a 2". We make one letter for each such candidate, and call it
        p_{i,j}^d: column i, row j holds the digit d. Take care: here the column comes first.`,
    },
    {
      exercise: 'variable',
      puzzle: SMALL,
      candidate: 'r1c4=3',
      text: 'Each given becomes a fact: a clause with that one letter in it.',
    },
    {
      exercise: 'ruleOut',
      puzzle: SMALL,
      candidate: 'r3c2=3',
      text: `For any two candidates x and y that cannot both be right there is a pair clause, ¬x ∨ ¬y. Once x is true,
        y must be false.`,
    },
    {
      exercise: 'families',
      puzzle: SMALL,
      text: `Pair clauses alone would let the grid stay empty, so other clauses demand digits. Rules written as clauses
        are called an encoding. A model of them, with the givens, is a solution.`,
    },
  ],
};
