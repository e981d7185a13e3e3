import { expect, test } from 'vitest';
import { LECTURE, LECTURE_SOLUTION } from '../support/grids.js';
import { ROWS, read, summary } from './read.js';
import { COMPACT, SEPARATED } from './writers.js';

const BANDS = [0, 3, 6].map((row) => ROWS.slice(row, row + 3).join('\n'));
const THREE_GRIDS = [...BANDS, ...BANDS, ...BANDS];

test.each(['\n\n', '\n===\n'])('a lost band leaves no mixed grid unmarked, with %j between all', async (gap) => {
  expect(await summary(THREE_GRIDS.join(gap))).toEqual([LECTURE, LECTURE, LECTURE]);
  for (const lost of THREE_GRIDS.keys()) {
    expect(await summary(THREE_GRIDS.toSpliced(lost, 1).join(gap))).toEqual([
      expect.stringContaining('may mix the bands'),
      expect.stringContaining('may mix the bands'),
      expect.stringContaining('any grid from line 1 on'),
    ]);
  }
});

test('a grid that is set apart from the damage is in no doubt, and keeps its place', async () => {
  const grid = BANDS.join('\n\n');
  const [first] = await summary(`${grid}\n\n\n${BANDS[0]}\n`);
  expect(first).toBe(LECTURE);
  const lines = `${LECTURE_SOLUTION}\n`.repeat(3);
  expect((await summary(`${lines}${grid}\n\n${lines}`)).indexOf(LECTURE)).toBe(3);
});

test('two rows on one line cannot shift a grid with rows of dashes unannounced', async () => {
  const rows = ROWS.map((row, index) => ([1, 4, 6, 7].includes(index) ? '-'.repeat(9) : row.replaceAll('.', '-')));
  const grid = rows.join('\n').replace(/(?:.*\n){3}/g, '$&\n');
  const text = [grid, grid, grid].join('\n\n');
  for (const { index } of text.matchAll(/\n/g)) {
    const readings = await summary(text.slice(0, index) + text.slice(index + 1));
    const unwarned = readings.filter((one) => /^\d{81}$/.test(one));
    expect(unwarned.filter((one) => one !== rows.join('').replaceAll('-', '0'))).toEqual([]);
  }
});

const FULL = (LECTURE_SOLUTION.match(/.{9}/g) as string[]).map((row) => [...row]);
const withRows = (kept: number[]) => FULL.map((row, index) => row.map((cell) => (kept.includes(index) ? cell : '')));

test.each(Object.entries({ ...COMPACT, ...SEPARATED }))('%s of only full and blank rows', async (_, write) => {
  for (const blank of '-_*') {
    for (const kept of [[[0]], [[4]], [[8]], [[0, 1, 2, 3, 5, 6, 7, 8]], [[1, 7], [3]]]) {
      const grids = kept.map(withRows);
      const readings = await read(write(grids, { blank, box: { rows: 3, columns: 3 } }));
      expect(
        readings.map((one) => (one.kind === 'puzzle' ? one.puzzle.givens.join('') : one.message)),
        `${blank} ${kept}`,
      ).toEqual(grids.map((rows) => rows.flat().map(Number).join('')));
    }
  }
});

test('the remains of two grids are not taken for one in silence', async () => {
  for (const text of [`${BANDS[0]}\n\n${BANDS[1]}\n\n\n${BANDS[2]}`, `${BANDS[0]}\n${BANDS[1]}\n\n${BANDS[2]}`]) {
    expect(await summary(text)).toEqual([expect.stringContaining('may mix the bands')]);
  }
});

test('lost bands that add up to a whole grid show in the givens that then clash', async () => {
  const kept = [BANDS[0], BANDS[1], BANDS[0], BANDS[1], BANDS[2], BANDS[0]];
  expect(await summary(kept.join('\n\n'))).toEqual(Array(2).fill(expect.stringContaining('may mix the bands')));
});

test('rows of dashes are not dropped in silence from a grid that has run into the next', async () => {
  const rows = ROWS.map((row, index) => ([3, 7].includes(index) ? '-'.repeat(9) : row.replaceAll('.', '-')));
  const grid = rows.join('\n').replace(/(?:.*\n){3}/g, '$&=========\n');
  const unwarned = (await summary(`${grid}\n${grid}`)).filter((one) => /^\d{81}$/.test(one));
  expect(unwarned.filter((one) => one !== rows.join('').replaceAll('-', '0'))).toEqual([]);
});
