// Phrases for what auxiliary variables mean.

import { type Cell, cellName } from '../../puzzle/layout.js';
import { listed } from '../../support/english.js';

/** "the digits of r1c1 and r1c2", or of a longer list by its ends. */
export function digitsOf(cells: readonly Cell[], size: number): string {
  const names = cells.map((cell) => cellName(cell, size));
  return names.length > 4
    ? `the ${names.length} digits from ${names[0]} to ${names.at(-1)}`
    : `the digits of ${listed(names)}`;
}
