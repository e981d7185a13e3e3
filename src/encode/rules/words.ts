// Phrases for what auxiliary variables mean.
import { type Cell, cellName } from '../../puzzle/layout.js';

/** "1, 5 and 9". */
export const listOf = (items: readonly (string | number)[], joint: 'and' | 'or'): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} ${joint} ${items.at(-1)}` : `${items[0]}`;

/** "the digits of r1c1 and r1c2", or of a longer list by its ends. */
export function digitsOf(cells: readonly Cell[], size: number): string {
  const names = cells.map((cell) => cellName(cell, size));
  return names.length > 4
    ? `the ${names.length} digits from ${names[0]} to ${names.at(-1)}`
    : `the digits of ${listOf(names, 'and')}`;
}
