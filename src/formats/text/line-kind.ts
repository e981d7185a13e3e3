// Tells the rows of a grid from the text around them. In doubt a line is a row: a title taken for a row ends in a
// message, while a row taken for a title could vanish.
import { BLANKS, cellShare, countOf, isBlank, isCell, MIN_SIZE, shareOf } from '../cells/spelling.js';
import { bareCells, wordsOf } from './clean-line.js';

/** A gap is an empty line or a comment. A rule is a line drawn across, or a row of blanks such as `---------`. */
export type LineKind = 'gap' | 'rule' | 'row' | 'title';

const NUMBER = /^ *\(?(?:(?:[1-9]\d?|0[1-9])[.):]?|[1-9]\d\d[):]?|[1-9]\.\d) *$/;
const SIZE = /^ *\(?(?:[1-9]\d? ?[x×] ?\d\d?|[1-9][ ,\t][1-9]|([1-9]\d)[ ,\t]\1)\)? *$/;
const DECORATED_NUMBER = /^ *([-=*~])\1+ #?\d\d? \1+ *$/;
const DATE = /(?:^|[\s,;])(?:(?:19|20)\d\d(?:[-./]\d\d){2}|(?:\d\d?[-./]){2}20\d\d)(?:$|[\s,;T])/;
/** A serial number such as A1234. */
const SERIAL = /^[A-Z]\d{3,7} *$/;
const FORMULA = /->|[∧∨¬→]/;
const TITLES = [NUMBER, SIZE, DECORATED_NUMBER, DATE, SERIAL, FORMULA];

/** The fence of a Markdown code block counts as one. */
export const isComment = (text: string): boolean => /^\s*"?(?:#|\/\/|```)/.test(text);

/** Letters that are cells rather than words: in even groups, of one case, and early enough in the alphabet. */
function spellsCells(words: readonly string[]): boolean {
  const text = words.join('');
  const letters = text.match(/[a-wyz]/gi) ?? [];
  if (!/^[\w.*?-]{4,}$/.test(text) || new Set(words.slice(1).map((word) => word.length)).size > 1) return false;
  if (words.length > 1 && words[0].length > 2 && words[0].length !== words[1].length) return false;
  if (text.length < 36 && /[a-wyz]/.test(text) && /[A-WYZ]/.test(text)) return false;
  if (letters.some((letter) => Number.parseInt(letter, 36) - 10 >= text.length)) return false;
  return new Set(letters).size === letters.length || shareOf(text, BLANKS) >= 0.25;
}

/** A row of CSV with one spoilt cell, as against a title in the first of a row of empty cells. */
function hasOneBadField(text: string): boolean {
  const fields = text.split(/[,;\t]/).map((field) => field.trim());
  const filled = fields.filter(Boolean);
  return fields.length >= MIN_SIZE && filled.length >= 3 && countOf(filled, isCell) === filled.length - 1;
}

function isRow(text: string, symbols: string | undefined): boolean {
  const words = wordsOf(text);
  const joined = words.join('');
  if (joined.length >= MIN_SIZE && cellShare(joined, symbols) === 1) return true;
  const isShort = (word: string): boolean => isCell(word) || /^[a-z]\d\d?$/i.test(word);
  if (words.every(isShort)) {
    return words.length >= MIN_SIZE || countOf(text, (mark) => ',;\t|'.includes(mark)) >= 2 || words.some(isBlank);
  }
  if (spellsCells(words) || hasOneBadField(text)) return true;
  if (!/\p{L}{3}/u.test(joined.replace(/x/gi, '.'))) return cellShare(joined) >= 0.75;
  const cells = countOf(words, isCell);
  return (
    (cells >= 8 && cells >= 0.75 * words.length) || words.some((word) => /^(?=.*\.\.)(?=.*\d)[\d.]{9,}$/.test(word))
  );
}

export function kindOf(text: string, symbols: string | undefined): LineKind {
  if (isComment(text)) return 'gap';
  if (/^[-=+*_~|:.' ]+$/.test(text) && /[-=+*_~]/.test(text)) return 'rule';
  if (TITLES.some((title) => title.test(text))) return 'title';
  const bare = bareCells(text);
  if (isRow(bare, symbols)) return 'row';
  return wordsOf(bare).length === 0 ? 'gap' : 'title';
}
