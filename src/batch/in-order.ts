// Runs a stream of inputs through a piece of work, on this thread or on a pool, and hands on the outputs in order.
import type { Tinypool } from 'tinypool';
import type { Task } from '../solve/task.js';
import { free } from './free.js';

/** Starting the pool costs about a quarter of this, so shorter work stays on one thread unless more are asked for. */
const MILLISECONDS_BEFORE_POOL = 150;
/** One running and one waiting, so that a thread never idles and a slow reader holds up the input. */
const INPUTS_A_THREAD = 2;

export type WorkName = 'solve' | 'count' | 'rate' | 'generate';

/** A piece of work, under its name in the worker's table. Inputs and outputs must survive structured cloning. */
export interface Work<Input, Output> {
  readonly name: WorkName;
  readonly start: (input: Input) => Task<Output> | Promise<Task<Output>>;
  /** The buffers that an input or an output alone holds, which may be moved between threads or freed after use. */
  readonly inputBuffers?: (input: Input) => ArrayBuffer[];
  readonly outputBuffers?: (output: Output) => ArrayBuffer[];
}

export interface Schedule {
  /** Default: every core, once the work has proved long. */
  readonly jobs?: number;
  /** Runs a task on this thread, or waits for one on another. */
  readonly pace: {
    run<Output>(task: Task<Output>): Promise<Output>;
    wait<Output>(output: Promise<Output>): Promise<Output>;
  };
  readonly warn: (message: string) => void;
}

async function startPool(jobs: number | undefined): Promise<Tinypool | undefined> {
  const threads = jobs ?? (await import('node:os')).availableParallelism();
  if (threads === 1) return undefined;
  const { Tinypool } = await import('tinypool');
  return new Tinypool({
    filename: new URL('./worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
}

/** Calls `emit` with each output, in the order of the inputs. An input whose worker fails is done again here. */
export async function inOrder<Input, Output>(
  work: Work<Input, Output>,
  inputs: AsyncIterable<Input> | Iterable<Input>,
  emit: (output: Output) => Promise<void>,
  { jobs, pace, warn }: Schedule,
): Promise<void> {
  const runHere = async (input: Input): Promise<Output> => pace.run(await work.start(input));
  const redo = async (input: Input, failure: unknown): Promise<Output> => {
    const output = await runHere(input);
    warn(`a worker thread failed (${failure instanceof Error ? failure.message : failure}); its work was done again`);
    return output;
  };
  const handOn = async (input: Input, output: Output): Promise<void> => {
    await emit(output);
    free([...(work.inputBuffers?.(input) ?? []), ...(work.outputBuffers?.(output) ?? [])]);
  };
  let pool: Tinypool | undefined;
  let millisecondsToPool = jobs === undefined ? MILLISECONDS_BEFORE_POOL : 0;
  /** For each input in the pool, the moment when its output has been emitted. */
  const emitted: Promise<void>[] = [];
  try {
    for await (const input of inputs) {
      if (millisecondsToPool <= 0) [pool, millisecondsToPool] = [await startPool(jobs), Number.POSITIVE_INFINITY];
      if (!pool) {
        const began = Date.now();
        await handOn(input, await runHere(input));
        millisecondsToPool -= Date.now() - began;
        continue;
      }
      const outcome = Promise.allSettled([pace.wait(pool.run({ name: work.name, input })), emitted.at(-1)]);
      const done = outcome.then(async ([result, earlier]) => {
        if (earlier.status === 'rejected') throw earlier.reason;
        await handOn(input, result.status === 'fulfilled' ? result.value : await redo(input, result.reason));
      });
      // The failure is met below, where `done` is awaited.
      done.catch(() => {});
      if (emitted.push(done) > INPUTS_A_THREAD * pool.options.maxThreads) await emitted.shift();
    }
  } finally {
    await Promise.resolve(emitted.at(-1)).finally(() => pool?.destroy());
  }
}
