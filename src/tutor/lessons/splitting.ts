import { parseFormula } from '../../formats/formula/typed.js';
import type { Lesson } from '../script.js';
import { SPLITTING } from './grids.js';

export const splitting: Lesson = {
  name: 'splitting',
  title: 'Splitting: SplitHornSAT by hand',
  exercises: [
    {
      exercise: 'read',
      notes: [
        'SplitHornSAT',
        '1. If every clause is Horn, decide by marking.',
        '2. Otherwise take out a clause with several heads: P1 ∧ P2 → Q1 ∨ Q2 ∨ Q3.',
        '3. First branch: add P1 ∧ P2 → Q1, and start again from 1.',
        '4. If that has no model, second branch: add instead ⊤ → P1 and ⊤ → P2,',
        '   Q1 → ⊥, and ⊤ → Q2 ∨ Q3. Start again from 1.',
      ],
      text: `A clause with several heads offers a choice, so we split it: we try two cases, called branches. The
        first branch bets that the first head is enough.

        If the bet fails, P1 ∧ P2 → Q1 must be false: the premises are true and Q1 is false. Then one of the other heads
        has to be true. That is the second branch.

        Each branch has fewer heads to choose from, so in the end all clauses are Horn. The formula is satisfiable if
        some branch is.`,
    },
    {
      exercise: 'textbook',
      formula: parseFormula('-> a; a -> b, c, d; a, b -> false; c -> e; d, e -> false'),
      text: 'Type clauses like these: x, y -> z, w; true -> x; y -> false',
    },
    {
      exercise: 'read',
      notes: [
        'Which clause to split',
        'a✓ → b ∨ c      violated: split it',
        'a✓ → b✓ ∨ c     not violated: a head is true',
        'a → b ∨ c       not violated: a is still open, and can be false',
      ],
      text: `To split every clause before marking anything is far too slow for a Sudoku. It is better to propagate
        units first, and then to try making every open letter false.

        That fails only for a clause with every premise true and no head true. Such a clause is called violated, and
        it is the only kind that needs a split. If no clause is violated, you have a model.`,
    },
    {
      exercise: 'read',
      notes: ['To split a✓ → b ∨ c', 'first branch:   assume that b is true', 'second branch:  assume that b is false'],
      text: `The premises of a violated clause are true already, so its two branches come down to one letter. Pick an
        open head and assume that it is true: give it that value on trial. Then propagate again.`,
    },
    {
      exercise: 'read',
      notes: [
        'Splitting, as hornsplit does it',
        '1. Propagate units.',
        '2. If no clause is violated, the open letters are false: a model.',
        '3. Otherwise assume an open head of a violated clause. Go to 1.',
        '4. On a conflict, take back the latest assumption that is in its',
        '   first branch, and assume its opposite. If there is none: no model.',
      ],
      text: `A conflict is a clause that has become false, such as a✓ → b✗ ∨ c✗. It shows that the branch has no
        model. So undo the assumption, with all that followed from it, and take the second branch.`,
    },
    {
      exercise: 'solveFormula',
      formula: parseFormula('-> a, b; a -> c; b -> c; c -> a; a, c -> false'),
      text: 'Propagate units. When there are none, split a violated clause: every premise ✓, and no head ✓.',
    },
    {
      exercise: 'solveGrid',
      puzzle: SPLITTING,
      asks: 0,
      text: 'The tutor propagates, and you split. The clause "this cell holds some digit" is violated in any empty cell. Prefer a cell with two candidates.',
    },
  ],
};
