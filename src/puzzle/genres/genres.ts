import { range } from '../../support/collections.js';
import { gridCells } from '../geometry.js';
import { type Cell, digitOfValue, type Grid, type Layout, NO_SITE, valueOfDigit } from '../layout.js';
import { type Puzzle, valueName } from '../puzzle.js';
import { regionShift } from '../rules/regions.js';
import { akari } from './akari.js';
import { binairo, tango } from './binairo.js';
import { type Clues, type GenreName, NO_CLUE } from './clues.js';
import type { Genre } from './genre.js';
import { hashi } from './hashi.js';
import { hitori } from './hitori.js';
import { kakuro } from './kakuro.js';
import { masyu } from './masyu.js';
import { minesweeper } from './minesweeper.js';
import { nonogram } from './nonogram.js';
import { nurikabe } from './nurikabe.js';
import { slitherlink } from './slitherlink.js';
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
  slitherlink,
  masyu,
  hashi,
  hitori,
  nurikabe,
};

/** The genre of some clues, in their words. */
export const genreFor = ({ genre, style }: Pick<Clues, 'genre' | 'style'>): Genre =>
  style === 'tango' ? tango : GENRES[genre];

export const genreOf = ({ clues }: Pick<Puzzle, 'clues'>): Genre | undefined => clues && genreFor(clues);

/** Whether the cell is no site, as when a clue takes it up. It is given the first value, which stands for nothing. */
export function isTakenUp(cell: Cell, { clues, layout }: Pick<Puzzle, 'clues' | 'layout'>): boolean {
  if (layout.lattice) return layout.lattice.sites[cell] !== cell;
  if (!clues || clues.cells[cell] === NO_CLUE) return false;
  const { cellsAre } = genreFor(clues);
  return cellsAre !== 'givens' && cellsAre !== 'regions' && cellsAre !== 'labels';
}

function layoutOf(clues: Clues): Layout {
  const { states, stateCount, lattice } = genreFor(clues);
  const valueCount = stateCount?.(clues) ?? states?.length ?? 9;
  const board = lattice?.(clues) ?? { rows: clues.rows, columns: clues.columns };
  return { ...board, lowestDigit: states ? 0 : 1, valueCount, extras: [], houses: [], isTwoWay: states?.length === 2 };
}

export function puzzleOfClues(clues: Clues, title?: string): Puzzle {
  const genre = genreFor(clues);
  const layout = layoutOf(clues);
  const givens = Uint8Array.from(gridCells(layout), (cell) => {
    const isGiven = genre.cellsAre === 'givens' && clues.cells[cell] !== NO_CLUE;
    return isGiven ? valueOfDigit(clues.cells[cell], layout) : Number(isTakenUp(cell, { clues, layout }));
  });
  return { layout, givens, rules: genre.rules(clues, layout), clues, ...(title && { title }) };
}

/** The entry of each cell, or of each edge of a lattice, in rows. `entryOf` is asked only about sites. */
export function inRows<Entry>(puzzle: Puzzle, entryOf: (site: Cell) => Entry, nothing: Entry): Entry[][] {
  const { rows, columns, lattice } = puzzle.layout;
  function entryAt(cell: Cell): Entry {
    const site = lattice?.sites[cell] ?? cell;
    return site === NO_SITE || isTakenUp(site, puzzle) ? nothing : entryOf(site);
  }
  return range(rows).map((row) =>
    range(columns)
      .filter((column) => !lattice || (row + column) % 2 === 1)
      .map((column) => entryAt(row * columns + column)),
  );
}

/** A full grid as the rows of digits that players and programs see. */
export const answerOf = (grid: Grid, puzzle: Puzzle): number[][] =>
  inRows(puzzle, (cell) => digitOfValue(grid[cell], puzzle.layout), 0);

/** What follows "r1c1 is", or for several cells "are": "5", "shaded", "a lamp", "lamps". */
export const stateText = (value: number, puzzle: Puzzle, cells = 1): string =>
  genreOf(puzzle)?.states?.[value - 1][cells > 1 ? 'many' : 'one'] ?? valueName(value, puzzle);

/** Whether the values have words of their own, and are no digits. */
export const hasStates = (puzzle: Puzzle): boolean => genreOf(puzzle)?.states !== undefined;

/** "Akari", for a message that refuses all but a Sudoku with fixed regions. Undefined for such a Sudoku. */
export const unusualKindOf = (puzzle: Puzzle): string | undefined =>
  genreOf(puzzle)?.title ?? (regionShift(puzzle.layout) === undefined ? undefined : 'a chaos construction');
