// Sorts the lines of a typed file into statements, rows of the grid, and the text around them.
import { InputError } from '../../../support/input-error.js';
import { findCode } from '../../codes/recognise-code.js';
import { MOST_RULES } from '../../limits.js';
import { quoted } from '../../plain-text.js';
import type { Warn } from '../../reading.js';
import { kindOf } from '../../text/line-kind.js';
import { findPuzzle } from '../../text/puzzle-line.js';
import {
  GAMES,
  leadingKeyword,
  standsAlone,
  statesUnusualBoard,
  suggestedKeyword,
  variantIn,
} from '../../words/keywords.js';
import { isArgument, isAttempt, meaningOf, speaksOfRules, unknownRule } from '../../words/line-meaning.js';
import { digitRangeIn, ruleWords, TypedLine } from './line.js';

/** The keyword of a line that begins with a cell. */
export const COMPARISON = '<';

/** The keyword of a line such as "digits 0-8", which is no choice of digits for some cells. */
export const DIGIT_RANGE = 'digit range';

const MOST_WORDS_IN_ATTEMPT = 3;

/** A line whose keyword has been taken. */
export interface Statement {
  readonly keyword: string;
  readonly line: TypedLine;
}

export interface SortedLines {
  readonly statements: readonly Statement[];
  /** Every line, with those that are no part of the grid left empty. */
  readonly gridLines: readonly string[];
  /** Whether the grid is one that the grid readers would not know: of another shape, with other digits, or tiny. */
  readonly isUnusual: boolean;
  /** The last title above the puzzle. */
  readonly heading?: string;
}

/** A row such as "1 2" or "21", which anywhere else would be a title. */
const ONLY_CELLS = /^[\d\s._,;|-]+$/;

const isTinyBoard = ([game, size = '']: readonly string[]): boolean =>
  GAMES.includes(game) && /^([1-3])(?:[x×]\1)?$/.test(size);

const hasCell = (text: string): boolean => /r\d+c\d/i.test(text);

/** "Thermo Sudoku 12" begins with a keyword, but has words where its cells would be. */
function isTitle(text: string, keyword: string, rest: readonly string[]): boolean {
  const isWords = rest.some((word) => /^\p{L}{2}/u.test(word)) && rest.filter(isArgument).length <= 1;
  return isWords && /^\W*[A-Z]/.test(text) && !hasCell(text) && !['title', 'regions', 'size'].includes(keyword);
}

function statementOf(text: string, number: number, isAtTop: boolean): Statement | undefined {
  const range = digitRangeIn(text);
  if (range) return { keyword: DIGIT_RANGE, line: new TypedLine(`digits ${range}`, number, 1) };
  const words = ruleWords(text);
  if (/^r\d+c\d/.test(words[0]) && !words.includes('+'))
    return { keyword: COMPARISON, line: new TypedLine(text, number) };
  const { keyword, length } = leadingKeyword(words) ?? { length: 0 };
  // A grid may have x for a blank, or V for a digit.
  if (keyword === undefined || (keyword.length === 1 && !hasCell(text))) return undefined;
  if (isAtTop && isTitle(text, keyword, words.slice(length))) return undefined;
  return { keyword, line: new TypedLine(text, number, length) };
}

const isOfGrid = (text: string): boolean =>
  !isAttempt(text) && (kindOf(text, undefined) !== 'title' || findPuzzle(text, undefined) !== undefined);

/** Among rules, a word or two that no one knows is a rule too. At the top it must also be near to a keyword. */
function isUnknownRule(text: string, isAtTop: boolean): boolean {
  if (isAttempt(text)) return true;
  const words = ruleWords(text);
  const name = words.filter((word) => !isArgument(word));
  if (name.length > MOST_WORDS_IN_ATTEMPT || /[!?:]\s*$/.test(text) || meaningOf(text).kind === 'decoration')
    return false;
  if (!isAtTop) return /^[a-z][a-z_-]{2,}$/.test(words[0]);
  return name.length === 1 && /^[^A-Z]*$/.test(text) && suggestedKeyword(name) !== undefined;
}

export function sortLines(texts: readonly string[], warn: Warn): SortedLines {
  const statements: Statement[] = [];
  const gridLines = texts.map(() => '');
  const headings: { text: string; number: number }[] = [];
  const isUnusual = texts.some((text) => statesUnusualBoard(text) || isTinyBoard(ruleWords(text)));
  let isAtTop = true;
  for (const [index, whole] of texts.entries()) {
    const number = index + 1;
    const text = whole.replace(/#.*|^\s*\/\/.*/, '');
    if (text.trim() === '') continue;
    const statement = statementOf(whole, number, isAtTop);
    if (statement) {
      statements.push(statement);
      if (statements.length > MOST_RULES) statement.line.fail(`the puzzle has more than ${MOST_RULES} rules`);
    } else if (findCode(text)) {
      throw new InputError('a link or game ID is a whole puzzle, and cannot share a file with rules', { line: number });
    } else if ((isUnusual && ONLY_CELLS.test(text)) || isOfGrid(text)) gridLines[index] = text;
    else if (isUnknownRule(text, isAtTop)) new TypedLine(text, number).fail(unknownRule(text));
    else {
      if (isAtTop) headings.push({ text: text.trim(), number });
      else if (meaningOf(text).kind !== 'decoration')
        warn(number, `${quoted(text.trim())} is not understood, and is passed over`);
      continue;
    }
    isAtTop &&= !statement && kindOf(text, undefined) === 'gap';
  }
  for (const { text, number } of headings) {
    const named = variantIn(text);
    const isMissing = named && standsAlone(named) && !statements.some(({ keyword }) => keyword.includes(named));
    if (isMissing) warn(number, `${quoted(text)} is taken as a title; as a rule, "${named}" needs a line to itself`);
    else if (speaksOfRules(text)) warn(number, `${quoted(text)} is not read: rules in prose are not applied`);
  }
  const heading = headings.findLast(({ text }) => /\p{L}{3}.*[^:]$/u.test(text))?.text;
  return {
    statements,
    gridLines: gridLines.some((text) => kindOf(text, undefined) !== 'gap') ? gridLines : [],
    isUnusual,
    heading,
  };
}
