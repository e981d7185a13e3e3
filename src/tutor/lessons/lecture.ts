import type { Lesson } from '../script.js';
import { LECTURE } from './grids.js';

export const lecture: Lesson = {
  name: 'lecture',
  title: 'A whole 9×9: the example of a lecture on logic',
  exercises: [
    {
      exercise: 'read',
      puzzle: LECTURE,
      text: `SplitHornSAT comes from the notes of a lecture on logic, and this grid is their example. Its rules are 11,988 clauses over 729
        letters, and 324 of the clauses are not Horn. Its 17 givens are 17 facts. How many splits will it take?`,
    },
    {
      exercise: 'ruleOut',
      puzzle: LECTURE,
      candidate: 'r7c1=3',
      text: 'Propagation starts with the givens and their pair clauses.',
    },
    {
      exercise: 'solveGrid',
      puzzle: LECTURE,
      asks: 2,
      skips: 19,
      text: 'Take turns with the tutor. On the right are the candidates of a house that has a single, naked or hidden. Any other single will do too.',
    },
    {
      exercise: 'read',
      puzzle: LECTURE,
      text: `It took no split at all. That is the extended encoding's doing: with the minimal one, propagation stalls
        after 1 digit.

        To see every clause fire, run "hornsplit watch puzzles/lecture.txt".`,
    },
  ],
};
