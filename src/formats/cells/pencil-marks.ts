// Pencil marks: each cell lists the digits that it may still hold.

import { valuesOf } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { range } from '../../support/collections.js';
import { countOf, isBlank } from './spelling.js';

const DIGITS = '123456789';

/** The digits of a cell such as `1379`. Solvers add signs to them, as in `5.`, `*28` and `13-7`. */
export function marksIn(cell: string, size: number): string | undefined {
  if (size > DIGITS.length || !/^(?:\d\.|[*#@^-]?\d[\d-]*[*#@^]?)$/.test(cell)) return undefined;
  const digits = cell.replace(/\D/g, '');
  const isSound = new Set(digits).size === digits.length && [...digits].every((digit) => +digit >= 1 && +digit <= size);
  return isSound ? digits : undefined;
}

/** 729 characters, nine for each cell, where the place of a digit holds that digit or a blank. */
function candidateLine(characters: readonly string[]): string[] | undefined {
  const size = DIGITS.length;
  if (characters.length !== size ** 3) return undefined;
  if (!characters.every((mark, index) => mark === DIGITS[index % size] || isBlank(mark))) return undefined;
  const marksAt = (cell: number): string[] => characters.slice(cell * size, (cell + 1) * size);
  return range(size ** 2).map((cell) =>
    marksAt(cell)
      .join('')
      .replace(/[^1-9]/g, ''),
  );
}

/**
 * The digits that each cell allows, if these cells are pencil marks. Unless `isCertain`, a grid with blanks or with
 * only one longer cell is not: there, `45` is more likely a slip of the finger.
 */
export function pencilMarksOf(cells: readonly string[], isCertain: boolean): string[] | undefined {
  const size = Math.sqrt(cells.length);
  if (size > DIGITS.length) return candidateLine(cells);
  if (countOf(cells, (cell) => cell.length > 1) < (isCertain ? 1 : 2)) return undefined;
  const marks = cells.map((cell) => (isBlank(cell) ? isCertain && DIGITS.slice(0, size) : marksIn(cell, size)));
  return marks.every((digits) => typeof digits === 'string') ? marks : undefined;
}

/** A cell with one mark is a given already. Every other cell loses the digits that it does not list. */
export function applyMarks(puzzle: Puzzle, marks: readonly string[]): Puzzle {
  const values = valuesOf(puzzle.layout);
  const excluded = marks.flatMap((allowed, cell) =>
    allowed.length === 1
      ? []
      : values.filter((value) => !allowed.includes(`${value}`)).map((value) => ({ cell, value })),
  );
  return { ...puzzle, excluded };
}
