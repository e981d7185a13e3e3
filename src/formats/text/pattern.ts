import type { Puzzle } from '../../puzzle/puzzle.js';
import type { ReadOptions } from '../reading.js';
import { LARGEST_BULK_SIZE, type Pattern } from './bulk-lines.js';
import type { PuzzleLine } from './puzzle-line.js';

/** Shorter than the smallest puzzle. */
const LONGEST_USUAL_ID = 15;

/** What the fast path may take to be like this line, if anything. */
export function patternOf({ around, hasRival }: PuzzleLine, puzzle: Puzzle, options: ReadOptions): Pattern | undefined {
  const { layout, symbols, givens, excluded } = puzzle;
  if (!around || hasRival || excluded || layout.size > LARGEST_BULK_SIZE) return undefined;
  const ids = around.before.map((word) => word.length).filter((length) => length < givens.length);
  return {
    layout,
    symbols,
    longestId: ids.reduce((longest, length) => Math.max(longest, length), LONGEST_USUAL_ID),
    isFull: !givens.includes(0),
    hasLongTail: around.after.join(' ').length >= givens.length / 2,
    checksBoxes: !options.box && layout.box?.rows !== layout.box?.columns,
  };
}
