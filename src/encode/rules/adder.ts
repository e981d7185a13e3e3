// The automaton that adds digits up.

import type { Shapes, Terms } from '../../puzzle/constraint.js';
import { countOf, digitsIn, greatestSum, has, highest, leastSum, lowest, only } from '../../puzzle/digit-set.js';
import type { Cell } from '../../puzzle/layout.js';
import type { Scope } from './scope.js';
import { listOf } from './words.js';

const MOST_CELLS_TO_TRACK = 9;

export interface Bounds {
  readonly least: number;
  readonly most: number;
}

/** Terms in which no cell comes twice, ordered for adding. */
export interface Addends {
  readonly cells: readonly Cell[];
  readonly weights: readonly number[];
  /** The cells are all different digits, and their weights are 1. */
  readonly isCage: boolean;
  /** For each index, and for the end, what the terms from there on can add up to. */
  readonly rest: readonly Bounds[];
}

export type Adder = Omit<Shapes['automaton'], 'accepts'> & { sumOf(state: number): number };

/** Cells of one weight whose digits all differ. */
interface Clique {
  readonly weight: number;
  readonly cells: Cell[];
}

function cliquesOf(scope: Scope, { cells, weights }: Terms, isDistinct: boolean): Clique[] {
  const merged = new Map<Cell, number>();
  for (const [index, cell] of cells.entries()) merged.set(cell, (merged.get(cell) ?? 0) + (weights?.[index] ?? 1));
  const cliques: Clique[] = [];
  for (const [cell, weight] of merged) {
    const fits = (clique: Clique): boolean =>
      clique.weight === weight && (isDistinct || clique.cells.every((other) => scope.board.sees(cell, other)));
    const clique = cliques.find(fits);
    if (clique) clique.cells.push(cell);
    else if (weight !== 0) cliques.push({ weight, cells: [cell] });
  }
  // Heavy terms first: the light ones that remain then leave few partial sums in reach of the total.
  return cliques.sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
}

/** What cells with different digits add up to, each times `weight`. */
function boundsOf(scope: Scope, cells: readonly Cell[], weight: number): Bounds {
  const open = scope.openIn(cells);
  const apiece = (pick: (set: number) => number): number =>
    cells.reduce((sum: number, cell) => sum + pick(scope.open[cell]), 0);
  const least = weight * Math.max(leastSum(open, Math.min(cells.length, countOf(open))), apiece(lowest));
  const most = weight * Math.min(greatestSum(open, cells.length), apiece(highest));
  return weight > 0 ? { least, most } : { least: most, most: least };
}

export function addendsOf(scope: Scope, terms: Terms, isDistinct = false): Addends {
  const cliques = cliquesOf(scope, terms, isDistinct);
  const rest: Bounds[] = [{ least: 0, most: 0 }];
  for (const { cells, weight } of cliques.toReversed()) {
    const later = rest[0];
    for (let index = cells.length - 1; index >= 0; index--) {
      const { least, most } = boundsOf(scope, cells.slice(index), weight);
      rest.unshift({ least: later.least + least, most: later.most + most });
    }
  }
  return {
    cells: cliques.flatMap(({ cells }) => cells),
    weights: cliques.flatMap(({ cells, weight }) => cells.map(() => weight)),
    isCage: cliques.length === 1 && cliques[0].weight === 1,
    rest,
  };
}

/** Its state is the sum so far. */
function plainAdder({ cells, weights, rest }: Addends, { least, most }: Bounds): Adder {
  return {
    cells,
    start: 0,
    next: (before, digit, index) => {
      const sum = before + weights[index] * digit;
      return sum + rest[index + 1].least <= most && sum + rest[index + 1].most >= least ? sum : undefined;
    },
    sumOf: (sum) => sum,
    says: (sum) => (weights.every((weight) => weight === 1) ? `add up to ${sum}` : `count for ${sum} in the sum`),
  };
}

/** Its state is the set of digits so far, so it also knows that none comes twice. */
function cageAdder({ cells, rest }: Addends, { least, most }: Bounds): Adder {
  const sumOf = (set: number): number => leastSum(set, countOf(set));
  return {
    cells,
    start: 0,
    next: (set, digit, index) => {
      if (has(set, digit)) return undefined;
      const sum = sumOf(set) + digit;
      return sum + rest[index + 1].least <= most && sum + rest[index + 1].most >= least ? set | only(digit) : undefined;
    },
    sumOf,
    says: (set) => `are ${listOf(digitsIn(set), 'and')}`,
  };
}

/** Reads the addends, and drops every path that cannot end within `bounds`. */
export function adderFor(scope: Scope, addends: Addends, bounds: Bounds): Adder {
  const { cells, isCage } = addends;
  const hasFewSets = cells.length <= MOST_CELLS_TO_TRACK && (cells.length <= 3 || countOf(scope.openIn(cells)) <= 9);
  return isCage && hasFewSets ? cageAdder(addends, bounds) : plainAdder(addends, bounds);
}
