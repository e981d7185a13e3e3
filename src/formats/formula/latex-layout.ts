// Takes the layout out of a formula in LaTeX. Every other character keeps its line and its column.
import { GREEK } from '../latex.js';

export const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

/** In these, `&` parts columns. */
const TABLE = /\\begin\{(?:(?:fl)?align|array|eqnarray|split|tabular|cases|[pbBvV]?matrix)[\s\S]*?\\end\b/g;
const FONT = /(\\(?:text(?:it|rm|sf|tt|bf)?|math(?:it|rm|sf|tt|bf|cal)|mbox|emph|operatorname)\s*\{)([^{}]*)\}(_?)/g;
/** The index of `\bar{x}_1` belongs to the letter under the bar. */
const BAR_BEFORE_INDEX = /(\\(?:bar|overline))\{(\p{L})\}(?=_)/gu;
const LAYOUT = anyOf(
  /\$|(?<![\\/])\\[,;:! ()[\]]/,
  /\\(?:left|right)\./,
  /\\(?:q?quad|left|right|[bB]igg?[lr]?|displaystyle|nonumber|notag|hline)(?![a-zA-Z])/,
  // These environments take no arguments, so a bracket after one belongs to the formula.
  /\\begin\{(?:equation|(?:display)?math|(?:fl)?align(?:ed)?|gather|multline|split|eqnarray|cases)\*?\}/,
  /\\begin\{[^{}]*\}(?:\[[^\]\n]*\]|\{[^{}\n]*\})*/,
  /\\(?:end|label|tag)\{[^{}]*\}/,
);
/** The label of an item, and the space after a line. */
const OPTION = /(?<=\\item)\[[^\]\n]*\]|(?<=\\\\)\[-?[\d.]+ *[a-z]{2}\]/g;
const GREEK_LETTERS = new Map(GREEK.map(([letter, name]) => [`\\${name}`, letter]));

const MATH = anyOf(/\$\$[^$]+\$\$/, /\$[^$]+\$/, /\\\([^$]+?\\\)/);
const JOINT = /\s*(?:,|,?\s*(?:and|or))\s*/;
const SENTENCE = new RegExp(`(?:${MATH.source})(?:${JOINT.source}(?:${MATH.source}))*`, 'g');

function bracketed(math: string): string {
  const width = /^\$[^$]/.test(math) ? 1 : 2;
  return '('.padEnd(width) + math.slice(width, -width) + ')'.padStart(width);
}

/** In `$a$, $b \to c$` each piece of mathematics is a whole formula, so it goes in brackets. */
function withPiecesBracketed(sentence: string): string {
  const isOnePiece = sentence.match(MATH)?.length === 1;
  return isOnePiece ? sentence : sentence.replace(MATH, bracketed);
}

/** In LaTeX a tilde is a space. It is a negation only from someone who does not use it so, and has no other. */
export const isTildeSpace = (source: string): boolean => /\\(?:neg|lnot)|[\w)}]~/.test(source);

function withoutFont(_: string, opening: string, inside: string, index: string): string {
  return index ? `${blanked(opening)} ${inside}${index}` : `${blanked(opening)}${inside} `;
}

export const withoutLatexLayout = (source: string): string =>
  source
    .replace(TABLE, (table) => table.replace(/(?<!\\)&/g, ' '))
    .replace(/~/g, isTildeSpace(source) ? ' ' : '~')
    .replace(OPTION, blanked)
    .replace(SENTENCE, withPiecesBracketed)
    .replace(FONT, withoutFont)
    .replace(BAR_BEFORE_INDEX, '$1  $2')
    .replace(LAYOUT, blanked)
    .replace(/\\[a-zA-Z]+/g, (word) => GREEK_LETTERS.get(word)?.padStart(word.length) ?? word);
