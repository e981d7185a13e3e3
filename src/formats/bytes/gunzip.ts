import { joinBytes } from '../../support/collections.js';
import { InputError } from '../../support/input-error.js';

/** Deflate expands about a thousandfold at most, so this bounds what one write can put in memory. */
const SLICE_BYTES = 1 << 15;
/** The stream gives out small parts, and the readers do better on large chunks. */
const PARTS_IN_A_CHUNK = 64;

const succeeds = (work: Promise<unknown>): Promise<boolean> =>
  work.then(
    () => true,
    () => false,
  );

/**
 * The web's own stream stops after the first of several gzip files that were joined, as the standard demands. Where
 * Node offers zlib without an import, that is used. A Node too old to do so has a stream that reads them all.
 */
function newGunzip(): DecompressionStream {
  const node = globalThis.process;
  if (!node?.getBuiltinModule) return new DecompressionStream('gzip');
  const gunzip = node.getBuiltinModule('node:zlib').createGunzip();
  return node.getBuiltinModule('node:stream').Duplex.toWeb(gunzip) as unknown as DecompressionStream;
}

/** Unpacks gzip. The stream's own back-pressure counts parts, not bytes, so it is kept drained and fed on demand. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = newGunzip();
  const writer = writable.getWriter();
  const parts: Uint8Array[] = [];
  async function drain(): Promise<void> {
    for await (const part of readable) parts.push(part);
  }
  function* unpacked(leastParts: number): Generator<Uint8Array> {
    while (parts.length >= leastParts) yield joinBytes(parts.splice(0, PARTS_IN_A_CHUNK));
  }

  const drained = succeeds(drain());
  let isSound = true;
  for await (const chunk of chunks) {
    for (let start = 0; isSound && start < chunk.length; start += SLICE_BYTES) {
      isSound = await Promise.race([succeeds(writer.write(chunk.slice(start, start + SLICE_BYTES))), drained]);
      yield* unpacked(PARTS_IN_A_CHUNK);
    }
    if (!isSound) break;
    yield* unpacked(1);
  }
  succeeds(writer.close());
  isSound = await drained;
  yield* unpacked(1);
  if (!isSound) throw new InputError('the gzip data is damaged or cut short');
}
