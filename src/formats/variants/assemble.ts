// What the readers share: checked ways to make rules, layouts and puzzles.

import { HIGHEST_RULE_DIGIT } from '../../puzzle/digit-set.js';
import { diagonal, distance, gridCells, neighboursOf } from '../../puzzle/geometry.js';
import {
  type Cell,
  cellCount,
  type Dimensions,
  digitOfValue,
  highestDigit,
  type Layout,
  regionLayout,
  sizeName,
  squareOf,
  valueOfDigit,
  valuesOf,
} from '../../puzzle/layout.js';
import type { Candidate, Puzzle } from '../../puzzle/puzzle.js';
import type { Clue, Rule } from '../../puzzle/rule.js';
import { makeRule, RULE_TYPES } from '../../puzzle/rule-types.js';
import { groupBy } from '../../support/collections.js';
import { InputError } from '../../support/input-error.js';
import { MOST_CELLS_IN_RULE, MOST_RULES } from '../limits.js';
import { quoted } from '../plain-text.js';
import { invalid, type SingleReading } from '../reading.js';

export interface Found {
  readonly puzzle: Puzzle;
  readonly warnings?: readonly string[];
}

export function refuse(message: string): never {
  throw new InputError(message);
}

/** Runs `read`, and puts `place` before the message of any refusal. */
export function within<Value>(place: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`, error) : error;
  }
}

export function wholeNumber(text: unknown): number {
  if (text === undefined || text === '') refuse('a number is missing');
  const isWhole = typeof text !== 'object' && /^\s*-?\d{1,15}\s*$/.test(String(text));
  return isWhole ? Number(text) : refuse(`${quoted(text)} is not a whole number`);
}

export function checkedSize(size: number, most: number = HIGHEST_RULE_DIGIT): number {
  return size >= 1 && size <= most ? size : refuse(`the side of the grid must be from 1 to ${most}, and is ${size}`);
}

/** `digits` is "0-8", or "9" for 1 to 9. Where rows and columns are houses, each needs a digit for every cell. */
export function checkedDimensions(rows: number, columns: number, digits?: string, hasLines = true): Dimensions {
  const longest = Math.max(checkedSize(rows), checkedSize(columns));
  const [, low = '1', high] =
    /^(?:(\d+)-)?(\d+)$/.exec(digits ?? `${longest}`) ??
    refuse(`${quoted(digits)} is not a range of digits, such as 0-8`);
  const valueCount = Number(high) - Number(low) + 1;
  if (valueCount < 1) refuse(`the digits ${digits} run backwards`);
  if (Number(high) > HIGHEST_RULE_DIGIT)
    refuse(`the digits may go up to ${HIGHEST_RULE_DIGIT}, and these go to ${high}`);
  if (hasLines && valueCount < longest)
    refuse(`a line of ${longest} cells needs ${longest} digits, and has ${valueCount}`);
  return { rows, columns, valueCount, lowestDigit: Number(low), extras: [] };
}

export function percentDecoded(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** `makeRule`, refusing cells and clues that the kind cannot take. */
export function checkedRule(kindName: string, cells: readonly Cell[], layout: Dimensions, clue: Clue = {}): Rule {
  const { place, fewest = 1, least = 0, clue: takes, defaultValue } = RULE_TYPES[kindName];
  if (place === 'grid') return makeRule(kindName, gridCells(layout), layout, clue);
  if (place === 'pair' && cells.length !== 2) refuse(`it takes 2 cells, and has ${cells.length}`);
  if (cells.length < fewest) refuse(`it takes ${fewest} or more cells, and has ${cells.length}`);
  if (cells.length > MOST_CELLS_IN_RULE) refuse(`it has more than ${MOST_CELLS_IN_RULE} cells`);
  if (takes === 'value' && clue.value === undefined && !defaultValue) refuse('a number is missing');
  if (clue.value !== undefined && clue.value < least)
    refuse(`its number must be ${least} or more, and is ${clue.value}`);
  if (takes === 'values' && !clue.values?.length) refuse('its digits are missing');
  const rule = makeRule(kindName, cells, layout, clue);
  const fault = RULE_TYPES[kindName].fault?.({ ...clue, cells }, layout);
  return fault ? refuse(fault) : rule;
}

/** Rules that set each of `cells` above, or below, its neighbours that are not among them. */
export const extremes = (kind: 'maximum' | 'minimum', cells: readonly Cell[], layout: Dimensions): Rule[] =>
  cells.map((cell) =>
    makeRule(kind, [cell, ...neighboursOf(cell, layout).filter((other) => !cells.includes(other))], layout),
  );

/** A negative rule: adjacent cells without one of the `marks` between them are not related by any of `values`. */
export function unmarked(
  kind: string,
  values: readonly number[],
  rules: readonly Rule[],
  marks: readonly string[],
  layout: Dimensions,
): Rule {
  const marked = rules.filter(({ kind, cells }) => marks.includes(kind) && distance(cells[0], cells[1], layout) === 1);
  return checkedRule(kind, [], layout, { values, groups: marked.map(({ cells }) => cells) });
}

export const DOTS = ['white', 'black'];

/** Every Kropki dot is given. */
export const noOtherDots = (rules: readonly Rule[], layout: Dimensions): Rule[] => [
  unmarked('no-difference', [1], rules, DOTS, layout),
  unmarked('no-ratio', [2], rules, DOTS, layout),
];

/** Every X and every V is given. */
export const noOtherXv = (rules: readonly Rule[], layout: Dimensions): Rule[] => [
  unmarked('no-sum', [5, 10], rules, ['x', 'v'], layout),
];

/** The cells that share each label, ordered by their first cell. */
export const areasOf = <Label>(labels: readonly Label[]): Cell[][] => [
  ...groupBy(labels.keys(), (cell) => labels[cell]).values(),
];

/** A box or region has a cell for each digit. Only where there are digits to spare may it be as short as a line. */
export const isFitRegion = (cells: number, { rows, columns, valueCount }: Dimensions): boolean =>
  cells <= valueCount && cells >= Math.min(rows, columns, valueCount);

export function checkedRegions(regions: Cell[][], dimensions: Dimensions): Cell[][] {
  const wrong = regions.findIndex(({ length }) => !isFitRegion(length, dimensions));
  if (wrong < 0) return regions;
  const { rows, columns, valueCount } = dimensions;
  const least = Math.min(rows, columns);
  const needed = least < valueCount ? `from ${least} to ${valueCount}` : valueCount;
  return refuse(`region ${wrong + 1} has ${regions[wrong].length} cells, and needs ${needed}`);
}

export const jigsawLayout = (regions: Cell[][], side: number): Layout =>
  regionLayout(side, checkedRegions(regions, squareOf(side)));

/** The nonzero values of a grid as rules, which `assemble` turns back into givens. */
export const givenRules = (grid: ArrayLike<number>, layout: Dimensions): Rule[] =>
  Array.from(grid).flatMap((value, cell) =>
    value === 0 ? [] : [checkedRule('digits', [cell], layout, { values: [digitOfValue(value, layout)] })],
  );

function checkNeeds(rules: readonly Rule[], layout: Layout): void {
  for (const rule of rules) {
    const lacking = RULE_TYPES[rule.kind].lacking?.(rule, layout);
    if (lacking) refuse(`${rule.name} needs ${lacking}`);
    checkNeeds(rule.options?.flat() ?? [], layout);
  }
}

/** One diagonal of a square grid. */
export function diagonalRule(isRising: boolean, layout: Dimensions): Rule {
  if (layout.rows !== layout.columns) refuse(`a ${sizeName(layout)} grid has no diagonal`);
  return checkedRule('diagonal', diagonal(isRising, layout), layout);
}

/** A puzzle from its rules. Those that only list a cell's digits become givens and pencil marks. */
export function assemble(layout: Layout, rules: readonly Rule[], title?: string): Puzzle {
  if (rules.length > MOST_RULES) refuse(`the puzzle has more than ${MOST_RULES} rules`);
  checkNeeds(rules, layout);
  const allowed = new Map<Cell, readonly number[]>();
  for (const { cells, values = [] } of rules.filter(({ kind }) => kind === 'digits')) {
    for (const cell of cells)
      allowed.set(cell, [...new Set(allowed.get(cell)?.filter((digit) => values.includes(digit)) ?? values)]);
  }
  const givens = new Uint8Array(cellCount(layout));
  const excluded: Candidate[] = [];
  for (const [cell, digits] of allowed) {
    if (digits.length === 1) givens[cell] = valueOfDigit(digits[0], layout);
    else {
      const barred = valuesOf(layout).filter((value) => !digits.includes(digitOfValue(value, layout)));
      excluded.push(...barred.map((value) => ({ cell, value })));
    }
  }
  const others = rules.filter(({ kind }) => kind !== 'digits');
  if (others.length > 0) checkedSize(highestDigit(layout));
  return {
    layout,
    givens,
    ...(excluded.length > 0 && { excluded }),
    ...(others.length > 0 && { rules: others }),
    ...(title && { title }),
  };
}

/** Runs a reader, and turns its refusal into a reading. */
export function attempt(line: number, read: () => Found): SingleReading {
  try {
    return { kind: 'puzzle', line, ...read() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return invalid(error.line ?? line, error.message);
  }
}
