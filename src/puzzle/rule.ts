import type { Cell } from './layout.js';

/** How a view draws a rule on its `cells`. */
export type Decoration =
  /** An outline round the cells, with the label ("15", "12×") in the first of them in reading order. */
  | { readonly shape: 'cage'; readonly label: string }
  /** A tint over the cells. */
  | { readonly shape: 'shade' }
  /** A line through the cells in order. A bulb or ring covers the first `headLength` cells (default 1). */
  | { readonly shape: 'line'; readonly style: LineStyle; readonly headLength?: number }
  /** A sign at the middle of the cells: between two, or on the corner of four. A plain Kropki dot has no label. */
  | { readonly shape: 'dot'; readonly fill: 'white' | 'black' | 'none'; readonly label: string }
  /** An inequality sign between two cells, of which the first is the smaller. */
  | { readonly shape: 'less' }
  /** A sign in the first cell, or in each cell if `isInEach`. */
  | { readonly shape: 'badge'; readonly sign: 'circle' | 'square' | 'up' | 'down'; readonly isInEach?: boolean }
  /** A clue in the margin that looks at the first cell. Rows and columns count from 0, so the margin is at -1, or just past the last. */
  | { readonly shape: 'outside'; readonly row: number; readonly column: number; readonly label: string };

export type LineStyle = 'plain' | 'thin' | 'bulb' | 'arrow' | 'ends';

/** A nondeterministic automaton. `moves[state][symbol]` lists the next states; the lowest digit is symbol 0. */
export interface Machine {
  readonly starts: readonly number[];
  readonly accepting: readonly number[];
  readonly moves: readonly (readonly (readonly number[] | undefined)[] | undefined)[];
}

/** What a rule says besides its cells. Each kind uses the fields that it needs. */
export interface Clue {
  readonly value?: number;
  readonly values?: readonly number[];
  readonly groups?: readonly (readonly Cell[])[];
  readonly machine?: Machine;
  /** Alternatives, each a list of rules that must all hold. */
  readonly options?: readonly (readonly Rule[])[];
}

/** A constraint beyond the houses of the layout. It is plain data, so it can be sent to another thread. */
export interface Rule extends Clue {
  /** A key of `RULE_TYPES`, or of `MARK_RULES`. */
  readonly kind: string;
  /** How a sentence refers to it: "the 15 cage at r1c1". */
  readonly name: string;
  /** Every cell of the grid, for a rule such as anti-knight. */
  readonly cells: readonly Cell[];
  /** In a genre, what it says, to follow its name and "which": "needs 3 lamps beside it". */
  readonly meaning?: string;
  /** In a genre, whether it stands for a printed clue, which could be mistyped. */
  readonly isClue?: boolean;
  /** Missing for a rule that has no picture. */
  readonly decoration?: Decoration;
}
