// What the games share: the way to an ID, and two run-length codes.
import type { Cell } from '../../../puzzle/layout.js';
import { range } from '../../../support/collections.js';
import { quoted } from '../../plain-text.js';
import { areasOf, percentDecoded, refuse, wholeNumber } from '../assemble.js';

/** 1 for `a`, up to 26 for `z`. */
export const letterValue = (letter: string): number => Number.parseInt(letter, 36) - 9;

/** Numbers fill cells, letters skip them, and `_` parts two numbers. A skipped cell is 0. */
export function numberGrid(text: string, size: number): number[] {
  const cells: number[] = [];
  for (const [token] of text.matchAll(/\d+|[^_]/g)) {
    if (/\d/.test(token)) cells.push(wholeNumber(token));
    else if (/[a-z]/.test(token)) cells.push(...range(letterValue(token)).fill(0));
    else refuse(`${quoted(token)} does not belong in a grid`);
    if (cells.length > size * size) refuse(`the grid has more than ${size * size} cells`);
  }
  return cells.length === size * size ? cells : refuse(`the grid has ${cells.length} cells, and needs ${size * size}`);
}

/** For each inner edge, whether it is open. Each letter is some open edges and then a wall, but `longest` has no wall. */
function openEdges(text: string, count: number, longest: 'y' | 'z'): boolean[] {
  const edges: boolean[] = [];
  for (const [, letter, repeats] of text.matchAll(/(.)(\d*)/g)) {
    if (!/[_a-z]/.test(letter) || letter > longest) refuse(`${quoted(letter)} does not belong among the walls`);
    const run = range(letter === '_' ? 0 : letterValue(letter)).map(() => true);
    for (let left = Number(repeats || 1); left > 0 && edges.length <= count + 1; left--) {
      edges.push(...run, ...(letter === longest ? [] : [false]));
    }
  }
  // The code ends with one wall more than the grid has edges.
  return edges.length === count + 1
    ? edges
    : refuse(`the walls do not fit the grid: there are too ${edges.length > count ? 'many' : 'few'}`);
}

/** The areas that walls part a grid into, ordered by their first cell. */
export function wallAreas(text: string, size: number, longest: 'y' | 'z'): Cell[][] {
  const half = size * (size - 1);
  const edges = openEdges(text, 2 * half, longest);
  let labels = range(size * size);
  for (const edge of range(2 * half).filter((edge) => edges[edge])) {
    // Edges between left and right come row by row, then those between upper and lower column by column.
    const line = Math.floor((edge % half) / (size - 1));
    const along = (edge % half) % (size - 1);
    const cell = edge < half ? line * size + along : along * size + line;
    const kept = labels[cell];
    const joined = labels[cell + (edge < half ? 1 : size)];
    labels = labels.map((label) => (label === joined ? kept : label));
  }
  return areasOf(labels);
}

/** The ID in a link to a game, or the text itself. */
export const gameIdIn = (text: string): string => percentDecoded(text.replace(/^[^#]*\.html#/, ''));

export function refuseSeed(id: string): void {
  if (/^\w+#/.test(id))
    refuse('a random seed needs the game\'s own generator; give the game ID, which has a ":" (Game, Specific)');
}
