// Tells DIMACS from a typed formula, and both from a puzzle, by how the input begins.

import { type Formula, writtenClauseCount } from '../../logic/formula.js';
import { InputError } from '../../support/input-error.js';
import { type Chunks, peek, utf8Chunks, wholeText } from '../bytes/bytes.js';
import { plainCharacters } from '../text/clean-line.js';
import { readDimacs } from './dimacs.js';
import { hasLatex, isProse } from './tidy.js';
import { parseFormula, withQuery } from './typed.js';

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
  return hasHeader(text) || /^(?!\d+[.)] |[01] *(?:[→⇒∧∨↔&\\]|<?[-=]+>|\| *[a-z]+ *$))-?\d/.test(body);
}

/** Whether `head` reaches far enough to tell what the input is. */
export const isEnoughToTell = (head: Uint8Array): boolean =>
  head.length >= LONGEST_PREAMBLE || pastComments(textOfHead(head)).split('\n', SAMPLE_LINES).length === SAMPLE_LINES;

/** Whether the first line is one that no formula starts with. A program that sends such a line may wait for its answer. */
export const isPlainlyPuzzle = (head: Uint8Array): boolean =>
  /^\s*(?:[\w.]{16}|https?:|\d+\w*:|\{\s*"|\[\s*[[\d]).*\n/.test(textOfHead(head)) && !looksLikeFormula(head);

/** A set of literals or of clauses, a rule, a query, TELL or ASK. */
const SURE_SIGNS =
  /^(?:\w+ *= *)?\{[\s{}]*[¬~!-]?\p{L}[^":]*$|^(?:[a-z][\w(),. ]*|\s*)(?::-|<-(?!-)) *[a-z\n]|^\?- *[a-z]|^(?:TELL|ASK)\b/mu;
const CONNECTIVE_WORD = /[\w)] (?:v|xor|iff|implies|then|and|or) /i;

function parses(text: string): boolean {
  try {
    return parseFormula(text).set.variableCount > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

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
  if (SURE_SIGNS.test(lines) || (hasLatex(lines) && !lines.includes('"'))) return true;
  if (/^([{<"]|\[\s*[[{"\d])/.test(lines)) return false;
  if (/[∧∨¬→⇒←↔⇔⊕⊨⊤⊥]|(?<!-)->|=>/.test(lines)) return true;
  if (CONNECTIVE_WORD.test(lines) && parses(lines)) return true;
  // Grids and links use these signs too, but among dots, numbers and rows of letters.
  const bare = lines.replace(/^[A-Z]\w* *= |(?<=[\w)])\.$| v /gm, '&');
  return /[&|~!]/.test(lines) && !/[.:=?+]|(?<![\w{,^])\d|\w +\w/.test(bare);
}

/** Reads DIMACS or a typed formula, gzipped or not. `query` takes the place of any in the input. Throws `InputError`. */
export async function readFormula(saved: Chunks, query?: string): Promise<Formula> {
  const { head, chunks } = await peek(utf8Chunks(saved), isEnoughToTell);
  if (isDimacs(textOfHead(head))) {
    const numbered = await readDimacs(chunks);
    return query === undefined ? numbered : withQuery(numbered, query);
  }
  const formula = parseFormula(await wholeText(chunks, MOST_TYPED_MEBIBYTES), query);
  if (writtenClauseCount(formula) === 0) throw new InputError('no formula found');
  return formula;
}
