// Reads what the learner types, in any of the ways it is likely to be written.
import { wrong } from './page.js';

export const NONE = 'none';

/** Without the quotes that a prompt puts round a word, and without a full stop. */
export const bareAnswer = (answer: string): string => answer.trim().replace(/^["'“‘]+|["'”’]+\.?$|\.$/g, '');

const NOTHING =
  /^(none( of them)?|nothing( is forced| more)?|no( more| clauses?| letters?| units?| vertex| digit)?|(the )?empty( set)?|0|\{\s*\}|∅)$/i;

export const isNone = (answer: string): boolean => NOTHING.test(bareAnswer(answer));

const NO_WAY =
  /^(unsat\w*|impossible|not (possible|satisfiable|renamable)|(there is )?no (minimal )?(model|solution|renaming|way)|conflict|contradiction|⊥)$/i;

/** Whether the answer says that what was asked for, a model or a renaming, does not exist. */
export const isImpossible = (answer: string): boolean => NO_WAY.test(bareAnswer(answer));

/** The items of `a b`, `a, b`, `a and b` or `{a, b}`. The comma of `p_{1,2}^3` parts nothing. */
export function itemsOf(answer: string): string[] {
  if (isNone(answer)) return [];
  const bare = bareAnswer(answer).replace(/^\{(.*)\}$/, '$1');
  return (bare.match(/(?:\{[^}]*\}|[^\s,;&∧])+/g) ?? []).filter((item) => item !== 'and');
}

const NUMBER_WORDS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen'.split(' ');
const NUMBER_WORD = new RegExp(`\\b(${NUMBER_WORDS.join('|')})\\b`, 'gi');

/** "row one" becomes "row 1". */
export const withNumerals = (answer: string): string =>
  answer.replace(NUMBER_WORD, (word) => String(NUMBER_WORDS.indexOf(word.toLowerCase())));

/** The one number in `4`, `four`, `4 passes` or `about 3.9 times`. */
export function readNumber(answer: string): number {
  const numbers = withNumerals(answer.replace(/,(?=\d{3})/g, '')).match(/-?\d+(\.\d+)?/g) ?? [];
  return numbers.length === 1 ? Number(numbers[0]) : wrong('Type one number.');
}

/** The numbers of `2 5`, `C2, C5`, `C2C5` or `clauses two and five`. `noun` matches the words that may stand by them. */
export function numbersOf(answer: string, noun: RegExp): number[] | undefined {
  if (isNone(answer)) return [];
  const items = itemsOf(withNumerals(answer).replace(/\d+/g, ' $& '));
  const rest = items.filter((item) => !noun.test(item) && item !== '#');
  return rest.length > 0 && rest.every((item) => /^\d+$/.test(item)) ? [...new Set(rest.map(Number))] : undefined;
}

/** Lets `given` pass only if it holds just the items of `wanted`, in any order. */
export function expectSame<Item>(
  given: readonly Item[],
  wanted: readonly Item[],
  why: { extra(item: Item): string; missing(item: Item): string },
): void {
  for (const item of given) if (!wanted.includes(item)) wrong(why.extra(item));
  for (const item of wanted) if (!given.includes(item)) wrong(why.missing(item));
}
