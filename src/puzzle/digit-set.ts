import { type Dimensions, highestDigit } from './layout.js';

/** A set of digits as the bits of an integer: digit d is bit d. */
export type DigitSet = number;

/** A set has no room for a higher digit, so a puzzle with rules cannot have one. */
export const HIGHEST_RULE_DIGIT = 30;

export const only = (digit: number): DigitSet => 1 << digit;

export const fromTo = (low: number, high: number): DigitSet => (low > high ? 0 : 2 ** (high + 1) - 2 ** low);

export const allDigits = (layout: Dimensions): DigitSet => fromTo(layout.lowestDigit, highestDigit(layout));

export const has = (set: DigitSet, digit: number): boolean => (set & only(digit)) !== 0;
export const lowest = (set: DigitSet): number => 31 - Math.clz32(set & -set);
export const highest = (set: DigitSet): number => 31 - Math.clz32(set);
export const withoutLowest = (set: DigitSet): DigitSet => set & (set - 1);

export function digitsIn(set: DigitSet): number[] {
  const digits: number[] = [];
  for (let rest = set; rest !== 0; rest = withoutLowest(rest)) digits.push(lowest(rest));
  return digits;
}

export function countOf(set: DigitSet): number {
  let count = 0;
  for (let rest = set; rest !== 0; rest = withoutLowest(rest)) count++;
  return count;
}

/** The members of `set` that pass `test`. */
export function filterSet(set: DigitSet, test: (digit: number) => boolean): DigitSet {
  let kept = 0;
  for (let rest = set; rest !== 0; rest = withoutLowest(rest)) if (test(lowest(rest))) kept |= rest & -rest;
  return kept;
}

/** The sum of the `count` smallest members, or infinity if there are too few. */
export function leastSum(set: DigitSet, count: number): number {
  let sum = 0;
  for (let rest = set, left = count; left > 0; rest = withoutLowest(rest), left--) {
    if (rest === 0) return Number.POSITIVE_INFINITY;
    sum += lowest(rest);
  }
  return sum;
}

/** The sum of the `count` largest members, or of all if there are too few. */
export function greatestSum(set: DigitSet, count: number): number {
  let sum = 0;
  for (let rest = set, left = count; left > 0 && rest !== 0; rest ^= only(highest(rest)), left--) sum += highest(rest);
  return sum;
}

/** The subsets of `set` with `count` members, and with the sum `total` if there is one. */
export function* subsets(set: DigitSet, count: number, total?: number): Generator<DigitSet> {
  const pending = [{ chosen: 0, rest: set, count, total: total ?? 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { chosen, rest, count, total: left } = next;
    if (countOf(rest) < count) continue;
    if (total !== undefined && (leastSum(rest, count) > left || greatestSum(rest, count) < left)) continue;
    if (count === 0) yield chosen;
    else {
      const digit = lowest(rest);
      pending.push({ chosen, rest: withoutLowest(rest), count, total: left });
      pending.push({ chosen: chosen | only(digit), rest: withoutLowest(rest), count: count - 1, total: left - digit });
    }
  }
}
