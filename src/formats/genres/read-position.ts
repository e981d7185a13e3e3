// A player's position on the board of a genre: a row of characters for each row of the solution.
import { hasStates, inRows } from '../../puzzle/genres/genres.js';
import { valueOfDigit } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { quoted } from '../plain-text.js';
import { refuse } from '../variants/assemble.js';

/** The value of each cell, with 0 where the player has not decided. */
export function positionIn(text: string, puzzle: Puzzle): Uint8Array {
  const { layout } = puzzle;
  const cells = inRows<number>(puzzle, (cell) => cell, -1);
  const rows = text
    .split(/[\r\n/]+/)
    .filter((row) => !/^\s*(?:$|#.*[a-wyz]{2})/i.test(row))
    .map((row) => [...row.replace(/[\s,;]/g, '')]);
  if (rows.length !== cells.length) refuse(`it has ${rows.length} rows, and needs ${cells.length}`);
  const entries = new Uint8Array(puzzle.givens.length);
  for (const [index, row] of rows.entries()) {
    if (row.length !== cells[index].length)
      refuse(`its row ${index + 1} has ${row.length} characters, and needs ${cells[index].length}`);
    for (const [place, sign] of row.entries()) {
      // What stands in the place of a clue does not matter.
      if (cells[index][place] < 0 || '.-_?'.includes(sign)) continue;
      const digit = /\d/.test(sign)
        ? Number(sign)
        : 'xX'.includes(sign)
          ? 0
          : hasStates(puzzle) && '#*'.includes(sign)
            ? 1
            : Number.NaN;
      const value = valueOfDigit(digit, layout);
      if (!(value >= 0 && value <= layout.valueCount))
        refuse(
          `its row ${index + 1} has ${quoted(sign)}; write ${layout.isTwoWay ? '1 or # for a mark, 0 or x for none,' : 'a digit,'} or . for undecided`,
        );
      entries[cells[index][place]] = value;
    }
  }
  return entries;
}
