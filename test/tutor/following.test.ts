// What a new student needs in order to follow: words that are explained, labels that stay, and a way through.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SMALL } from '../../src/tutor/lessons/grids.js';
import { LESSONS, SHORT_ROUTE } from '../../src/tutor/lessons/lessons.js';
import { Menu } from '../../src/tutor/menu.js';
import type { Page } from '../../src/tutor/page.js';
import { PageView } from '../../src/tutor/page-view.js';
import { practiceOnPuzzle } from '../../src/tutor/practice.js';
import type { Exercise, Lesson } from '../../src/tutor/script.js';
import { frameText, type View } from '../../src/view/frame.js';
import { puzzleIn } from '../support/rules.js';
import { screenOf } from '../terminal/draw.js';
import { lesson, sessionOf, sessionOn, walk } from './walk.js';

const textOn = (view: View): string => frameText(view.frame(screenOf()), screenOf().theme);
const pagesOf = (exercises: readonly Exercise[]): Page[] => Array.from(walk(exercises), ({ page }) => page);

function wordsOf({ scene, lead, text, question }: Page): string {
  const panels = scene.panels.flatMap(({ title, rows }) => [title, ...rows.map((row) => row.text)]);
  return [...panels, lead, text, question?.prompt, question?.hint].join(' ');
}

const TERMS: [term: RegExp, explanation: string][] = [
  [/vertex/, 'A point is called a vertex'],
  [/\bedge/i, 'an arrow an edge'],
  [/queue/i, 'a line called the queue'],
  [/encoding/, 'are called an encoding'],
  [/lecture/, 'the notes of a lecture'],
  [/, \w+ ->/, 'A comma means "and" left of the arrow, and "or" right of it'],
  [/✗/, 'A ✗ shows a false letter'],
  [/\bopen\b/, 'no value yet is open'],
  [/branch/, 'called branches'],
  [/violated/, 'is called violated'],
  [/assum/, 'give it that value on trial'],
  [/conflict/, 'A conflict is a clause'],
  [/engine|\bbare\b/, 'no lesson explains this word'],
];

const ROUTES: Lesson[][] = [
  [...SHORT_ROUTE, ...LESSONS.slice(9)],
  ...LESSONS.slice(2, 6).map((sideTrip) => [...LESSONS.slice(0, 2), sideTrip]),
];

test.each(ROUTES.map((route) => [route.at(-1).name, route] as const))(
  'on the way to %s, a term is explained on the page where it first comes',
  (_, route) => {
    const pages = pagesOf(route.flatMap(({ exercises }) => exercises)).map(wordsOf);
    for (const [term, explanation] of TERMS) {
      expect(pages.find((page) => term.test(page)) ?? explanation).toContain(explanation);
    }
  },
);

test('the menu shows the short route, and takes a number of two digits', () => {
  const menu = new Menu();
  const starred = Array.from(textOn(menu).matchAll(/^.\* +(\d+)/gm), ([, number]) => Number(number));
  expect(starred).toEqual([1, 2, 7, 8, 9]);
  expect(textOn(menu)).toContain('1, 2, 7 and 8 lead to unit propagation, 9 to SplitHornSAT');
  for (const key of ['1', '1', 'enter']) menu.press(key, screenOf());
  expect(textOn(menu)).toMatch(/^Lesson 11/);
});

test('the count of pages follows the choices of the learner', () => {
  const menu = new Menu(1);
  const answer = (text: string): void => {
    for (const key of [...text, 'enter']) menu.press(key, screenOf());
  };
  const count = pagesOf(lesson('marking').exercises).length;
  expect(textOn(menu)).toContain(`page 1 of ${count}`);
  for (const text of ['', 'C2', 'C4', 'C1', 'none', 'abc', '', 'abcg', '', 'C5', 'C2', 'C4', 'C3', 'C1']) answer(text);
  expect(textOn(menu)).toContain(`page ${count} of ${count}`);
  const splitting = new Menu(8);
  const before = /of (\d+)/.exec(textOn(splitting))[1];
  const answers = pagesOf(lesson('splitting').exercises).map(({ question }) => question?.answer ?? '');
  for (const text of [...answers.slice(0, answers.indexOf('r1c1=3')), 'r1c1=5']) {
    for (const key of [...text, 'enter']) splitting.press(key, screenOf());
  }
  expect(Number(/of (\d+)/.exec(textOn(splitting))[1])).toBeLessThan(Number(before));
});

test('a clause keeps its label through every branch of SplitHornSAT', () => {
  const textbook = lesson('splitting').exercises.filter(({ exercise }) => exercise === 'textbook');
  const pages = pagesOf(textbook);
  const rows = new Set(pages.flatMap(({ scene }) => scene.panels[0].rows.map(({ text }) => text.replace(/[✓✗]/g, ''))));
  expect(new Set(Array.from(rows, (row) => row.split(':')[0])).size).toBe(rows.size);
  const deciding = pages.filter(({ question }) => question?.prompt.includes('minimal model'));
  expect(deciding.map(({ lead }) => lead)).toEqual([undefined, undefined]);
});

test('the renaming that a refusal offers is then accepted, and an obstacle is shown step by step', () => {
  const session = sessionOn('renaming', 'a | b; ~a | ~c; ~b | c');
  const [, offered] = /rename (.*) together/.exec(session.submit('impossible'));
  expect(session.submit(offered[0])).toMatch('a good start');
  expect(session.submit(offered)).toBeUndefined();
  const hopeless = sessionOn('renaming', 'a | b | c; ~a | ~b | ~c');
  hopeless.submit('impossible');
  expect(wordsOf(hopeless.current.page)).toMatch(
    /If you keep a: +a is a head of C1, so you must rename b.*rename a.*keep a/,
  );
});

test("the learner's digits never look like givens, even with no colour", () => {
  const session = sessionOf([{ exercise: 'solveGrid', puzzle: SMALL }]);
  session.submit('r1c4=3');
  expect(textOn(new PageView('', session, 'quit'))).toMatch(/\[1\].*\(3\)/);
});

test.each(['splits', 'variants/sandwich', 'variants/jigsaw'])(
  'practice on %s fits 80 columns after a split',
  async (name) => {
    const puzzle = await puzzleIn(readFileSync(`puzzles/${name}.txt`, 'utf8'));
    const session = sessionOf(
      practiceOnPuzzle({ ...puzzle, givens: puzzle.givens.map((given, cell) => (cell < 54 ? given : 0)) }),
    );
    const view = new PageView('Practice', session, 'quit');
    for (let page = 0; page < 90 && !textOn(view).includes('Splits'); page++) {
      session.submit(session.current.page.question?.answer ?? '');
    }
    expect(textOn(view)).toContain('1st branch');
    expect(textOn(view)).not.toContain('Widen');
  },
);

test.each([
  ['unsolvable', /has no solution/],
  ['multiple', /more than one solution/],
  ['splits', /^Place singles/],
])('practice on %s says first what it is in for', async (name, opening) => {
  const puzzle = await puzzleIn(readFileSync(`puzzles/${name}.txt`, 'utf8'));
  expect(sessionOf(practiceOnPuzzle(puzzle)).current.page.lead).toMatch(opening);
});
