// Checks grids against the rules as a player would. It knows nothing of clauses.
import { type Cell, cellName, type Grid, houseName } from './layout.js';
import { digitName, type Puzzle } from './puzzle.js';

/** The first digit that a house holds twice, in words: "5 twice in row 9: r9c1 and r9c9". Blanks are passed over. */
export function findClash(puzzle: Puzzle, grid: Grid = puzzle.givens): string | undefined {
  const { size, houses } = puzzle.layout;
  const holders: Cell[] = new Array(size + 1);
  for (const house of houses) {
    holders.fill(-1);
    for (const cell of house.cells) {
      const digit = grid[cell];
      if (digit !== 0 && holders[digit] >= 0) {
        const cells = `${cellName(holders[digit], size)} and ${cellName(cell, size)}`;
        return `${digitName(digit, puzzle)} twice in ${houseName(house)}: ${cells}`;
      }
      holders[digit] = cell;
    }
  }
  return undefined;
}
