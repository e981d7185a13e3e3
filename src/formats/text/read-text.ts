// Every plain-text format: lines of puzzles, CSV and grids of rows.
import { InputError } from '../../support/input-error.js';
import { type Chunks, textOf } from '../bytes/bytes.js';
import { MOST_LINE_MEBIBYTES } from '../limits.js';
import type { Block, Part, ReadOptions } from '../reading.js';
import { isTitle } from '../words/line-meaning.js';
import { BulkLines, type Pattern } from './bulk-lines.js';
import { loadCsvParser, needsCsvParser } from './csv.js';
import { LineReader } from './line-reader.js';
import { checkLength, lineEnd, nextLine, wholeLines } from './whole-lines.js';

const fits = (bulk: BulkLines | undefined, { layout, symbols }: Pattern): bulk is BulkLines =>
  bulk?.pattern.layout === layout && bulk.pattern.symbols === symbols;

/** Lines go by the fast path while they can, and one at a time to the line reader when they cannot. */
export async function* readText(chunks: Chunks, options: ReadOptions): AsyncGenerator<Part> {
  const reader = new LineReader(options);
  const limit = { mebibytes: MOST_LINE_MEBIBYTES, linesRead: () => reader.line };
  let bulk: BulkLines | undefined;
  let isEmpty = true;
  let isLegacy = false;
  /** A title waits here, so that it does not cut a block in two. If a puzzle follows, nothing need be said of it. */
  let title: Part[] = [];
  const takeBlock = (): Block[] => bulk?.takeBlock() ?? [];

  async function* readPiece(bytes: Uint8Array): AsyncGenerator<Part> {
    for (let at = 0; at < bytes.length; ) {
      const pattern = reader.bulkPattern;
      if (pattern) {
        // A new pattern comes with a reading, so the old block has gone out.
        if (fits(bulk, pattern)) bulk.pattern = pattern;
        else bulk = new BulkLines(pattern);
        bulk.line = reader.line;
        const { count } = bulk;
        at = bulk.scan(bytes, at);
        if (bulk.count > count) title = [];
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
      if (needsCsvParser(text)) await loadCsvParser();
      const parts = reader.read(text, end === bytes.length);
      isEmpty &&= parts.every(({ kind }) => kind === 'text');
      // Only a legacy code page gives a character beyond ASCII for a single byte.
      isLegacy ||= isEmpty && text.length === end - at && /[\u0080-\uffff]/.test(text);
      if (pattern && title.length === 0 && parts.length === 1 && parts[0].kind === 'text' && isTitle(parts[0].text))
        title = parts;
      else if (parts.length > 0) yield* [...takeBlock(), ...title.splice(0), ...parts];
      at = nextLine(bytes, end);
    }
  }

  for await (const pieces of wholeLines(chunks, limit)) {
    for (const piece of pieces) yield* readPiece(piece);
    yield* takeBlock();
    if (pieces.length === 0) yield* reader.pause();
  }
  const last = reader.finish();
  if (isLegacy && isEmpty && last.length === 0)
    throw new InputError('no puzzle found, and the text is not UTF-8: save it as that', { code: 'wrong-kind' });
  yield* [...title, ...last];
}
