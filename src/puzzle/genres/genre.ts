// What a genre must say of itself, and the helpers that several genres share.

import { range } from '../../support/collections.js';
import { blockAt, gridCells, lineFrom, squares } from '../geometry.js';
import { type Cell, cellName, type Dimensions, type Layout } from '../layout.js';
import type { Rule } from '../rule.js';
import { type Clues, NO_CLUE } from './clues.js';

/** What a cell looks like. A drawing has one picture for each. */
export type Glyph =
  | 'empty'
  | 'shaded'
  | 'star'
  | 'lamp'
  | 'tent'
  | 'mine'
  | 'sun'
  | 'moon'
  | 'tree'
  | 'block'
  | 'number'
  | 'white'
  | 'black'
  | 'line'
  | 'double'
  | 'triple'
  | 'quadruple'
  | 'pearl'
  | 'island';

/** A value of a cell: its picture, and the words that follow "r1c1 is" and "r1c1 and r1c2 are". */
export interface State {
  readonly glyph: Glyph;
  readonly one: string;
  readonly many: string;
}

/** The rows of a solution, as `solve --format json` gives them. */
export type Answer = readonly (readonly number[])[];

export type LatticeBoard = Required<Pick<Dimensions, 'rows' | 'columns' | 'lattice'>>;

export interface Genre {
  readonly title: string;
  /** The digits from 0 on. A genre with none has the digits 1 to 9. */
  readonly states?: readonly State[];
  /** How many of the states a puzzle has, if not all. */
  stateCount?(clues: Clues): number;
  /** For a genre whose sites are edges, its board. */
  lattice?(clues: Clues): LatticeBoard;
  /**
   * What the entries of `Clues.cells` are. A glyph is a clue that takes up its cell, so that the cell has no value.
   * `givens` are digits that are filled in already. `labels` are numbers in cells that still need a value.
   */
  readonly cellsAre: Glyph | 'givens' | 'regions' | 'labels';
  /** Whether a run is best shown one rule at a time, where the rules alone solve the puzzle. */
  readonly isShownByRules?: boolean;
  rules(clues: Clues, layout: Layout): Rule[];
  /** What is left of a clue's rule when its number is not known, if more than nothing. */
  withoutNumber?(rule: Rule, clues: Clues, layout: Layout): Rule;
  /** Why `answer` is no solution. It shares nothing with `rules`, so each checks the other. */
  faultIn(answer: Answer, clues: Clues): string | undefined;
}

export const state = (glyph: Glyph, one: string, many = one): State => ({ glyph, one, many });

/** How a sentence speaks of a rule: "the 3 at r2c2", which "needs 3 lamps beside it". */
export type RuleWords = Required<Pick<Rule, 'name' | 'meaning'>> & Pick<Rule, 'isClue'>;

/** From `least` to `most` of the cells are marked. */
export const countRule = (words: RuleWords, cells: readonly Cell[], least: number, most = least): Rule => ({
  kind: 'marks',
  cells,
  values: [least, most],
  // A board has thousands of these, and V8 makes and reads them far faster with the spread last.
  ...words,
});

/** In each implication, if all the first cells are marked, then so is one of the second. */
export const implicationsRule = (
  words: RuleWords,
  implications: readonly (readonly [premises: readonly Cell[], heads: readonly Cell[]])[],
): Rule => ({ kind: 'implications', cells: [...new Set(implications.flat(2))], groups: implications.flat(), ...words });

export interface Line {
  /** "row 3" */
  readonly name: string;
  readonly cells: readonly Cell[];
  /** The numbers beside it. */
  readonly numbers: readonly number[];
  readonly isRow: boolean;
}

/** The rows, and then the columns. */
export function linesOf({ ofRows, ofColumns }: Clues, layout: Layout): Line[] {
  const lineAt = (isRow: boolean, index: number): Line => ({
    name: `${isRow ? 'row' : 'column'} ${index + 1}`,
    cells: lineFrom(isRow ? 'left' : 'top', index, layout),
    numbers: (isRow ? ofRows : ofColumns)?.[index] ?? [],
    isRow,
  });
  return [
    ...range(layout.rows).map((row) => lineAt(true, row)),
    ...range(layout.columns).map((column) => lineAt(false, column)),
  ];
}

export const isFree = (cell: Cell, { cells }: Clues): boolean => cells[cell] === NO_CLUE;

/** The longest stretches of a line that have no clue in them. */
export function stretchesOf({ cells }: Line, clues: Clues): Cell[][] {
  const stretches: Cell[][] = [[]];
  for (const cell of cells) {
    if (isFree(cell, clues)) stretches[stretches.length - 1].push(cell);
    else stretches.push([]);
  }
  return stretches.filter(({ length }) => length > 0);
}

/** Each 2×2 block of cells, with its name. */
export const namedSquares = (layout: Layout): { name: string; cells: Cell[] }[] =>
  squares(layout).map((cells) => ({ name: `the 2×2 square at ${cellName(cells[0], layout)}`, cells }));

/** No two marks touch: each 2×2 block, cut down to the cells that may be marked, holds one at most. */
export function noTouching(marks: string, layout: Layout, mayBeMarked: (cell: Cell) => boolean): Rule[] {
  const block = { rows: Math.min(2, layout.rows), columns: Math.min(2, layout.columns) };
  return gridCells(layout).flatMap((corner) => {
    const cells = blockAt(corner, block, layout)?.filter(mayBeMarked) ?? [];
    const words = {
      name: `the 2×2 square at ${cellName(corner, layout)}`,
      meaning: `cannot hold two ${marks}, since they would touch`,
    };
    return cells.length > 1 ? countRule(words, cells, 0, 1) : [];
  });
}
