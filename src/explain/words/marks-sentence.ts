// Why a genre's rule settles some cells of a board of marks.
import type { Position } from '../../deduce/position.js';
import { genreOf, stateText } from '../../puzzle/genres/genres.js';
import type { Rule } from '../../puzzle/rule.js';
import { capitalised, listed, numberWord } from '../../support/english.js';

const MOST_GROUNDS_NAMED = 8;
const MOST_RULES_NAMED = 4;

/** How a count stands: what it has, and what is left for the rest. */
function tally(
  { cells, values: [least, most] = [] }: Rule,
  { grid, problem: { puzzle } }: Position,
): string | undefined {
  const [open, unmarked, marked] = [0, 1, 2].map((value) => cells.filter((cell) => grid[cell] === value).length);
  if (most === 0 || (least === 0 && most === 1)) return undefined;
  // Where both values are symbols, the count is as much of the one as of the other.
  if (genreOf(puzzle)?.states?.[0].glyph !== 'empty')
    return `${capitalised(numberWord(most))} ${most > 1 ? 'are' : 'is'} ${stateText(unmarked === most ? 1 : 2, puzzle, most)} already.`;
  if (marked === most) return `It has ${numberWord(most)} already.`;
  const site = puzzle.layout.lattice ? 'edge' : 'cell';
  const left = open === 1 ? `only one ${site} is left` : `only ${numberWord(open)} ${site}s are left`;
  return marked === 0 ? `${capitalised(left)}.` : `It has ${numberWord(marked)}, and ${left}.`;
}

/** `groundsText` puts into words the `groundCount` cells that the step rests on. */
export function marksReason(
  rules: readonly Rule[],
  position: Position,
  groundsText: () => string,
  groundCount: number,
): string {
  const [rule, ...others] = rules;
  const otherNames = listed(
    others.map(({ name }) => name),
    'and',
    MOST_RULES_NAMED,
  );
  const alone = `Look at ${rule.name}, which ${rule.meaning}`;
  const look = others.length > 0 ? `${alone}, together with ${otherNames}.` : `${alone}.`;
  if (rule.kind === 'runs' && rule.values?.length) {
    const settled = groundCount > 0 ? ' round the settled cells' : '';
    return `${look} Wherever ${rule.values.length > 1 ? 'they fit' : 'it fits'}${settled}, some cells come out the same.`;
  }
  if (rule.kind === 'claimed' && rule.value === 0) return `${alone}. What no island can take in is sea.`;
  const counted = rule.kind === 'marks' ? tally(rule, position) : undefined;
  if (counted) return `${look} ${counted}`;
  return groundCount === 0 || groundCount > MOST_GROUNDS_NAMED ? look : `${look} Already ${groundsText()}.`;
}
