import { builderFrom } from '../logic/clause-set.js';
import { type Literal, negative, positive, type Variable } from '../logic/literal.js';
import { type Cell, cellCount, type House, isFull, valuesOf } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { range } from '../support/collections.js';
import type { Task } from '../support/task.js';
import { encodeRules, knownFromGivens } from './encode.js';
import type { Encoded } from './encoder.js';
import { MOST_SHARED_VALUES, PuzzleProblem, sharingProblem } from './problem.js';
import { variableFor } from './variables.js';

/** `known` is as for `encodeRules`. The clauses that are added to an encoding have no origin. */
type Encode = (puzzle: Puzzle, known?: readonly Literal[]) => Task<Encoded>;

/** Naked singles: no clause says that a house holds each value somewhere. */
const naked: Encode = function* (puzzle, known) {
  const { layout } = puzzle;
  const encoded = yield* encodeRules(puzzle, 'minimal', { known });
  const builder = builderFrom(encoded.set);
  for (const cell of range(cellCount(layout))) {
    builder.addGroup(valuesOf(layout).map((value) => variableFor(cell, value, layout)));
  }
  return { ...encoded, set: builder.build() };
};

/** Naked and hidden singles. */
const singles: Encode = (puzzle, known) => encodeRules(puzzle, 'extended', { known });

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
 * Singles and locked candidates. A triad variable says that a value lies where two full houses cross. In either house,
 * exactly one is true of the triad and the value's places outside it. So when one house has no such place left, the
 * triad turns true, and rules out those of the other.
 */
const triads: Encode = function* (puzzle, known) {
  const { layout } = puzzle;
  const encoded = yield* singles(puzzle, known);
  const builder = builderFrom(encoded.set);
  const knownSet = new Set(known);
  const isPossible = (variable: Variable): boolean => !knownSet.has(negative(variable));
  for (const rests of crossings(layout.houses.filter((house) => isFull(house, layout)))) {
    for (const value of valuesOf(layout)) {
      const triad = builder.newVariable();
      for (const rest of rests) {
        const members = [triad, ...rest.map((cell) => variableFor(cell, value, layout)).filter(isPossible)];
        builder.addClause(members.map(positive));
        builder.addGroup(members);
      }
    }
  }
  return { ...encoded, set: builder.build() };
};

const STRENGTHS = { naked, singles, triads };

export type Strength = keyof typeof STRENGTHS;

export function* problemOfStrength(puzzle: Puzzle, strength: Strength): Task<PuzzleProblem> {
  const encode = STRENGTHS[strength];
  const isLarge = puzzle.layout.valueCount > MOST_SHARED_VALUES && !puzzle.rules?.length;
  if (!isLarge) return yield* sharingProblem(puzzle, strength, () => encode(puzzle));
  const known = knownFromGivens(puzzle);
  return new PuzzleProblem(puzzle, yield* encode(puzzle, known), known);
}
