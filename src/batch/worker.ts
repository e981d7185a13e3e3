// The entry point of a worker thread.
import { Tinypool } from 'tinypool';
import { finish } from '../support/task.js';
import { free } from './free.js';
import type { JobName, JobType } from './threads.js';

const MODULES: Record<JobName, () => Promise<{ jobType: unknown }>> = {
  solve: () => import('./jobs/solve.js'),
  count: () => import('./jobs/count.js'),
  rate: () => import('./jobs/rate.js'),
  hint: () => import('./jobs/hint.js'),
  candidates: () => import('./jobs/candidates.js'),
  generate: () => import('./jobs/generate.js'),
};

export default async function runJob({ name, input }: { name: JobName; input: unknown }): Promise<unknown> {
  const jobType = (await MODULES[name]()).jobType as JobType<unknown, unknown>;
  const output = finish(await jobType.start(input));
  free(jobType.inputBuffers?.(input) ?? []);
  const buffers = jobType.outputBuffers?.(output);
  if (!buffers) return output;
  const parcel = { [Tinypool.transferableSymbol]: buffers, [Tinypool.valueSymbol]: output };
  // The pool's types do not connect these two symbols with the keys that `move` wants.
  return Tinypool.move(parcel as never);
}
