// Cuts a stream of bytes at its line ends, which may be LF, CRLF or CR.

import { joinBytes } from '../../support/collections.js';
import { InputError } from '../../support/input-error.js';
import type { Chunks } from '../bytes/bytes.js';
import { MEBIBYTE } from '../limits.js';
import { LINE_FEED, RETURN } from '../plain-text.js';

const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === RETURN;

/** The index of the next line end, or the length if there is none. */
export function lineEnd(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && !isLineEnd(bytes[end])) end++;
  return end;
}

export const nextLine = (bytes: Uint8Array, end: number): number =>
  bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? end + 2 : end + 1;

export interface LineLimit {
  readonly mebibytes: number;
  /** How many lines the reader has taken so far. */
  linesRead(): number;
}

export function checkLength(bytes: number, { mebibytes, linesRead }: LineLimit): void {
  if (bytes <= mebibytes * MEBIBYTE) return;
  throw new InputError(`line ${linesRead() + 1} is longer than the limit of ${mebibytes} MiB`);
}

/**
 * For each chunk, the pieces of whole lines that it completes; only a line that spans chunks is copied. A last line
 * with no end comes alone, as it is. A pause after a whole line comes as no pieces.
 */
export async function* wholeLines(chunks: Chunks, limit: LineLimit): AsyncGenerator<Uint8Array[]> {
  let open: Uint8Array[] = [];
  let openBytes = 0;
  let lastByte: number | undefined;
  for await (const whole of chunks) {
    if (whole.length === 0) {
      if (openBytes === 0) yield [];
      continue;
    }
    const chunk = lastByte === RETURN && whole[0] === LINE_FEED ? whole.subarray(1) : whole;
    lastByte = whole.at(-1);
    const end = chunk.findLastIndex(isLineEnd) + 1;
    if (end > 0) {
      const second = nextLine(chunk, lineEnd(chunk, 0));
      yield [joinBytes([...open, chunk.subarray(0, second)]), chunk.subarray(second, end)];
      open = [];
      openBytes = 0;
    }
    open.push(new Uint8Array(chunk.subarray(end)));
    openBytes += chunk.length - end;
    checkLength(openBytes, limit);
  }
  if (openBytes > 0) yield [joinBytes(open)];
}
