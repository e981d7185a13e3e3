// Why a variant's rule removes a candidate: by its arithmetic, or by the few ways that are left to fill its cells.
import type { Pattern } from '../../deduce/deduction.js';
import type { Position } from '../../deduce/position.js';
import type { LeftOverSum } from '../../encode/rules/implied-sums.js';
import type { Literal } from '../../logic/literal.js';
import { hasStates } from '../../puzzle/genres/genres.js';
import { cellName, digitOfValue, type Layout } from '../../puzzle/layout.js';
import type { Rule } from '../../puzzle/rule.js';
import { holdsOn, RULE_TYPES } from '../../puzzle/rule-types.js';
import { capitalised, listed, numberWord } from '../../support/english.js';
import { connectionText } from './connection-sentence.js';
import { marksReason } from './marks-sentence.js';

const MOST_FILLINGS_TRIED = 50_000;
const MOST_WAYS_TOLD = 6;
const MOST_GROUND_CELLS = 4;

/** What the commoner rules say, to follow their names. */
const MEANINGS: Readonly<Record<string, (rule: Rule) => string>> = {
  thermo: () => 'rises from its bulb',
  'slow-thermo': () => 'never falls from its bulb',
  arrow: () => 'adds up to its circle',
  'double-arrow': () => 'adds up to the sum of its ends',
  white: ({ value }) => `joins digits that differ by ${value}`,
  difference: ({ value }) => `holds digits that differ by ${value}`,
  black: ({ value }) => `joins a digit to ${value} times that digit`,
  quotient: ({ value }) => `holds a digit and ${value} times that digit`,
  product: ({ value }) => `multiplies to ${value}`,
  x: () => 'joins digits that add up to 10',
  v: () => 'joins digits that add up to 5',
  less: () => 'points to the smaller digit',
  whisper: ({ value }) => `keeps neighbours at least ${value} apart`,
  renban: () => 'holds consecutive digits',
  between: () => 'keeps its digits between those of its ends',
  palindrome: () => 'reads the same both ways',
  sandwich: ({ value }) => `puts ${value} between the smallest digit and the largest`,
  skyscraper: ({ value }) => `sees ${value} of the towers`,
  odd: () => 'is odd',
  even: () => 'is even',
};

/** Every way to fill the empty cells of a rule from their candidates, as digits. Undefined if there are too many to try. */
function fillingsOf(rule: Rule, empty: readonly number[], position: Position): number[][] | undefined {
  const { structure, problem, grid } = position;
  const options = empty.map((cell) => position.openIn(structure.cellClause(cell)));
  const digitOf = (literal: Literal): number => digitOfValue(structure.valueFor[literal], problem.layout);
  let partial: Literal[][] = [[]];
  for (const literals of options) {
    if (partial.length * literals.length > MOST_FILLINGS_TRIED) return undefined;
    partial = partial.flatMap((chosen) =>
      literals
        .filter((literal) => !chosen.some((other) => structure.areRivals(literal, other)))
        .map((literal) => [...chosen, literal]),
    );
  }
  const digits = Array.from(grid, (value) => digitOfValue(value, problem.layout));
  return partial
    .map((chosen) => chosen.map(digitOf))
    .filter((filling) => {
      for (const [index, cell] of empty.entries()) digits[cell] = filling[index];
      return holdsOn(rule, digits, problem.layout);
    });
}

export const meaningOf = (rule: Rule): string | undefined => rule.meaning ?? MEANINGS[rule.kind]?.(rule);

export const isPlainSum = ({ kind, value = 0, values = [] }: Rule): boolean =>
  ['cage', 'sum', 'little-killer'].includes(kind) && value > 0 && values.every((weight) => weight === 1);

/** "r1c1 and r1c2 add up to 16, so they are 7 and 9" */
function arithmetic(rule: Rule, position: Position): string | undefined {
  const { layout } = position.problem;
  const type = RULE_TYPES[rule.kind];
  const empty = [...new Set(rule.cells)].filter((cell) => position.grid[cell] === 0);
  if (!type || type.looksAround || type.place === 'grid' || empty.length === 0) return undefined;
  const names = listed(empty.map((cell) => cellName(cell, layout)));
  const fillings = fillingsOf(rule, empty, position) ?? [];
  const fits = (ways: readonly unknown[]): boolean => ways.length > 0 && ways.length <= MOST_WAYS_TOLD;
  if (!isPlainSum(rule)) {
    const ways = listed(
      fillings.map((digits) => digits.join('-')),
      'or',
    );
    return fits(fillings) ? `That leaves ${names} only ${ways}.` : undefined;
  }
  const placed = rule.cells.reduce(
    (sum: number, cell) => sum + (position.grid[cell] && digitOfValue(position.grid[cell], layout)),
    0,
  );
  const left = (rule.value ?? 0) - placed;
  if (empty.length === 1) return `Its ${placed > 0 ? 'last' : 'one'} cell, ${names}, must make up ${left}.`;
  const start = `${capitalised(numberWord(empty.length))} cells, ${names}, add up to ${left}`;
  const sums = [...new Set(fillings.map((digits) => digits.toSorted((a, b) => a - b).join('+')))];
  const isAnyOrder =
    sums.length === 1 &&
    empty.every((_, index) => new Set(fillings.map((digits) => digits[index])).size === empty.length);
  if (fits(fillings) && !isAnyOrder) {
    const ways = listed(
      fillings.map((digits) => digits.join('+')),
      'or',
    );
    return `${start}: from their candidates, and in that order, only as ${ways}.`;
  }
  const isUntouched = empty.every(
    (cell) => position.countIn(position.structure.cellClause(cell)) === layout.valueCount,
  );
  if (isAnyOrder && isUntouched) return `${start}, so they are ${listed(sums[0].split('+'))}.`;
  return fits(sums) ? `${start}: from their candidates, only as ${listed(sums, 'or')}.` : `${start}.`;
}

