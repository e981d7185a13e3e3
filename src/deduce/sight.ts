// Which open candidates are rivals, as bit masks, so that "sees all of these" is a few ANDs.
import type { Literal } from '../logic/literal.js';
import { remembered } from '../support/collections.js';
import type { Structure } from './structure.js';

/** Open candidates, 32 to a word. Only the `Sight` that made it can read it. */
export type Mask = readonly number[];

export function overlap(first: Mask, second: Mask): boolean {
  for (let word = 0; word < first.length; word++) if ((first[word] & second[word]) !== 0) return true;
  return false;
}

export function isWithin(part: Mask, whole: Mask): boolean {
  for (let word = 0; word < part.length; word++) if ((part[word] & ~whole[word]) !== 0) return false;
  return true;
}

export function inBoth(first: Mask, second: Mask): Mask {
  const both = first.slice();
  for (let word = 0; word < both.length; word++) both[word] &= second[word];
  return both;
}

export function without(first: Mask, second: Mask): Mask {
  const rest = first.slice();
  for (let word = 0; word < rest.length; word++) rest[word] &= ~second[word];
  return rest;
}

/** Adds to `sum` what is in both masks. */
export function addCommon(sum: number[], first: Mask, second: Mask): void {
  for (let word = 0; word < sum.length; word++) sum[word] |= first[word] & second[word];
}

/** What is in `first`, or in any of the masks at `places`. */
export function inAny(first: Mask, masks: readonly Mask[], places: readonly number[]): Mask {
  const any = first.slice();
  for (let i = 0; i < places.length; i++) {
    const mask = masks[places[i]];
    for (let word = 0; word < any.length; word++) any[word] |= mask[word];
  }
  return any;
}

/** The masks that it hands out hold until the next `remove`. */
export class Sight {
  private readonly open: Literal[] = [];
  /** For a candidate's literal, one more than its bit, or 0 if it is not open. */
  private readonly bits: Int32Array;
  private readonly none: number[] = [];
  private readonly byValue = new Map<number, Mask>();
  private readonly rivals: (number[] | undefined)[];

  constructor(
    private readonly structure: Structure,
    isOpen: Uint8Array,
  ) {
    this.bits = new Int32Array(isOpen.length);
    for (let literal = 0; literal < isOpen.length; literal++) {
      if (isOpen[literal] !== 1) continue;
      this.open.push(literal);
      this.bits[literal] = this.open.length;
    }
    while (32 * this.none.length < this.open.length) this.none.push(0);
    this.rivals = new Array(this.open.length).fill(undefined);
  }

  /** A candidate has been struck out. Its bit stays unused, which is cheaper than making every mask again. */
  remove(literal: Literal): void {
    const bit = this.bits[literal] - 1;
    this.bits[literal] = 0;
    const rivals = this.structure.rivalsOf(literal);
    for (let i = 0; i < rivals.length; i++) {
      const mask = this.bits[rivals[i]] > 0 ? this.rivals[this.bits[rivals[i]] - 1] : undefined;
      if (mask) mask[bit >> 5] &= ~(1 << bit);
    }
  }

  maskOf(literals: ArrayLike<Literal>): number[] {
    const mask = this.none.slice();
    for (let i = 0; i < literals.length; i++) {
      const bit = this.bits[literals[i]] - 1;
      if (bit >= 0) mask[bit >> 5] |= 1 << bit;
    }
    return mask;
  }

  /** The open candidates that are rivals of every one of some open candidates. */
  seeingAll(literals: readonly Literal[]): Mask {
    if (literals.length === 1) return this.rivalsOf(literals[0]);
    const mask = this.rivalsOf(literals[0]).slice();
    for (const literal of literals) {
      const rivals = this.rivalsOf(literal);
      for (let word = 0; word < mask.length; word++) mask[word] &= rivals[word];
    }
    return mask;
  }

  /** The candidates of one value, with some that are no longer open. */
  withValue(value: number): Mask {
    return remembered(this.byValue, value, () =>
      this.maskOf(this.open.filter((literal) => this.structure.valueFor[literal] === value)),
    );
  }

  has(mask: Mask, literal: Literal): boolean {
    const bit = this.bits[literal] - 1;
    return bit >= 0 && (mask[bit >> 5] & (1 << bit)) !== 0;
  }

  hasAll(mask: Mask, literals: readonly Literal[]): boolean {
    for (let i = 0; i < literals.length; i++) if (!this.has(mask, literals[i])) return false;
    return true;
  }

  /** What is in both masks, in ascending order. */
  listOf(mask: Mask, within: Mask = mask): Literal[] {
    const literals: Literal[] = [];
    for (let word = 0; word < mask.length; word++) {
      for (let rest = mask[word] & within[word]; rest !== 0; rest &= rest - 1) {
        literals.push(this.open[32 * word + 31 - Math.clz32(rest & -rest)]);
      }
    }
    return literals;
  }

  rivalsOf(literal: Literal): Mask {
    const bit = this.bits[literal] - 1;
    this.rivals[bit] ??= this.maskOf(this.structure.rivalsOf(literal));
    return this.rivals[bit];
  }
}
