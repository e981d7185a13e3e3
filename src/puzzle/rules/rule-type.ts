import type { Constraint } from '../constraint.js';
import { regionsOf } from '../geometry.js';
import type { Grid, Layout } from '../layout.js';
import type { Clue, Decoration, Rule } from '../rule.js';

/** A rule's data, with the fields that it lacks filled in: 0 for `value`, and empty lists. */
export type Filled = Required<Clue> & Pick<Rule, 'cells'>;

/** What a rule is placed on: two cells, any number, a row or column seen from a side, or the whole grid. */
type Place = 'pair' | 'cells' | 'side' | 'grid';

/** A kind of rule. `holds` and `constraints` state it twice, independently, and the tests compare the two. */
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
  fault?(rule: Clue & Pick<Rule, 'cells'>, size: number): string | undefined;
  /** Whether `holds` reads cells that are not the rule's own. */
  readonly looksAround?: boolean;
  /** Whether it speaks of boxes or regions: see `regionsFor`. */
  readonly needsRegions?: boolean;
  /** Makes the value optional. */
  defaultValue?(size: number): number;
  decoration?(rule: Filled, size: number): Decoration | undefined;
  /** Whether a full grid, whose houses are right, keeps the rule. `digits` are those of the rule's cells. */
  holds(digits: readonly number[], rule: Filled, grid: Grid, layout: Layout): boolean;
  constraints(rule: Filled, layout: Layout): Constraint[];
}

export type RuleTypes = Readonly<Record<string, RuleType>>;

export const total = (digits: readonly number[]): number => digits.reduce((sum, digit) => sum + digit, 0);
export const areDistinct = (digits: readonly number[]): boolean => new Set(digits).size === digits.length;
export const areEqual = (numbers: readonly (number | string)[]): boolean => new Set(numbers).size <= 1;
export const occurrences = (digits: readonly number[], digit: number): number =>
  digits.filter((other) => other === digit).length;
export const digitsAt = (cells: readonly number[], grid: Grid): number[] => cells.map((cell) => grid[cell]);

/** The regions that a rule speaks of: those of the layout, unless its `groups` name others. */
export const regionsFor = ({ groups = [] }: Clue, layout: Layout): readonly (readonly number[])[] =>
  groups.length > 0 ? groups : regionsOf(layout);

/** The `fault` of a kind whose `values` are digits. */
export function strayDigit({ values = [] }: Clue, size: number): string | undefined {
  const stray = values.find((digit) => digit < 1 || digit > size);
  return stray === undefined ? undefined : `${stray} is not a digit from 1 to ${size}`;
}

/** Low, middle or high, as 0, 1 or 2. The outer bands are equally wide. */
export function bandOf(digit: number, size: number): number {
  const outer = Math.round(size / 3);
  return digit <= outer ? 0 : digit > size - outer ? 2 : 1;
}
