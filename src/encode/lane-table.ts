// Arranges a puzzle's exactly-one groups as the squares that the lane kernel sweeps.

import { type LaneTable, MAX_WIDTH, type Square } from '../lanes/table.js';
import type { Constraint } from '../puzzle/constraint.js';
import { type Cell, type House, housesOfKind, isLatin, type Layout, sizeName, valuesOf } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { allConstraints, statedRules } from '../puzzle/rule-types.js';
import { shareHouse } from '../puzzle/rules/rule-type.js';
import { range } from '../support/collections.js';
import { variableFor } from './variables.js';

const LEAST_SIZE = 4;

const keyOf = (numbers: Iterable<number>): string => Int32Array.from(numbers).sort().join();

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

function arrange(layout: Layout, sets: readonly (readonly Cell[])[]): LaneTable {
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
  const isClassic = box?.rows === 3 && box.columns === 3 && sets.length === 27;
  return { width: layout.valueCount, neighbourhoods, squares: [...triadSquares, ...houseSquares], isClassic };
}

export type LaneFit =
  { readonly kind: 'suited'; readonly table: LaneTable } | { readonly kind: 'unsuited'; readonly reason: string };

const unsuited = (reason: string): LaneFit => ({ kind: 'unsuited', reason });

/** Why the lanes cannot take a layout, if they cannot. */
export function faultOfLayout(layout: Layout): string | undefined {
  if (!isLatin(layout) || layout.extras.length > 0)
    return 'lanes takes only square grids with every digit in each row and column';
  if (layout.valueCount >= LEAST_SIZE && layout.valueCount <= MAX_WIDTH) return undefined;
  return `lanes takes grids from ${LEAST_SIZE}×${LEAST_SIZE} to ${MAX_WIDTH}×${MAX_WIDTH}, and this one is ${sizeName(layout)}`;
}

/** The latest table. Puzzles with the same squares get the same object, and so can share a kernel. */
let latest: { readonly key: string; readonly table: LaneTable } | undefined;

/** The table of the houses, and of those `constraints` that make a full set of cells differ. */
export function laneTable(layout: Layout, constraints: readonly Constraint[]): LaneTable {
  const stated = constraints.flatMap((each) =>
    each.shape === 'distinct' && isFullSet(each.cells, layout) ? [each.cells] : [],
  );
  const sets = new Map([...layout.houses.map(({ cells }) => cells), ...stated].map((cells) => [keyOf(cells), cells]));
  const key = `${layout.box?.rows} ${[...sets.values()].join(' ')}`;
  if (latest?.key !== key) latest = { key, table: arrange(layout, [...sets.values()]) };
  return latest.table;
}

const isFullSet = (cells: readonly Cell[], { valueCount }: Layout): boolean =>
  cells.length === valueCount && new Set(cells).size === valueCount;

/** The kernel's table for many puzzles, which must say all that their rules do, or why there is none. */
export function laneFit({ layout, rules = [] }: Pick<Puzzle, 'layout' | 'rules'>): LaneFit {
  const fault = faultOfLayout(layout);
  if (fault) return unsuited(fault);
  const constraints = allConstraints(statedRules(rules, layout));
  const isInHouse = (cells: readonly Cell[]): boolean =>
    new Set(cells).size === cells.length && shareHouse(cells, layout);
  const fits = constraints.every(
    (each) => each.shape === 'distinct' && (isFullSet(each.cells, layout) || isInHouse(each.cells)),
  );
  if (!fits) return unsuited(`lanes takes only rules that say "these ${layout.valueCount} cells differ"`);
  return { kind: 'suited', table: laneTable(layout, constraints) };
}
