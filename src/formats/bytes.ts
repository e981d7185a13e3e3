// From bytes as they were saved to UTF-8. Every reader, of puzzles or of formulas, starts here.
import { InputError } from '../logic/input-error.js';
import { encodingOf, isSniffable } from './encodings/sniff.js';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const UTF8_MARK_BYTES = 3;

/** The refusal of a file that is not what the reader reads at all, such as a binary one. */
export class WrongKindOfFile extends InputError {}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    joined.set(part, length);
    length += part.length;
  }
  return joined;
}

async function* asyncChunks(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield* chunks;
}

async function* chain(head: Uint8Array, rest: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    if (head.length > 0) yield head;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

/** Reads until the head is enough or the input ends. The chunks that come back still start with the head. */
export async function peek(
  chunks: Chunks,
  isEnough: (head: Uint8Array) => boolean,
): Promise<{ head: Uint8Array; chunks: AsyncIterable<Uint8Array> }> {
  const rest = asyncChunks(chunks);
  let head: Uint8Array = new Uint8Array(0);
  do {
    const next = await rest.next();
    if (next.done) break;
    head = head.length === 0 ? next.value : joinBytes([head, next.value]);
  } while (!isEnough(head));
  return { head, chunks: chain(head, rest) };
}

async function* fromUtf16(chunks: Chunks, encoding: string): AsyncGenerator<Uint8Array> {
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}

/**
 * The input as UTF-8 with no byte-order mark, unpacked if it is gzip. Plain text passes through uncopied, bytes of a
 * legacy code page included. A binary file is refused with an `InputError`.
 */
export async function* utf8Chunks(saved: Chunks): AsyncGenerator<Uint8Array> {
  let { head, chunks } = await peek(saved, isSniffable);
  if (encodingOf(head).kind === 'gzip') {
    const { gunzip } = await import('./encodings/gunzip.js');
    ({ head, chunks } = await peek(gunzip(chunks), isSniffable));
  }
  const encoding = encodingOf(head);
  let skip = encoding.kind === 'marked utf-8' ? UTF8_MARK_BYTES : 0;
  if (encoding.kind === 'utf-16le' || encoding.kind === 'utf-16be') chunks = fromUtf16(chunks, encoding.kind);
  for await (const chunk of chunks) {
    if (encoding.kind === 'binary') throw new WrongKindOfFile(`this is ${encoding.name}, not text that can be read`);
    if (encoding.kind === 'gzip') throw new InputError('this is gzip inside gzip: unpack it once first');
    if (chunk.length > skip) yield chunk.subarray(skip);
    skip = 0;
  }
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Whole characters as text. Bytes that are not UTF-8 are taken as Windows-1252, the commonest legacy code page. */
export function textOf(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** All of a stream of UTF-8 as text, for a format that cannot be read piece by piece. */
export async function wholeText(chunks: Chunks, mostMebibytes: number): Promise<string> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > mostMebibytes * 2 ** 20) throw new InputError(`the input is over the limit of ${mostMebibytes} MiB`);
    parts.push(chunk);
  }
  return textOf(joinBytes(parts));
}
