// A line whose digits an automaton must accept. Regular expressions are compiled to this.
import { automaton } from '../constraint.js';
import type { Layout } from '../layout.js';
import type { Machine } from '../rule.js';
import { line } from './lines.js';
import type { RuleTypes } from './rule-type.js';

const after = ({ moves }: Machine, states: readonly number[], symbol: number): number[] => [
  ...new Set(states.flatMap((state) => moves[state]?.[symbol] ?? [])),
];

/** Reads `count` separators. Their symbol follows those of the digits. */
function afterSeparators(
  machine: Machine,
  states: readonly number[],
  count: number,
  layout: Layout,
): readonly number[] {
  let reached = states;
  for (let left = count; left > 0; left--) reached = after(machine, reached, layout.valueCount);
  return reached;
}

const START = -1;

export const MACHINES: RuleTypes = {
  // `values[i]`, if there is one, is the number of separators before cell i, or after the last cell.
  machine: {
    ...line('pattern line', 'thin'),
    clue: 'structure',
    holds: (digits, { machine, values }, _, layout) =>
      digits
        .reduce(
          (states, digit, index) =>
            afterSeparators(
              machine,
              after(machine, states, digit - layout.lowestDigit),
              values[index + 1] ?? 0,
              layout,
            ),
          afterSeparators(machine, machine.starts, values[0] ?? 0, layout),
        )
        .some((state) => machine.accepting.includes(state)),
    constraints: ({ cells, machine, values }, layout) => {
      const starts = afterSeparators(machine, machine.starts, values[0] ?? 0, layout);
      const accepting = new Set(machine.accepting);
      return [
        automaton(cells, {
          start: START,
          next: (state, digit, index) => {
            const reached =
              state === START
                ? after(machine, starts, digit - layout.lowestDigit)
                : machine.moves[state]?.[digit - layout.lowestDigit];
            return reached && afterSeparators(machine, reached, values[index + 1] ?? 0, layout);
          },
          accepts: (state) => accepting.has(state),
        }),
      ];
    },
  },
};
