// Puzzles as plain data. A puzzle is a layout (layout.ts), some givens, and perhaps rules beyond the layout's houses
// (rule.ts). Each type of rule is an entry of a table (rule-types.ts), which states it twice: as a test of a full grid,
// which check.ts uses, and as a few standard constraints (constraint.ts), which encode/ turns into clauses. Nothing
// here knows of clauses, so the checker is independent of the solver.
//
// Read next: layout.ts, then rules/pairs.ts for the simplest rules.

import type { Clues } from './genres/clues.js';
import { type Cell, digitOfValue, type Grid, type Layout, valuesOf } from './layout.js';
import type { Rule } from './rule.js';

/** A value in a cell. */
export interface Candidate {
  readonly cell: Cell;
  readonly value: number;
}

/** A player's own values, with 0 for none, and the candidates that they have struck out. Solving ignores both. */
interface PlayerProgress {
  readonly entries: Grid;
  readonly struck: readonly Candidate[];
}

export interface Puzzle {
  readonly layout: Layout;
  readonly givens: Grid;
  /** The candidates that pencil marks leave out. */
  readonly excluded?: readonly Candidate[];
  readonly rules?: readonly Rule[];
  /** One character for each value, as the input wrote them ("0123456789ABCDEF"). Missing for decimal numbers. */
  readonly symbols?: string;
  readonly title?: string;
  readonly progress?: PlayerProgress;
  /** For a genre other than Sudoku, the puzzle as it is printed. Its layout, givens and rules follow from these. */
  readonly clues?: Clues;
}

type Notation = Pick<Puzzle, 'layout' | 'symbols'>;

/** A value as the puzzle's input would write it. */
export const valueName = (value: number, { layout, symbols }: Notation): string =>
  symbols?.[value - 1] ?? String(digitOfValue(value, layout));

/** The value that `valueName` calls `name`. */
export const valueNamed = (name: string, puzzle: Notation): number | undefined =>
  valuesOf(puzzle.layout).find((value) => valueName(value, puzzle) === name);

/** The characters that the longest name of a value takes. */
export const valueWidth = (puzzle: Notation): number => valueName(puzzle.layout.valueCount, puzzle).length;
