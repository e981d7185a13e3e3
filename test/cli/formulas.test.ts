import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkProof } from '../support/check-proof.js';
import { hornsplit, LAUNCHER, scratchFolder } from '../support/cli.js';
import { dimacsOf, pigeons } from '../support/formula-text.js';

test('encode and sat --proof certify an unsolvable puzzle', () => {
  const proof = join(scratchFolder(), 'proof.drat');
  const dimacs = hornsplit(['encode', '--encoding', 'minimal', '12....3.......4.']).stdout;
  expect(hornsplit(['sat', '--proof', proof], dimacs)).toEqual({ code: 20, stdout: 's UNSATISFIABLE\n', stderr: '' });
  const clauses = dimacs.match(/^[-\d].*/gm).map((line) => line.split(' ').slice(0, -1).map(Number));
  expect(checkProof(clauses, readFileSync(proof, 'utf8'))).toBe('refuted');
});

test('a renamed formula is one that a Horn method takes, and all but its answer is comments', () => {
  const path = 'puzzles/formulas/renamable.txt';
  const refusal = hornsplit(['sat', '--algorithm', 'marking', path]);
  expect(refusal).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('clause 1 has 2 heads') });
  const horn = hornsplit(['analyze', '--rename', path]).stdout;
  const { code, stdout } = hornsplit(['sat', '--algorithm', 'marking', '--trace', '--stats'], horn);
  expect([code, stdout.replace(/^c\b.*\n/gm, '')]).toEqual([
    10,
    's SATISFIABLE\nv -cake -coffee -tea thirsty -tired 0\n',
  ]);
});

test('graph takes a puzzle as well as a formula', () => {
  expect(hornsplit(['graph', '--cell', 'r7c5', 'puzzles/lecture.txt']).stdout).toMatch(/^digraph.*r7c5.* -> /s);
  expect(hornsplit(['graph', '--cell', 'r7c5', 'a & b']).stderr).toMatch('no such letter');
});

test('Ctrl-C ends a long search, and leaves no half-written proof', async () => {
  const folder = scratchFolder();
  const child = spawn(process.execPath, [LAUNCHER, 'sat', '--trace', '--proof', join(folder, 'proof.drat')]);
  child.stdin.end(dimacsOf(pigeons(14)));
  await once(child.stdout, 'data');
  child.stdout.resume();
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(readdirSync(folder)).toEqual([]);
});

test('count takes formulas and puzzles together, in their order', () => {
  const { stdout, code } = hornsplit(['count', 'a | b', 'puzzles/multiple.txt', 'puzzles/formulas/tea.txt', 'a & ~a']);
  expect([stdout, code]).toEqual(['3\n2\n3\n0\n', 1]);
  expect(hornsplit(['count', '--list', '--limit', '1', 'a & ~b; c | d'])).toMatchObject({
    stdout: expect.stringMatching(/^a -b .*\n$/),
    stderr: '1+\n',
  });
});

test('a query on DIMACS names variables by number, and keeps the numbers of the clauses', () => {
  const { stdout } = hornsplit(['ask', '-', '-2 | 3'], 'p cnf 3 2\n1 -1 0\n-2 3 0\n');
  expect(stdout).toMatch(/^yes[\s\S]*C2: P2 → P3/);
});

test('no name can be a command of LaTeX', () => {
  const { stdout } = hornsplit(['sat', '--trace', '--format', 'latex', 'x_y & a_{b_c} & P_1 & 中']);
  expect(stdout).toContain('P$_{1}$, a\\_\\{b\\_c\\}, x\\_y and {[}U+4E2D] are true');
});

test('the overview fits a terminal of 80×24 with its prompt', () => {
  const lines = hornsplit([]).stdout.trimEnd().split('\n');
  expect([lines.length < 24, lines.filter(({ length }) => length > 79)]).toEqual([true, []]);
  expect(lines.filter((line) => line.startsWith('For '))).toHaveLength(3);
});
