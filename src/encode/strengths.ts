// Three clause sets for one puzzle, on which unit propagation is ever stronger.

import { type ClauseSet, ClauseSetBuilder } from '../logic/clause-set.js';
import { listAt, listCount } from '../logic/lists.js';
import { type Literal, negative, positive, type Variable } from '../logic/literal.js';
import type { Cell, House } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';
import { finish } from '../support/task.js';
import { encodeRules } from './encode.js';
import { variableFor } from './variables.js';

/** `known` is as for `encodeRules`: the clauses hold only together with those units. */
export type ClausesFor = (puzzle: Puzzle, known?: readonly Literal[]) => ClauseSet;

function builderFrom({ variableCount, clauses, groups }: ClauseSet): ClauseSetBuilder {
  const builder = new ClauseSetBuilder(variableCount);
  for (let clause = 0; clause < listCount(clauses); clause++) builder.addClause(listAt(clauses, clause));
  for (let group = 0; group < listCount(groups); group++) builder.addGroup(listAt(groups, group));
  return builder;
}

/** Naked singles: no clause says that a house holds each digit somewhere. */
export const nakedClauses: ClausesFor = (puzzle, known) => {
  const { size } = puzzle.layout;
  const builder = builderFrom(finish(encodeRules(puzzle, 'minimal', known)).set);
  for (const cell of range(size * size)) {
    builder.addGroup(range(size).map((index) => variableFor(cell, index + 1, size)));
  }
  return builder.build();
};

/** Naked and hidden singles. */
export const singlesClauses: ClausesFor = (puzzle, known) => finish(encodeRules(puzzle, 'extended', known)).set;

/** For every two houses that share several cells, the cells that each has outside the other. */
function* crossings(houses: readonly House[]): Generator<[Cell[], Cell[]]> {
  const cellSets = houses.map(({ cells }) => new Set(cells));
  const outside = (house: number, other: number): Cell[] =>
    houses[house].cells.filter((cell) => !cellSets[other].has(cell));
  for (let first = 0; first < houses.length; first++) {
    for (let second = first + 1; second < houses.length; second++) {
      const rest = outside(first, second);
      if (houses[first].cells.length - rest.length > 1) yield [rest, outside(second, first)];
    }
  }
}

/**
 * Singles and locked candidates. A triad variable says that a digit lies where two houses cross. In either house,
 * exactly one is true of the triad and the digit's places outside it. So when one house has no such place left, the
 * triad turns true, and rules out those of the other.
 */
export const triadClauses: ClausesFor = (puzzle, known) => {
  const { size, houses } = puzzle.layout;
  const builder = builderFrom(singlesClauses(puzzle, known));
  const knownSet = new Set(known);
  const isPossible = (variable: Variable): boolean => !knownSet.has(negative(variable));
  for (const rests of crossings(houses)) {
    for (let digit = 1; digit <= size; digit++) {
      const triad = builder.newVariable();
      for (const rest of rests) {
        const members = [triad, ...rest.map((cell) => variableFor(cell, digit, size)).filter(isPossible)];
        builder.addClause(members.map(positive));
        builder.addGroup(members);
      }
    }
  }
  return builder.build();
};
