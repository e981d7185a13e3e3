// What a type of rule must say of itself, and the helpers that several types share.
import type { Constraint } from '../constraint.js';
import { type Cell, type Dimensions, digitRange, isDigitOf, type Layout, regionsOf, valueOfDigit } from '../layout.js';
import type { Clue, Decoration, Rule } from '../rule.js';

/** A rule's data, with the fields that it lacks filled in: 0 for `value`, and empty lists. */
export type Filled = Required<Clue> & Pick<Rule, 'cells'>;

/** The digit of each cell of a full grid. */
export type Digits = readonly number[];

/** What a rule is placed on: two cells, any number, a row or column seen from a side, or the whole grid. */
type Place = 'pair' | 'cells' | 'side' | 'grid';

/** `holds` and `constraints` state a rule twice. The tests compare the two, and hold both to written examples. */
export interface RuleType {
  /** What players call it, without its place: "15 cage". */
  title(rule: Filled): string;
  readonly place: Place;
  /** The fewest cells that make sense, where `place` is `cells`. Default: 1. */
  readonly fewest?: number;
  /** What it takes besides cells. `structure` is more than a line of the typed format can say. */
  readonly clue?: 'value' | 'values' | 'structure';
  /** The least value that makes sense. Default: 0. */
  readonly least?: number;
  /** What is wrong with a clue, beyond what the fields above say. */
  fault?(rule: Clue & Pick<Rule, 'cells'>, layout: Dimensions): string | undefined;
  /** What the rule needs of a layout and this one lacks, to follow "needs". */
  lacking?(rule: Clue, layout: Layout): string | undefined;
  /** Whether `holds` reads cells that are not the rule's own. */
  readonly looksAround?: boolean;
  /** Makes the value optional. */
  defaultValue?(layout: Dimensions): number;
  decoration?(rule: Filled, layout: Dimensions): Decoration | undefined;
  /** Whether a full grid, whose houses are right, keeps the rule. `digits` are those of the rule's cells. */
  holds(digits: readonly number[], rule: Filled, grid: Digits, layout: Layout): boolean;
  constraints(rule: Filled, layout: Layout): Constraint[];
}

export type RuleTypes = Readonly<Record<string, RuleType>>;

export const total = (digits: readonly number[]): number => digits.reduce((sum, digit) => sum + digit, 0);

export const areDistinct = (digits: readonly number[]): boolean => new Set(digits).size === digits.length;

export const areEqual = (numbers: readonly (number | string)[]): boolean => new Set(numbers).size <= 1;

export const occurrences = (digits: readonly number[], digit: number): number =>
  digits.filter((other) => other === digit).length;

export const digitsAt = (cells: readonly Cell[], grid: Digits): number[] => cells.map((cell) => grid[cell]);

/** Whether one house holds all of `cells`, so that their digits differ. */
export const shareHouse = (cells: readonly Cell[], { houses }: Layout): boolean =>
  houses.some((house) => cells.every((cell) => house.cells.includes(cell)));

/** The regions that a rule speaks of: those of the layout, unless its `groups` name others. */
export const regionsFor = ({ groups = [] }: Clue, layout: Layout): readonly (readonly Cell[])[] =>
  groups.length > 0 ? groups : regionsOf(layout).map(({ cells }) => cells);

/** The `lacking` of a type that speaks of regions. */
export const lackingRegions = (rule: Clue, layout: Layout): string | undefined =>
  regionsFor(rule, layout).length === 0 ? 'boxes or regions, and the grid has none' : undefined;

/** The `fault` of a type whose `values` are digits. */
export function strayDigit({ values = [] }: Clue, layout: Dimensions): string | undefined {
  const stray = values.find((digit) => !isDigitOf(digit, layout));
  return stray === undefined ? stray : `${stray} is not ${digitRange(layout)}`;
}

/** Low, middle or high, as 0, 1 or 2. The outer bands are equally wide. */
export function bandOf(digit: number, layout: Dimensions): number {
  const outer = Math.round(layout.valueCount / 3);
  const place = valueOfDigit(digit, layout);
  return place <= outer ? 0 : place > layout.valueCount - outer ? 2 : 1;
}

/** A state of an automaton is one number. This adds to `state` a part below 32, such as a digit. */
export const withPart = (state: number, part: number): number => 32 * state + part;

export const lastPart = (state: number): number => state % 32;

export const earlierParts = (state: number): number => Math.floor(state / 32);
