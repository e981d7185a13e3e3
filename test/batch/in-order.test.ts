import { expect, test, vi } from 'vitest';
import { inOrder } from '../../src/batch/in-order.js';
import { finish } from '../../src/support/task.js';

// A worker that is sometimes slow, and fails on the third input that it is given.
vi.mock('node:worker_threads', async () => ({
  isMainThread: true,
  Worker: class extends (await import('node:events')).EventEmitter {
    runs = 0;
    latest = Promise.resolve();
    postMessage({ input }) {
      const isLost = ++this.runs === 3;
      this.latest = this.latest.then(async () => {
        for (let turn = 0; turn < (input % 2) * 5; turn++) await new Promise(setImmediate);
        this.emit('message', isLost ? { error: 'out of memory' } : { output: input * input });
      });
    }
    async terminate() {}
  },
}));

const square = {
  name: 'square',
  *start(input: number) {
    yield;
    return input * input;
  },
};
const progress = { run: async (task) => finish(task), wait: (output) => output };

test("outputs come in order, a failed worker's input is done again, and input waits for a slow reader", async () => {
  const outputs = [];
  const warnings = [];
  let furthestAhead = 0;
  function* inputs() {
    for (let input = 0; input < 100; input++) {
      furthestAhead = Math.max(furthestAhead, input - outputs.length);
      yield input;
    }
  }
  const slowly = async (output) => {
    await new Promise(setImmediate);
    outputs.push(output);
  };
  await inOrder(square, inputs(), slowly, { jobs: 2, progress, warn: (warning) => warnings.push(warning) });
  expect(outputs).toEqual(Array.from({ length: 100 }, (_, input) => input * input));
  expect(warnings).toEqual([expect.stringContaining('out of memory')]);
  expect(furthestAhead).toBeLessThanOrEqual(16);
});

test('a failure to write stops the run', async () => {
  const full = async () => Promise.reject(new Error('disk full'));
  await expect(inOrder(square, [1, 2, 4, 5, 6, 7, 8], full, { jobs: 2, progress, warn: () => {} })).rejects.toThrow(
    'disk full',
  );
});

test('a lone input is done on this thread, and leaves the cores free', async () => {
  const { WorkerPool } = await import('../../src/batch/pool.js');
  const idleness = [];
  await inOrder(square, [3], async () => void idleness.push(WorkerPool.isIdle), { jobs: 2, progress, warn: () => {} });
  expect(idleness).toEqual([true]);
});
