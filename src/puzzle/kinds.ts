// The table of all kinds of rule, and the three things that are done with a rule: make it, check it, reduce it.
import type { Constraint } from './constraint.js';
import { CAGES } from './kinds/cages.js';
import { COUNTS } from './kinds/counts.js';
import { GLOBAL } from './kinds/global.js';
import { INDEXING } from './kinds/indexing.js';
import { digitsAt, type Filled, type Kind, type Kinds } from './kinds/kind.js';
import { LINES } from './kinds/lines.js';
import { MACHINES } from './kinds/machine.js';
import { OUTSIDE } from './kinds/outside.js';
import { PAIRS } from './kinds/pairs.js';
import { SUM_LINES } from './kinds/sum-lines.js';
import { type Cell, cellName, type Grid, type Layout } from './layout.js';
import type { Clue, Mark, Rule } from './rule.js';

const EITHER: Kind = {
  title: () => 'choice',
  place: 'cells',
  fewest: 0,
  looksAround: true,
  clue: 'structure',
  holds: (_, { options }, grid, layout) => options.some((rules) => rules.every((rule) => isKept(rule, grid, layout))),
  constraints: ({ options }, layout) => [
    {
      shape: 'any',
      options: options.map((rules) => ({
        name: rules.map(({ name }) => name).join(' with '),
        needs: rules.flatMap((rule) => constraintsOf(rule, layout)),
      })),
    },
  ],
};

export const KINDS: Kinds = {
  ...CAGES,
  ...PAIRS,
  ...LINES,
  ...SUM_LINES,
  ...OUTSIDE,
  ...INDEXING,
  ...COUNTS,
  ...GLOBAL,
  ...MACHINES,
  either: EITHER,
};

const NO_CLUE: Required<Clue> = {
  value: 0,
  values: [],
  groups: [],
  options: [],
  machine: { starts: [], accepting: [], moves: [] },
};

const filled = (rule: Clue & Pick<Rule, 'cells'>): Filled => ({ ...NO_CLUE, ...rule });

function placeName({ place }: Kind, cells: readonly Cell[], mark: Mark | undefined, size: number): string {
  if (place === 'grid' || cells.length === 0) return '';
  if (place === 'pair') return ` between ${cells.map((cell) => cellName(cell, size)).join(' and ')}`;
  if (place === 'side' && mark?.shape === 'outside') {
    const { row, column } = mark;
    if (row < 0 || row === size) return ` ${row < 0 ? 'above' : 'below'} column ${column + 1}`;
    return ` ${column < 0 ? 'left' : 'right'} of row ${row + 1}`;
  }
  return ` at ${cellName(mark?.shape === 'cage' ? cells.reduce((a, b) => Math.min(a, b)) : cells[0], size)}`;
}

/** A rule of a kind in `KINDS`, with its name and its mark. */
export function makeRule(kindName: string, cells: readonly Cell[], size: number, clue: Clue = {}): Rule {
  const kind = KINDS[kindName];
  const data = { ...clue, value: clue.value ?? kind.defaultValue?.(size) ?? 0, cells };
  const mark = kind.mark?.(filled(data), size);
  return {
    ...data,
    kind: kindName,
    name: `the ${kind.title(filled(data))}${placeName(kind, cells, mark, size)}`,
    mark,
  };
}

/** Whether a full grid, whose houses are right, keeps `rule`. */
export const isKept = (rule: Rule, grid: Grid, layout: Layout): boolean =>
  KINDS[rule.kind].holds(digitsAt(rule.cells, grid), filled(rule), grid, layout);

export const constraintsOf = (rule: Rule, layout: Layout): Constraint[] =>
  KINDS[rule.kind].constraints(filled(rule), layout);
