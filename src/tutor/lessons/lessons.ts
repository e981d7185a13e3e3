import type { Lesson } from '../script.js';
import { callByNeed } from './call-by-need.js';
import { clauses } from './clauses.js';
import { counters } from './counters.js';
import { lecture } from './lecture.js';
import { marking } from './marking.js';
import { pebbling } from './pebbling.js';
import { renaming } from './renaming.js';
import { singles } from './singles.js';
import { splitting } from './splitting.js';
import { sudoku } from './sudoku.js';
import { techniques } from './techniques.js';

/** In the order to take them. */
export const LESSONS: readonly Lesson[] = [
  clauses,
  marking,
  pebbling,
  counters,
  callByNeed,
  renaming,
  sudoku,
  singles,
  splitting,
  lecture,
  techniques,
];

/** The fewest lessons that lead to unit propagation, and then to SplitHornSAT. */
export const SHORT_ROUTE: readonly Lesson[] = [clauses, marking, sudoku, singles, splitting];
