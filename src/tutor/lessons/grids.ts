// The grids of the lessons.
import { boxLayout, defaultBox } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';

function grid(rows: string): Puzzle {
  const givens = Uint8Array.from(rows.replaceAll(' ', ''), (symbol) => Number(symbol) || 0);
  return { layout: boxLayout(defaultBox(Math.sqrt(givens.length))), givens };
}

export const SMALL: Puzzle = grid('1... ..2. .3.. ...4');
export const STALLING: Puzzle = grid('...3.. ....5. 4.5... 2....4 164... 5.....');
/** `STALLING`, with the digits that the minimal encoding finds. */
export const STALLED: Puzzle = grid('6..3.. 3...5. 4.5... 2....4 164... 5.....');
export const SPLITTING: Puzzle = grid('...... ....45 ...4.. ..2.16 2.6... .436..');
export const LECTURE: Puzzle = grid(
  '.......1. 4........ .2....... ....5.4.7 ..8...3.. ..1.9.... 3..4..2.. .5.1..... ...8.6...',
);
