// Every plain-text format: lines of puzzles, CSV and grids of rows.
import { type Chunks, textOf, WrongKindOfFile } from '../bytes.js';
import { MOST_LINE_MEBIBYTES } from '../limits.js';
import type { Reading, ReadOptions } from '../reading.js';
import { BulkLines, type Pattern } from './bulk-lines.js';
import { loadCsvParser } from './data-set.js';
import { LineReader } from './line-reader.js';
import { checkLength, lineEnd, nextLine, wholeLines } from './whole-lines.js';

const fits = (bulk: BulkLines | undefined, { layout, symbols }: Pattern): bulk is BulkLines =>
  bulk?.pattern.layout === layout && bulk.pattern.symbols === symbols;

/** Lines go by the fast path while they can, and one at a time to the line reader when they cannot. */
export async function* readText(chunks: Chunks, options: ReadOptions): AsyncGenerator<Reading> {
  const reader = new LineReader(options);
  const limit = { mebibytes: MOST_LINE_MEBIBYTES, linesRead: () => reader.line };
  let bulk: BulkLines | undefined;
  let [isEmpty, isLegacy] = [true, false];
  const takeBlock = (): Reading[] => bulk?.takeBlock() ?? [];

  async function* readPiece(bytes: Uint8Array): AsyncGenerator<Reading> {
    for (let at = 0; at < bytes.length; ) {
      const pattern = reader.bulkPattern;
      if (pattern) {
        // A new pattern comes with a reading, so the old block has gone out.
        if (fits(bulk, pattern)) bulk.pattern = pattern;
        else bulk = new BulkLines(pattern);
        bulk.line = reader.line;
        at = bulk.scan(bytes, at);
        reader.line = bulk.line;
        if (at === bytes.length && !bulk.isFull) return;
        if (bulk.isFull) {
          yield* takeBlock();
          continue;
        }
      }
      const end = lineEnd(bytes, at);
      checkLength(end - at, limit);
      const text = textOf(bytes.subarray(at, end));
      if (reader.isInDataSet && text.includes('"')) await loadCsvParser();
      const readings = reader.read(text, end === bytes.length);
      isEmpty &&= readings.length === 0;
      // Only a legacy code page gives a character beyond ASCII for a single byte.
      isLegacy ||= isEmpty && text.length === end - at && /[\u0080-\uffff]/.test(text);
      if (readings.length > 0) yield* [...takeBlock(), ...readings];
      at = nextLine(bytes, end);
    }
  }

  for await (const pieces of wholeLines(chunks, limit)) {
    for (const piece of pieces) yield* readPiece(piece);
    yield* takeBlock();
  }
  const last = reader.finish();
  if (isLegacy && isEmpty && last.length === 0)
    throw new WrongKindOfFile('no puzzle found, and the text is not UTF-8: save it as that');
  yield* last;
}
