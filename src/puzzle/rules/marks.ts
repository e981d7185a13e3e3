// The kinds of rule that the genres are made of. Their cells hold 0 or 1, and a cell with 1 is *marked*. They have no
// test of their own, since each genre checks its solutions from its clues.
import { range } from '../../support/collections.js';
import { type Constraint, clause } from '../constraint.js';
import type { Cell } from '../layout.js';
import type { Filled } from './rule-type.js';

const marked = (cells: readonly Cell[]): { cell: Cell; digit: number }[] => cells.map((cell) => ({ cell, digit: 1 }));

export const MARK_RULES: Readonly<Record<string, (rule: Filled) => Constraint[]>> = {
  marks: ({ cells, values: [least, most] }) => [{ shape: 'marks', cells, least, most }],
  implications: ({ groups }) =>
    range(groups.length / 2).map((index) => clause(marked(groups[2 * index]), marked(groups[2 * index + 1]))),
  runs: ({ cells, values }) => [{ shape: 'runs', cells, lengths: values }],
  differ: ({ cells }) => [
    { shape: 'differ', first: cells.slice(0, cells.length / 2), second: cells.slice(cells.length / 2) },
  ],
  claims: ({ cells }) => [{ shape: 'claims', cells }],
  claimed: ({ cells }) => [{ shape: 'claimed', cells }],
};
