// The one place where cells and values become variables p_{i,j}^d and back. Auxiliary variables come after these.
import type { Variable } from '../logic/literal.js';
import { type Cell, cellCount, type Dimensions } from '../puzzle/layout.js';
import type { Candidate } from '../puzzle/puzzle.js';

export const cellVariableCount = (layout: Dimensions): number => cellCount(layout) * layout.valueCount;

export const variableFor = (cell: Cell, value: number, { valueCount }: Dimensions): Variable =>
  cell * valueCount + value - 1;

export const candidateFor = (variable: Variable, { valueCount }: Dimensions): Candidate => ({
  cell: Math.floor(variable / valueCount),
  value: (variable % valueCount) + 1,
});
