// What a line says when it is no part of a grid. In doubt a line counts as more than it seems: a title taken for a
// rule ends in a message, while a rule taken for a title would change the puzzle in silence.
import { SIDES } from '../../puzzle/geometry.js';
import { remembering } from '../../support/collections.js';
import { quoted } from '../plain-text.js';
import { digitRangeIn, ruleWords } from '../variants/typed/line.js';
import { exampleOf } from '../variants/typed/rule-lines.js';
import { isDecorationName } from './fields.js';
import {
  isAlias,
  isEverydayWord,
  LATIN_GAMES,
  leadingKeyword,
  standsAlone,
  statesUnusualBoard,
  suggestedKeyword,
  variantIn,
  variantNear,
} from './keywords.js';

export type Meaning =
  /** A date, an author, a heading or an address. */
  | { readonly kind: 'decoration' }
  /** A title, if a puzzle follows it. */
  | { readonly kind: 'label' }
  | { readonly kind: 'sentence' }
  /** Words that speak of rules. */
  | { readonly kind: 'doubt'; readonly message: string }
  /** A rule, or an attempt at one. */
  | { readonly kind: 'rule'; readonly message: string };

const MOST_WORDS_BESIDE_CELLS = 3;
const MOST_WORDS_IN_TITLE = 8;
/** A line of this many cell names is the header of a table. */
const FEWEST_CELLS_IN_HEADER = 16;

const LONGEST_ARGUMENT = 15;

const DATE = /\b(?:19|20)\d\d\b/;
/** r1c2, or the start of it. */
const CELL = /^r\d+c/;
/** 15, 12x, r1c2-r1c4, <, or the . of a missing clue. */
const ARGUMENT = /^(?:\d{1,15}\D?|r\d*(?:c[-\drc]*)?|[<>=+._-])$/;
/** "Naked Single: r1c1=5", "r3c4<>5": a solver's log. */
const SOLVER_LOG =
  /=>|<>|\b(?:singles?|pairs?|triples?|wing|\w*fish|chain|locked|pointing|claiming|eliminat\w+|full house)\b/i;
/** "A1 > A2", "C2;C1", "A1+B1=5": cells as a spreadsheet names them. */
const LETTERED_CELLS = /^\s*(?:[a-z]\d\d?\s*[<>;,+]\s*){1,2}[a-z]\d\d?\s*(?:=\s*\d+\s*)?$/i;
/** ". > . 3", or "v   ^" between two rows. */
const DRAWN_SIGNS = /^[\s|]*[\d._][\d._\s|]*[<>][\d._\s|<>]*[\d._][\s|]*$|^(?=.*[\^∧∨]|\s+v)[\s|+\-v^∧∨]+$/;
/** "Rules: …", "Digits along the line must increase". */
const RULE_TALK =
  /^\W*(?:\w+ )?(?:rules?|constraints?) *:\s*\S|\b(?:must(?! (?:try|see|do))|cannot|can't|may not|adds? up|sums? to)\b.*\b(?:digits?|cells?|repeat|differ|increase|contain|\d+)\b|\b(?:digits?|cells?|numbers)\b.*\b(?:must|cannot|can't|may not|adds? up|sums? to|repeat|twice|increase)\b/i;
/** Words that may stand around the name of a variant and add nothing: "both diagonals", "diagonal = true". */
const FILLER = /^(?:both|the|an?|with|plus|also|use|extra|rules?|constraints?|on|yes|true|=)$/;
/** Words that make the name of a variant a title: "Killer Sudoku no. 12". */
const TITLE_WORD = /^(?:sudokus?|puzzle|grid|no\.?|easy|medium|hard|daily|\d+(?:x\d+)?|-)$/;

const isSide = (word: string): boolean => SIDES.some((side) => side === word);
export const isArgument = (word: string): boolean => ARGUMENT.test(word) || isSide(word);

/** Titles differ mostly in their numbers, which say nothing of what a line is, so each form is judged once. */
const formOf = (text: string): string =>
  text.replace(/\d+/g, (number) => (DATE.test(number) ? number : '1'.repeat(number.length)));

export const hasDrawnSigns = (text: string): boolean => DRAWN_SIGNS.test(text);

/** "Digits 1-9" and "Sudoku 2x3" are titles above a grid that they fit, and rules above any other. */
export const mayDescribeGrid = (text: string): boolean =>
  /^\W*sudoku +\d+[x×]\d+\s*$/i.test(text) || /^1-/.test(digitRangeIn(text) ?? '');

/** Whether a line has a keyword and the form of a rule, so that its file is in the typed format. */
export function isRuleLine(text: string): boolean {
  const words = ruleWords(text);
  const { keyword, length } = leadingKeyword(words) ?? { length: 0 };
  const rest = words.slice(length);
  if (keyword === 'regions') return rest.length > 0;
  if (mayDescribeGrid(text)) return false;
  if (statesUnusualBoard(text)) return true;
  if (keyword === 'boxes') return /^\d+[x×]\d+$/.test(rest.join(' '));
  // "thermo A1 A2" and "cage(4, [(1,1), (1,2)])" are meant as rules, however their cells are written.
  const isNumbers = rest.length >= 2 && rest.every((word) => /\d|^\W+$/.test(word) && word.length <= LONGEST_ARGUMENT);
  if (keyword && !isEverydayWord(keyword) && !standsAlone(keyword) && isNumbers && !DATE.test(text)) return true;
  if (!rest.every(isArgument)) return false;
  if (keyword === undefined) return /^r\d+c\d+ (?:[<>=] r\d+c|= \d+$)/.test(rest.join(' '));
  if (standsAlone(keyword)) return rest.length <= Number(LATIN_GAMES.includes(keyword));
  if (rest.some((word) => CELL.test(word) || isSide(word))) return true;
  return keyword === 'cage' && rest.length > 0;
}

