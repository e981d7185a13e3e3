import { type Chunks, peek, utf8Chunks } from './bytes.js';
import { checkReadOptions } from './read-options.js';
import type { Reading, ReadOptions } from './reading.js';
import { headText, isRecognisable, recognisePlain } from './recognise.js';
import { readText } from './text/read-text.js';

export type { Chunks };

/** The puzzles of a stream of bytes in any format, in order. A fault of the whole input is thrown. */
export async function* readPuzzles(saved: Chunks, options: ReadOptions = {}): AsyncGenerator<Reading> {
  checkReadOptions(options);
  const { head, chunks } = await peek(utf8Chunks(saved), (head) => options.as !== undefined || isRecognisable(head));
  const format = options.as ?? recognisePlain(headText(head));
  if (format === 'json') yield* (await import('./json/read-json.js')).readJson(chunks, options);
  else if (format === 'opensudoku') yield* (await import('./opensudoku.js')).readOpenSudoku(chunks, options);
  else yield* readText(chunks, options);
}
