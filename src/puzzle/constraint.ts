// The few shapes that every rule reduces to. Each has one encoding as clauses, in src/encode/rules.
import type { DigitSet } from './digit-set.js';
import type { Cell } from './layout.js';

/** Reads the digits of some cells in order. A state is any number that sums up what has been read. */
export interface Automaton {
  readonly start: number;
  /** The state after reading `digit` in the cell at `index`: none to reject, or several to guess. */
  next(state: number, digit: number, index: number): number | readonly number[] | undefined;
  accepts(state: number): boolean;
  /** What the cells read so far do in this state, to follow "the digits of r1c1 and r1c2": "add up to 7". */
  says?(state: number): string;
}

/** The digits of `cells` added up, each times its weight (default 1). */
export interface Terms {
  readonly cells: readonly Cell[];
  readonly weights?: readonly number[];
}

/** A digit in a cell. */
interface Placement {
  readonly cell: Cell;
  readonly digit: number;
}

export type Relation = (first: number, second: number) => boolean;

/** Each shape by name, with its data. */
export interface Shapes {
  digits: { readonly cell: Cell; readonly allows: (digit: number) => boolean };
  distinct: { readonly cells: readonly Cell[] };
  pair: { readonly first: Cell; readonly second: Cell; readonly allows: Relation };
  /** If all the premises hold, so does some head. */
  clause: { readonly premises: readonly Placement[]; readonly heads: readonly Placement[] };
  /** The digits that occur in the cells are exactly one of the `sets` that `allows` lets through. */
  set: {
    readonly cells: readonly Cell[];
    readonly sets: Iterable<DigitSet>;
    readonly allows?: (set: DigitSet) => boolean;
  };
  /** `isDistinct` says that another constraint keeps the digits apart, which the encoding may count on. */
  sum: Terms & { readonly total: number; readonly isDistinct?: boolean };
  equalSums: { readonly sums: readonly Terms[] };
  automaton: Automaton & { readonly cells: readonly Cell[] };
  /**
   * Each of the `families` of lines, one for each side of the grid, has exactly one that begins with the digit `first`.
   * Read as numbers, `smaller` of those are below that of the family `own`. Unless it `mayTie`, none is equal to it.
   */
  rank: {
    readonly families: readonly (readonly (readonly Cell[])[])[];
    readonly first: number;
    readonly own: number;
    readonly smaller?: number;
    readonly mayTie: boolean;
  };
  /** From `least` to `most` of the cells hold `digit`. */
  marks: { readonly cells: readonly Cell[]; readonly least: number; readonly most: number; readonly digit: number };
  /** The cells that hold 1 form runs of these lengths, in this order. This and the next four are for cells of 0 or 1. */
  runs: { readonly cells: readonly Cell[]; readonly lengths: readonly number[] };
  differ: { readonly first: readonly Cell[]; readonly second: readonly Cell[] };
  /** Claims one of the cells, which holds 1. */
  claims: { readonly cells: readonly Cell[] };
  /** Claims the whole piece of cells with 0 that the first cell lies in. It lies within `cells`, and has `size` of them. */
  island: { readonly cells: readonly Cell[]; readonly size?: number };
  /** Comes after the claims. Each of the cells that holds `digit` is claimed exactly once. */
  claimed: { readonly cells: readonly Cell[]; readonly digit: number };
  /** The cells that hold one of `digits` form one piece, of `size` cells. `nextTo` is for other neighbours than the usual. */
  connected: {
    readonly cells: readonly Cell[];
    readonly digits: readonly number[];
    readonly nextTo?: (cell: Cell) => readonly Cell[];
    readonly size?: number;
    readonly mayBeEmpty?: boolean;
    /** Whether the cells are edges, of which other constraints let two or none meet at a point. */
    readonly isLoop?: boolean;
  };
  /** The grid falls into connected regions that hold each digit once. Their numbers are in the region cells. */
  regions: Record<never, never>;
  /** This and the next two come after `regions`. */
  oneRegion: { readonly cells: readonly Cell[] };
  /** The digit of `counter` is the number of regions that the cells lie in. */
  regionsMet: { readonly counter: Cell; readonly cells: readonly Cell[] };
  /**
   * The arms start at one cell, and each runs on while it stays in that cell's region. The digit of `counter`, plus
   * `uncounted`, is the number of cells in the runs, with the first counted once.
   */
  regionRuns: { readonly counter: Cell; readonly uncounted: number; readonly arms: readonly (readonly Cell[])[] };
  when: { readonly premise: Placement; readonly needs: readonly Constraint[] };
  any: { readonly options: readonly { readonly name: string; readonly needs: readonly Constraint[] }[] };
}

export type Constraint = { [Name in keyof Shapes]: { readonly shape: Name } & Shapes[Name] }[keyof Shapes];

export const digits = (cell: Cell, allows: (digit: number) => boolean): Constraint => ({
  shape: 'digits',
  cell,
  allows,
});

export const distinct = (cells: readonly Cell[]): Constraint => ({ shape: 'distinct', cells: [...new Set(cells)] });

export const pair = (first: Cell, second: Cell, allows: Relation): Constraint => ({
  shape: 'pair',
  first,
  second,
  allows,
});

export const clause = (premises: readonly Placement[], heads: readonly Placement[]): Constraint => ({
  shape: 'clause',
  premises,
  heads,
});

export const sum = (cells: readonly Cell[], total: number): Constraint => ({ shape: 'sum', cells, total });

export const equalSums = (groups: readonly (readonly Cell[])[]): Constraint => ({
  shape: 'equalSums',
  sums: groups.map((cells) => ({ cells })),
});

export const automaton = (cells: readonly Cell[], machine: Automaton): Constraint => ({
  shape: 'automaton',
  cells,
  ...machine,
});

/** The number of times that `digit` occurs in `cells` passes `allows`. Counts above `most` are all treated alike. */
export const occurs = (
  cells: readonly Cell[],
  digit: number,
  most: number,
  allows: (count: number) => boolean,
): Constraint =>
  automaton(cells, {
    start: 0,
    next: (count, read) => (read === digit && count <= most ? count + 1 : count),
    accepts: allows,
    says: (count) => `include ${count > most ? `more than ${most}` : count} of the digit ${digit}`,
  });
