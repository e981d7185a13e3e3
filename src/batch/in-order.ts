// Runs a stream of inputs through a piece of work, on one thread or several, and hands on the outputs in order.
import { free } from './free.js';
import type { JobType } from './job-type.js';
import { type Schedule, Threads } from './threads.js';

/** How far the input may run ahead of the output, for each thread. This is what a slow reader holds up. */
const OUTPUTS_A_THREAD = 8;

/** Calls `emit` with each output, in the order of the inputs. */
export async function inOrder<Input, Output>(
  jobType: JobType<Input, Output>,
  inputs: AsyncIterable<Input> | Iterable<Input>,
  emit: (output: Output) => Promise<void>,
  schedule: Schedule,
): Promise<void> {
  const threads = new Threads(jobType, schedule);
  /** For each input under way, the moment when its output has been emitted. */
  const emitted: Promise<void>[] = [];
  try {
    for await (const input of inputs) {
      await threads.room();
      const done = Promise.allSettled([threads.run(input), emitted.at(-1)]).then(async ([result, earlier]) => {
        if (earlier.status === 'rejected') throw earlier.reason;
        if (result.status === 'rejected') throw result.reason;
        await emit(result.value);
        free([...(jobType.inputBuffers?.(input) ?? []), ...(jobType.outputBuffers?.(result.value) ?? [])]);
      });
      // The failure is met below, where `done` is awaited.
      done.catch(() => {});
      emitted.push(done);
      if (threads.isAlone || emitted.length > OUTPUTS_A_THREAD * threads.count) await emitted.shift();
    }
  } finally {
    await Promise.resolve(emitted.at(-1)).finally(() => threads.close());
  }
}
