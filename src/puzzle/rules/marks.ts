// The kinds of rule that the genres are made of. Their cells mostly hold 0 or 1, and a cell with 1 is *marked*. They have no
// test of their own, since each genre checks its solutions from its clues.
import { range } from '../../support/collections.js';
import { type Constraint, clause, sum } from '../constraint.js';
import type { Cell } from '../layout.js';
import type { Filled } from './rule-type.js';

const marked = (cells: readonly Cell[]): { cell: Cell; digit: number }[] => cells.map((cell) => ({ cell, digit: 1 }));

function network({ cells, groups }: Filled, digits: readonly number[]): Constraint & { shape: 'connected' } {
  const meeting = new Map(cells.map((cell): [Cell, Cell[]] => [cell, []]));
  for (const edges of groups)
    for (const edge of edges) meeting.get(edge)?.push(...edges.filter((other) => other !== edge));
  return { shape: 'connected', cells, digits, nextTo: (edge) => meeting.get(edge) ?? [] };
}

export const MARK_RULES: Readonly<Record<string, (rule: Filled) => Constraint[]>> = {
  marks: ({ cells, values: [least, most] }) => [{ shape: 'marks', cells, least, most, digit: 1 }],
  implications: ({ groups }) =>
    range(groups.length / 2).map((index) => clause(marked(groups[2 * index]), marked(groups[2 * index + 1]))),
  runs: ({ cells, values }) => [{ shape: 'runs', cells, lengths: values }],
  differ: ({ cells }) => [
    { shape: 'differ', first: cells.slice(0, cells.length / 2), second: cells.slice(cells.length / 2) },
  ],
  claims: ({ cells }) => [{ shape: 'claims', cells }],
  island: ({ cells, value }) => [{ shape: 'island', cells, size: value || undefined }],
  claimed: ({ cells, value }) => [{ shape: 'claimed', cells, digit: value }],
  /** The cells that hold the digit `value` are in one piece, if there are any. */
  area: ({ cells, value }) => [{ shape: 'connected', cells, digits: [value], mayBeEmpty: true }],
  /** Each of the `groups` is the edges that meet at a point. */
  loop: (rule) => [{ ...network(rule, [1]), isLoop: true }],
  network: (rule) => [network(rule, rule.values)],
  /** The digits add up to `value`. */
  bridges: ({ cells, value }) => [sum(cells, value)],
  /** Exactly `value` of the cells hold more than 0. */
  used: ({ cells, value }) => [
    { shape: 'marks', cells, least: cells.length - value, most: cells.length - value, digit: 0 },
  ],
  /** One of the cells holds one of the digits `values`. */
  some: ({ cells, values }) => [
    clause(
      [],
      cells.flatMap((cell) => values.map((digit) => ({ cell, digit }))),
    ),
  ],
};
