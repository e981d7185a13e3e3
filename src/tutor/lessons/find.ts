// Lessons by name or number.

import { printable } from '../../formats/plain-text.js';
import { listed } from '../../support/english.js';
import { InputError } from '../../support/input-error.js';
import { nearestWord } from '../../support/nearest-word.js';
import { LESSONS, SHORT_ROUTE } from './lessons.js';

const NAME_WIDTH = Math.max(...LESSONS.map(({ name }) => name.length));

export const lessonRow = (index: number): string =>
  `${String(index + 1).padStart(3)}  ${LESSONS[index].name.padEnd(NAME_WIDTH)}  ${LESSONS[index].title}`;

export function routeSentence(): string {
  const numbers = SHORT_ROUTE.map((lesson) => LESSONS.indexOf(lesson) + 1);
  return `The short route: ${listed(numbers.slice(0, -1))} lead to unit propagation, ${numbers.at(-1)} to SplitHornSAT.`;
}

export const lessonList = (): string[] => LESSONS.map((_, index) => lessonRow(index));

const titleWords = ({ title }: { title: string }): string[] => title.toLowerCase().match(/[\w-]{4,}/g) ?? [];

function suggestionFor(word: string): string {
  if (/[./>|&\s]/.test(word)) return '; to work on your own puzzle or formula, add --practice';
  const nearest = nearestWord(word, [...LESSONS.map(({ name }) => name), 'practice', ...LESSONS.flatMap(titleWords)]);
  if (nearest === undefined) return '';
  if (nearest === 'practice') return '; did you mean --practice?';
  const lesson =
    LESSONS.find(({ name }) => name === nearest) ?? LESSONS.find((one) => titleWords(one).includes(nearest));
  return `; did you mean ${lesson?.name}?`;
}

/** The index of a lesson. An unknown name is an `InputError` with a suggestion and the list. */
export function findLesson(wanted: string): number {
  const word = wanted.toLowerCase();
  const index = LESSONS.findIndex(({ name }, index) => word === name || word === String(index + 1));
  if (index >= 0) return index;
  const opening = `there is no lesson "${printable(wanted.slice(0, 40))}"${suggestionFor(word)}`;
  throw new InputError([opening, ...lessonList()].join('\n'));
}
