import { parseFormula } from '../../formats/formula/typed.js';
import { TEXT_BOARD_KEY } from '../page.js';
import type { Lesson } from '../script.js';
import { SMALL, STALLED, STALLING } from './grids.js';

export const singles: Lesson = {
  name: 'singles',
  title: 'Unit propagation, and the singles of Sudoku',
  exercises: [
    {
      exercise: 'read',
      notes: [
        'Units (✓ is true, ✗ is false)',
        'a✓ ∧ b✓ → c       c must be true',
        'a✓ → b✗ ∨ c       c must be true',
        'a✓ ∧ b → c✗       b must be false',
        'a✓ → b ∨ c        two ways are left: no unit',
      ],
      text: `A clause holds if some premise is false or some head is true. Each true premise, and each false head,
        closes one of those ways. A letter with no value yet is open.

        A clause with just one way left is a unit, and that way is forced. To follow units until there are none is unit
        propagation. It is marking, grown up: it can make letters false, and it can use clauses that are not Horn.`,
    },
    {
      exercise: 'solveFormula',
      formula: parseFormula('-> a; a, b -> false; a -> b, c; c, d -> b; -> d, e'),
      onlyPropagates: true,
      text: 'Find a clause with just one open letter, whose other premises are ✓ and other heads ✗.',
    },
    {
      exercise: 'solveGrid',
      puzzle: SMALL,
      encoding: 'minimal',
      asks: 3,
      text: `In a grid the pair clauses cross out candidates, and that is done for you. When one candidate is left in a
        cell, the clause "this cell holds some digit" is a unit. Players call it a naked single. ${TEXT_BOARD_KEY}`,
    },
    {
      exercise: 'solveGrid',
      puzzle: STALLING,
      encoding: 'minimal',
      onlyPropagates: true,
      text: `The rules can be written as clauses in several ways. The minimal encoding has just the pair clauses and
        "each cell holds some digit", so its only singles are naked ones.`,
    },
    {
      exercise: 'solveGrid',
      puzzle: STALLING,
      placed: STALLED.givens,
      asks: 3,
      text: `The extended encoding adds "each digit is somewhere in each house". When a digit has one place left in a
        row, column or box, that clause is a unit: a hidden single.`,
    },
  ],
};
