import type { Cell, Grid, Layout } from './layout.js';
import type { Rule } from './rule.js';

/** A digit in a cell. */
export interface Candidate {
  readonly cell: Cell;
  readonly digit: number;
}

/** A player's own digits, with 0 for none, and the candidates that they have struck out. Solving ignores both. */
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
  /** One character for each digit, as the input wrote them ("0123456789ABCDEF"). Missing for decimal numbers. */
  readonly symbols?: string;
  readonly title?: string;
  readonly progress?: PlayerProgress;
}

/** A digit as the puzzle's input would write it. */
export const digitName = (digit: number, { symbols }: Pick<Puzzle, 'symbols'>): string =>
  symbols?.[digit - 1] ?? String(digit);
