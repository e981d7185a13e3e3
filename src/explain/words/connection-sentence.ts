// What a clause on demand says, in a player's words.
import type { Connecting } from '../../encode/problem.js';
import { cellName, type Layout } from '../../puzzle/layout.js';
import { listed } from '../../support/english.js';

const MOST_NAMED = 4;

/** "every way from r1c1 to r3c3 leads through r2c2". It reads the same whether the cells are settled or in conflict. */
export function connectionText(
  { argument, rule, cells, witnesses }: Connecting,
  layout: Layout,
  piece = rule.name,
): string {
  const [first, second] = witnesses.map((cell) => cellName(cell, layout));
  const named = listed(
    cells.map((cell) => cellName(cell, layout)),
    argument === 'only-way' || argument === 'outside-loop' ? 'and' : 'or',
    MOST_NAMED,
  );
  switch (argument) {
    case 'cut-off':
      return `no way is left from ${first} to ${named}`;
    case 'only-way':
      return `every way from ${first} to ${second} leads through ${named}`;
    case 'too-far':
      return `${piece} cannot reach as far as ${named}`;
    case 'no-room':
      return `${piece} has too little room${named === first ? '' : ` without ${named}`}`;
    case 'closes-loop':
      return `a line at ${named} would close the loop and leave ${first} outside`;
    case 'outside-loop':
      return `the loop is closed without ${named}`;
  }
}
