// "Innies and outies": some houses add up to a known total, so taking away the cages in them leaves a new sum.

import {
  type Cell,
  cellCount,
  type House,
  highestDigit,
  houseName,
  housesOfKind,
  isFull,
  type Layout,
  regionsOf,
} from '../../puzzle/layout.js';
import type { Rule } from '../../puzzle/rule.js';
import { makeRule } from '../../puzzle/rule-types.js';
import { pairsOf } from '../../support/collections.js';
import { listed } from '../../support/english.js';

// The most cells of a sum that is worth its clauses: within one house, with terms of both signs, and otherwise.
const MOST_IN_HOUSE = 7;
const MOST_MIXED = 3;
const MOST_ALIKE = 5;

export interface KnownSum {
  readonly cells: readonly Cell[];
  readonly total: number;
}

export interface NamedSum extends KnownSum {
  readonly name: string;
}

/** A sum that the puzzle does not state, with what a player needs to work it out again. */
export interface LeftOverSum extends Rule {
  readonly workings: { readonly area: string; readonly areaTotal: number; readonly taken: readonly string[] };
}

interface Area {
  readonly name: string;
  readonly cells: readonly Cell[];
}

/** Runs of two or more neighbouring rows, or columns, short of all of them. */
function* runsOf(lines: readonly House[]): Generator<Area> {
  for (let first = 0; first < lines.length; first++) {
    for (let last = first + 1; last < Math.min(lines.length, first + lines.length - 1); last++) {
      const cells = lines.slice(first, last + 1).flatMap((house) => house.cells);
      yield { name: `${lines[0].kind}s ${first + 1} to ${last + 1}`, cells };
    }
  }
}

/** Areas made of full houses, whose totals are known: each alone, runs of lines, and touching pairs of regions. */
function* areasOf(whole: Layout): Generator<Area> {
  const layout = { ...whole, houses: whole.houses.filter((house) => isFull(house, whole)) };
  for (const house of layout.houses) yield { name: houseName(house), cells: house.cells };
  yield* runsOf(housesOfKind(layout, 'row'));
  yield* runsOf(housesOfKind(layout, 'column'));
  for (const [first, second] of pairsOf(regionsOf(layout))) {
    const touches = (cell: Cell): boolean =>
      second.cells.includes(cell + 1) || second.cells.includes(cell + layout.columns);
    if (!first.cells.some(touches)) continue;
    yield { name: listed([first, second].map(houseName)), cells: [...first.cells, ...second.cells] };
  }
}

/** The sum of an area less each known sum that has more than `share` of its cells in what is left of the area. */
function leftOver(
  area: Area,
  sums: readonly NamedSum[],
  share: number,
  layout: Layout,
): { cells: Cell[]; weights: number[]; total: number; workings: LeftOverSum['workings'] } | undefined {
  const weightOf = new Int8Array(cellCount(layout));
  for (const cell of area.cells) weightOf[cell] = 1;
  const areaTotal = (area.cells.length * (layout.lowestDigit + highestDigit(layout))) / 2;
  let total = areaTotal;
  const taken: string[] = [];
  for (const { cells, name, total: known } of sums) {
    let inside = 0;
    for (let i = 0; i < cells.length; i++) if (weightOf[cells[i]] > 0) inside++;
    if (inside <= share * cells.length) continue;
    for (let i = 0; i < cells.length; i++) weightOf[cells[i]]--;
    total -= known;
    taken.push(name);
  }
  if (taken.length === 0) return undefined;
  const cells: Cell[] = [];
  for (let cell = 0; cell < weightOf.length; cell++) if (weightOf[cell] !== 0) cells.push(cell);
  // A sum and its negation are the same sum.
  const sign = Math.sign(weightOf[cells[0]] ?? 1);
  return {
    cells,
    weights: cells.map((cell) => sign * weightOf[cell]),
    total: sign * total,
    workings: { area: area.name, areaTotal, taken },
  };
}

/** The cages wholly inside, those mostly inside, and all that reach inside. */
const SHARES = [0.999, 0.5, 0];

/** The short sums that follow from the known ones and the houses. */
export function impliedSums(sums: readonly NamedSum[], layout: Layout): LeftOverSum[] {
  if (sums.length === 0) return [];
  const found = new Map<string, LeftOverSum>();
  const stated = new Set(sums.map(({ cells }) => `${cells.toSorted((a, b) => a - b)} ${cells.map(() => 1)}`));
  for (const area of areasOf(layout)) {
    for (const share of SHARES) {
      const left = leftOver(area, sums, share, layout);
      if (!left) continue;
      const { cells, weights, total, workings } = left;
      const isInHouse = area.cells.length === layout.valueCount && share === SHARES[0];
      const key = `${cells} ${weights}`;
      if (
        cells.length > (isInHouse ? MOST_IN_HOUSE : weights.includes(-1) ? MOST_MIXED : MOST_ALIKE) ||
        found.has(key) ||
        stated.has(key)
      )
        continue;
      const rule = makeRule('sum', cells, layout, { value: total, values: weights });
      found.set(key, { ...rule, name: `the sum left over in ${area.name}`, workings });
    }
  }
  return [...found.values()];
}
