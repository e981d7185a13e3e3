// Lines that add their digits up.

import { range } from '../../support/collections.js';
import { automaton, clause, equalSums } from '../constraint.js';
import { type Cell, digitsOf, highestDigit, type Layout } from '../layout.js';
import { line, mirrored } from './lines.js';
import {
  areEqual,
  digitsAt,
  type Filled,
  lackingRegions,
  type RuleType,
  type RuleTypes,
  regionsFor,
  total,
} from './rule-type.js';

/** A kind that cuts its cells into pieces with one sum. */
const pieces = (cut: (rule: Filled, layout: Layout) => Cell[][]): Pick<RuleType, 'holds' | 'constraints'> => ({
  holds: (_, rule, grid, layout) => areEqual(cut(rule, layout).map((piece) => total(digitsAt(piece, grid)))),
  constraints: (rule, layout) => [equalSums(cut(rule, layout))],
});

function cutAtRegions(rule: Filled, layout: Layout): Cell[][] {
  const regions = regionsFor(rule, layout);
  const runs: Cell[][] = [];
  let last = -1;
  for (const cell of rule.cells) {
    const region = regions.findIndex((members) => members.includes(cell));
    if (region >= 0 && region !== last) runs.push([]);
    if (region >= 0) runs[runs.length - 1].push(cell);
    last = region;
  }
  return runs;
}

const fallsIntoRuns = (digits: readonly number[], sum: number): boolean =>
  digits.reduce((run, digit) => (run + digit === sum ? 0 : run + digit), 0) === 0;

/** A line, or a loop, that falls into runs of one sum. A loop may begin in the middle of a run, and has at least one. */
function runs(isLoop: boolean): RuleType {
  return {
    ...line(isLoop ? 'sum loop' : 'sum line'),
    clue: 'value',
    least: 1,
    holds: (digits, { value }) =>
      (!isLoop || total(digits) > 0) &&
      range(isLoop ? digits.length : 1).some((cut) =>
        fallsIntoRuns([...digits.slice(cut), ...digits.slice(0, cut)], value),
      ),
    constraints: ({ cells, value }, layout) => {
      // A state is the run so far, plus `value` times the part of a run that the end of a loop hands to its start.
      const step = (state: number, digit: number): number | undefined => {
        const run = (state % value) + digit;
        return run < value ? state + digit : run === value ? state - (state % value) : undefined;
      };
      const starts = range(isLoop ? Math.min(value, cells.length * highestDigit(layout)) : 1).map(
        (carried) => carried * value + carried,
      );
      const positives = digitsOf(layout).filter((digit) => digit > 0);
      const notAllZero = clause(
        [],
        cells.flatMap((cell) => positives.map((digit) => ({ cell, digit }))),
      );
      return [
        ...(isLoop && layout.lowestDigit === 0 ? [notAllZero] : []),
        automaton(cells, {
          start: -1,
          next: (state, digit) =>
            state < 0 ? starts.flatMap((start) => step(start, digit) ?? []) : step(state, digit),
          accepts: (state) => state % value === Math.floor(state / value),
          says: (state) => `end ${state % value} into a run`,
        }),
      ];
    },
  };
}

export const SUM_LINES: RuleTypes = {
  arrow: {
    ...line('arrow'),
    fewest: 2,
    // The value is the number of cells in the bulb, which spell a decimal number.
    clue: 'value',
    least: 1,
    fault: ({ cells, value = 1 }) =>
      value < Math.min(cells.length, 10) ? undefined : `a bulb of ${value} cells is too long`,
    defaultValue: () => 1,
    decoration: ({ value }) => ({ shape: 'line', style: 'arrow', headLength: value }),
    holds: (digits, { value }) =>
      digits.slice(0, value).reduce((number, digit) => 10 * number + digit, 0) === total(digits.slice(value)),
    constraints: ({ cells, value }) => {
      const bulb = cells.slice(0, value);
      const weights = bulb.map((_, index) => 10 ** (bulb.length - 1 - index));
      return [{ shape: 'equalSums', sums: [{ cells: bulb, weights }, { cells: cells.slice(value) }] }];
    },
  },
  'double-arrow': {
    ...line('double arrow', 'ends'),
    fewest: 3,
    ...pieces(({ cells }) => [[cells[0], cells[cells.length - 1]], cells.slice(1, -1)]),
  },
  zipper: {
    ...line('zipper line'),
    ...pieces(({ cells }) =>
      cells.length % 2 === 0 ? mirrored(cells) : [[cells[cells.length >> 1]], ...mirrored(cells)],
    ),
  },
  'region-sum': { ...line('region sum line'), lacking: lackingRegions, ...pieces(cutAtRegions) },
  'sum-line': runs(false),
  'sum-loop': runs(true),
};
