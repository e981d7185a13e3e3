// Reads what the learner types, in any of the ways it is likely to be written.
import { wrong } from './page.js';

export const NONE = 'none';

export const isNone = (answer: string): boolean => /^(none|nothing|no|0|\{\s*\}|∅)$/i.test(answer.trim());

/** The items of `a b`, `a, b`, `a and b` or `{a, b}`. The comma of `p_{1,2}^3` parts nothing. */
export function itemsOf(answer: string): string[] {
  if (isNone(answer)) return [];
  const bare = answer.trim().replace(/^\{(.*)\}$/, '$1');
  return (bare.match(/(?:\{[^}]*\}|[^\s,;&∧])+/g) ?? []).filter((item) => item !== 'and');
}

/** An answer as a message repeats it: short enough to leave the question on the screen. */

export function readNumber(answer: string): number {
  const digits = answer.trim().replace(/,(?=\d{3})/g, '');
  return /^\d+$/.test(digits) ? Number(digits) : wrong('Type a whole number, in digits.');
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
