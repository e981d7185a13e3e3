// What the readers share: checked ways to make rules, layouts and puzzles.

import { distance, neighboursOf } from '../../puzzle/geometry.js';
import { type Cell, type Layout, regionLayout } from '../../puzzle/layout.js';
import type { Candidate, Puzzle } from '../../puzzle/puzzle.js';
import { type Clue, MAX_RULE_SIZE, type Rule } from '../../puzzle/rule.js';
import { makeRule, RULE_TYPES } from '../../puzzle/rule-types.js';
import { regionsFor } from '../../puzzle/rules/rule-type.js';
import { range } from '../../support/collections.js';
import { InputError } from '../../support/input-error.js';
import { MOST_CELLS_IN_RULE, MOST_RULES } from '../limits.js';
import { quoted } from '../plain-text.js';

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

export function checkedSize(size: number, most: number = MAX_RULE_SIZE): number {
  return size >= 1 && size <= most ? size : refuse(`the side of the grid must be from 1 to ${most}, and is ${size}`);
}

function checkedDigit(digit: number, size: number): number {
  return digit >= 1 && digit <= size ? digit : refuse(`${digit} is not a digit from 1 to ${size}`);
}

export function percentDecoded(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** `makeRule`, refusing cells and clues that the kind cannot take. */
export function checkedRule(kindName: string, cells: readonly Cell[], size: number, clue: Clue = {}): Rule {
  const { place, fewest = 1, least = 0, clue: takes, defaultValue } = RULE_TYPES[kindName];
  if (place === 'grid') return makeRule(kindName, range(size * size), size, clue);
  if (place === 'pair' && cells.length !== 2) refuse(`it takes 2 cells, and has ${cells.length}`);
  if (cells.length < fewest) refuse(`it takes ${fewest} or more cells, and has ${cells.length}`);
  if (cells.length > MOST_CELLS_IN_RULE) refuse(`it has more than ${MOST_CELLS_IN_RULE} cells`);
  if (takes === 'value' && clue.value === undefined && !defaultValue) refuse('a number is missing');
  if (clue.value !== undefined && clue.value < least)
    refuse(`its number must be ${least} or more, and is ${clue.value}`);
  if (takes === 'values' && !clue.values?.length) refuse('its digits are missing');
  const rule = makeRule(kindName, cells, size, clue);
  const fault = RULE_TYPES[kindName].fault?.({ ...clue, cells }, size);
  return fault ? refuse(fault) : rule;
}

/** Rules that set each of `cells` above, or below, its neighbours that are not among them. */
export const extremes = (kind: 'maximum' | 'minimum', cells: readonly Cell[], size: number): Rule[] =>
  cells.map((cell) =>
    makeRule(kind, [cell, ...neighboursOf(cell, size).filter((other) => !cells.includes(other))], size),
  );

/** A negative rule: adjacent cells without one of the `marks` between them are not related by any of `values`. */
export function unmarked(
  kind: string,
  values: readonly number[],
  rules: readonly Rule[],
  marks: readonly string[],
  size: number,
): Rule {
  const marked = rules.filter(({ kind, cells }) => marks.includes(kind) && distance(cells[0], cells[1], size) === 1);
  return checkedRule(kind, [], size, { values, groups: marked.map(({ cells }) => cells) });
}

export const DOTS = ['white', 'black'];
export const XV = ['x', 'v'];

/** The cells that share each label, ordered by their first cell. */
export function areasOf<Label>(labels: readonly Label[]): Cell[][] {
  const areas = new Map<Label, Cell[]>();
  for (const [cell, label] of labels.entries()) {
    if (!areas.get(label)?.push(cell)) areas.set(label, [cell]);
  }
  return [...areas.values()];
}

export function jigsawLayout(regions: readonly (readonly Cell[])[], size: number): Layout {
  const wrong = regions.findIndex((cells) => cells.length !== size);
  if (wrong >= 0) refuse(`region ${wrong + 1} has ${regions[wrong].length} cells, and needs ${size}`);
  return regionLayout(size, regions);
}

/** The nonzero entries of a grid as rules, which `assemble` turns back into givens. */
export const givenRules = (grid: ArrayLike<number>, size: number): Rule[] =>
  Array.from(grid).flatMap((digit, cell) =>
    digit === 0 ? [] : [makeRule('digits', [cell], size, { values: [checkedDigit(digit, size)] })],
  );

function checkRegions(rules: readonly Rule[], layout: Layout): void {
  for (const rule of rules) {
    if (RULE_TYPES[rule.kind].needsRegions && regionsFor(rule, layout).length === 0)
      refuse(`${rule.name} needs boxes or regions, and the grid has none`);
    checkRegions(rule.options?.flat() ?? [], layout);
  }
}

/** A puzzle from its rules. Those that only list a cell's digits become givens and pencil marks. */
export function assemble(layout: Layout, rules: readonly Rule[], title?: string): Puzzle {
  const { size } = layout;
  if (rules.length > MOST_RULES) refuse(`the puzzle has more than ${MOST_RULES} rules`);
  checkRegions(rules, layout);
  const allowed = new Map<Cell, readonly number[]>();
  for (const { cells, values = [] } of rules.filter(({ kind }) => kind === 'digits')) {
    for (const cell of cells)
      allowed.set(cell, [...new Set(allowed.get(cell)?.filter((digit) => values.includes(digit)) ?? values)]);
  }
  const givens = new Uint8Array(size * size);
  const excluded: Candidate[] = [];
  for (const [cell, digits] of allowed) {
    if (digits.length === 1) givens[cell] = digits[0];
    else for (let digit = 1; digit <= size; digit++) if (!digits.includes(digit)) excluded.push({ cell, digit });
  }
  const others = rules.filter(({ kind }) => kind !== 'digits');
  if (others.length > 0) checkedSize(size);
  return {
    layout,
    givens,
    ...(excluded.length > 0 && { excluded }),
    ...(others.length > 0 && { rules: others }),
    ...(title && { title }),
  };
}
