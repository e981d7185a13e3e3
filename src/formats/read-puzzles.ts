import { type Chunks, peek, utf8Chunks, WrongKindOfFile, wholeText } from './bytes.js';
import { MOST_VARIANT_MEBIBYTES } from './limits.js';
import { checkReadOptions } from './read-options.js';
import type { Reading, ReadOptions } from './reading.js';
import { headText, isRecognisable, recognisePlain } from './recognise.js';
import { readText } from './text/read-text.js';
import { recogniseVariant, VARIANT_FORMATS } from './variants/recognise.js';

export type { Chunks };

/** A title may look like a formula, so a text is called one only once it has proved to hold no puzzle. */
async function* unlessFormula(readings: AsyncIterable<Reading>, head: Uint8Array): AsyncGenerator<Reading> {
  let isEmpty = true;
  for await (const reading of readings) {
    isEmpty = false;
    yield reading;
  }
  if (isEmpty && (await import('./formula/read-formula.js')).looksLikeFormula(head)) {
    throw new WrongKindOfFile('no puzzle found; if this is a formula, use sat');
  }
}

/** The puzzles of a stream of bytes in any format, in order. A fault of the whole input is thrown. */
export async function* readPuzzles(saved: Chunks, options: ReadOptions = {}): AsyncGenerator<Reading> {
  checkReadOptions(options);
  const { head, chunks } = await peek(utf8Chunks(saved), (head) => options.as !== undefined || isRecognisable(head));
  const start = headText(head);
  const format = options.as ?? recogniseVariant(start) ?? recognisePlain(start);
  const variant = VARIANT_FORMATS.find((name) => name === format);
  if (variant) {
    const { readVariant } = await import('./variants/read.js');
    yield* await readVariant(await wholeText(chunks, MOST_VARIANT_MEBIBYTES), variant, options);
  } else if (format === 'json') yield* (await import('./json/read-json.js')).readJson(chunks, options);
  else if (format === 'opensudoku') yield* (await import('./opensudoku.js')).readOpenSudoku(chunks, options);
  else yield* unlessFormula(readText(chunks, options), head);
}
