// Lessons by name or number.
import { printable } from '../../../formats/plain-text.js';
import { InputError } from '../../../logic/input-error.js';
import { LESSONS } from './lessons.js';

const NAME_WIDTH = Math.max(...LESSONS.map(({ name }) => name.length));
/** The share of its letter pairs that a word must have in common with a lesson for that to be suggested. */
const LEAST_LIKENESS = 0.4;

export const lessonRow = (index: number): string =>
  `${String(index + 1).padStart(3)}  ${LESSONS[index].name.padEnd(NAME_WIDTH)}  ${LESSONS[index].title}`;

export const lessonList = (): string[] => LESSONS.map((_, index) => lessonRow(index));

const pairsOf = (word: string): string[] => Array.from(` ${word}`, (letter, at) => letter + (word[at] ?? ' '));

function likeness(word: string, other: string): number {
  const [mine, theirs] = [pairsOf(word), pairsOf(other)];
  return mine.filter((pair) => theirs.includes(pair)).length / Math.max(mine.length, theirs.length);
}

function suggestionFor(word: string): string {
  if (/[./>|&\s]/.test(word)) return '; to work on your own puzzle or formula, add --practice';
  if (likeness(word, 'practice') > 0.5) return '; did you mean --practice?';
  // A word of the title counts too, but a little less than the name.
  const scores = LESSONS.map(({ name, title }) =>
    Math.max(likeness(word, name), ...title.split(/[ ,:]+/).map((part) => 0.9 * likeness(word, part.toLowerCase()))),
  );
  const best = Math.max(...scores);
  return best >= LEAST_LIKENESS ? `; did you mean ${LESSONS[scores.indexOf(best)].name}?` : '';
}

/** The index of a lesson. An unknown name is an `InputError` with a suggestion and the list. */
export function findLesson(wanted: string): number {
  const word = wanted.toLowerCase();
  const index = LESSONS.findIndex(({ name }, index) => word === name || word === String(index + 1));
  if (index >= 0) return index;
  const opening = `there is no lesson "${printable(wanted.slice(0, 40))}"${suggestionFor(word)}`;
  throw new InputError([opening, ...lessonList()].join('\n'));
}
