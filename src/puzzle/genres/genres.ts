// The genres other than Sudoku. Each is an entry of the table below, and has no solver: its clues become a layout with
// no houses, and rules of a few kinds that all genres share (rules/marks.ts). From there on it is a puzzle like any other.
//
// Read next: genre.ts, then minesweeper.ts.
import { range } from '../../support/collections.js';
import { type Cell, digitOfValue, type Grid, type Layout, valueOfDigit } from '../layout.js';
import { type Puzzle, valueName } from '../puzzle.js';
import { akari } from './akari.js';
import { binairo } from './binairo.js';
import { type Clues, type GenreName, NO_CLUE } from './clues.js';
import type { Genre } from './genre.js';
import { kakuro } from './kakuro.js';
import { minesweeper } from './minesweeper.js';
import { nonogram } from './nonogram.js';
import { starbattle } from './starbattle.js';
import { tents } from './tents.js';

export const GENRES: Readonly<Record<GenreName, Genre>> = {
  nonogram,
  kakuro,
  starbattle,
  binairo,
  akari,
  tents,
  minesweeper,
};

export const genreOf = ({ clues }: Pick<Puzzle, 'clues'>): Genre | undefined => clues && GENRES[clues.genre];

/** Whether a clue takes up the cell. Such a cell is given the first value, which stands for nothing. */
export function isTakenUp(cell: Cell, { clues }: Pick<Puzzle, 'clues'>): boolean {
  const cellsAre = genreOf({ clues })?.cellsAre;
  return clues !== undefined && cellsAre !== 'givens' && cellsAre !== 'regions' && clues.cells[cell] !== NO_CLUE;
}

export function puzzleOfClues(clues: Clues, title?: string): Puzzle {
  const genre = GENRES[clues.genre];
  const { rows, columns } = clues;
  const digits = genre.states ? { lowestDigit: 0, valueCount: 2 } : { lowestDigit: 1, valueCount: 9 };
  const layout: Layout = { rows, columns, ...digits, extras: [], houses: [], isTwoWay: genre.states !== undefined };
  const givens = Uint8Array.from(clues.cells, (clue, cell) =>
    genre.cellsAre === 'givens' && clue !== NO_CLUE ? valueOfDigit(clue, layout) : Number(isTakenUp(cell, { clues })),
  );
  return { layout, givens, rules: genre.rules(clues, layout), clues, ...(title && { title }) };
}

/** Each cell's entry, in rows. `entryOf` is not asked about a cell that a clue takes up. */
export function inRows<Entry>(puzzle: Puzzle, entryOf: (cell: Cell) => Entry, nothing: Entry): Entry[][] {
  const { rows, columns } = puzzle.layout;
  const at = (cell: Cell): Entry => (isTakenUp(cell, puzzle) ? nothing : entryOf(cell));
  return range(rows).map((row) => range(columns).map((column) => at(row * columns + column)));
}

/** A full grid as the rows of digits that players and programs see. */
export const answerOf = (grid: Grid, puzzle: Puzzle): number[][] =>
  inRows(puzzle, (cell) => digitOfValue(grid[cell], puzzle.layout), 0);

/** What follows "r1c1 is", or for several cells "are": "5", "shaded", "a lamp", "lamps". */
export const stateText = (value: number, puzzle: Puzzle, cells = 1): string =>
  genreOf(puzzle)?.states?.[value - 1][cells > 1 ? 'many' : 'one'] ?? valueName(value, puzzle);
