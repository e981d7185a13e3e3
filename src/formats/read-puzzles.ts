import { boxLayout, defaultBox } from '../puzzle/layout.js';
import { type Chunks, utf8Chunks } from './bytes.js';
import type { Reading, ReadOptions } from './reading.js';

export type { Chunks };

async function* linesOf(chunks: Chunks): AsyncGenerator<string[]> {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const chunk of chunks) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    yield lines;
  }
  yield [rest];
}

function readCells(cells: readonly string[], line: number, options: ReadOptions): Reading {
  const size = Math.sqrt(cells.length);
  const invalid = (message: string): Reading => ({ kind: 'invalid', line, message });
  if (!Number.isInteger(size) || size < 4) return invalid(`${cells.length} cells do not make a square grid`);
  const box = options.box ?? defaultBox(size);
  if (box.rows * box.columns !== size) return invalid(`boxes of ${box.rows}x${box.columns} do not fit ${size}×${size}`);
  const digits = cells.map((cell) => (cell === '.' || cell === '-1' ? 0 : Number(cell)));
  const wrong = digits.findIndex((digit) => !(digit >= 0 && digit <= size));
  if (wrong >= 0) return invalid(`cell ${wrong + 1} is not a digit from 1 to ${size}`);
  return { kind: 'puzzle', line, puzzle: { layout: boxLayout(box), givens: Uint8Array.from(digits) } };
}

/** The puzzles of a stream of bytes, in order: one a line, or grids of rows. A fault of the whole input is thrown. */
export async function* readPuzzles(chunks: Chunks, options: ReadOptions = {}): AsyncGenerator<Reading> {
  let line = 0;
  let rows: string[][] = [];
  let firstRow = 0;
  for await (const lines of linesOf(utf8Chunks(chunks))) {
    for (const text of lines.map((text) => text.trim())) {
      line++;
      const run = /^[\d.]{16,}/.exec(text)?.[0];
      const cells = /\s/.test(text) ? text.split(/\s+/) : [...text];
      if (run) yield readCells([...run], line, options);
      else if (/^[-\d.\s]+$/.test(text) && cells.length >= 4) {
        if (rows.push(cells) === 1) firstRow = line;
        if (rows.length < rows[0].length) continue;
        yield readCells(rows.flat(), firstRow, options);
        rows = [];
      }
    }
  }
  if (rows.length > 0) yield { kind: 'invalid', line: firstRow, message: `the grid ends after ${rows.length} rows` };
}
