// What every reader of a genre ends with: the clues are checked against each other, and become a puzzle.
import { type Clues, LARGEST_SIDE, NO_CLUE } from '../../puzzle/genres/clues.js';
import { GENRES, puzzleOfClues } from '../../puzzle/genres/genres.js';
import { sizeName } from '../../puzzle/layout.js';
import { type Found, refuse } from '../variants/assemble.js';

export type Size = Pick<Clues, 'rows' | 'columns'>;

/** The largest number that a cell of each genre may show. */
const LARGEST_NUMBERS: Partial<Record<Clues['genre'], number>> = { akari: 4, minesweeper: 8, slitherlink: 4 };

/** Comes before anything is made of that size. */
export function checkedSize(rows: number, columns: number): Size {
  if (!(rows >= 1 && columns >= 1)) refuse('the board needs at least one row and one column');
  if (Math.max(rows, columns) > LARGEST_SIDE)
    refuse(`the board is ${rows}×${columns}, over the limit of ${LARGEST_SIDE}×${LARGEST_SIDE}`);
  return { rows, columns };
}

export const blankCells = ({ rows, columns }: Size): number[] => new Array(rows * columns).fill(NO_CLUE);

const placeOf = (cell: number, { columns }: Size): string =>
  `r${Math.floor(cell / columns) + 1}c${(cell % columns) + 1}`;

function checkKakuro(clues: Clues): void {
  const { cells, columns, down = [], across = [] } = clues;
  for (const [cell, clue] of cells.entries()) {
    const place = placeOf(cell, clues);
    if (clue === NO_CLUE && (cell < columns || cell % columns === 0))
      refuse(`${place} is open, but the first row and column hold the clues`);
    if (down[cell] > 0 && cells[cell + columns] !== NO_CLUE)
      refuse(`the ${down[cell]} down at ${place} has no open cell below it`);
    if (across[cell] > 0 && cells[cell + 1] !== NO_CLUE)
      refuse(`the ${across[cell]} across at ${place} has no open cell after it`);
  }
}

export function foundOf(clues: Clues, title?: string, warnings: readonly string[] = []): Found {
  const { genre, rows, columns, cells } = clues;
  const largest =
    genre === 'hashi' ? 4 * (clues.mostBridges ?? 2) : (LARGEST_NUMBERS[genre] ?? Number.POSITIVE_INFINITY);
  const tooLarge = cells.findIndex((clue) => clue > largest);
  if (tooLarge >= 0)
    refuse(
      `${placeOf(tooLarge, clues)} is ${cells[tooLarge]}, and no number of ${GENRES[genre].title} is above ${largest}`,
    );
  if (genre === 'binairo' && (rows % 2 === 1 || columns % 2 === 1))
    refuse(`a Binairo has even sides, and this is ${sizeName(clues)}`);
  if ((genre === 'nurikabe' || genre === 'hashi') && cells.includes(0))
    refuse(
      `${placeOf(cells.indexOf(0), clues)} is 0, and no number of ${GENRES[genre].title} is; write - for an empty cell`,
    );
  if (genre === 'kakuro') checkKakuro(clues);
  return { puzzle: puzzleOfClues(clues, title), warnings };
}
