// The entry point of a worker thread.
import { Tinypool } from 'tinypool';
import { finish } from '../support/task.js';
import { free } from './free.js';
import type { Work, WorkName } from './work.js';

const MODULES: Record<WorkName, () => Promise<{ work: unknown }>> = {
  solve: () => import('./work/solve.js'),
  count: () => import('./work/count.js'),
  rate: () => import('./work/rate.js'),
  generate: () => import('./work/generate.js'),
};

export default async function runWork({ name, input }: { name: WorkName; input: unknown }): Promise<unknown> {
  const work = (await MODULES[name]()).work as Work<unknown, unknown>;
  const output = finish(await work.start(input));
  free(work.inputBuffers?.(input) ?? []);
  const buffers = work.outputBuffers?.(output);
  if (!buffers) return output;
  const parcel = { [Tinypool.transferableSymbol]: buffers, [Tinypool.valueSymbol]: output };
  // The pool's types do not connect these two symbols with the keys that `move` wants.
  return Tinypool.move(parcel as never);
}
