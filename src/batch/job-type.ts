// What the main thread and the workers agree on.
import type { Task } from '../support/task.js';

export type JobName = 'solve' | 'count' | 'rate' | 'generate' | 'hint' | 'candidates' | 'share';

/** A piece of work, under its name in the worker's table. Inputs and outputs must survive structured cloning. */
export interface JobType<Input, Output> {
  readonly name: JobName;
  readonly start: (input: Input) => Task<Output> | Promise<Task<Output>>;
  /** How long the work must have run before another thread repays its start. Default: a short while. */
  readonly millisecondsBeforePool?: number;
  /** The buffers that an input or an output alone holds, which may be moved between threads or freed after use. */
  readonly inputBuffers?: (input: Input) => ArrayBuffer[];
  readonly outputBuffers?: (output: Output) => ArrayBuffer[];
}

export interface Request {
  readonly name: JobName;
  readonly input: unknown;
}

export type Reply = { readonly output: unknown } | { readonly error: string };
