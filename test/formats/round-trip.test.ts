import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvHeader } from '../../src/batch/report/records.js';
import { RESULT_FIELDS, RESULT_FORMATS, resultText } from '../../src/batch/report/result-text.js';
import { boxLayout, defaultBox } from '../../src/puzzle/layout.js';
import { InputError } from '../../src/support/input-error.js';
import { bytesOf, read } from './read.js';
import { COMPACT, SEPARATED } from './writers.js';

const RUNS = Number(process.env.RUNS ?? 12);

const full = (box: { rows: number; columns: number }, shift: number) => {
  const size = box.rows * box.columns;
  return Array.from({ length: size * size }, (_, cell) => {
    const row = Math.floor(cell / size);
    return ((cell + shift + row * box.columns + Math.floor(row / box.rows)) % size) + 1;
  });
};

/** Every digit is given somewhere, so the alphabet is in no doubt. Rows may be empty, or full. */
const anyGrid = (size: number) =>
  fc
    .tuple(
      fc.nat(size - 1),
      fc.nat(size - 1),
      fc.array(fc.boolean(), { minLength: 37, maxLength: 37 }),
      fc.nat(size - 1),
    )
    .map(([shift, fullRow, kept, emptyRow]) =>
      full(defaultBox(size), shift).map((digit, cell) => {
        const row = Math.floor(cell / size);
        return row === fullRow || (row !== emptyRow && kept[cell % 37] && cell % 5 !== 0) ? digit : 0;
      }),
    );

const ALPHABETS = ['123456789ABCDEFGHIJKLMNOP', '0123456789abcdefghijklmno', 'ABCDEFGHIJKLMNOPQRSTUVWXY'];
const LINE_ENDS = ['\n', '\r\n', '\r'];
const SAVINGS: ((text: string) => Uint8Array)[] = [
  bytesOf,
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => gzipSync(text),
];

const anyFile = (write: (typeof COMPACT)[string], isCompact: boolean, sizes: number[]) =>
  fc.constantFrom(...sizes).chain((size) =>
    fc
      .record({
        grids: fc.array(anyGrid(size), { minLength: 1, maxLength: 3 }),
        alphabet: fc.constantFrom(...(size <= 9 || size > 25 ? [''] : isCompact ? ALPHABETS : ['', ...ALPHABETS])),
        blank: fc.constantFrom(...'.0_-*x?', ...(isCompact ? [] : ['-1'])),
        lineEnd: fc.constantFrom(...LINE_ENDS),
        ending: fc.constantFrom('', '\n'),
      })
      .map(({ grids, alphabet, blank, lineEnd, ending }) => {
        const cell = (digit: number) => (digit === 0 ? '' : (alphabet[digit - 1] ?? `${digit}`));
        const rows = (grid: number[]) =>
          Array.from({ length: size }, (_, row) => grid.slice(row * size, (row + 1) * size).map(cell));
        const style = { blank: alphabet.includes(blank) ? '.' : blank, box: defaultBox(size) };
        return { grids, text: (write(grids.map(rows), style) + ending).replaceAll('\n', lineEnd) };
      }),
  );

const anyCuts = fc.array(fc.integer({ min: 1, max: 400 }), { minLength: 1, maxLength: 5 }).map((cuts) => [...cuts, 90]);
const givensOf = (readings: Awaited<ReturnType<typeof read>>) =>
  readings.map((reading) => (reading.kind === 'puzzle' ? [...reading.puzzle.givens] : reading.message));

const FORMATS = [
  ...Object.entries(COMPACT).map(([name, write]) => ({ name, write, isCompact: true })),
  ...Object.entries(SEPARATED).map(([name, write]) => ({ name, write, isCompact: false })),
];

