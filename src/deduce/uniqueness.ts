// Techniques that rest on there being one solution. They rule out what would leave a pattern whose values could be
// swapped. No clauses prove them, and a variant's rules might forbid the swap, so they are not used there.
import type { Literal } from '../logic/literal.js';
import { cellAt } from '../puzzle/geometry.js';
import { type Cell, columnOf, isLatin, rowOf } from '../puzzle/layout.js';
import { range } from '../support/collections.js';
import type { Finding } from './deduction.js';
import type { Position } from './position.js';

const canSwap = ({ problem }: Position): boolean => !problem.puzzle.rules?.length && isLatin(problem.layout);

const candidatesAt = (position: Position, cell: Cell): Literal[] =>
  position.openIn(position.structure.cellClause(cell));

/** The rectangles with `corner`, in which each house has both cells of a side or none. */
function* rectanglesAt(corner: Cell, { problem: { layout } }: Position): Generator<Cell[]> {
  const row = rowOf(corner, layout);
  const column = columnOf(corner, layout);
  const regions = layout.houses.filter(({ kind }) => kind !== 'row' && kind !== 'column');
  const regionOf = (cell: Cell): unknown => regions.find(({ cells }) => cells.includes(cell));
  for (const otherRow of range(layout.rows).filter((other) => other !== row)) {
    for (const otherColumn of range(layout.columns).filter((other) => other !== column)) {
      const [beside, below, opposite] = [
        cellAt(row, otherColumn, layout),
        cellAt(otherRow, column, layout),
        cellAt(otherRow, otherColumn, layout),
      ] as Cell[];
      const [a, b, c, d] = [corner, beside, below, opposite].map(regionOf);
      if ((a === b && c === d) || (a === c && b === d)) yield [corner, beside, below, opposite];
    }
  }
}

function* inRectangle(position: Position, corners: readonly Cell[], values: readonly number[]): Generator<Finding> {
  const { structure, sight, problem } = position;
  const pairAt = (cell: Cell): Literal[] => values.map((value) => problem.literalFor(cell, value));
  if (!corners.every((cell) => pairAt(cell).every((literal) => position.isOpen[literal]))) return;
  const others = (cell: Cell): Literal[] =>
    candidatesAt(position, cell).filter((literal) => !pairAt(cell).includes(literal));
  const roof = corners.filter((cell) => others(cell).length > 0);
  const because = [...corners.filter((cell) => !roof.includes(cell)), ...roof].map((cell) =>
    position.premise(structure.cellClause(cell)),
  );
  const found = (type: 1 | 2 | 4, eliminations: Literal[], more = because): Finding[] =>
    eliminations.length > 0
      ? [{ placements: [], eliminations, because: more, pattern: { shape: 'rectangle', type, values } }]
      : [];
  if (roof.length === 1) yield* found(1, pairAt(roof[0]));
  if (roof.length !== 2) return;
  const extras = roof.flatMap(others);
  if (extras.length === 2 && structure.valueFor[extras[0]] === structure.valueFor[extras[1]]) {
    yield* found(2, sight.listOf(sight.seeingAll(extras)));
  }
  for (const [index, bound] of pairAt(roof[0]).entries()) {
    const partner = pairAt(roof[1])[index];
    const house = structure.clausesOf[bound].find(
      (clause) => position.countIn(clause) === 2 && clause.literals.includes(partner),
    );
    if (house)
      yield* found(
        4,
        roof.map((cell) => pairAt(cell)[1 - index]),
        [...because, position.premise(house)],
      );
  }
}

/** Four cells of a rectangle cannot all hold the same two values. */
export function* uniqueRectangles(position: Position): Generator<Finding> {
  if (!canSwap(position)) return;
  for (const corner of range(position.problem.layout.rows ** 2)) {
    const values = candidatesAt(position, corner).map((literal) => position.structure.valueFor[literal]);
    if (values.length !== 2) continue;
    for (const corners of rectanglesAt(corner, position)) yield* inRectangle(position, corners, values);
  }
}

/** If every clause had two candidates, the solutions would come in pairs. So a candidate that alone prevents it is true. */
export function* bivalueGrave(position: Position): Generator<Finding> {
  const { structure } = position;
  const live = structure.clauses.filter((clause) => position.countIn(clause) >= 0);
  const odd = live.filter((clause) => position.countIn(clause) !== 2);
  if (!canSwap(position) || odd.length === 0 || odd.some((clause) => position.countIn(clause) !== 3)) return;
  const isTheCause = (literal: Literal): boolean =>
    structure.clausesOf[literal].length === odd.length && odd.every(({ literals }) => literals.includes(literal));
  const placements = position.openIn(odd[0]).filter(isTheCause);
  if (placements.length > 0)
    yield { placements, eliminations: [], because: [position.premise(odd[0])], pattern: { shape: 'bug' } };
}
