// The words that name rules: the keywords of the typed format, and what players call variants.
import { RULE_TYPES } from '../../puzzle/rule-types.js';
import { remembering } from '../../support/collections.js';
import { nearestWord } from '../../support/nearest-word.js';
import { digitRangeIn, ruleWords } from '../variants/typed/line.js';
import { RULE_LINES } from '../variants/typed/rule-lines.js';

/** Each names a game without boxes, and may give the side of its grid. */
export const LATIN_GAMES = ['latin', 'kenken', 'futoshiki', 'skyscrapers'];
export const GAMES = ['sudoku', 'size', ...LATIN_GAMES];

/** A board whose rows and columns may repeat digits. */
export const NO_HOUSES = 'no-houses';

const KEYWORDS = [NO_HOUSES, ...Object.keys(RULE_LINES), ...GAMES, 'boxes', 'regions', 'title'];
const MOST_WORDS_IN_KEYWORD = 3;

/** Keywords that are everyday words too. Without cells after them they say nothing of a puzzle. */
const EVERYDAY = new Set(
  `sudoku size title boxes digits x v odd even less equal white black sum quad product difference quotient maximum
   minimum distinct contains between modular equality`.split(/\s+/),
);

/** Other names for variants, each with the keyword to use. */
const ALIASES: Readonly<Record<string, string>> = {
  killer: 'cage',
  sumdoku: 'cage',
  calcudoku: 'kenken',
  mathdoku: 'kenken',
  jigsaw: 'regions',
  squiggly: 'regions',
  irregular: 'regions',
  thermometer: 'thermo',
  kropki: 'white',
  consecutive: 'white',
  xv: 'all-xv',
  sudokux: 'diagonals',
  xsudoku: 'diagonals',
  hyper: 'windoku',
  knight: 'anti-knight',
  knightsmove: 'anti-knight',
  kingsmove: 'anti-king',
  disjoint: 'disjoint-groups',
  inequality: 'less',
  inequalities: 'less',
  greaterthan: 'less',
  quadruple: 'quad',
  latinsquare: 'latin',
};

/** Case, hyphens and underscores do not matter. */
export const squeezed = remembering((text) => text.toLowerCase().replace(/[^a-z\d]/g, ''));

const BY_SQUEEZED = new Map(KEYWORDS.map((keyword) => [squeezed(keyword), keyword]));

/** The squeezed words that can only mean a variant, each with its keyword. */
const VARIANT_NAMES = new Map([
  ...[...BY_SQUEEZED].filter(([, keyword]) => !EVERYDAY.has(keyword)),
  ...Object.entries(ALIASES),
]);

/** The first four letters of each name of a variant. Text without any of them names none. */
export const VARIANT_STEMS: readonly string[] = [...VARIANT_NAMES.keys()].map((name) => name.slice(0, 4));

export const isAlias = (name: string): boolean => Object.hasOwn(ALIASES, squeezed(name).replace(/s$/, ''));

export const isEverydayWord = (keyword: string): boolean => EVERYDAY.has(keyword);

/** Whether a keyword is a whole line by itself, as `anti-knight` is. */
export const standsAlone = (keyword: string): boolean =>
  LATIN_GAMES.includes(keyword) ||
  (keyword in RULE_LINES && (RULE_TYPES[keyword]?.place ?? 'grid') === 'grid') ||
  keyword === 'diagonal' ||
  keyword === NO_HOUSES;

/** The keyword that `words` begin with, and how many of them it takes: "slow thermo" is two. */
export function leadingKeyword(words: readonly string[]): { keyword: string; length: number } | undefined {
  for (let length = Math.min(MOST_WORDS_IN_KEYWORD, words.length); length > 0; length--) {
    const taken = words.slice(0, length);
    const isLetters = taken.every((word) => /^[a-z][a-z_-]*$/i.test(word));
    const keyword = isLetters ? BY_SQUEEZED.get(squeezed(taken.join(''))) : undefined;
    if (keyword) return { keyword, length };
  }
  return undefined;
}

/** The keyword for the variant that a name means, in the singular or the plural. */
export function variantNamed(name: string): string | undefined {
  const word = squeezed(name);
  return VARIANT_NAMES.get(word) ?? VARIANT_NAMES.get(word.replace(/s$/, ''));
}

/** The first variant that a text names anywhere, in one word or two. */
export const variantIn = remembering((text): string | undefined => {
  const words = text.match(/[A-Za-z][a-z']*/g) ?? [];
  const pairs = words.map((word, index) => word + (words[index + 1] ?? ''));
  return [...pairs, ...(text.match(/[a-z]+/gi) ?? []), ...words].map(variantNamed).find(Boolean);
});

/** The keyword of the variant whose name is a slip of the finger away. Short names have too many neighbours. */
export const variantNear = remembering((name): string | undefined => {
  const word = squeezed(name);
  const mostEdits = word.length < 5 ? 0 : word.length < 9 ? 1 : 2;
  const names = [...VARIANT_NAMES.keys()].filter((known) => known.length >= 6 && known[0] === word[0]);
  return variantNamed(word) ?? VARIANT_NAMES.get(nearestWord(word, names, mostEdits) ?? '');
});

/** The keyword that a writer of `words` probably meant. */
export function suggestedKeyword(words: readonly string[]): string | undefined {
  const whole = squeezed(words.join(''));
  const nearest = nearestWord(whole, [...BY_SQUEEZED.keys()]);
  return variantNear(whole) ?? BY_SQUEEZED.get(nearest ?? '') ?? variantIn(words.join(' '));
}

const isOblong = (size: string): boolean => /^(\d+)[x×](?!\1$)\d+$/.test(size);

/** Whether a line says that the grid is not square, has a range of digits, or has no houses. */
export function statesUnusualBoard(text: string): boolean {
  const words = ruleWords(text);
  const { keyword = '', length = 0 } = leadingKeyword(words) ?? {};
  const rest = words.slice(length).join(' ');
  if (GAMES.includes(keyword)) return isOblong(rest);
  return digitRangeIn(text) !== undefined || ([NO_HOUSES, 'doppelganger'].includes(keyword) && rest === '');
}
