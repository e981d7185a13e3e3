import { parseFormula } from '../../formats/formula/typed.js';
import type { Lesson } from '../script.js';

const SATISFIABLE = parseFormula('a, b -> c; -> a; c, d -> e; a -> b; b, e -> false; e -> g');

export const marking: Lesson = {
  name: 'marking',
  title: 'Marking, and the minimal model',
  exercises: [
    {
      exercise: 'read',
      formula: SATISFIABLE,
      text: `To decide a Horn formula, make a letter true only when you have to, and mark it with a ✓.

        A clause fires when all its premises are marked and its head is not. Firing marks the head. A clause that
        starts with ⊤ can fire at once.

        If ⊥ gets marked, there is no model. If no clause can fire, make the unmarked letters false, and you have a
        model: the minimal model.`,
    },
    {
      exercise: 'marking',
      formula: SATISFIABLE,
      text: 'A clause fires when all its premises are marked and its head is not.',
    },
    { exercise: 'otherModel', formula: SATISFIABLE, text: 'A formula can have more models than the minimal one.' },
    {
      exercise: 'marking',
      formula: parseFormula('p, r -> false; -> p; q, s -> r; p -> q; -> s'),
      text: 'A new formula. When several clauses can fire, take any: the verdict is the same.',
    },
  ],
};
