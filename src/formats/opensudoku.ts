// OpenSudoku XML: a puzzle in the `data` of each `<game>`. The parser expands no entity that a file declares.
import { SaxesParser } from 'saxes';
import { InputError } from '../logic/input-error.js';
import type { Chunks } from './bytes.js';
import { readCells } from './cells/read-cells.js';
import { MEBIBYTE, MOST_LINE_MEBIBYTES, MOST_NESTING } from './limits.js';
import { invalid, type ReadOptions, type SingleReading } from './reading.js';
import { cleanLine } from './text/clean-line.js';

const SAVED_CELLS = 81;
const SLICE_BYTES = 1 << 16;

/** A saved game has fields for each cell: its digit, its notes, and whether the player may change it. */
function savedGivens(data: string): string[] {
  const fields = data.replace(/^version: *\d+\s*|\|\s*$/g, '').split('|');
  const stride = fields.length / SAVED_CELLS;
  if (!Number.isInteger(stride) || stride < 3) return [];
  return Array.from({ length: SAVED_CELLS }, (_, cell) =>
    fields[(cell + 1) * stride - 1] === '0' ? fields[cell * stride] : '',
  );
}

function readGame(data: string | undefined, line: number, options: ReadOptions): SingleReading {
  if (data === undefined) return invalid(line, 'the game has no data');
  if (!data.includes('|'))
    return readCells({ cells: [...cleanLine(data).replace(/\s/g, '')], isCompact: true }, line, options);
  const cells = savedGivens(data);
  return cells.length > 0
    ? readCells({ cells }, line, options)
    : invalid(line, `the saved game does not hold ${SAVED_CELLS} cells`);
}

export async function* readOpenSudoku(chunks: Chunks, options: ReadOptions): AsyncGenerator<SingleReading> {
  const parser = new SaxesParser({ xmlns: false });
  const decoder = new TextDecoder();
  const readings: SingleReading[] = [];
  let [depth, lastTagAt] = [0, 0];
  let fault: InputError | undefined;
  const fail = (cause: string): void => {
    fault ??= new InputError(`line ${parser.line}: ${cause}`);
  };
  parser.on('error', ({ message }) => {
    // Harmless, and common in files pasted together by hand.
    if (!/XML declaration must be at the start|only one root/.test(message))
      fail(`the XML is damaged: ${message.replace(/^[\d:]+ |\.$/g, '')}`);
  });
  parser.on(
    'doctype',
    (doctype) => doctype.includes('<!ENTITY') && fail('the XML declares entities, which are not expanded'),
  );
  parser.on('closetag', () => depth--);
  parser.on('opentag', ({ name, attributes }) => {
    lastTagAt = parser.position;
    if (++depth > MOST_NESTING) fail(`the XML is over the limit of ${MOST_NESTING} levels of nesting`);
    if (name === 'game' && !fault) readings.push(readGame(attributes.data, parser.line, options));
  });
  let written = 0;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
      const text = decoder.decode(chunk.subarray(start, start + SLICE_BYTES), { stream: true });
      parser.write(text);
      written += text.length;
      if (written - lastTagAt > MOST_LINE_MEBIBYTES * MEBIBYTE)
        fail(`the XML is over the limit of ${MOST_LINE_MEBIBYTES} MiB between tags`);
      yield* readings.splice(0);
      if (fault) throw fault;
    }
  }
  parser.close();
  if (fault) throw fault;
}