/** What to tell the writer of a line that is no rule of the typed format. */
export function unknownRule(text: string): string {
  const words = ruleWords(text);
  const end = words.findIndex(isArgument);
  const name = end < 0 ? words : words.slice(0, end);
  if (name.length === 0 || LETTERED_CELLS.test(text)) {
    return `${quoted(text.trim())} is no rule that can be read; write "r1c1 < r1c2", "sum 5 r1c1 r1c2" or the like`;
  }
  const keyword = suggestedKeyword(name.filter((word) => !FILLER.test(word)));
  const example = keyword && exampleOf(keyword);
  const advice = example === keyword ? '' : ` Write it like "${example}"`;
  return `unknown rule ${quoted(name.join(' '))}; ${keyword ? `did you mean "${keyword}"?${advice}` : 'a comment begins with #'}`;
}

function isAttemptWithCells(words: readonly string[], text: string): boolean {
  const cells = words.flatMap((word) => word.match(/r\d+c/g) ?? []).length;
  const others = words.filter((word) => !isArgument(word));
  if (cells === 0 || SOLVER_LOG.test(text) || (cells >= FEWEST_CELLS_IN_HEADER && others.length <= 2)) return false;
  if (CELL.test(words[0]) || others.length <= (cells === 1 ? 1 : MOST_WORDS_BESIDE_CELLS)) return true;
  return cells > 1 && (variantIn(text) !== undefined || /\b(?:sum|add|equal|differ|greater|less|dot)/i.test(text));
}

/** "sandwch left 3 . 5", "kenkn 6", "both diagonls", "anti-queen", "diagonals and windoku". */
export function isAttemptByName(text: string): boolean {
  const words = ruleWords(text).filter((word) => !FILLER.test(word));
  const end = words.findIndex(isArgument);
  const name = (end < 0 ? words : words.slice(0, end)).join(' ');
  const rest = end < 0 ? [] : words.slice(end);
  if (name === '' || !rest.every(isArgument)) return false;
  if (rest.some(isSide)) return rest.length > 1;
  if (/^anti[-_ ]?[a-z]*$/.test(name) && /^anti\b|^anti_/.test(name)) return true;
  const keyword = variantNear(name);
  // Another name for a variant, such as "Hyper" or "Sudoku X", is as likely to be a title.
  if (keyword && isAlias(name)) return false;
  if (keyword) return standsAlone(keyword) && (rest.length === 0 || LATIN_GAMES.includes(keyword));
  const listed = words.filter((word) => word !== 'and' && word !== '&' && word !== '+').map(variantNear);
  return listed.length > 1 && listed.every((one) => one !== undefined && standsAlone(one));
}

/** Whether a line that could pass for a row of a grid is a rule, or an attempt at one. */
export const isAttempt = (text: string): boolean => !mayDescribeGrid(text) && isAttemptForm(formOf(text));

const isAttemptForm = remembering((text): boolean => {
  if (hasDrawnSigns(text) || LETTERED_CELLS.test(text)) return true;
  if (!/[a-z]{3}|r\d+c/i.test(text)) return false;
  return isRuleLine(text) || isAttemptWithCells(ruleWords(text), text) || isAttemptByName(text);
});

/** "Killer Sudoku 12", "renban", "Variant: jigsaw". */
function variantInTitle(text: string): string | undefined {
  const words = ruleWords(text);
  const named = words.filter((word) => !TITLE_WORD.test(word) && !FILLER.test(word)).join('');
  const keyword = named === 'x' && words.includes('sudoku') ? 'diagonals' : variantNear(named);
  return keyword && !isEverydayWord(keyword) ? keyword : undefined;
}

export const speaksOfRules = (text: string): boolean => RULE_TALK.test(text);

export function meaningOf(text: string): Meaning {
  const content = text.trim();
  const shown = quoted(content);
  if (mayDescribeGrid(text)) return { kind: 'label' };
  if (hasDrawnSigns(text)) {
    return { kind: 'rule', message: `the signs in ${shown} cannot be placed; write each as a rule: "r1c1 < r1c2"` };
  }
  if (isRuleLine(text)) {
    return { kind: 'rule', message: `${shown} is a rule: give one puzzle a file, and read it with --as rules` };
  }
  if (isAttempt(text)) return { kind: 'rule', message: unknownRule(text) };
  if (speaksOfRules(content)) return { kind: 'doubt', message: `${shown} is not read: rules in prose are not applied` };
  const keyword = variantInTitle(text);
  if (keyword) {
    const advice = `no rule is read from it; rules are written like "${exampleOf(keyword)}"`;
    return { kind: 'doubt', message: `${shown} names a variant, but ${advice}` };
  }
  const [, name] = /^([\w ]+) *[:=]/.exec(content) ?? [];
  const isBare = /^[\w ]*:$|^\[\w+\]$|^\S+:\/\/\S+$|^[\d\s:./()x-]+$/.test(content);
  if (isBare || (name && isDecorationName(name))) return { kind: 'decoration' };
  return { kind: content.split(/\s+/).length > MOST_WORDS_IN_TITLE ? 'sentence' : 'label' };
}

const isSilentForm = remembering((text) => ['label', 'decoration'].includes(meaningOf(text).kind));

/** Whether nothing need be said of a line that stands above a puzzle. */
export const isTitle = (text: string): boolean => isSilentForm(formOf(text));
