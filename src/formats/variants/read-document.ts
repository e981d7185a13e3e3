// The formats in which a whole file is one puzzle.

import type { Part, ReadContext } from '../reading.js';
import type { DocumentFormat } from '../recognise.js';
import { cleanLine } from '../text/clean-line.js';
import { isComment } from '../text/line-kind.js';
import { attempt } from './assemble.js';
import { rewriteSigns } from './drawn-signs.js';
import { rewriteLetterMap } from './letter-map.js';
import { Rewriting } from './rewriting.js';
import { readTyped } from './typed/read-typed.js';

/** Words with spaces between them and none of the signs of a constraint string. */
const isProse = (text: string): boolean =>
  /^[^~]*\p{L}{2}[^~]*$/u.test(text) && /^\s*\p{L}[\p{L}']*(?:[:,!]?\s|:?$)/u.test(text);

/** A line of prose is no part of the puzzle, unless it is a word that a line end has cut. */
async function readIssDocument(lines: readonly string[]): Promise<Part[]> {
  const { readIss } = await import('./iss/read-iss.js');
  const first = lines.findIndex((text) => text.trim() !== '' && !isComment(text) && !isProse(text));
  const isOutside = (text: string, index: number): boolean =>
    isProse(text) && (index < first || /\S\s+\S/.test(text) || lines[index - 1].trim() === '');
  const own = lines.map((text, index) => (isOutside(text, index) || text.startsWith('```') ? '#' : text));
  const prose = lines.flatMap((text, index): Part[] =>
    isOutside(text, index) ? [{ kind: 'text', line: index + 1, text }] : [],
  );
  const above = prose.filter((part) => part.kind === 'text' && part.line <= first);
  const reading = attempt(Math.max(0, first) + 1, () => readIss(own.join('\n')));
  return [...above, reading, ...prose.slice(above.length)];
}

export async function* readDocument(text: string, format: DocumentFormat, context: ReadContext): AsyncGenerator<Part> {
  const lines = text.split(/\r\n?|[\n\u0085\u2028\u2029]/).map(cleanLine);
  if (format === 'iss') yield* await readIssDocument(lines);
  else if (format === 'rules') yield attempt(1, () => readTyped(lines, context));
  else {
    yield attempt(1, () => {
      const rewriting = new Rewriting(lines);
      (format === 'signs' ? rewriteSigns : rewriteLetterMap)(lines, rewriting);
      return rewriting.read(context);
    });
  }
}
