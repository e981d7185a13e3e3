// Programs that save a game write the player's progress after the puzzle. It is not a second puzzle.
import type { Puzzle } from '../../puzzle/puzzle.js';
import { withEntries, withPencilMarks, withStruck } from '../progress.js';
import type { Part, Passage, ProgressPart } from '../reading.js';

const progress = (addTo: ProgressPart['addTo']): ProgressPart => ({ kind: 'progress', addTo });
const digitsOf = (text: string): number[] => [...text].map((sign) => Number.parseInt(sign, 36) || 0);

/** The name of the section of SadMan Sudoku that a line opens, if it holds progress. */
export const progressSection = (text: string): string | undefined =>
  /^\s*\[(State|PencilMarks|Colou?rs)\]\s*$/i.exec(text)?.[1].toLowerCase();

/** Such a section has a line for each row of the puzzle. */
export class SadManSection implements Passage {
  private readonly rows: string[] = [];

  constructor(
    private readonly name: string,
    private readonly rowCount: number,
  ) {}

  take(text: string): boolean {
    if (this.rows.length === this.rowCount || /^\s*[[#]/.test(text)) return false;
    if (text !== '') this.rows.push(text.replace(/\s/g, ''));
    return true;
  }

  parts(): Part[] {
    const { name, rows } = this;
    if (name === 'state') return [progress((puzzle) => withEntries(puzzle, digitsOf(rows.join(''))))];
    const marks = rows.flatMap((row) => row.split(',').slice(0, this.rowCount)).map(digitsOf);
    const isWhole = name === 'pencilmarks' && marks.length === this.rowCount ** 2;
    return isWhole ? [progress((puzzle) => withPencilMarks(puzzle, marks))] : [];
  }
}

/** Simple Sudoku writes moves under the grid: I to insert or E to exclude, the cell from 00, and last the digit. */
export function simpleSudokuMove(text: string): ProgressPart | undefined {
  const [, letter, place, last] = /^([A-Z])(\d\d)\d{0,4}(\d) *$/.exec(text) ?? [];
  if (letter === undefined) return undefined;
  const cell = Number(place);
  const digit = Number(last);
  return progress((puzzle) => {
    if (letter === 'E') return withStruck(puzzle, [{ cell, value: digit }]);
    const entries = puzzle.givens.map((_, other) => (other === cell ? digit : 0));
    return letter === 'I' ? withEntries(puzzle, entries) : puzzle;
  });
}

/** Simple Sudoku draws this frame around each grid that it copies: the puzzle, the state of play, the pencil marks. */
export const isStarFrame = (text: string): boolean => /^\s*\*-+\*\s*$/.test(text);

/** `later` as progress, if it keeps every given of the puzzle and adds digits or pencil marks. */
export function progressOn({ layout, givens }: Puzzle, later: Puzzle): ProgressPart | undefined {
  const keepsGivens = givens.every((digit, cell) => digit === 0 || digit === later.givens[cell]);
  const addsSomething = later.excluded !== undefined || givens.some((digit, cell) => digit !== later.givens[cell]);
  if (later.layout !== layout || !keepsGivens || !addsSomething) return undefined;
  return progress((puzzle) => withStruck(withEntries(puzzle, later.givens), later.excluded ?? []));
}
