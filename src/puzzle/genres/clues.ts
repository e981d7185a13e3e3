// A puzzle of another genre than Sudoku, as it is printed. This is plain data, and all that a reader has to produce.
import type { Cell } from '../layout.js';

/** A cell that shows nothing. */
export const NO_CLUE = -1;
/** A cell that shows something without a number: a plain block, a tree, or a `?`. */
export const UNNUMBERED = -2;

/** The circles of Masyu. */
export const WHITE = 1;
export const BLACK = 2;

/** The most rows or columns. */
export const LARGEST_SIDE = 100;

export const USUAL_MOST_BRIDGES = 2;

export type GenreName =
  | 'nonogram'
  | 'kakuro'
  | 'starbattle'
  | 'binairo'
  | 'akari'
  | 'tents'
  | 'minesweeper'
  | 'slitherlink'
  | 'masyu'
  | 'hashi'
  | 'hitori'
  | 'nurikabe';

/** Two neighbours that are alike, or differ. */
export interface Sign {
  readonly cells: readonly [Cell, Cell];
  readonly isAlike: boolean;
}

/** Each genre uses the fields that it needs. */
export interface Clues {
  readonly genre: GenreName;
  readonly rows: number;
  readonly columns: number;
  /** What each cell shows, in reading order: a number, a given digit, or the number of its region. */
  readonly cells: readonly number[];
  /** The numbers beside each row, and above each column. */
  readonly ofRows?: readonly (readonly number[])[];
  readonly ofColumns?: readonly (readonly number[])[];
  /** For each block of a Kakuro, the sums of the runs after it; 0 for none. */
  readonly down?: readonly number[];
  readonly across?: readonly number[];
  /** The mines on the board, or the stars in each row, column and region. */
  readonly total?: number;
  readonly signs?: readonly Sign[];
  readonly hasDistinctLines?: boolean;
  /** Whether the loop passes every point. */
  readonly isFull?: boolean;
  /** The most bridges between two islands, if not the usual. */
  readonly mostBridges?: number;
  readonly hasNoCycle?: boolean;
  /** Other words and pictures than the genre's own. */
  readonly style?: 'tango';
}
