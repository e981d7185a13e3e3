// What every reader of a genre ends with: the clues are checked against each other, and become a puzzle.
import { placeName } from '../../puzzle/genres/checking.js';
import { type Clues, LARGEST_SIDE, NO_CLUE, USUAL_MOST_BRIDGES } from '../../puzzle/genres/clues.js';
import { GENRES, puzzleOfClues } from '../../puzzle/genres/genres.js';
import { sizeName } from '../../puzzle/layout.js';
import { plural } from '../../support/english.js';
import { type Found, refuse } from '../variants/assemble.js';

export type Size = Pick<Clues, 'rows' | 'columns'>;

/** What a reader finds besides the genre and the size. */
export type Fields = Partial<Clues> & Pick<Clues, 'cells'>;

export const COLOURS = 'this is a colour nonogram, and only black and white ones are solved';
export const HIDDEN_RUN = 'a run has a hidden length, and such nonograms are not read';

/** The largest number that a cell of each genre may show. */
const LARGEST_NUMBERS: Partial<Record<Clues['genre'], number>> = { akari: 4, minesweeper: 8, slitherlink: 4 };

/** A size is checked before any array is made for it. */
export function checkedSize(rows: number, columns: number): Size {
  if (!(rows >= 1 && columns >= 1)) refuse('the board needs at least one row and one column');
  if (Math.max(rows, columns) > LARGEST_SIDE)
    refuse(`the board is ${rows}×${columns}, over the limit of ${LARGEST_SIDE}×${LARGEST_SIDE}`);
  return { rows, columns };
}

export const blanks = (count: number): number[] => new Array(count).fill(NO_CLUE);
export const blankCells = ({ rows, columns }: Size): number[] => blanks(rows * columns);

const placeOf = (cell: number, { columns }: Size): string => placeName([Math.floor(cell / columns), cell % columns]);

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

/** With equally many stars in each, the rows, the columns and the regions must be equally many. */
function checkStarBattle(clues: Clues): void {
  const regions = new Set(clues.cells).size;
  if (clues.rows !== clues.columns) refuse(`a Star Battle is square, and this is ${sizeName(clues)}`);
  if (regions !== clues.rows)
    refuse(
      `a Star Battle has a region for each row, and this has ${plural(regions, 'region')} for ${plural(clues.rows, 'row')}`,
    );
}

function checkNumbers(clues: Clues): void {
  const { genre, cells, mostBridges = USUAL_MOST_BRIDGES } = clues;
  const { title } = GENRES[genre];
  const largest = genre === 'hashi' ? 4 * mostBridges : (LARGEST_NUMBERS[genre] ?? Number.POSITIVE_INFINITY);
  const tooLarge = cells.findIndex((clue) => clue > largest);
  if (tooLarge >= 0)
    refuse(`${placeOf(tooLarge, clues)} is ${cells[tooLarge]}, and no number of ${title} is above ${largest}`);
  if ((genre === 'nurikabe' || genre === 'hashi') && cells.includes(0))
    refuse(
      `${placeOf(cells.indexOf(0), clues)} is 0, and the numbers of ${title} begin at 1; write - for an empty cell`,
    );
}

export function foundOf(clues: Clues, title?: string, warnings: readonly string[] = []): Found {
  const { genre, rows, columns } = clues;
  checkNumbers(clues);
  if (genre === 'binairo' && (rows % 2 === 1 || columns % 2 === 1))
    refuse(`a Binairo has even sides, and this is ${sizeName(clues)}`);
  if (genre === 'kakuro') checkKakuro(clues);
  if (genre === 'starbattle') checkStarBattle(clues);
  return { puzzle: puzzleOfClues(clues, title), warnings };
}
