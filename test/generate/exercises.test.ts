import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { blocksText } from '../../src/explain/document/write-blocks.js';
import { exerciseFor } from '../../src/generate/exercises/sheet.js';
import { TOPICS } from '../../src/generate/exercises/topics.js';
import { LESSONS } from '../../src/tutor/lessons/lessons.js';
import { hornsplit, scratchFolder } from '../support/cli.js';

/** A printed clause as its premises and heads. */
function sidesOf(item: string) {
  const text = item.replace(/^C\d+: /, '');
  const [premises, heads] = text.includes('→')
    ? text.split('→')
    : [text.match(/¬\w/g)?.join() ?? '', text.replace(/¬\w/g, '')];
  return [premises, heads].map((side) => side.match(/[a-h]/g) ?? []);
}

const holds = ([premises, heads], letters) =>
  !premises.every((each) => letters.includes(each)) || heads.some((each) => letters.includes(each));
const SETS = [...'abcdefg'].reduce((sets, letter) => sets.flatMap((set) => [set, [...set, letter]]), [[]]);
const lettersIn = (text: string) => text.match(/\b[a-g]\b/g) ?? [];

describe.each(Object.keys(TOPICS))('%s', (topic) => {
  const exercises = Array.from({ length: 20 }, (_, seed) => exerciseFor(topic, seed, 0));

  test('is a lesson, and gives each seed its own exercise', () => {
    expect(LESSONS.map(({ name }) => name)).toContain(topic);
    expect(new Set(exercises.map(({ question }) => blocksText(question, 'text'))).size).toBe(20);
    expect(exerciseFor(topic, 3, 0)).toEqual(exercises[3]);
  });

  test('has a key that a truth table confirms', () => {
    for (const { question, key } of exercises) {
      const clauses = question[1].items.map(sidesOf);
      const text = blocksText(key, 'text');
      if (topic === 'clauses') {
        const letters = lettersIn(/false if (.*) are true/.exec(question[0].text)[1]);
        const wanted = clauses.map((clause) => [clause[1].length < 2 ? 'yes' : 'no', `${holds(clause, letters)}`]);
        expect(key[1].rows.slice(1).map((row) => row.slice(3))).toEqual(wanted);
      } else if (topic === 'renaming') {
        const mends = (set) =>
          clauses.every(
            ([premises, heads]) =>
              premises.filter((each) => set.includes(each)).length +
                heads.filter((each) => !set.includes(each)).length <
              2,
          );
        expect(SETS.filter(mends).filter(({ length }) => length <= 2)).toContainEqual(text.match(/(?<== ¬)\w/g));
        expect(SETS.filter(mends).every(({ length }) => length >= 2)).toBe(true);
      } else {
        const models = SETS.filter((set) => clauses.every((clause) => holds(clause, set)));
        const [, kind, values] = /In (the minimal|one) model, (.*)/.exec(text) ?? [];
        expect(text.includes('formula is unsatisfiable')).toBe(models.length === 0);
        if (kind) expect(kind === 'one' ? models : models.slice(0, 1)).toContainEqual(lettersIn(values));
      }
    }
  });
});

test('the key goes to a file of its own, in the format of its ending', () => {
  const [sheet, key] = ['sheet.tex', 'key.html'].map((name) => join(scratchFolder(), name));
  expect(hornsplit(['generate', '--topic', 'marking', '--seed', '1', '-o', sheet, '--key', key]).code).toBe(0);
  expect(readFileSync(sheet, 'utf8')).toMatch(/^% A fragment(?![\s\S]*Key to)/);
  expect(readFileSync(key, 'utf8')).toMatch(/^<!doctype[\s\S]*letters set to true/);
});

test.each([
  [['--topic', 'sudoku'], 'a sheet of grids'],
  [['--topic', 'marking', '--format', 'json'], 'not as json'],
  [['--format', 'latex'], 'needs --topic'],
])('refuses %j', (args, message) => {
  expect(hornsplit(['generate', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
