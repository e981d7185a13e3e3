import type { Cell } from './layout.js';

/** A constraint beyond the houses of the layout. */
export interface Rule {
  readonly kind: string;
  /** How a sentence refers to it: "the 15 cage at r1c1". */
  readonly name: string;
  readonly cells: readonly Cell[];
}
