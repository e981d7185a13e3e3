// The shape of a grid of text: its size, and its rows cut into tokens. A first line "rows columns" may be left out where
// the grid shows its size, and the spaces where each token is one character. Where that leaves a doubt about which
// lines are rows, the grid is refused, since a lost row makes another puzzle.
import type { GenreName } from '../../puzzle/genres/clues.js';
import { plural } from '../../support/english.js';
import { checkedSize, type Size } from './checked-clues.js';
import { refuseAt, type TextLine } from './text-line.js';

const QUOTED_NUMBER = String.raw`"?(\d+)"?`;
/** One separator only, since two would have an empty cell between them. */
const SEPARATOR = String.raw`(?: *[,;\t] *| +)`;
const SIZE_LINE = new RegExp(
  String.raw`^ *${QUOTED_NUMBER}(?:${SEPARATOR}| ?[x×] ?)${QUOTED_NUMBER}(?:${SEPARATOR}${QUOTED_NUMBER})?[\s,;"]*$`,
);
/** "1,2,x,2,2" */
export const SIGN_LINE = /^\s*(\d+)[\s,;]+(\d+)[\s,;]+([=x×])[\s,;]+(\d+)[\s,;]+(\d+)[\s,;]*$/i;
const SIZE_ADVICE = 'give the size first: "rows columns"';

export const isSizeLine = ({ text }: TextLine): boolean => SIZE_LINE.test(text);

/** A row of a spreadsheet with nothing in its cells. It may be a row of the board, or a gap. */
export const isEmptyRow = ({ text }: Pick<TextLine, 'text'>): boolean => /^[\s,;"]*$/.test(text) && /[\t,;]/.test(text);

function separatorIn(text: string, genre: GenreName): RegExp | undefined {
  if (text.includes('\t')) return /\t/;
  if (text.includes(';')) return /;/;
  if (genre !== 'kakuro') return text.includes(',') ? /,/ : undefined;
  // A Kakuro has commas of its own. Others separate cells only where no space does, and stand outside quotes.
  return /^[^ ]*,[^ ]*$/.test(text.trim()) ? /,(?=(?:[^"]*"[^"]*")*[^"]*$)/ : undefined;
}

/** The empty cells of a spreadsheet keep their places. */
function tokensOf(text: string, genre: GenreName): string[] {
  const separator = separatorIn(text, genre);
  if (separator) return text.split(separator).map((token) => token.trim().replace(/^"(.*)"$/, '$1'));
  const words = text.trim().split(/ +/);
  return words.length === 1 ? [...words[0]] : words;
}

export function rowOf(line: TextLine, columns: number, genre: GenreName): string[] {
  const whole = line.text.trim();
  // Alone in its row, "12" is one number.
  if (columns === 1 && /^\d+$/.test(whole)) return [whole];
  const tokens = tokensOf(line.text, genre);
  const isPadded = tokens.length >= columns && tokens.slice(columns).every((token) => token === '');
  if (!isPadded)
    refuseAt(line, `this row has ${plural(tokens.length, 'cell')}, and the board has ${plural(columns, 'column')}`);
  return tokens.slice(0, columns);
}

/** The lines at the front that can be rows of one grid. A rule such as "---" ends a grid whose tokens stand apart. */
function blockOf(lines: readonly TextLine[]): readonly TextLine[] {
  const [first] = lines;
  const isApart = /\S[\s,;]+\S/.test(first.text);
  const end = lines.findIndex(
    ({ line, text }, index) =>
      line !== first.line + index || SIGN_LINE.test(text) || (isApart && /^\s*[-_]{3,}\s*$/.test(text)),
  );
  return end < 0 ? lines : lines.slice(0, end);
}

function shownSize(lines: readonly TextLine[], genre: GenreName): Size {
  const [first] = lines;
  if (genre === 'nonogram' || genre === 'tents') refuseAt(first, 'the first line must give the size: "rows columns"');
  if (SIGN_LINE.test(first.text)) refuseAt(first, 'a sign must follow its grid, with no words between them');
  const block = blockOf(lines);
  const empty = block.find(isEmptyRow);
  if (empty) refuseAt(empty, `this empty row may or may not be part of the board; ${SIZE_ADVICE}`);
  if (block.length === 1) refuseAt(first, `this row stands alone; if it is the whole board, ${SIZE_ADVICE}`);
  return checkedSize(block.length, tokensOf(first.text, genre).length);
}

/** The size, and the third number of its line. That line is taken from the front of `lines`, if it is there. */
export function takeSize(lines: TextLine[], genre: GenreName): Size & { total?: number } {
  const [first] = lines;
  const stated = SIZE_LINE.exec(first.text)?.slice(1).filter(Boolean).map(Number);
  if (!stated) return shownSize(lines, genre);
  const [rows, columns, total] = stated;
  if (total !== undefined && genre !== 'starbattle' && genre !== 'minesweeper') {
    const block = blockOf(lines);
    const isFirstRow = block.length > 1 && tokensOf(block[1].text, genre).length === stated.length;
    const couldBeSize = columns === stated.length && rows === block.length - 1;
    if (isFirstRow && !couldBeSize) return shownSize(lines, genre);
    refuseAt(first, 'the first line is "rows columns", with no third number');
  }
  lines.shift();
  return { ...checkedSize(rows, columns), ...(total !== undefined && { total }) };
}
