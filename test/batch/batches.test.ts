import fc from 'fast-check';
import { expect, test } from 'vitest';
import { batchesOf } from '../../src/batch/batches.js';
import { jobType } from '../../src/batch/jobs/solve.js';
import { unpack } from '../../src/formats/reading.js';
import { boxLayout } from '../../src/puzzle/layout.js';
import { finish } from '../../src/support/task.js';
import { anyGivens, FOUR, NINE } from '../support/grids.js';

const blockOf = (puzzles: number[][], box, firstLine = 1, symbols?: string) => ({
  kind: 'block',
  layout: boxLayout(box),
  symbols,
  lines: Float64Array.from(puzzles, (_, index) => firstLine + index),
  givens: Uint8Array.from(puzzles.flat()),
});

async function* streamOf(readings, failure?: Error) {
  yield* readings;
  if (failure) throw failure;
}

async function collect(batches, into = []) {
  for await (const batch of batches) into.push(batch);
  return into;
}

const linesOf = (readings) => readings.flatMap((reading) => [...unpack(reading)].map(({ line }) => line));

test.each([
  ['9×9', NINE, undefined],
  ['4×4 in letters', FOUR, 'ABCD'],
  ['12×12 in numbers', { rows: 3, columns: 4 }, undefined],
  ['16×16 in hexadecimal', { rows: 4, columns: 4 }, '0123456789ABCDEF'],
])('the bulk path writes %s as the plain path does', async (_name, box, symbols) => {
  const block = blockOf(fc.sample(anyGivens(box, 0.45), 30), box, 999_990, symbols);
  for (const format of ['line', 'json', 'csv']) {
    for (const first of [false, true]) {
      const answer = async (readings) => {
        const job = {
          source: '=a "b", é.txt',
          batch: { readings, onLanes: true },
          options: { first },
          style: { format },
        };
        const { bytes, messages, puzzleCount } = finish(await jobType.start(job));
        return { text: Buffer.from(bytes).toString(), messages, puzzleCount };
      };
      expect(await answer([block])).toEqual(await answer([...unpack(block)]));
    }
  }
});

test('batches keep every reading in order, and hold one kind each', async () => {
  const part = fc.tuple(fc.constantFrom(FOUR, NINE, undefined), fc.integer({ min: 1, max: 300 }));
  await fc.assert(
    fc.asyncProperty(fc.array(part), fc.constantFrom('never', 'if-many', 'always'), async (parts, policy) => {
      const readings = parts.map(([box, count], index) =>
        box
          ? blockOf(Array(count).fill(Array((box.rows * box.columns) ** 2).fill(0)), box, 1000 * index)
          : { kind: 'invalid', line: 1000 * index, message: 'damaged' },
      );
      const batches = await collect(batchesOf(streamOf(readings), policy, false));
      expect(batches.flatMap((batch) => linesOf(batch.readings))).toEqual(linesOf(readings));
      for (const batch of batches)
        expect(new Set(batch.readings.flatMap(({ layout }) => layout ?? [])).size).toBeLessThan(2);
    }),
    { numRuns: 15 },
  );
});

test('what a source gave before it failed is still batched', async () => {
  const batches = [];
  const failing = streamOf([blockOf([Array(16).fill(0)], FOUR)], new Error('cut off'));
  await expect(collect(batchesOf(failing, 'if-many', false), batches)).rejects.toThrow('cut off');
  expect(batches.map((batch) => linesOf(batch.readings))).toEqual([[1]]);
});
