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

/** A typed formula may start with a digit too: the number of an item, or a constant before a connective. */
const TYPED_NUMBER = /^(?:\d+[.)] |[01] *(?:[→⇒∧∨↔&\\]|<?[-=]+>|\| *[a-z]+ *$))/;

function isDimacs(text: string): boolean {
  const body = pastComments(text);
  return hasHeader(text) || (/^-?\d/.test(body) && !TYPED_NUMBER.test(body));
}

/** The first lines, without comments. */
const sampleOf = (text: string): string[] =>
  text
    .split(/[\r\n]+/, SAMPLE_LINES)
    .map((line) => line.replace(/(#|%|\/\/).*/, '').trim())
    .filter((line) => line !== '');

/** A row of a grid or a whole one, which no typed formula holds. */
const isCells = (line: string): boolean => /^[ |,+]*(?:[\d.][ \t|,]*){4,}$|(?<!\w)[\d.]{16}/.test(line);

/** Whether `head` reaches far enough to tell what the input is. */
export const isEnoughToTell = (head: Uint8Array): boolean =>
  head.length >= LONGEST_PREAMBLE || pastComments(textOfHead(head)).split('\n', SAMPLE_LINES).length === SAMPLE_LINES;

/** A line of cells, a link, a game ID or JSON. */
const PUZZLE_START = /^\s*(?:[\w.]{16}|https?:|\d+\w*:|\{\s*"|\[\s*[[\d])/;

/** Whether the whole lines so far are those of a puzzle. A program that sends one may wait for its answer. */
export function isPlainlyPuzzle(head: Uint8Array): boolean {
  const text = textOfHead(head);
  const lines = sampleOf(pastComments(text.slice(0, text.lastIndexOf('\n') + 1)));
  const startsAsPuzzle = text.includes('\n') && PUZZLE_START.test(text);
  return (startsAsPuzzle || lines.some(isCells)) && !looksLikeFormula(head);
}

/** A set of literals or of clauses, a rule, a query, TELL or ASK. */
const SURE_SIGNS =
  /^(?:\w+ *= *)?\{[\s{}]*[¬~!-]?\p{L}[^":]*$|^(?:[a-z][\w(),. ]*|\s*)(?::-|<-(?!-)) *[a-z\n]|^\?- *[a-z]|^(?:TELL|ASK)\b/mu;
/** Titles and grids have these too, so they count only in a text that parses. */
const UNSURE_SIGNS = /[\w)] (?:v|xor|iff|implies|then|and|or) |\bnot\b|^tell\b|[⊃≡⟶⟹➔➝∴⊢^]|[:<]-|<=|\/\\|\\\/|\)\.$/im;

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
  if (hasHeader(text)) return true;
  // With no header, only the lone 0 that ends each line tells clauses from the rows of a grid.
  if (isDimacs(text)) return sampleOf(pastComments(text)).every((line) => /^(c|(-?[1-9]\d*\s+)*0$)/.test(line));
  const sample = sampleOf(text);
  if (sample.some(isCells)) return false;
  const lines = sample.filter((line, index) => index > 0 || !isProse(line)).join('\n');
  if (SURE_SIGNS.test(lines) || (hasLatex(lines) && !lines.includes('"'))) return true;
  if (/^([{<"]|\[\s*[[{"\d])/.test(lines)) return false;
  if (/[∧∨¬→⇒←↔⇔⊕⊨⊤⊥]|(?<!-)->|=>/.test(lines)) return true;
  if (UNSURE_SIGNS.test(lines) && parses(lines)) return true;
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
