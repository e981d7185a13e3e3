// OpenSudoku XML: a puzzle in the `data` of each `<game>`. The parser expands no entity that a file declares.
import { SaxesParser } from 'saxes';
import { joinBytes, range } from '../support/collections.js';
import { InputError } from '../support/input-error.js';
import { type Chunks, textOf } from './bytes/bytes.js';
import { readCells } from './cells/read-cells.js';
import { withFindings } from './json/fields.js';
import { MEBIBYTE, MOST_LINE_MEBIBYTES, MOST_NESTING } from './limits.js';
import { quoted } from './plain-text.js';
import { digitsInBits, withEntries, withPencilMarks } from './progress.js';
import { invalid, type Part, type ReadOptions, type SingleReading } from './reading.js';
import { cleanLine } from './text/clean-line.js';
import { isRuleName, judgeField } from './words/fields.js';

const TAG_END = '>'.charCodeAt(0);
const SAVED_CELLS = 81;
const SLICE_CHARACTERS = 1 << 16;

const UNESCAPED_AMPERSAND = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-f]+);)/gi;
const DECLARATION = /<\?xml[^>]*\?>/g;

/** The first version lists a cell's notes, as in "1,2,". Later ones give a bit set. */
const notesOf = (field: string): number[] =>
  field.includes(',') ? (field.match(/\d/g) ?? []).map(Number) : digitsInBits(Number(field));

/** A saved game has fields for each cell: its digit, its notes, and last whether the player may change it. */
function readSavedGame(data: string, line: number, options: ReadOptions): SingleReading {
  const fields = data.replace(/^version: *\d+\s*|\|\s*$/g, '').split('|');
  const stride = fields.length / SAVED_CELLS;
  if (!Number.isInteger(stride) || stride < 3)
    return invalid(line, `the saved game does not hold ${SAVED_CELLS} cells`);
  const cells = range(SAVED_CELLS).map((cell) => fields.slice(cell * stride, (cell + 1) * stride));
  const reading = readCells({ cells: cells.map((cell) => (cell.at(-1) === '0' ? cell[0] : '')) }, line, options);
  if (reading.kind === 'invalid') return reading;
  const played = withEntries(
    reading.puzzle,
    cells.map(([digit]) => Number(digit)),
  );
  return {
    ...reading,
    puzzle: withPencilMarks(
      played,
      cells.map(([, notes]) => notesOf(notes)),
    ),
  };
}

function readGame({ data, ...others }: Record<string, string>, line: number, options: ReadOptions): Part {
  if (data === undefined) return invalid(line, 'the game has no data');
  const reading = data.includes('|')
    ? readSavedGame(data, line, options)
    : readCells({ cells: [...cleanLine(data).replace(/\s/g, '')], isCompact: true }, line, options);
  const findings = Object.entries(others).flatMap(
    ([name, value]) => judgeField(`the attribute ${quoted(name)}`, name, value) ?? [],
  );
  return withFindings(reading, findings);
}

/** Cuts the stream after a tag, so that no character or entity is cut in two. */
async function* wholeTags(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let rest: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = joinBytes([rest, chunk]);
    const end = bytes.length > MOST_LINE_MEBIBYTES * MEBIBYTE ? bytes.length : bytes.lastIndexOf(TAG_END) + 1;
    yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
  }
  yield rest;
}

export async function* readOpenSudoku(chunks: Chunks, options: ReadOptions): AsyncGenerator<Part> {
  const parser = new SaxesParser({ xmlns: false });
  const parts: Part[] = [];
  let depth = 0;
  let lastTagAt = 0;
  let fault: InputError | undefined;
  const fail = (cause: string): void => {
    fault ??= new InputError(`line ${parser.line}: ${cause}`, { line: parser.line });
  };
  parser.on('error', ({ message }) => {
    // Harmless, and common in files pasted together by hand.
    if (/only one root|outside of root|inappropriately located doctype/.test(message)) return;
    fail(`the XML is damaged: ${message.replace(/^[\d:]+ |\.$/g, '')}`);
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) fail('the XML declares entities, which are not expanded');
  });
  parser.on('text', (text) => {
    if (depth === 0 && text.trim() !== '')
      parts.push({ kind: 'text', line: parser.line, text: cleanLine(text.trim()) });
  });
  parser.on('closetag', () => depth--);
  parser.on('opentag', ({ name, attributes }) => {
    lastTagAt = parser.position;
    depth++;
    if (depth > MOST_NESTING) fail(`the XML is over the limit of ${MOST_NESTING} levels of nesting`);
    if (name === 'game' && !fault) parts.push(readGame(attributes, parser.line, options));
    else if (isRuleName(name)) fail(`the element <${name}> holds rules, which OpenSudoku's XML does not have`);
  });
  let written = 0;
  for await (const tags of wholeTags(chunks)) {
    const text = textOf(tags).replace(DECLARATION, '').replace(UNESCAPED_AMPERSAND, '&amp;');
    for (let start = 0; start < text.length; start += SLICE_CHARACTERS) {
      const slice = text.slice(start, start + SLICE_CHARACTERS);
      parser.write(slice);
      written += slice.length;
      if (written - lastTagAt > MOST_LINE_MEBIBYTES * MEBIBYTE) {
        fail(`the XML is over the limit of ${MOST_LINE_MEBIBYTES} MiB between tags`);
      }
      yield* parts.splice(0);
      if (fault) throw fault;
    }
  }
  parser.close();
  yield* parts;
  if (fault) throw fault;
}
