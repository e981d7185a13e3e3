// Arranges a puzzle's exactly-one groups as the squares that the lane kernel sweeps.

import { type LaneTable, MAX_WIDTH, type Square } from '../lanes/table.js';
import type { ClauseSet } from '../logic/clause-set.js';
import { listAt, listCount } from '../logic/lists.js';
import { positive, type Variable } from '../logic/literal.js';
import type { Cell, House, Layout } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';
import { finish } from '../support/task.js';
import { encodeRules } from './encode.js';
import { candidateOf, cellVariableCount, variableFor } from './variables.js';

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
function distinctSets(groups: readonly Variable[][], size: number): Cell[][] | undefined {
  const sets = new Map<string, { cells: Cell[]; digits: Set<number> }>();
  for (const group of groups) {
    if (group.length !== size) return undefined;
    const candidates = group.map((variable) => candidateOf(variable, size));
    const cells = candidates.map(({ cell }) => cell);
    if (cells.every((cell) => cell === cells[0])) continue;
    if (candidates.some(({ digit }) => digit !== candidates[0].digit)) return undefined;
    const set = sets.get(keyOf(cells)) ?? { cells, digits: new Set() };
    sets.set(keyOf(cells), set);
    set.digits.add(candidates[0].digit);
  }
  return [...sets.values()].every(({ digits }) => digits.size === size)
    ? [...sets.values()].map(({ cells }) => cells)
    : undefined;
}

/** A row for each cell and a column for each digit: naked singles one way, hidden singles the other. */
const cellsByDigits = (cells: readonly Cell[], size: number): Square =>
  cells.map((cell) => range(size).map((index) => [variableFor(cell, index + 1, size)]));

/**
 * For each digit and each band of lines: a row for each line, a column for each box, and as entry the triad of cells
 * that they share. Propagating whole triads finds locked candidates, in fewer operations than the lines alone take.
 */
function linesByBoxes(lines: readonly House[], boxes: readonly House[], thickness: number): Square[] {
  const size = lines.length;
  return range(size / thickness).flatMap((band) => {
    const triads = lines
      .slice(band * thickness, (band + 1) * thickness)
      .map((line) => boxes.map((box) => line.cells.filter((cell) => box.cells.includes(cell))))
      .map((row) => row.filter((triad) => triad.length > 0));
    return range(size).map((index) =>
      triads.map((row) => row.map((triad) => triad.map((cell) => variableFor(cell, index + 1, size)))),
    );
  });
}

function arrange({ size, box, houses }: Layout, sets: readonly Cell[][]): LaneTable {
  const ofKind = (kind: House['kind']): House[] => houses.filter((house) => house.kind === kind);
  const [rows, columns, boxes] = [ofKind('row'), ofKind('column'), ofKind('box')];
  const triadSquares = box
    ? [...linesByBoxes(rows, boxes, box.rows), ...linesByBoxes(columns, boxes, box.columns)]
    : [];
  const covered = new Set((box ? [...rows, ...columns] : []).map(({ cells }) => keyOf(cells)));
  const houseSquares = sets.filter((cells) => !covered.has(keyOf(cells))).map((cells) => cellsByDigits(cells, size));
  const neighbourhoods = (box ? boxes : rows).map(({ cells }) => cells);
  return { width: size, neighbourhoods, squares: [...triadSquares, ...houseSquares] };
}

/** The kernel's table for a puzzle's rules, or why there is none. */
export function laneTable(puzzle: Pick<Puzzle, 'layout' | 'rules'>): LaneTable | string {
  const { size } = puzzle.layout;
  if (size < LEAST_SIZE || size > MAX_WIDTH) {
    return `lanes takes grids from ${LEAST_SIZE}×${LEAST_SIZE} to ${MAX_WIDTH}×${MAX_WIDTH}, and this one is ${size}×${size}`;
  }
  const { set } = finish(encodeRules(puzzle, 'extended'));
  const groups = set.variableCount === cellVariableCount(size) ? exactlyOneGroups(set) : undefined;
  const sets = groups && distinctSets(groups, size);
  return sets ? arrange(puzzle.layout, sets) : `lanes takes only rules that say "these ${size} cells differ"`;
}
