// The entry point of a worker thread.
import { Tinypool } from 'tinypool';
import { finish } from '../solve/task.js';
import type { Work } from './in-order.js';

export default async function runWork({ name, input }: { name: string; input: unknown }): Promise<unknown> {
  const { work }: { work: Work<unknown, unknown> } = await import(`./work/${name}.ts`);
  const output = finish(await work.start(input));
  const buffers = work.buffersOf?.(output);
  if (!buffers) return output;
  const parcel = { [Tinypool.transferableSymbol]: buffers, [Tinypool.valueSymbol]: output };
  // The pool's types do not connect these two symbols with the keys that `move` wants.
  return Tinypool.move(parcel as never);
}
