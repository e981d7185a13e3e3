import { parseFormula } from '../../formats/formula/typed.js';
import type { Lesson } from '../script.js';

export const renaming: Lesson = {
  name: 'renaming',
  title: 'Renaming: Horn formulas in disguise',
  exercises: [
    {
      exercise: 'read',
      notes: [
        'Renaming x',
        'before     after',
        'x ∨ y      ¬x ∨ y     two heads have become one',
        '¬x ∨ ¬z    x ∨ ¬z     no head has become one',
      ],
      text: `To rename a letter, let it change places with its negation in every clause. It is like saying "dry" where
        you said "not wet".

        Nothing is lost. Take a model of the new formula, turn over the values of the renamed letters, and you have a
        model of the old one.

        But the heads change. If some renaming leaves each clause with at most one, the formula is renamable Horn.`,
    },
    {
      exercise: 'renaming',
      formula: parseFormula('a | b; ~a | ~c; ~b | c'),
      text: 'Renaming a head turns it into a premise, but wherever it was a premise it becomes a head.',
    },
    {
      exercise: 'renaming',
      formula: parseFormula('a | b | c; ~a | d; ~b | ~d; ~c | ~d'),
      text: 'This one takes more than one letter. Mending a clause can spoil another.',
    },
    {
      exercise: 'renaming',
      formula: parseFormula('a | b | c; ~a | ~b | ~c'),
      text: 'Count how many letters each clause wants renamed.',
    },
    {
      exercise: 'read',
      notes: ['No two heads in a ∨ b ∨ ¬c', 'rename a, or rename b', 'rename a, or keep c', 'rename b, or keep c'],
      text: `There is no need to try every renaming. Of any two literals in a clause, at least one must end up with a
        ¬. That is itself a clause, of just two literals, and formulas of such clauses can be decided in linear time.
        This is Lewis's method, and "hornsplit analyze" finds a renaming in this way.`,
    },
  ],
};
