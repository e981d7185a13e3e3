// The one place where cells and digits become variables p_{i,j}^d and back. Auxiliary variables come after these.
import type { Model } from '../logic/clause-set.js';
import { isPositive, type Literal, type Variable, variableOf } from '../logic/literal.js';
import { type Cell, columnOf, type Grid, rowOf } from '../puzzle/layout.js';
import type { Candidate } from '../puzzle/puzzle.js';

export const cellVariableCount = (size: number): number => size ** 3;

export const variableFor = (cell: Cell, digit: number, size: number): Variable => cell * size + digit - 1;

export const candidateOf = (variable: Variable, size: number): Candidate => ({
  cell: Math.floor(variable / size),
  digit: (variable % size) + 1,
});

/** The lecture's notation, column first: `p_{3,5}^8` is the 8 in r5c3. Auxiliary variables are `x_1`, `x_2`, … */
export function variableName(variable: Variable, size: number): string {
  if (variable >= cellVariableCount(size)) return `x_${variable - cellVariableCount(size) + 1}`;
  const { cell, digit } = candidateOf(variable, size);
  return `p_{${columnOf(cell, size) + 1},${rowOf(cell, size) + 1}}^${digit}`;
}

export const literalName = (literal: Literal, size: number): string =>
  (isPositive(literal) ? '' : '¬') + variableName(variableOf(literal), size);

export function gridOf(model: Model, size: number): Grid {
  const grid = new Uint8Array(size * size);
  for (let cell = 0; cell < grid.length; cell++) {
    let held = 0;
    for (let digit = 1; digit <= size; digit++) held += digit * model[variableFor(cell, digit, size)];
    grid[cell] = held;
  }
  return grid;
}
