import type { Cell, House } from '../puzzle/layout.js';
import type { Rule } from '../puzzle/rule.js';

/** The family of a clause or group, and its place in the puzzle. */
export type Origin =
  | { readonly family: 'cell'; readonly cell: Cell }
  | { readonly family: 'house'; readonly house: House; readonly digit: number }
  | { readonly family: 'rule'; readonly rule: Rule };

/** A heading for the clauses ("at least one") or the groups ("at most one") of an origin's family. */
export function familyName(origin: Origin, part: 'clause' | 'group'): string {
  switch (origin.family) {
    case 'cell':
      return part === 'clause' ? 'some digit in each cell' : 'no two digits in a cell';
    case 'house':
      return `${part === 'clause' ? 'each digit somewhere in each' : 'no digit twice in a'} ${origin.house.kind}`;
    case 'rule':
      return origin.rule.name;
  }
}
