import { parseFormula } from '../../formats/formula/typed.js';
import type { Lesson } from '../script.js';

export const techniques: Lesson = {
  name: 'techniques',
  title: 'Techniques are small proofs: a pair, an X-wing',
  exercises: [
    {
      exercise: 'read',
      notes: [
        'One row:     a     b     c',
        '           [1 2] [1 2] [1 5 8]',
        '',
        'a1 says that cell a holds 1.',
        '⊤ → a1 ∨ a2        a holds some digit',
        'a1 ∧ b1 → ⊥        the row has only one 1',
      ],
      text: `Cells a and b can each be only 1 or 2. Players call that a naked pair, and strike 1 and 2 from the rest of
        the row. Yet no clause here is a unit, so propagation alone does nothing.

        To prove that c is not 1, suppose that it is, and propagate. If that ends in a conflict, the supposition was
        false.`,
    },
    {
      exercise: 'solveFormula',
      formula: parseFormula('-> c1; -> a1, a2; -> b1, b2; a1, c1 -> false; b1, c1 -> false; a2, b2 -> false'),
      onlyPropagates: true,
      text: 'C1 supposes that c is 1. C2 and C3 are the pair, and the others are the row.',
    },
    {
      exercise: 'read',
      notes: [
        '          column 2   column 7',
        'row 1        a          b       7 fits only here in row 1',
        'row 5        c          d       7 fits only here in row 5',
        'row 8        e',
      ],
      text: `That conflict proves that c is not 1, just as the players say.

        Now an X-wing. Each letter says that its cell holds 7. Two rows have their 7 in the same two columns, so players
        strike 7 from the rest of those columns. Prove that e is false.`,
    },
    {
      exercise: 'solveFormula',
      formula: parseFormula('-> e; -> a, b; -> c, d; a, e -> false; c, e -> false; b, d -> false'),
      onlyPropagates: true,
      text: 'C1 supposes e. C2 and C3 are the rows, and the others are the columns.',
    },
    {
      exercise: 'read',
      notes: [
        '              at least one     at most one',
        'naked pair    two cells        two digits of a row',
        'X-wing        two rows         two columns',
      ],
      text: `You made the same proof twice, with other names on the letters. Two "at least one" clauses lie within two
        "at most one" groups, and so take them up.

        Every technique of hornsplit hint is such a proof. To see one in a real grid, run "hornsplit watch --algorithm
        logic puzzles/splits.txt", and press s and then x.`,
    },
  ],
};
