// What `watch` and `explain` show is the run that `solve --first` makes.

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { answerOf } from '../../src/puzzle/genres/genres.js';
import { solvePuzzle } from '../../src/solve/solve.js';
import { finish } from '../../src/support/task.js';
import { cellView } from '../../src/watch/cell-view.js';
import { press } from '../../src/watch/keys.js';
import { Session } from '../../src/watch/session.js';
import { puzzleIn } from '../support/rules.js';
import { checkSteps, isClassicRule, pairsWhere, recordsOf } from './checker.js';

const file = (name: string) => [name, readFileSync(`puzzles/${name}`, 'utf8')];

const PUZZLES = [
  ...['splits.txt', 'multiple.txt', 'unsolvable.txt'].map(file),
  ...readdirSync('puzzles/variants').map((name) => file(`variants/${name}`)),
  ...readdirSync('puzzles/genres')
    .filter((name) => name !== 'nonogram.non')
    .map((name) => file(`genres/${name}`)),
  ['two global rules', 'size 9\nanti-knight\nnon-consecutive'],
  ['rules and givens', 'size 6\nanti-king\nthermo r1c1-r1c3\ncage 7 r3c3 r3c4\nr6c6 = 2\nr4c1 = 5'],
  ['givens that clash under a rule', 'size 6\nanti-king\nr3c3 = 2\nr4c4 = 2'],
  ['other digits, and extra cells', '.Shape~4x6~0-6.Var~A~~2.Arrow~VA1~R1C1~R2C2.Thermo~VA2~VA1.~R4C4_0'],
  ['a large grid', `size 18\n${[3, 7, 11, 18].map((at) => `r${at}c${19 - at} = ${at}`).join('\n')}`],
];

const SETTINGS = [
  { algorithm: 'auto', encoding: 'extended' },
  { algorithm: 'learning', encoding: 'extended' },
  { algorithm: 'auto', encoding: 'minimal' },
];

describe.each(PUZZLES)('%s', async (name, text) => {
  const puzzle = await puzzleIn(text);
  const settings =
    name === 'two global rules' || name === 'a large grid' || name.startsWith('genres')
      ? SETTINGS.slice(0, 1)
      : SETTINGS;

  test.each(settings)('by $algorithm, in the $encoding encoding', (setting) => {
    const { solution, stats } = finish(solvePuzzle(puzzle, { ...setting, first: true }));

    const session = new Session([{ name, puzzle }], setting, true);
    press(session, 'end');
    while (session.playback.isMoving) session.playback.tick(0);
    const { step, assignment } = session.playback;
    expect([step.tally.splits, step.tally.conflicts]).toEqual([stats.splits, stats.conflicts]);
    const shown = puzzle.givens.map((_, cell) => cellView(cell, session.grid, assignment).value);
    if (solution) expect(shown).toEqual(solution);

    const records = recordsOf({ puzzle }, {}, setting);
    const digits = solution && answerOf(solution, puzzle).flat();
    expect(records.find(({ kind }) => kind === 'solution')?.grid.flat()).toEqual(digits);
    const said = /after ([\d,]+) split/.exec(records.find(({ kind }) => kind === 'end').sentence)?.[1] ?? '0';
    if (solution) expect(Number(said.replace(',', ''))).toBe(stats.splits);
  });
});

test('each step of a search on shortened clauses follows from a whole clause, through restarts and learning', async () => {
  const puzzle = await puzzleIn('size 8\nanti-knight\nnon-consecutive\nr1c1 = 1\nr5c6 = 3');
  const records = recordsOf({ puzzle }, { all: true });
  expect(records.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['learn', 'backjump', 'note']));
  const isPair = (pair: number[]) => {
    const [rows, columns, digits] = [64, 8, 1].map((unit) => {
      const [a, b] = pair.map((number) => Math.floor((-number - 1) / unit) % 8);
      return Math.abs(a - b);
    });
    const isVariantRule = digits === 0 ? rows * columns === 2 : digits === 1 && rows + columns === 1;
    return isVariantRule || isClassicRule(pair, { rows: 2, columns: 4 });
  };
  checkSteps(records, (clause, name) => !/ some/.test(name) || clause.length === 8, pairsWhere(8, isPair));
});
