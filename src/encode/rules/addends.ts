// Puts the terms of a sum in the order, and the form, in which their bounds are tightest.
import type { Terms } from '../../puzzle/constraint.js';
import { countOf, greatestSum, highest, leastSum, lowest } from '../../puzzle/digit-set.js';
import { type Cell, digitsOf, type House, isFull } from '../../puzzle/layout.js';
import { total } from '../../puzzle/rules/rule-type.js';
import type { Scope } from './scope.js';

/** Trading a house must take this many terms off a sum. */
const FEWEST_SAVED = 3;

export interface Bounds {
  readonly least: number;
  readonly most: number;
}

/** Cells of one weight whose digits all differ. */
export interface Clique {
  readonly weight: number;
  readonly cells: readonly Cell[];
}

/** A sum in which no cell comes twice. */
export interface Addends {
  readonly cliques: readonly Clique[];
  readonly constant: number;
}

/** The cells of a sum that is only different digits added up. */
export const cageOf = ({ cliques, constant }: Addends): readonly Cell[] | undefined =>
  cliques.length === 1 && cliques[0].weight === 1 && constant === 0 ? cliques[0].cells : undefined;

function cliqueBounds(scope: Scope, { cells, weight }: Clique): Bounds {
  const open = scope.openIn(cells);
  const apiece = (pick: (set: number) => number): number =>
    cells.reduce((sum: number, cell) => sum + pick(scope.open[cell]), 0);
  const least = weight * Math.max(leastSum(open, Math.min(cells.length, countOf(open))), apiece(lowest));
  const most = weight * Math.min(greatestSum(open, cells.length), apiece(highest));
  return weight > 0 ? { least, most } : { least: most, most: least };
}

/** What the cliques can add up to, on top of `base`. */
export function boundsOf(scope: Scope, cliques: readonly Clique[], base: Bounds = { least: 0, most: 0 }): Bounds {
  let { least, most } = base;
  for (const clique of cliques) {
    const bounds = cliqueBounds(scope, clique);
    least += bounds.least;
    most += bounds.most;
  }
  return { least, most };
}

/** Takes the fullest of `houses` again and again, and adds to its cells any others that see them all. */
function cover(scope: Scope, { cells, weight }: Clique, houses: readonly House[]): Clique[] {
  const cliques: Clique[] = [];
  for (let left = cells; left.length > 0; ) {
    const shares = houses.map((house) => left.filter((cell) => house.cells.includes(cell)));
    const clique = shares.reduce((a, b) => (b.length > a.length ? b : a), []);
    for (const cell of left) if (clique.every((other) => scope.context.sees(cell, other))) clique.push(cell);
    cliques.push({ weight, cells: clique });
    left = left.filter((cell) => !clique.includes(cell));
  }
  return cliques;
}

/** Of a few ways to cut cells of one weight into cliques, the one with the narrowest bounds. */
function bestCover(scope: Scope, terms: Clique): Clique[] {
  const { layout } = scope;
  const simple = cover(scope, terms, []);
  if (simple.length === 1 || terms.cells.length <= 3) return simple;
  const touched = layout.houses.filter((house) => terms.cells.filter((cell) => house.cells.includes(cell)).length > 1);
  scope.spend(touched.length * terms.cells.length * layout.valueCount);
  const ofKinds = [...new Set(touched.map(({ kind }) => kind))].map((kind) =>
    touched.filter((house) => house.kind === kind),
  );
  const covers = [simple, ...[touched, ...ofKinds].map((houses) => cover(scope, terms, houses))];
  const widths = covers.map((cliques) => boundsOf(scope, cliques)).map(({ least, most }) => most - least);
  return covers[widths.indexOf(Math.min(...widths))];
}

/** A full house has a known total, so most of one can be traded for the rest of it. Returns the constant that this adds. */
function tradeHouses({ layout }: Scope, weightOf: Map<Cell, number>): number {
  const houses = layout.houses.filter((house) => isFull(house, layout));
  if (houses.length === 0) return 0;
  const saving = ({ cells }: House): number =>
    cells.filter((cell) => weightOf.get(cell) === 1).length - cells.filter((cell) => !weightOf.get(cell)).length;
  for (let constant = 0; ; constant += total(digitsOf(layout))) {
    const best = houses.reduce((a, b) => (saving(b) > saving(a) ? b : a));
    if (saving(best) < FEWEST_SAVED) return constant;
    for (const cell of best.cells) weightOf.set(cell, (weightOf.get(cell) ?? 0) - 1);
  }
}

export function addendsOf(scope: Scope, { cells, weights }: Terms, isDistinct = false): Addends {
  const weightOf = new Map<Cell, number>();
  for (const [index, cell] of cells.entries()) weightOf.set(cell, (weightOf.get(cell) ?? 0) + (weights?.[index] ?? 1));
  const constant = weightOf.size > scope.layout.valueCount ? tradeHouses(scope, weightOf) : 0;
  // Heavy terms first: the light ones that remain then leave few partial sums in reach of the total.
  const heaviestFirst = [...new Set(weightOf.values())]
    .filter((weight) => weight !== 0)
    .sort((a, b) => Math.abs(b) - Math.abs(a));
  const cliques = heaviestFirst.flatMap((weight) => {
    const terms = { weight, cells: [...weightOf.keys()].filter((cell) => weightOf.get(cell) === weight) };
    return isDistinct && weightOf.size <= scope.layout.valueCount ? [terms] : bestCover(scope, terms);
  });
  return { cliques, constant };
}