test.each(FORMATS)('$name reads back, however it is saved and cut', async ({ write, isCompact }) => {
  const files = anyFile(write, isCompact, [9, 9, 4, 6, 8, 10, 12, 16, 25]);
  await fc.assert(
    fc.asyncProperty(files, fc.constantFrom(...SAVINGS), anyCuts, async ({ grids, text }, save, cuts) => {
      expect(givensOf(await read(save(text), {}, cuts))).toEqual(grids);
    }),
    { numRuns: RUNS },
  );
});

test.each(['spaces', 'header and index', 'spaces on one line'])('a 64×64 in "%s" reads back', async (name) => {
  const [{ grids, text }] = fc.sample(anyFile(SEPARATED[name], false, [64]), 1);
  expect(givensOf(await read(text))).toEqual(grids);
});

const anyDamagedFile = fc
  .tuple(
    fc.constantFrom(...FORMATS).chain(({ write, isCompact }) => anyFile(write, isCompact, [4, 6, 9])),
    fc.array(fc.tuple(fc.nat(), fc.nat(30), fc.constantFrom('', ...'\n\n"",|[]{}<#-.05A\0é')), {
      minLength: 1,
      maxLength: 4,
    }),
  )
  .map(([{ text }, edits]) =>
    edits.reduce((damaged, [at, length, added]) => {
      const start = at % (damaged.length + 1);
      return damaged.slice(0, start) + added + damaged.slice(start + length);
    }, text),
  );

test('a damaged file gives sound puzzles, invalid readings or an input error', async () => {
  await fc.assert(
    fc.asyncProperty(anyDamagedFile, async (text) => {
      const readings = await read(text).catch((error) => (error instanceof InputError ? [] : Promise.reject(error)));
      for (const { layout, givens } of readings.flatMap((reading) =>
        reading.kind === 'puzzle' ? reading.puzzle : [],
      )) {
        expect(givens).toHaveLength(layout.valueCount ** 2);
        expect(Math.max(...givens)).toBeLessThanOrEqual(layout.valueCount);
      }
    }),
    { numRuns: 30 * RUNS },
  );
});

test('a lost character never turns a 9×9 into another puzzle unannounced', async () => {
  const names = ['lines', 'lines with ids and ratings', 'data set', 'Project Euler', 'packed boxes', 'spaced boxes'];
  const files = fc.constantFrom(...names).chain((name) => anyFile(COMPACT[name], true, [9]));
  await fc.assert(
    fc.asyncProperty(files, fc.nat(), async ({ grids, text }, place) => {
      const at = place % text.length;
      const readings = await read(text.slice(0, at) + text.slice(at + 1));
      const sound = readings.filter((reading) => reading.kind === 'puzzle' && !reading.warnings);
      if (sound.length === readings.length) expect(givensOf(sound)).toEqual(grids);
      else for (const givens of givensOf(sound)) expect(grids).toContainEqual(givens);
    }),
    { numRuns: 20 * RUNS },
  );
});

const OUTPUTS = RESULT_FORMATS.filter((format: string) => format !== 'svg').flatMap((format) =>
  [false, true].map((colour) => ({ format, colour, stats: colour })),
);

test.each(OUTPUTS)('our own $format output (colour: $colour) reads back as the solved grids', async (style) => {
  for (const [size, symbols] of [[4], [6], [9], [12], [16], [16, '0123456789ABCDEF'], [25, ALPHABETS[2]]] as const) {
    const box = defaultBox(size);
    const grids = [0, 1, 2].map((shift) => full(box, shift));
    const texts = grids.map((grid, index) => {
      const solution = Uint8Array.from(grid);
      const puzzle = { layout: boxLayout(box), symbols, givens: solution.map((digit, cell) => (cell % 3 ? 0 : digit)) };
      const result = { status: index === 1 ? 'multiple' : 'unique', solution } as const;
      return resultText(puzzle, result, { source: 'a, "b".txt', line: index + 1 }, style);
    });
    expect(
      givensOf(await read((style.format === 'csv' ? csvHeader(RESULT_FIELDS, style.stats) : '') + texts.join(''))),
    ).toEqual(grids);
  }
});
