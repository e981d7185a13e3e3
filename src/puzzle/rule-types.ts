// The table of all kinds of rule, and the three things that are done with a rule: make it, check it, reduce it.
import type { Constraint } from './constraint.js';
import { type Cell, cellName, type Grid, type Layout } from './layout.js';
import type { Clue, Decoration, Rule } from './rule.js';
import { CAGES } from './rules/cages.js';
import { COUNTS } from './rules/counts.js';
import { GLOBAL } from './rules/global.js';
import { INDEXING } from './rules/indexing.js';
import { LINES } from './rules/lines.js';
import { MACHINES } from './rules/machine.js';
import { OUTSIDE } from './rules/outside.js';
import { PAIRS } from './rules/pairs.js';
import { digitsAt, type Filled, type RuleType, type RuleTypes } from './rules/rule-type.js';
import { SUM_LINES } from './rules/sum-lines.js';

const EITHER: RuleType = {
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

export const RULE_TYPES: RuleTypes = {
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

function placeName(
  { place }: RuleType,
  cells: readonly Cell[],
  decoration: Decoration | undefined,
  size: number,
): string {
  if (place === 'grid' || cells.length === 0) return '';
  if (place === 'pair') return ` between ${cells.map((cell) => cellName(cell, size)).join(' and ')}`;
  if (place === 'side' && decoration?.shape === 'outside') {
    const { row, column } = decoration;
    if (row < 0 || row === size) return ` ${row < 0 ? 'above' : 'below'} column ${column + 1}`;
    return ` ${column < 0 ? 'left' : 'right'} of row ${row + 1}`;
  }
  return ` at ${cellName(decoration?.shape === 'cage' ? cells.reduce((a, b) => Math.min(a, b)) : cells[0], size)}`;
}

/** A rule of a kind in `RULE_TYPES`, with its name and its mark. */
export function makeRule(kindName: string, cells: readonly Cell[], size: number, clue: Clue = {}): Rule {
  const kind = RULE_TYPES[kindName];
  const data = { ...clue, value: clue.value ?? kind.defaultValue?.(size) ?? 0, cells };
  const decoration = kind.decoration?.(filled(data), size);
  return {
    ...data,
    kind: kindName,
    name: `the ${kind.title(filled(data))}${placeName(kind, cells, decoration, size)}`,
    decoration,
  };
}

/** Whether a full grid, whose houses are right, keeps `rule`. */
export const isKept = (rule: Rule, grid: Grid, layout: Layout): boolean =>
  RULE_TYPES[rule.kind].holds(digitsAt(rule.cells, grid), filled(rule), grid, layout);

export const constraintsOf = (rule: Rule, layout: Layout): Constraint[] =>
  RULE_TYPES[rule.kind].constraints(filled(rule), layout);
