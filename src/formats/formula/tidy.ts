// Blanks out what surrounds a typed formula: a title, comments, bullets, and the layout of LaTeX. Everything else keeps
// its line and its column, so that an error can point at it.
import { plainCharacters } from '../text/clean-line.js';
import { blanked, withoutLatexLayout } from './latex-layout.js';
import { type Doubt, lookAlikesIn, type Notation } from './look-alikes.js';
import { TOKEN_TYPES } from './spellings.js';

export interface TidyText extends Notation {
  readonly text: string;
  readonly doubts: readonly Doubt[];
}

/** The lines of a Markdown code fence count as comments. */
const COMMENT = /(?:#|%|\/\/|^```\w*$).*|\/\*[\s\S]*?\*\//gm;
const BULLET = /^[ \t]*(?:[•◦‣▪*]|\d{1,3}[.)]|>) /gmu;
/** `(1)`, `(a)` or `ii)`. An operand must follow, since `(a) ∨ b` is a formula. */
const ITEM_LABEL =
  /^[ \t]*\(?(?:\d{1,3}|[a-h]|[ivx]{1,4})\) +(?!(?:and|or|v|xor|iff|implies|then)\b)(?=[\p{L}¬~({$]|\\(?:neg|lnot))/gimu;

const PROLOG_SIGN = /[:?]-|^[ \t]*(?!not\()[a-z]\w*\([\w, ]+\)\./m;
/** These tell a Prolog system how to load a file. Read as rules, they would deny their atoms. */
const DIRECTIVE = /^[ \t]*:- *(?:dynamic|discontiguous|initialization|module|use_module|table)(?:\(| +\w+\/)[^.]*\./gm;

const WORDS_ONLY = /^\s*\p{L}{2}[\p{L}\d .,:?!'()]*$/u;
const SEVERAL_WORDS = /[\p{L}\d] +[\p{L}\d]/u;
const LEADS_IN = /[:?]\s*$/;
const NEGATION = /(?:^|[,.(])\s*(?:not |!)/i;
/** Except in a sentence that ends the line with a colon or a question mark. */
const CONNECTIVE_WORD = /(?:\b(?:and|or)\b| (?:v|xor|iff|implies|then) )(?![^.:?]*[:?]\s*$)/i;

/** A line of words with no sign among them, such as "Exercise 3" or "Is this satisfiable?". */
export const isProse = (line: string): boolean =>
  WORDS_ONLY.test(line) &&
  (SEVERAL_WORDS.test(line) || LEADS_IN.test(line)) &&
  !NEGATION.test(line) &&
  !CONNECTIVE_WORD.test(line) &&
  !/^\s*(?:TELL|ASK)\b/.test(line);

/** Whether the text has a sign of logic as LaTeX writes it. */
export const hasLatex = (text: string): boolean =>
  /\$[^$]+\$/.test(text) || [...text.matchAll(/(?<!\/)\\(?:[a-zA-Z]+|\{)/g)].some(([word]) => TOKEN_TYPES.has(word));

const TELL_OR_ASK = /^[ \t]*(?:tell|ask)(?=[ \t]*$|[:(]| +(?!(?:and|or)\b)[\w¬~(])/gim;
/** Russell and Norvig name the knowledge base, as in `TELL(KB, a)`. */
const KNOWLEDGE_BASE = /(?<=\b(?:TELL|ASK) ?\( ?)KB *,/g;

/** In small letters, `tell` and `ask` are keywords only if the text starts with the one and has the other. */
function withKeywordsPlain(text: string): string {
  const hasBoth = /^\s*tell\b/i.test(text) && /^\s*tell.*ask/is.test(text.match(TELL_OR_ASK)?.join() ?? '');
  const capitals = hasBoth ? text.replace(TELL_OR_ASK, (word) => word.toUpperCase()) : text;
  return capitals.replace(KNOWLEDGE_BASE, blanked);
}

/** The first line may be a title, if more follows. */
function withoutTitle(text: string): { text: string; doubts: Doubt[] } {
  const offset = text.search(/\S/);
  const end = text.indexOf('\n', offset);
  const title = text.slice(offset, end);
  if (end < 0 || !isProse(title) || !/\S/.test(text.slice(end))) return { text, doubts: [] };
  // Other words may be a formula with a connective that is not known here, as in "rain unless sun".
  const isSurelyTitle = LEADS_IN.test(title) || / \d/.test(title);
  return {
    text: text.slice(0, offset) + blanked(title) + text.slice(end),
    doubts: isSurelyTitle ? [] : [{ doubt: 'this line is passed over as a title', offset }],
  };
}

/** `isKnownProlog` is for a query, which is too short to show its notation. */
export function tidied(source: string, isKnownProlog = false): TidyText {
  const plain = plainCharacters(source.replace(/\r\n?/g, '\n')).replace(COMMENT, blanked);
  const body = withoutTitle(withKeywordsPlain(plain));
  const text = body.text.replace(BULLET, blanked).replace(ITEM_LABEL, blanked).replace(DIRECTIVE, blanked);
  const notation = { isLatex: hasLatex(text), isProlog: isKnownProlog || PROLOG_SIGN.test(body.text) };
  const doubts = [...body.doubts, ...lookAlikesIn(text, notation)];
  return { ...notation, text: notation.isLatex ? withoutLatexLayout(text) : text, doubts };
}
