// Answers in a learner's own words.
import { expect, test } from 'vitest';
import { SMALL } from '../../src/tutor/lessons/grids.js';
import { LESSONS } from '../../src/tutor/lessons/lessons.js';
import { refusalOf, sessionOf, sessionOn, walk } from './walk.js';

const WORDS = 'zero one two three four five six seven eight nine'.split(' ');

/** For each form of a question's own answer, other ways to say the same. */
const REWORDINGS: [RegExp, (...parts: string[]) => string[]][] = [
  [/^C(\d)$/, (n) => [`clause ${n}`, `Clause C${n}.`, `c ${n}`, `#${n}`, `clause ${WORDS[Number(n)]}`]],
  [/^C(\d) C(\d)$/, (m, n) => [`clauses ${m} and ${n}`, `C${m}C${n}`, `clause ${n}, clause ${m}`]],
  [/^([a-z]) ([a-z]) ([a-z])$/, (a, b, c) => [a + b + c, `{${c}${b}${a}}`, `${a}, ${b} and ${c}.`]],
  [/^(\d)$/, (n) => [WORDS[Number(n)], `${n} times`, `about ${n}`]],
  [/^(\d) (\d)$/, (m, n) => [`families ${m} and ${n}`]],
  [/^none$/, () => ['"none"', 'None.', 'none of them', 'nothing']],
  [/^no model$/, () => ['unsat', 'unsatisfiable', 'there is no model', 'no solution', 'none']],
  [/^impossible$/, () => ['not possible', 'no renaming']],
  [/^-([a-z]\d?)$/, (a) => [`${a} must be false`, `not ${a}.`]],
  [/^r(\d)c(\d)$/, (r, c) => [`row ${r} column ${c}`, `cell (${r},${c})`]],
  [
    /^r(\d)c(\d)=(\d)$/,
    (r, c, d) => [
      `row ${r} column ${c} is ${d}`,
      `Row ${r}, col ${c} = ${d}`,
      `column ${c}, row ${r} holds a ${WORDS[Number(d)]}`,
      `${d} in r${r}c${c}`,
    ],
  ],
];

test('each question of each lesson takes its answer in other words', () => {
  const tried = new Set<RegExp>();
  for (const { page } of walk(LESSONS.flatMap(({ exercises }) => exercises))) {
    for (const [form, reword] of REWORDINGS) {
      const parts = form.exec(page.question?.answer ?? '');
      if (!parts) continue;
      tried.add(form);
      for (const answer of reword(...parts.slice(1))) expect(refusalOf(page.question, answer), answer).toBeUndefined();
    }
  }
  expect(tried.size).toBe(REWORDINGS.length);
});

test('a letter with a long name comes before its parts, and a wrong answer in words is still wrong', () => {
  const session = sessionOn('marking', '-> ab; a -> b');
  expect(session.submit('clauses 1 and 2')).toMatch('one clause');
  expect(session.submit('clause 3')).toMatch('"C3" is not one of the clauses');
  expect(['clause 1', 'none', 'ab'].map((answer) => session.submit(answer))).toEqual([undefined, undefined, undefined]);
  const grid = sessionOf([{ exercise: 'solveGrid', puzzle: SMALL }]);
  expect(grid.submit('row 1 column 2 is 1')).toMatch('row 1 has its 1 at r1c1');
  expect(grid.submit('row 1 column 4 is not 3')).toMatch('Crossing out is done for you');
});

test('an implication with no premise still needs its arrow', () => {
  expect(sessionOn('implication', 'b | c').submit('b | c')).toMatch('with an arrow');
  expect(sessionOn('implication', 'b | c').submit('true -> b | c')).toBeUndefined();
});

test.each([
  ['¬a | b', 'if a then b', 'if b then a'],
  ['¬a | ¬d', 'a, d -> 0', 'a, d -> 1'],
  ['b | c', '1 -> b, c', '0 -> b, c'],
])('the clause %s may be written %j, but not %j', (clause, right, wrong) => {
  expect(sessionOn('implication', clause).submit(right)).toBeUndefined();
  expect(sessionOn('implication', clause).submit(wrong)).toBeDefined();
});
