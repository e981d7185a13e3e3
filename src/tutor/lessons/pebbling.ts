import { parseFormula } from '../../formats/formula/typed.js';
import type { Lesson } from '../script.js';

export const pebbling: Lesson = {
  name: 'pebbling',
  title: 'Pebbling: marking as a game on a graph',
  exercises: [
    {
      exercise: 'read',
      notes: [
        'Clauses, and their edges',
        'C1: ⊤ → x           T ──C1─→ x',
        'C2: x ∧ y → z    x  y ──C2─→ z    (two edges)',
        'C3: z → ⊥           z ──C3─→ F',
      ],
      text: `A Horn formula can be drawn as a graph. There is a vertex for each letter, and two more: T for true and F
        for false. Each clause gives an edge from each premise to its head, labelled with the clause.

        T starts with a pebble. You may put a pebble on a vertex if, for one label, all the edges into it with that
        label start at pebbles.

        The formula is unsatisfiable exactly when F can get a pebble.`,
    },
    {
      exercise: 'pebbling',
      formula: parseFormula('-> a; a -> b; a -> c; b, c -> d; c, e -> d; a, d -> false'),
      text: 'A vertex needs only one label, but all the edges that carry it.',
    },
    {
      exercise: 'pebbling',
      formula: parseFormula('-> p; p -> q; q, s -> r; r -> s; p, r -> false'),
      text: 'In this graph a path leads from T to F, by p. But is a path enough?',
    },
  ],
};
