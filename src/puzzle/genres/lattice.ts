// What the genres share whose sites are edges: their boards, and the rules of a loop.
import { choices, range } from '../../support/collections.js';
import { gridCells, neighboursOf } from '../geometry.js';
import { type Cell, cellName, columnOf, type Dimensions, type Layout, NO_SITE, rowOf } from '../layout.js';
import type { Rule } from '../rule.js';
import type { Clues } from './clues.js';
import { countRule, implicationsRule, type LatticeBoard, state } from './genre.js';

export const LOOP_STATES = [state('empty', 'off the loop'), state('line', 'on the loop')];

const printedName = (row: number, column: number): string => `r${row + 1}c${column + 1}`;

function boardOf(
  clues: Clues,
  hasCellsAsFaces: boolean,
  nameAt: (row: number, column: number) => string,
): LatticeBoard {
  const [rows, columns] = [clues.rows, clues.columns].map((cells) => 2 * cells + (hasCellsAsFaces ? 1 : -1));
  const places = range(rows).flatMap((row) => range(columns).map((column) => [row, column]));
  const names = places.map(([row, column]) => nameAt(row, column));
  const sites = places.map(([row, column], place) => ((row + column) % 2 === 1 ? place : NO_SITE));
  return { rows, columns, lattice: { hasCellsAsFaces, names, sites } };
}

/** The points are the centres of the printed cells. An edge is named by the two that it joins: `r1c1-r1c2`. */
export const throughCentres = (clues: Clues): LatticeBoard =>
  boardOf(clues, false, (row, column) => {
    const [first, last] = [printedName(row >> 1, column >> 1), printedName((row + 1) >> 1, (column + 1) >> 1)];
    return first === last ? first : `${first}-${last}`;
  });

/** The points are the corners of the printed cells. An edge is named by the two that it parts: `r1c1|r1c2`, `r1c1|top`. */
export function alongSides(clues: Clues): LatticeBoard {
  const { rows, columns } = clues;
  return boardOf(clues, true, (row, column) => {
    const cell = printedName(Math.min(row >> 1, rows - 1), Math.min(column >> 1, columns - 1));
    const upright = row < 2 * rows ? 'top' : 'bottom';
    const sideways = column < 2 * columns ? 'left' : 'right';
    if (row % 2 === column % 2) return row % 2 === 1 ? cell : `the ${upright} ${sideways} corner of ${cell}`;
    if (row === 0 || row === 2 * rows) return `${cell}|${upright}`;
    if (column === 0 || column === 2 * columns) return `${cell}|${sideways}`;
    return `${printedName((row - 1) >> 1, (column - 1) >> 1)}|${cell}`;
  });
}

/** The place on the lattice of the printed cell with this index. */
export function placeOfClue(index: number, clues: Clues, layout: Dimensions): Cell {
  const shift = Number(layout.lattice?.hasCellsAsFaces);
  return (2 * Math.floor(index / clues.columns) + shift) * layout.columns + 2 * (index % clues.columns) + shift;
}

export const pointsOf = (layout: Dimensions): Cell[] =>
  gridCells(layout).filter((place) => rowOf(place, layout) % 2 === 0 && columnOf(place, layout) % 2 === 0);

/** A line that comes to a point leaves it again, by one other edge. */
function pointRule(point: Cell, layout: Layout, isFull = false): Rule {
  const name = cellName(point, layout);
  const edges = neighboursOf(point, layout);
  if (isFull) return countRule({ name, meaning: 'must have two lines' }, edges, 2);
  const onwards = edges.map((edge): [Cell[], Cell[]] => [[edge], edges.filter((other) => other !== edge)]);
  const branching = choices(edges, 3).map((three): [Cell[], Cell[]] => [three, []]);
  return implicationsRule({ name, meaning: 'has two lines or none' }, [...onwards, ...branching]);
}

export function loopRules({ isFull }: Clues, layout: Layout): Rule[] {
  const points = pointsOf(layout);
  const loop: Rule = {
    kind: 'loop',
    name: 'the loop',
    meaning: 'must be one closed line',
    cells: gridCells(layout).filter((place) => layout.lattice?.sites[place] === place),
    groups: points.map((point) => neighboursOf(point, layout)),
  };
  return [...points.map((point) => pointRule(point, layout, isFull)), loop];
}
