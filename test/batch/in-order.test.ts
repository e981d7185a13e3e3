import { expect, test, vi } from 'vitest';
import { inOrder } from '../../src/batch/in-order.js';
import { finish } from '../../src/support/task.js';

// A pool that answers out of order, and loses the third input that it is given.
vi.mock('tinypool', () => ({
  Tinypool: class {
    runs = 0;
    threads = [];
    on() {}
    constructor(readonly options) {}
    async run({ input }) {
      const isLost = ++this.runs === 3;
      for (let turn = 0; turn < (input % 2) * 5; turn++) await new Promise(setImmediate);
      if (isLost) throw new Error('out of memory');
      return input * input;
    }
    async destroy() {}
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
