// From bytes as they were saved to UTF-8. Every reader, of puzzles or of formulas, starts here.

import { joinBytes } from '../../support/collections.js';
import { InputError } from '../../support/input-error.js';
import { GENRE_NAMES } from '../genres/names.js';
import { MEBIBYTE, MOST_WORKBOOK_MEBIBYTES } from '../limits.js';
import { encodingOf, isSniffable } from './sniff.js';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const UTF8_MARK_BYTES = 3;

async function* asyncChunks(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield* chunks;
}

async function* chain(first: readonly Uint8Array[], rest: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* first;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

export interface Peeked {
  readonly head: Uint8Array;
  /** Whether the head is all of the input. */
  readonly isWhole: boolean;
  /** All of the input, from the head on. */
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** Reads until the head is enough or the input ends. `pauses` counts the empty chunks since the last full one. */
export async function peek(chunks: Chunks, isEnough: (head: Uint8Array, pauses: number) => boolean): Promise<Peeked> {
  const rest = asyncChunks(chunks);
  let head: Uint8Array = new Uint8Array(0);
  let pauses: Uint8Array[] = [];
  for (;;) {
    const { done, value } = await rest.next();
    if (!done && value.length === 0) pauses.push(value);
    else pauses = [];
    if (!done && value.length > 0) head = head.length === 0 ? value : joinBytes([head, value]);
    if (done || isEnough(head, pauses.length)) {
      return { head, isWhole: done === true, chunks: chain(head.length > 0 ? [head, ...pauses] : [], rest) };
    }
  }
}

async function* fromUtf16(chunks: Chunks, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}

/**
 * The input as UTF-8 with no byte-order mark, unpacked if it is gzip, and as CSV if it is a workbook.
 * Plain text passes through uncopied, bytes of a legacy code page included. A binary file is refused with an
 * `InputError`. `as` is the format or genre that the user has named.
 */
export async function* utf8Chunks(saved: Chunks, as = ''): AsyncGenerator<Uint8Array> {
  let { head, chunks } = await peek(saved, isSniffable);
  if (encodingOf(head).kind === 'gzip') {
    const { gunzip } = await import('./gunzip.js');
    ({ head, chunks } = await peek(gunzip(chunks), isSniffable));
  }
  const encoding = encodingOf(head);
  if (encoding.kind === 'zip') {
    const { workbookText } = await import('./workbook.js');
    const workbook = await wholeBytes(chunks, MOST_WORKBOOK_MEBIBYTES);
    yield new TextEncoder().encode(await workbookText(workbook, !GENRE_NAMES.has(as)));
    return;
  }
  let skip = encoding.kind === 'marked utf-8' ? UTF8_MARK_BYTES : 0;
  if (encoding.kind === 'utf-16le' || encoding.kind === 'utf-16be') chunks = fromUtf16(chunks, encoding.kind);
  for await (const chunk of chunks) {
    if (encoding.kind === 'binary')
      throw new InputError(`this is ${encoding.name}: ${encoding.advice}`, { code: 'wrong-kind' });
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

export async function wholeBytes(chunks: Chunks, mostMebibytes: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > mostMebibytes * MEBIBYTE) throw new InputError(`the input is over the limit of ${mostMebibytes} MiB`);
    parts.push(chunk);
  }
  return joinBytes(parts);
}

/** All of a stream of UTF-8 as text, for a format that cannot be read piece by piece. */
export const wholeText = async (chunks: Chunks, mostMebibytes: number): Promise<string> =>
  textOf(await wholeBytes(chunks, mostMebibytes));
