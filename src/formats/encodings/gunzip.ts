import { InputError } from '../../logic/input-error.js';

/** Deflate expands about a thousandfold at most, so this bounds what one write can put in memory. */
const SLICE_BYTES = 1 << 15;

/** Unpacks gzip. The stream's own back-pressure counts chunks, not bytes, so it is fed only when it has run dry. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const stream = new DecompressionStream('gzip');
  const [writer, reader] = [stream.writable.getWriter(), stream.readable.getReader()];
  // A fault shows on both sides of the stream, and is reported from the reading side.
  const ignore = (): undefined => undefined;
  const read = (): Promise<{ done: boolean; value?: Uint8Array } | Error> =>
    reader.read().catch(() => new InputError('the gzip data is damaged or cut short'));
  let next = read();

  async function* outputUntil(written?: Promise<undefined>): AsyncGenerator<Uint8Array> {
    for (;;) {
      const output = await (written ? Promise.race([next, written]) : next);
      if (output instanceof Error) throw output;
      if (!output?.value) return;
      next = read();
      yield output.value;
    }
  }

  const nextTurn = (): Promise<undefined> => new Promise((resolve) => setTimeout(() => resolve(undefined)));
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
      yield* outputUntil(writer.write(chunk.slice(start, start + SLICE_BYTES)).then(nextTurn, ignore));
    }
  }
  writer.close().catch(ignore);
  yield* outputUntil();
}
