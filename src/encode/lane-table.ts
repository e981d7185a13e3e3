// Arranges a puzzle's exactly-one groups as the squares that the lane kernel sweeps.

import { type LaneTable, MAX_WIDTH, type Square } from '../lanes/table.js';
import type { ClauseSet } from '../logic/clause-set.js';
import { listAt, listCount } from '../logic/lists.js';
import { positive, type Variable } from '../logic/literal.js';
import type { Cell, House, Layout } from '../puzzle/layout.js';
import { housesOfKind, isLatin, sizeName, valuesOf } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { constraintsOf } from '../puzzle/rule-types.js';
import { range } from '../support/collections.js';
import { finish } from '../support/task.js';
import { encodeRules } from './encode.js';
import { candidateFor, variableFor } from './variables.js';

const LEAST_SIZE = 4;

const keyOf = (numbers: Iterable<number>): string => Int32Array.from(numbers).sort().join();

/** The groups of a clause set, if each is also a clause and there is no other clause. */
function exactlyOneGroups({ clauses, groups }: ClauseSet): Variable[][] | undefined {
  const members = range(listCount(groups)).map((group) => [...listAt(groups, group)]);
  const groupKeys = new Set(members.map((group) => keyOf(group.map(positive))));
  const clauseKeys = new Set(range(listCount(clauses)).map((clause) => keyOf(listAt(clauses, clause))));
  return groupKeys.size === clauseKeys.size && [...groupKeys].every((key) => clauseKeys.has(key)) ? members : undefined;
}

/** The sets of N cells that hold each digit once, if with the cells' own groups they account for every group. */
function distinctSets(groups: readonly Variable[][], layout: Layout): Cell[][] | undefined {
  const sets = new Map<string, { cells: Cell[]; values: Set<number> }>();
  for (const group of groups) {
    if (group.length !== layout.valueCount) return undefined;
    const candidates = group.map((variable) => candidateFor(variable, layout));
    const cells = candidates.map(({ cell }) => cell);
    if (cells.every((cell) => cell === cells[0])) continue;
    if (candidates.some(({ value }) => value !== candidates[0].value)) return undefined;
    const set = sets.get(keyOf(cells)) ?? { cells, values: new Set() };
    sets.set(keyOf(cells), set);
    set.values.add(candidates[0].value);
  }
  return [...sets.values()].every(({ values }) => values.size === layout.valueCount)
    ? [...sets.values()].map(({ cells }) => cells)
    : undefined;
}

/** A row for each cell and a column for each digit: naked singles one way, hidden singles the other. */
const cellsByDigits = (cells: readonly Cell[], layout: Layout): Square =>
  cells.map((cell) => valuesOf(layout).map((value) => [variableFor(cell, value, layout)]));

/**
 * For each digit and each band of lines: a row for each line, a column for each box, and as entry the triad of cells
 * that they share. Propagating whole triads finds locked candidates, in fewer operations than the lines alone take.
 */
function linesByBoxes(lines: readonly House[], boxes: readonly House[], thickness: number, layout: Layout): Square[] {
  return range(lines.length / thickness).flatMap((band) => {
    const triads = lines
      .slice(band * thickness, (band + 1) * thickness)
      .map((line) => boxes.map((box) => line.cells.filter((cell) => box.cells.includes(cell))))
      .map((row) => row.filter((triad) => triad.length > 0));
    return valuesOf(layout).map((value) =>
      triads.map((row) => row.map((triad) => triad.map((cell) => variableFor(cell, value, layout)))),
    );
  });
}

function arrange(layout: Layout, sets: readonly Cell[][]): LaneTable {
  const { box } = layout;
  const rows = housesOfKind(layout, 'row');
  const columns = housesOfKind(layout, 'column');
  const boxes = housesOfKind(layout, 'box');
  const triadSquares = box
    ? [...linesByBoxes(rows, boxes, box.rows, layout), ...linesByBoxes(columns, boxes, box.columns, layout)]
    : [];
  const covered = new Set((box ? [...rows, ...columns] : []).map(({ cells }) => keyOf(cells)));
  const houseSquares = sets.filter((cells) => !covered.has(keyOf(cells))).map((cells) => cellsByDigits(cells, layout));
  const neighbourhoods = (box ? boxes : rows).map(({ cells }) => cells);
  return { width: layout.valueCount, neighbourhoods, squares: [...triadSquares, ...houseSquares] };
}

export type LaneFit =
  { readonly kind: 'suited'; readonly table: LaneTable } | { readonly kind: 'unsuited'; readonly reason: string };

const unsuited = (reason: string): LaneFit => ({ kind: 'unsuited', reason });

/** The kernel's table for a puzzle's rules, or why there is none. */
export function laneFit({ layout, rules = [] }: Pick<Puzzle, 'layout' | 'rules'>): LaneFit {
  const size = layout.valueCount;
  if (!isLatin(layout) || layout.extras.length > 0) {
    return unsuited('lanes takes only square grids with every digit in each row and column');
  }
  if (size < LEAST_SIZE || size > MAX_WIDTH) {
    const sizes = `from ${LEAST_SIZE}×${LEAST_SIZE} to ${MAX_WIDTH}×${MAX_WIDTH}`;
    return unsuited(`lanes takes grids ${sizes}, and this one is ${sizeName(layout)}`);
  }
  // Other shapes may take long to encode, and cannot fit.
  const mayFit = rules.every((rule) => constraintsOf(rule, layout).every(({ shape }) => shape === 'distinct'));
  const groups = mayFit ? exactlyOneGroups(finish(encodeRules({ layout, rules }, 'extended')).set) : undefined;
  const sets = groups && distinctSets(groups, layout);
  if (!sets) return unsuited(`lanes takes only rules that say "these ${size} cells differ"`);
  return { kind: 'suited', table: arrange(layout, sets) };
}
