import { range } from './collections.js';

const LONGEST_WORD = 40;

/** The fewest letters to add, drop, change or exchange with the next, to turn one word into the other. */
function editDistance(first: string, second: string): number {
  // rows[i][j] is the distance from the first i letters of one word to the first j of the other.
  const rows = [range(second.length + 1)];
  for (let i = 1; i <= first.length; i++) {
    const row = [i];
    for (let j = 1; j <= second.length; j++) {
      const changed = rows[i - 1][j - 1] + Number(first[i - 1] !== second[j - 1]);
      const isExchange = i > 1 && j > 1 && first[i - 1] === second[j - 2] && first[i - 2] === second[j - 1];
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, isExchange ? rows[i - 2][j - 2] + 1 : changed, changed));
    }
    rows.push(row);
  }
  return rows[first.length][second.length];
}

/** The nearest of `words`, if it is within `mostEdits` or, without that limit, near enough to have been meant. */
export function nearestWord(typed: string, words: readonly string[], mostEdits?: number): string | undefined {
  const short = typed.slice(0, LONGEST_WORD);
  const limit = mostEdits ?? Math.min(Math.max(2, short.length / 3), short.length - 1);
  const alike = words.filter((word) => Math.abs(word.length - short.length) <= limit);
  const distances = alike.map((word) => editDistance(short, word));
  const least = Math.min(...distances);
  if (least <= limit) return alike[distances.indexOf(least)];
  if (mostEdits !== undefined || short === '') return undefined;
  return words.find((word) => word.length > 3 && (word.startsWith(short) || short.startsWith(word)));
}
