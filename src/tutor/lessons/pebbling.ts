import { parseFormula } from '../../formats/formula/typed.js';
import type { Lesson } from '../script.js';

const WITH_PATH = parseFormula('-> p; p -> q; q, s -> r; r -> s; p, r -> false');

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
      text: `A Horn formula can be drawn as a graph: points joined by arrows. A point is called a vertex, and an arrow
        an edge. There is a vertex for each letter, and two more: T for true and F for false. Each clause gives an edge
        from each premise to its head, labelled with the clause.

        T starts with a pebble on it, which stands for a mark. You may put a pebble on a vertex if, for one label, all the edges into it with that
        label start at pebbles.

        The formula is unsatisfiable exactly when F can get a pebble.`,
    },
    {
      exercise: 'pebbling',
      formula: parseFormula('-> a; a -> b; a -> c; b, c -> d; c, e -> d; a, d -> false'),
      text: 'A vertex can take a pebble when all the edges into it with one label start at pebbles. One such label is enough.',
    },
    {
      exercise: 'pebbling',
      formula: WITH_PATH,
      text: 'A new graph, with the same rule. Place pebbles for as long as you can.',
    },
    {
      exercise: 'read',
      formula: WITH_PATH,
      text: `In this graph a path leads from T to F, by p: first the edge of C1, and then one of C5. Yet F got no
        pebble, so a path is not enough.

        C5 has a second edge, from r. But r waits for s, and s waits for r, so neither ever gets a pebble.`,
    },
  ],
};
