// Programs that save a game write the player's progress after the puzzle. It is not a second puzzle.
import type { Puzzle } from '../../puzzle/puzzle.js';

/** SadMan Sudoku: each of these sections has a line for each row of the puzzle. */
export const isProgressSection = (text: string): boolean => /^\s*\[(?:State|PencilMarks|Colou?rs)\]\s*$/i.test(text);

/** Simple Sudoku draws this frame around each grid that it copies: the puzzle, the state of play, the pencil marks. */
export const isStarFrame = (text: string): boolean => /^\s*\*-+\*\s*$/.test(text);

/** Whether `later` keeps every given of the puzzle, and adds digits or pencil marks. */
export function isProgressOn({ layout, givens }: Puzzle, later: Puzzle): boolean {
  if (later.layout !== layout || givens.some((digit, cell) => digit !== 0 && digit !== later.givens[cell]))
    return false;
  return later.excluded !== undefined || givens.some((digit, cell) => digit !== later.givens[cell]);
}
