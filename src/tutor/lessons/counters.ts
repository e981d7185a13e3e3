import { parseFormula } from '../../formats/formula/typed.js';
import type { Lesson } from '../script.js';

const CHAIN_LETTERS = 8;

export const counters: Lesson = {
  name: 'counters',
  title: 'From quadratic to linear time, with counters',
  exercises: [
    {
      exercise: 'passes',
      letters: CHAIN_LETTERS,
      text: `A program cannot just see which clause fires. The naive way is to make passes: look at each clause from
        top to bottom, fire it if you can, and start again while anything changes. This chain is written backwards.`,
    },
    {
      exercise: 'read',
      notes: [
        'Three tables, as their inventors Dowling and Gallier named them',
        'numargs      for each clause, a counter of its unmarked premises',
        'clauselist   for each letter, the clauses that it is a premise of',
        'poslitlist   for each clause, its head',
      ],
      text: `A clause is worth a look only when one of its premises has just been marked. So keep a counter for each
        clause. Letters that are known to be true, but not yet counted, wait in a line called the queue: first in,
        first out. The facts start the queue.

        Take a letter from the queue, and lower the counter of each clause that has it as a premise. When a counter
        reaches 0, the clause fires: its head joins the queue, unless it has been there before.`,
    },
    {
      exercise: 'counters',
      formula: parseFormula('a, b, c -> d; a -> b; -> a; a, b -> c; d, e -> false'),
      text: 'A letter that leaves the queue lowers by 1 the counter of each clause that has it as a premise.',
    },
    {
      exercise: 'race',
      letters: CHAIN_LETTERS,
      text: `The two methods race on the chain, and each ● is one look at a clause. The counters need one look to be
        set, and one more for each premise.`,
    },
    { exercise: 'doubling', letters: CHAIN_LETTERS, text: 'The same race again, on longer chains.' },
  ],
};
