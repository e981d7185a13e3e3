import type { Variable } from '../logic/literal.js';

/** The widest choice that the kernel takes. */
export const MAX_WIDTH = 16;

/** Variables of which at most one is true. The entry counts as true when one of them is. */
export type Entry = readonly Variable[];

/** n rows of n entries, where every row and every column is an exactly-one group. */
export type Square = readonly (readonly Entry[])[];

/** All that the kernel knows of a kind of puzzle. */
export interface LaneTable {
  /** Each run of `width` variables is an exactly-one group: a choice. A puzzle fixes some choices in advance. */
  readonly width: number;
  /** The choices, dealt into sets of `width`. A split is made in the set that has the most choices open. */
  readonly neighbourhoods: readonly (readonly number[])[];
  /** Every exactly-one group, the choices included, as a row or column of a square. A sweep takes them in order. */
  readonly squares: readonly Square[];
  /** Whether this is the table of a 9×9 with its boxes and no other house. */
  readonly isClassic: boolean;
}

/** A rule as a layered graph. The edges whose variables are true must hold a path from node 0 to one of the ends. */
export interface Graph {
  /** In the order of the layers. `edges` are those that need `variable`, as two nodes each. */
  readonly steps: readonly { readonly variable: Variable; readonly edges: readonly number[] }[];
  /** The ends are the last nodes. For each, a bit for every member of a choice that all paths to it have used. */
  readonly firstEnd: number;
  readonly ends: readonly number[];
  /** A member that must be used, and that none of the choices `elsewhere` can have, is lost to the `rivals`. */
  readonly crossings: readonly { readonly elsewhere: readonly number[]; readonly rivals: readonly number[] }[];
  /** The choices that are split sooner once the graph has failed. */
  readonly blamed: readonly number[];
}
