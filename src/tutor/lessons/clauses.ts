import { parseFormula } from '../../formats/formula/typed.js';
import type { Lesson } from '../script.js';

const WEATHER = parseFormula('rain | sun; ~rain | wet; ~sun | ~wet | rainbow; ~rainbow | sun');

export const clauses: Lesson = {
  name: 'clauses',
  title: 'Clauses as implications, and which are Horn',
  exercises: [
    {
      exercise: 'read',
      notes: ['Three signs', '¬a      not a', 'a ∨ b   a or b, or both', 'a ∧ b   a and b'],
      text: `A letter, such as a or rain, stands for something that is true or false. A literal is a letter, or a
        letter with ¬ before it.

        A clause is some literals joined by ∨. It is true when at least one of them is.

        A formula is a list of clauses. A model gives each letter a value so that every clause is true. A formula that
        has a model is satisfiable, and our whole task is to find out whether it is.`,
    },
    {
      exercise: 'broken',
      formula: WEATHER,
      trueLetters: 'sun wet',
      text: 'Here is a formula of four clauses, and a value for each letter.',
    },
    {
      exercise: 'read',
      notes: [
        'A clause, and the same as an implication',
        '¬sun ∨ ¬wet ∨ rainbow    sun ∧ wet → rainbow',
        '¬a ∨ b ∨ c                       a → b ∨ c',
        'a                                ⊤ → a',
        '¬a ∨ ¬b                      a ∧ b → ⊥',
      ],
      text: `The first of these is false only with sun and wet true and rainbow false. So it says: if sun and wet,
        then rainbow. Every clause reads that way.

        The letters with ¬ are its premises, and go left of the arrow. The others are its heads, and go right. If all
        the premises are true, some head must be.

        With no premise we write ⊤, true: the head is a fact. With no head we write ⊥, false: the premises must not
        all be true.`,
    },
    {
      exercise: 'implication',
      formula: parseFormula('~a | b; ~b | d | ~c; ~a | ~d; b | c'),
      text: `Type x ∧ y → z ∨ w as x, y -> z, w. A comma means "and" left of the arrow, and "or" right of it. For ⊤ or ⊥,
        leave that side empty.`,
    },
    {
      exercise: 'nonHorn',
      formula: parseFormula('~a | ~b | c; a | b; d; ~c | ~d; ~d | a | c'),
      text: `A clause is Horn if it has at most one head. When its premises are true it leaves no choice, and that is
        what makes Horn formulas quick to decide.`,
    },
  ],
};
