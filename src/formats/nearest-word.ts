import { range } from '../puzzle/layout.js';

/** The fewest letters to add, drop or change to turn one word into the other. */
function editDistance(first: string, second: string): number {
  let row = range(second.length + 1);
  for (const letter of first) {
    const next = [row[0] + 1];
    for (let i = 1; i < row.length; i++) {
      next.push(Math.min(row[i] + 1, next[i - 1] + 1, row[i - 1] + (letter === second[i - 1] ? 0 : 1)));
    }
    row = next;
  }
  return row[second.length];
}

/** The nearest of `words`, if it is near enough to have been meant. */
export function nearestWord(typed: string, words: readonly string[]): string | undefined {
  const short = typed.slice(0, 40);
  const distances = words.map((word) => editDistance(short, word));
  const least = Math.min(...distances);
  if (least <= Math.min(Math.max(2, short.length / 3), short.length - 1)) return words[distances.indexOf(least)];
  return words.find((word) => word.length > 3 && (word.startsWith(short) || short.startsWith(word)));
}
