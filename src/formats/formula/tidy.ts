// Blanks out what surrounds a typed formula: a title, bullets, and the layout of LaTeX. Everything else keeps its line
// and its column, so that an error can point at it.
import { GREEK } from '../latex.js';
import { plainCharacters } from '../text/clean-line.js';
import { TOKEN_TYPES } from './spellings.js';

const LONGEST_HEADING = 4096;

export interface TidyText {
  readonly text: string;
  readonly isLatex: boolean;
  readonly isProlog: boolean;
}

const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

/** A line of words with no sign among them, such as "Exercise 3" or "Is this satisfiable?". */
export const isProse = (text: string): boolean =>
  /^\s*\p{L}{2}[\p{L}\d .,:?!'()]*$/u.test(text) &&
  /[\p{L}\d] +[\p{L}\d]|[:?]\s*$/u.test(text) &&
  !/^[\s(]*(?:not |!)|(?:\b(?:and|or)\b| (?:v|xor|iff|implies|then) )(?![^.:?]*[:?]\s*$)/i.test(text) &&
  !/^\s*(?:TELL|ASK)\b/.test(text);

export const withoutComments = (text: string): string => text.replace(/(?:#|%|\/\/).*/g, '');

/** Whether the text has a sign of logic as LaTeX writes it. */
export const hasLatex = (text: string): boolean =>
  /\$[^$]+\$/.test(text) || [...text.matchAll(/(?<!\/)\\(?:[a-zA-Z]+|\{)/g)].some(([word]) => TOKEN_TYPES.has(word));

const FONT = /(\\(?:text(?:it|rm|sf|tt|bf)?|math(?:it|rm|sf|tt|bf|cal)|mbox|emph|operatorname)\s*\{)([^{}]*)\}/g;
const LAYOUT =
  /\$|(?<![\\/])\\[,;:! ()[\]]|\\(?:left|right)\.|\\(?:q?quad|left|right|[bB]igg?[lr]?|displaystyle|nonumber|notag)(?![a-zA-Z])|\\begin\{array\}\{[^{}]*\}|\\(?:begin|end|label|tag)\{[^{}]*\}/g;
const TABLE = /\\begin\{(?:align|array|eqnarray|split)[\s\S]*?\\end\b/g;
const GREEK_LETTERS = new Map(GREEK.map(([letter, name]) => [`\\${name}`, letter]));

function withoutLatexLayout(source: string): string {
  // In LaTeX a tilde is a space. It is a negation only from someone who does not use it so, and has no other.
  const isTildeSpace = /\\(?:neg|lnot)|[\w)}]~/.test(source);
  return source
    .replace(TABLE, (table) => table.replace(/(?<!\\)&/g, ' '))
    .replace(/~/g, isTildeSpace ? ' ' : '~')
    .replace(FONT, (_, opening: string, inside: string) => `${blanked(opening)}${inside} `)
    .replace(LAYOUT, blanked)
    .replace(/\\[a-zA-Z]+/g, (word) => GREEK_LETTERS.get(word)?.padStart(word.length) ?? word);
}

export function tidied(source: string): TidyText {
  const plain = plainCharacters(source.replace(/\r\n?/g, '\n'));
  const [first] = /^(?:[ \t]*(?:[#%].*)?\n)*.*(?=\n[\s\S]*\S)/.exec(plain.slice(0, LONGEST_HEADING)) ?? [''];
  const heading = first.replace(/.*$/, (line) => (isProse(line) ? blanked(line) : line));
  const text = (heading + plain.slice(first.length)).replace(/^[ \t]*(?:[•◦‣▪*]|\d{1,3}[.)]|>) /gmu, blanked);
  const bare = /[\\$]|[:?]-/.test(text) ? withoutComments(text) : '';
  const isLatex = hasLatex(bare);
  return { text: isLatex ? withoutLatexLayout(text) : text, isLatex, isProlog: /[:?]-/.test(bare) };
}
