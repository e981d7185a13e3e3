import { expect, test } from 'vitest';
import { hornsplit } from '../support/cli.js';

test('an input may start with a dash, and keeps its place', () => {
  expect(hornsplit(['sat', '-> a', '--algorithm', 'linear']).stdout).toBe('s SATISFIABLE\nv a 0\n');
  expect(hornsplit(['count', '-'.repeat(15).concat('1'), '.'.repeat(16)]).stdout).toBe('72\n288\n');
});

test.each([
  [['solve', '--frist'], 'Did you mean --first?'],
  [['puzzles/lecture.txt'], 'try: hornsplit solve puzzles/lecture.txt'],
  [['a -> b'], "try: hornsplit sat 'a -> b'"],
  [['solve', 'puzzles/formulas/example-1.txt'], 'use sat'],
  [['sat', 'p q'], 'If this is a formula'],
])('%j gets advice', (args, advice) => {
  expect(hornsplit(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(advice) });
});
