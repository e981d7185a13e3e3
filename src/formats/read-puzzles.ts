// Bytes to puzzles and formulas, and back. The bytes are unpacked and decoded (bytes/), their format is recognised from
// their start (recognise.ts), and a reader cuts them into parts: puzzles, links, and the text around them. account.ts
// then says of each part whether it is puzzle, decoration or not understood, so that no rule is dropped in silence.
// Formulas have readers of their own (formula/). The writers are write-grid.ts, drawing/ and svg/.
//
// Read next: reading.ts, then text/line-reader.ts.
import { InputError } from '../support/input-error.js';
import { accountFor } from './account.js';
import { type Chunks, type Peeked, peek, textOf, utf8Chunks, wholeText } from './bytes/bytes.js';
import { withPauses } from './bytes/pauses.js';
import { MEBIBYTE, MOST_VARIANT_MEBIBYTES } from './limits.js';
import { checkReadOptions } from './read-options.js';
import type { Part, ReadContext, Reading, ReadOptions, Warn } from './reading.js';
import { doubtfulGridIn, genreIn, isRecognisable, linesOf, recognise } from './recognise.js';
import { readText } from './text/read-text.js';

export type { Chunks };

/** A name and then a bracket, as in `grid = [`, `daily(7, [[` or `'((0 9`: the start of a literal. */
const LITERAL = /[\w'=:!\]-]\s*[[({]+\s*(?:[\d_"'.[({]|null|nil|None|Nothing|NA|Some|Just|$)/m;

/** A title may look like a formula, so a text is called one only once it has proved to hold no puzzle. */
async function* unlessFormula(readings: AsyncIterable<Reading>, head: Uint8Array): AsyncGenerator<Reading> {
  let isEmpty = true;
  for await (const reading of readings) {
    isEmpty = false;
    yield reading;
  }
  if (isEmpty && (await import('./formula/read-formula.js')).looksLikeFormula(head)) {
    throw new InputError('no puzzle found; if this is a formula, use sat', { code: 'wrong-kind' });
  }
}

/** A grid that may be a Sudoku after all gets a warning instead. */
async function refuseOtherGenre(lines: readonly string[], { warn }: ReadContext): Promise<void> {
  const grid = doubtfulGridIn(lines);
  const suspicion = grid && (await import('./genres/suspect.js')).suspicionOf(grid);
  if (!grid || !suspicion) return;
  if (suspicion.isCertain) throw new InputError(suspicion.message, { code: 'wrong-kind' });
  warn(lines.length - grid.length + 1, suspicion.message);
}

async function* partsOf({ head, chunks }: Peeked, context: ReadContext): AsyncGenerator<Part> {
  const lines = linesOf(head);
  const genre = genreIn(lines, context.as);
  if (genre) {
    const { readGenre } = await import('./genres/read-genre.js');
    return yield* await readGenre(await wholeText(chunks, MOST_VARIANT_MEBIBYTES), genre.name);
  }
  if (context.as === undefined) await refuseOtherGenre(lines, context);
  const format = recognise(lines, context.as);
  if (format === 'json') yield* (await import('./json/read-json.js')).readJson(chunks, context);
  else if (format === 'opensudoku') yield* (await import('./opensudoku.js')).readOpenSudoku(chunks, context);
  else if (format !== 'text') {
    const { readDocument } = await import('./variants/read-document.js');
    yield* readDocument(await wholeText(chunks, MOST_VARIANT_MEBIBYTES), format, context);
  } else if (context.as === undefined && lines.some((text) => !text.startsWith('#') && LITERAL.test(text))) {
    const source = await peek(chunks, ({ length }, pauses) => length > MEBIBYTE || pauses > 0);
    const { readProgram } = await import('./json/program.js');
    yield* (source.isWhole && readProgram(textOf(source.head), context)) || readText(source.chunks, context);
  } else yield* readText(chunks, context);
}

/** The puzzles of a stream of bytes in any format, in order. A fault of the whole input is thrown. */
export async function* readPuzzles(
  saved: Chunks,
  options: ReadOptions = {},
  warn: Warn = () => {},
): AsyncGenerator<Reading> {
  checkReadOptions(options);
  const context = { as: options.as, box: options.box, symbols: options.symbols, warn };
  const start = await peek(withPauses(utf8Chunks(saved, options.as)), isRecognisable);
  yield* unlessFormula(accountFor(partsOf(start, context), context), start.head);
}
