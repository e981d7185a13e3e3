// A player's position on the board of a genre: a row of characters for each row of the solution.
import { hasStates, inRows } from '../../puzzle/genres/genres.js';
import { cellName, NO_SITE, valueOfDigit } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { plural } from '../../support/english.js';
import { quoted } from '../plain-text.js';
import { refuse, within } from '../variants/assemble.js';

const UNDECIDED = '.-_?';
const SIGNS: Readonly<Record<string, number>> = { x: 0, X: 0, '#': 1, '*': 1 };

/** In a Kakuro, 0 is below the lowest digit, and so comes out as undecided. */
function valueIn(sign: string, puzzle: Puzzle): number {
  const isMarks = hasStates(puzzle);
  const value = valueOfDigit(isMarks ? (SIGNS[sign] ?? Number(sign)) : Number(sign), puzzle.layout);
  if (value >= 0 && value <= puzzle.layout.valueCount) return value;
  return refuse(
    `${quoted(sign)} is no value; write ${isMarks ? '1 or # for a mark, 0 or x for none,' : 'a digit,'} or . for undecided`,
  );
}

/** The value of each cell, with 0 where the player has not decided. */
export function positionIn(text: string, puzzle: Puzzle): Uint8Array {
  const { layout } = puzzle;
  const cells = inRows<number>(puzzle, (cell) => cell, NO_SITE);
  const rows = text
    .split(/[\r\n/]+/)
    .filter((row) => !/^\s*(?:$|#.*[a-wyz]{2})/i.test(row))
    .map((row) => [...row.replace(/[\s,;]/g, '')]);
  if (rows.length !== cells.length) refuse(`it has ${plural(rows.length, 'row')}, and needs ${cells.length}`);
  const entries = new Uint8Array(puzzle.givens.length);
  for (const [index, row] of rows.entries()) {
    if (row.length !== cells[index].length)
      refuse(`its row ${index + 1} has ${row.length} characters, and needs ${cells[index].length}`);
    for (const [place, sign] of row.entries()) {
      const site = cells[index][place];
      // What stands in the place of a clue does not matter.
      if (UNDECIDED.includes(sign) || (site === NO_SITE && !layout.lattice)) continue;
      const value = within(`its row ${index + 1}`, () => valueIn(sign, puzzle));
      if (site === NO_SITE && value > 1)
        refuse(`its row ${index + 1} has a bridge where no two islands face each other`);
      if (site === NO_SITE) continue;
      if (entries[site] !== 0 && entries[site] !== value)
        refuse(`it gives ${cellName(site, layout)} two different values`);
      entries[site] = value;
    }
  }
  return entries;
}
