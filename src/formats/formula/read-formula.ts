// Tells DIMACS from a typed formula, and both from a puzzle, by how the input begins.

import { type Formula, writtenClauseCount } from '../../logic/formula.js';
import { InputError } from '../../support/input-error.js';
import { type Chunks, peek, utf8Chunks, wholeText } from '../bytes/bytes.js';
import { plainCharacters } from '../text/clean-line.js';
import { readDimacs } from './dimacs.js';
import { isProse } from './tokens.js';
import { parseFormula } from './typed.js';

const MOST_TYPED_MEBIBYTES = 256;
const LONGEST_PREAMBLE = 2 ** 20;
const SAMPLE_LINES = 20;

const textOfHead = (head: Uint8Array): string =>
  plainCharacters(new TextDecoder().decode(head.subarray(0, LONGEST_PREAMBLE)));

/** From the first line that cannot be a DIMACS comment. A typed line can start with c too, and decides nothing. */
const pastComments = (text: string): string => text.slice(/^[ \t]*[^c#\s]/m.exec(text)?.index ?? text.length).trim();

const HEADER = /^p\s+(cnf\b|[a-z]+\s+\d)/;

/** A title may stand above the header. */
const hasHeader = (text: string): boolean => HEADER.test(pastComments(text)) || /^[> ]*p +cnf +\d+ +\d+ *$/m.test(text);

function isDimacs(text: string): boolean {
  const body = pastComments(text);
  return hasHeader(text) || /^(?!\d+[.)] )-?\d/.test(body);
}

/** Whether `head` reaches far enough to tell what the input is. */
export const isEnoughToTell = (head: Uint8Array): boolean =>
  head.length >= LONGEST_PREAMBLE || pastComments(textOfHead(head)).split('\n', SAMPLE_LINES).length === SAMPLE_LINES;

/** Whether UTF-8 input that starts with `head` is a formula rather than a puzzle. */
export function looksLikeFormula(head: Uint8Array): boolean {
  const text = textOfHead(head);
  const sample = (from: string): string[] =>
    from
      .split(/[\r\n]+/, SAMPLE_LINES)
      .map((line) => line.replace(/(#|%|\/\/).*/, '').trim())
      .filter((line) => line !== '');
  if (hasHeader(text)) return true;
  // With no header, only the lone 0 that ends each line tells clauses from the rows of a grid.
  if (isDimacs(text)) return sample(pastComments(text)).every((line) => /^(c|(-?[1-9]\d*\s+)*0$)/.test(line));
  const lines = sample(text)
    .filter((line, index) => index > 0 || !isProse(line))
    .join('\n');
  if (/^([{<"]|\[\s*[[{"\d])/.test(lines)) return false;
  if (/[∧∨¬→⊤⊥]|(?<!-)->|=>/.test(lines)) return true;
  // Grids and links use these signs too, but among dots, numbers and rows of letters.
  return /[&|~!]/.test(lines) && !/[.:=?+]|(?<![\w{,^])\d|\w +\w/.test(lines);
}

/** Reads DIMACS or a typed formula, gzipped or not. Throws `InputError`. */
export async function readFormula(saved: Chunks): Promise<Formula> {
  const { head, chunks } = await peek(utf8Chunks(saved), isEnoughToTell);
  if (isDimacs(textOfHead(head))) return readDimacs(chunks);
  const formula = parseFormula(await wholeText(chunks, MOST_TYPED_MEBIBYTES));
  if (writtenClauseCount(formula) === 0) throw new InputError('no formula found');
  return formula;
}
