import { parseFormula } from '../../formats/formula/typed.js';
import type { Lesson } from '../script.js';

const CYCLE = parseFormula('a, b -> false; b -> a; c -> a; a -> b; -> c');

export const callByNeed: Lesson = {
  name: 'call-by-need',
  title: 'Call-by-need, and its cycle trap',
  exercises: [
    {
      exercise: 'read',
      formula: CYCLE,
      text: `Marking works forwards from the facts, and may mark many letters that do not matter. Call-by-need works
        backwards from ⊥, and asks only for what it needs.

        Take up a clause with the head ⊥. It needs its first premise that is not yet true, and waits for it. Visit that
        letter: take up the clauses that have it as their head, from the top. No letter is visited twice.

        A clause that needs nothing fires, and the clauses that wait for its head go on.`,
    },
    {
      exercise: 'callByNeed',
      formula: CYCLE,
      text: 'Start from ⊥. When a clause needs a letter, take up the clauses with that head, from the top. Pass over those that wait already.',
    },
    {
      exercise: 'read',
      formula: CYCLE,
      text: `You have just stepped round a trap. C2 and C4 form a cycle: a needs b, and b needs a. When C4 asked for a,
        the visit to a was not over, so a only looked false.

        The method as first published gives up on C4 at that point. Then b is never found true, and it calls this
        formula satisfiable. Scutellà pointed out the fault in 1990.

        The cure is what you did: let C4 wait, and take it up again when a turns true.`,
    },
  ],
};
