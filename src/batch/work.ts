import type { Task } from '../support/task.js';

export type WorkName = 'solve' | 'count' | 'rate' | 'generate';

/** A piece of work, under its name in the worker's table. Inputs and outputs must survive structured cloning. */
export interface Work<Input, Output> {
  readonly name: WorkName;
  readonly start: (input: Input) => Task<Output> | Promise<Task<Output>>;
  /** The buffers that an input or an output alone holds, which may be moved between threads or freed after use. */
  readonly inputBuffers?: (input: Input) => ArrayBuffer[];
  readonly outputBuffers?: (output: Output) => ArrayBuffer[];
}
