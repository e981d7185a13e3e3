// The table of all types of rule, and the three things that are done with a rule: make it, check it, reduce it.
import type { Constraint } from './constraint.js';
import { type Cell, cellName, type Dimensions, isInGrid, type Layout } from './layout.js';
import type { Clue, Decoration, Rule } from './rule.js';
import { CAGES } from './rules/cages.js';
import { COUNTS } from './rules/counts.js';
import { GLOBAL } from './rules/global.js';
import { HOUSES } from './rules/houses.js';
import { INDEXING } from './rules/indexing.js';
import { LINES } from './rules/lines.js';
import { MACHINES } from './rules/machine.js';
import { MARK_RULES } from './rules/marks.js';
import { OUTSIDE } from './rules/outside.js';
import { PAIRS } from './rules/pairs.js';
import { REGIONS } from './rules/regions.js';
import { type Digits, digitsAt, type Filled, type RuleType, type RuleTypes } from './rules/rule-type.js';
import { SUM_LINES } from './rules/sum-lines.js';

const EITHER: RuleType = {
  title: () => 'choice',
  place: 'cells',
  fewest: 0,
  looksAround: true,
  clue: 'structure',
  holds: (_, { options }, grid, layout) => options.some((rules) => rules.every((rule) => holdsOn(rule, grid, layout))),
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
  ...HOUSES,
  ...MACHINES,
  ...REGIONS,
  either: EITHER,
};

/** Spelled out, since spreading the rule over its defaults took a fifth of the time to solve an Akari. */
const filled = (rule: Clue & Pick<Rule, 'cells'>): Filled => ({
  cells: rule.cells,
  value: rule.value ?? 0,
  values: rule.values ?? [],
  groups: rule.groups ?? [],
  options: rule.options ?? [],
  machine: rule.machine ?? { starts: [], accepting: [], moves: [] },
});

function placeName(
  type: RuleType,
  cells: readonly Cell[],
  decoration: Decoration | undefined,
  layout: Dimensions,
): string {
  if (type.place === 'grid' || cells.length === 0) return '';
  if (type.place === 'pair') return ` between ${cells.map((cell) => cellName(cell, layout)).join(' and ')}`;
  if (type.place === 'side' && decoration?.shape === 'outside') {
    const { row, column } = decoration;
    if (row < 0 || row === layout.rows) return ` ${row < 0 ? 'above' : 'below'} column ${column + 1}`;
    return ` ${column < 0 ? 'left' : 'right'} of row ${row + 1}`;
  }
  return ` at ${cellName(decoration?.shape === 'cage' ? cells.reduce((a, b) => Math.min(a, b)) : cells[0], layout)}`;
}

/** A rule of a type in `RULE_TYPES`, with its name and its decoration. A rule on extra cells cannot be drawn. */
export function makeRule(kind: string, cells: readonly Cell[], layout: Dimensions, clue: Clue = {}): Rule {
  const type = RULE_TYPES[kind];
  const data = { ...clue, value: clue.value ?? type.defaultValue?.(layout) ?? 0, cells };
  const isDrawable = cells.every((cell) => isInGrid(cell, layout));
  const decoration = isDrawable ? type.decoration?.(filled(data), layout) : undefined;
  const name = `the ${type.title(filled(data))}${placeName(type, cells, decoration, layout)}`;
  return { ...data, kind, name, decoration };
}

/** Whether a full grid of digits, whose houses are right, keeps `rule`. */
export const holdsOn = (rule: Rule, grid: Digits, layout: Layout): boolean =>
  RULE_TYPES[rule.kind].holds(digitsAt(rule.cells, grid), filled(rule), grid, layout);

export const constraintsOf = (rule: Rule, layout: Layout): Constraint[] =>
  MARK_RULES[rule.kind]?.(filled(rule)) ?? RULE_TYPES[rule.kind].constraints(filled(rule), layout);

/** A rule, and what it comes to. */
export type StatedRule = readonly [Rule, readonly Constraint[]];

export const statedRules = (rules: readonly Rule[], layout: Layout): StatedRule[] =>
  rules.map((rule) => [rule, constraintsOf(rule, layout)]);

export const allConstraints = (stated: readonly StatedRule[]): Constraint[] => stated.flatMap(([, own]) => own);
