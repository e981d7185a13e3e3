import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { boxLayout } from '../../src/puzzle/layout.js';
import { dialogueLines } from '../../src/tutor/dialogue.js';
import { handoutLines } from '../../src/tutor/handout.js';
import { findLesson } from '../../src/tutor/lessons/find.js';
import { SMALL } from '../../src/tutor/lessons/grids.js';
import { LESSONS } from '../../src/tutor/lessons/lessons.js';
import { practiceOnFormula, practiceOnPuzzle, practiceRound } from '../../src/tutor/practice.js';
import { sceneSize } from '../../src/tutor/scene-frame.js';
import { puzzleIn } from '../support/rules.js';
import { lesson, refusalOf, sessionOf, walk } from './walk.js';

const GUESSES = [
  'none',
  'a',
  '-a',
  'a b',
  'C1',
  '2',
  '77',
  'a -> b',
  'r1c2=5',
  'r3c3=2',
  'r1c1',
  'row 1',
  'unsat',
  ',',
  '{',
  'z'.repeat(900),
];

/** Each page fits 80×24 unscrolled, whatever is answered, and no sentence has a gap in it. */
function expectFit(exercises) {
  for (const turn of walk(exercises)) {
    const { scene, question, text } = turn.page;
    const replies = question ? [question.hint, ...GUESSES.map((guess) => refusalOf(question, guess) ?? '')] : [];
    expect([text, turn.praise, question?.prompt, ...replies].join('|')).not.toMatch(
      /undefined|NaN| {2}| [.,](\s|\||$)/,
    );
    const longest = replies.toSorted((a, b) => a.length - b.length).at(-1);
    for (const isAscii of [false, true]) {
      const theme = { hasColour: false, isAscii };
      const { width, height } = sceneSize(scene, theme);
      const rowsWith = (remark) =>
        dialogueLines(turn, { theme, width: 79, room: 22 - height, field: [], remark }).length;
      const remark = longest && { opening: 'Not quite ("r1c2=5").', text: longest, tone: 'bad' };
      expect(width, text ?? question?.prompt).toBeLessThanOrEqual(79);
      expect(height + Math.max(rowsWith(undefined), rowsWith(remark)), turn.page.lead ?? text).toBeLessThanOrEqual(22);
    }
  }
}

test.each(LESSONS)('every page of $name fits the smallest screen', ({ exercises }) => expectFit(exercises));

test('drawn exercises can be finished, and fit the smallest screen', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(3), (seed, round) => expectFit(practiceRound(seed, round))),
    { numRuns: 6 },
  );
});

test('a seed always draws the same exercises, and each round new ones', () => {
  expect(practiceRound(7, 1)).toEqual(practiceRound(7, 1));
  expect(practiceRound(7, 1)[0]).not.toEqual(practiceRound(7, 2)[0]);
  expect(practiceRound(7, 1)[0]).not.toEqual(practiceRound(8, 1)[0]);
});

const ending = (exercises) => [...walk(exercises)].at(-1).page.text;

test.each([
  ['false', /unsatisfiable/],
  ['a -> b', /minimal model is \{\}/],
  ['-> none; none -> go', /minimal model is \{go, none\}/],
  ['a | ~a; none | b; ~b', /model \{none\}/],
  ['none | b; ~none | c | d; ~c | ~b', /satisfiable, with the model/],
  ['p_{1,2}^3; p_{1,2}^3 -> p_{2,2}^1', /minimal model is \{p_\{1,2\}\^3, p_\{2,2\}\^1\}/],
])('practice on %s', (text, end) => expect(ending(practiceOnFormula(parseFormula(text)))).toMatch(end));

test.each([
  ['0000000000000000', /Solved, after \d+ splits/],
  ['1100000000000000', /no solution/],
  ['1200003000000003', /no solution/],
  ['1234341221434321', /Solved/],
])('practice on the grid %s', (digits, end) => {
  expect(ending(practiceOnPuzzle({ ...SMALL, givens: Uint8Array.from(digits) }))).toMatch(end);
});

test('practice says what is too large or too empty', () => {
  const layout = boxLayout({ rows: 5, columns: 5 });
  expect(() => practiceOnPuzzle({ layout, givens: new Uint8Array(625) })).toThrow('up to 16×16');
  expect(() => practiceOnFormula(parseFormula('a | b\n'.repeat(201)))).toThrow('up to 200 clauses');
  expect(() => practiceOnFormula(parseFormula('a | ~a'))).toThrow('nothing to practise');
});

test('the score leaves out what was missed or helped with', () => {
  const session = sessionOf(lesson('marking').exercises);
  for (const text of ['', 'C1', 'C2', 'C4']) session.submit(text);
  session.help();
  session.submit('C1');
  expect(session.score).toBe('1 of 3 questions right at the first try');
});

test('a lesson is found by name or number, and a near miss gets a suggestion', () => {
  expect(['marking', 'Marking', '2'].map(findLesson)).toEqual([1, 1, 1]);
  expect(() => findLesson('markng')).toThrow(/did you mean marking\?\n +1 +clauses/);
  expect(() => findLesson('propagation')).toThrow('did you mean singles?');
  expect(() => findLesson('practice')).toThrow('did you mean --practice?');
  expect(() => findLesson('my.cnf')).toThrow('add --practice');
  expect(() => findLesson(String(LESSONS.length + 1))).toThrow(/no lesson "\d+"\n/);
});

test('a handout holds the questions and answers, in ASCII if asked', () => {
  const text = [...handoutLines('Title', lesson('pebbling').exercises, true)].join('\n');
  expect(text).toMatch(/^[\n -~]+$/);
  expect(text).toMatch('* T --C1--> o a');
  expect(text).toMatch(/Question: What is the length of the shortest pebbling of F\?\nAnswer: 4\./);
});

test('practice refuses another genre by name', async () => {
  const akari = await puzzleIn('akari\n2 - -\n- x x');
  expect(() => practiceOnPuzzle(akari)).toThrow('not Akari');
});
