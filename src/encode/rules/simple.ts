// The shapes of constraint that need no auxiliary variables.
import { negate, variableOf } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { type DigitSet, filterSet, has, lowest, only, withoutLowest } from '../../puzzle/digit-set.js';
import { type Cell, digitsOf, highestDigit, isDigitOf } from '../../puzzle/layout.js';
import { pairsOf } from '../../support/collections.js';
import { type Scope, TRUE } from './scope.js';

export function encodeDigits(scope: Scope, { cell, allows }: Shapes['digits']): void {
  scope.restrict(cell, filterSet(scope.open[cell], allows));
}

export function encodeClause(scope: Scope, { premises, heads }: Shapes['clause']): void {
  const isPossible = ({ cell, digit }: (typeof heads)[number]): boolean =>
    isDigitOf(digit, scope.layout) && has(scope.open[cell], digit);
  if (!premises.every(isPossible)) return;
  const possible = heads.filter(isPossible);
  scope.demand(TRUE, [
    ...premises.map(({ cell, digit }) => negate(scope.holds(cell, digit))),
    ...possible.map(({ cell, digit }) => scope.holds(cell, digit)),
  ]);
}

/** As for a house: no digit twice, and with a cell for each digit, each digit somewhere. */
export function encodeDistinct(scope: Scope, { cells }: Shapes['distinct']): void {
  const { context, layout } = scope;
  if (new Set(cells).size < cells.length || cells.length > layout.valueCount) scope.demand(TRUE, []);
  else if (cells.length > 1 && context.housesRound(cells).length === 0) {
    for (const digit of digitsOf(layout)) {
      const places = cells.filter((cell) => has(scope.open[cell], digit)).map((cell) => scope.holds(cell, digit));
      if (cells.length === layout.valueCount) scope.demand(TRUE, [...places]);
      if (scope.guard === TRUE) scope.atMostOne(places.map(variableOf));
      else for (const [first, second] of pairsOf(places)) scope.demand(first, [negate(second)]);
    }
  }
}

/** Each digit of `cell` demands one of its `partners` in `other`. */
function demandPartners(scope: Scope, cell: Cell, other: Cell, partners: Int32Array): void {
  const isApart = scope.context.sees(cell, other);
  scope.restrict(
    cell,
    filterSet(scope.open[cell], (digit) => partners[digit] !== 0),
  );
  for (let rest = scope.open[cell]; rest !== 0; rest = withoutLowest(rest)) {
    const digit = lowest(rest);
    const barred: DigitSet = scope.open[other] & ~partners[digit] & ~(isApart ? only(digit) : 0);
    if (barred === 0 || partners[digit] === 0) continue;
    scope.demand(scope.holds(cell, digit), scope.holdsOnly(other, partners[digit], scope.open[other]));
  }
}

/** The support encoding (Gent, 2002): unit propagation rules out a digit once it has no partner left. */
export function encodePair(scope: Scope, { first, second, allows }: Shapes['pair']): void {
  if (first === second) {
    encodeDigits(scope, { cell: first, allows: (digit) => allows(digit, digit) });
    return;
  }
  const isApart = scope.context.sees(first, second);
  const forward = new Int32Array(highestDigit(scope.layout) + 1);
  const backward = new Int32Array(forward.length);
  for (let firsts = scope.open[first]; firsts !== 0; firsts = withoutLowest(firsts)) {
    for (let seconds = scope.open[second]; seconds !== 0; seconds = withoutLowest(seconds)) {
      const a = lowest(firsts);
      const b = lowest(seconds);
      if ((isApart && a === b) || !allows(a, b)) continue;
      forward[a] |= only(b);
      backward[b] |= only(a);
    }
  }
  demandPartners(scope, first, second, forward);
  demandPartners(scope, second, first, backward);
}