/** "r1c5 − r5c6 = 1" */
export function equationOf({ cells, values, value = 0 }: Rule, layout: Layout): string {
  const terms = cells.map((cell, index) => {
    const weight = values?.[index] ?? 1;
    return `${weight < 0 ? '−' : '+'} ${Math.abs(weight) === 1 ? '' : `${Math.abs(weight)}×`}${cellName(cell, layout)}`;
  });
  return `${terms.join(' ').replace(/^\+ /, '')} = ${value}`.replace('-', '−');
}

/** A sum that the puzzle does not state cannot be looked up, so it is worked out: "… leaves r1c5 − r5c6 = 1". */
function originOfSum(rule: Rule | LeftOverSum, { problem: { layout } }: Position): string {
  if (!('workings' in rule)) return '';
  const { area, areaTotal, taken } = rule.workings;
  return `: the digits of ${area} add up to ${areaTotal}, and taking away ${listed(taken)} leaves ${equationOf(rule, layout)}`;
}

/** "Going by their candidates, its cells are at least 1-3-4 and at most 5-8-9." */
function thermometerBounds({ kind, cells }: Rule, position: Position): string | undefined {
  if (kind !== 'thermo' && kind !== 'slow-thermo') return undefined;
  const { structure, grid, problem } = position;
  const rise = kind === 'thermo' ? 1 : 0;
  const options = cells.map((cell) =>
    grid[cell] === 0
      ? position.openIn(structure.cellClause(cell)).map((each) => structure.valueFor[each])
      : [grid[cell]],
  );
  const least: number[] = [];
  for (const values of options) least.push(Math.min(...values.filter((value) => value >= (least.at(-1) ?? 0) + rise)));
  const most: number[] = [];
  for (const values of options.toReversed())
    most.unshift(Math.max(...values.filter((value) => value <= (most[0] ?? Number.POSITIVE_INFINITY) - rise)));
  if (![...least, ...most].every(Number.isFinite)) return undefined;
  const [low, high] = [least, most].map((values) =>
    values.map((value) => digitOfValue(value, problem.layout)).join('-'),
  );
  return `Going by their candidates, its cells are at least ${low} and at most ${high}.`;
}

/** `claims` puts some of the position's literals into words. */
export function ruleReason(
  { rules, grounds, connecting }: Extract<Pattern, { shape: 'rule' }>,
  position: Position,
  claims: (literals: readonly Literal[]) => string,
): string {
  const [rule] = rules;
  const { structure, grid, problem } = position;
  if (connecting) {
    const { name, meaning = 'must be in one piece' } = connecting.rule;
    return `Look at ${name}, which ${meaning}. ${capitalised(connectionText(connecting, problem.layout, 'it'))}.`;
  }
  // A digit that is out because its cell is filled is better told by what fills the cell.
  const told = grounds.map((ground) => {
    const cell = structure.cellFor[ground];
    return grid[cell] === 0 ? ground : problem.literalFor(cell, grid[cell]);
  });
  const cells = new Set(told.map((ground) => structure.cellFor[ground]));
  if (hasStates(problem.puzzle)) return marksReason(rules, position, () => claims(told), cells.size);
  const meaning = meaningOf(rule);
  const aside = meaning ? `, which ${meaning}` : originOfSum(rule, position);
  const look = `Look at ${listed(rules.map(({ name }) => name))}${rules.length === 1 ? aside : ''}.`;
  const worked = rules.length === 1 ? (arithmetic(rule, position) ?? thermometerBounds(rule, position)) : undefined;
  if (worked) return `${look} ${worked}`;
  if (cells.size === 0) return look;
  return `${look} ${cells.size > MOST_GROUND_CELLS ? `Go by the candidates of ${cells.size} cells around it` : `It must hold while ${claims([...new Set(told)])}`}.`;
}
