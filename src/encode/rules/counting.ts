// "From `least` to `most` of these literals are true". A few literals get a clause for each way to fail. More are
// sorted by a network of merges, after Abío and others, "A parametric approach for smaller and better encodings of
// cardinality constraints" (2013). Either way, unit propagation finds all that the count implies.
import { isPositive, type Literal, negate, variableOf } from '../../logic/literal.js';
import { choices, range } from '../../support/collections.js';
import { type Scope, TRUE } from './scope.js';

const MOST_DIRECT_CLAUSES = 130;
/** Two sorted lists are merged in one step if that takes at most this many pairs of clauses. */
const MOST_DIRECT_MERGE = 120;

function waysToChoose(count: number, from: number): number {
  let ways = count <= from ? 1 : 0;
  for (let taken = 0; taken < count && ways > 0; taken++) ways = (ways * (from - taken)) / (taken + 1);
  return ways;
}

/** Lists of literals in which the true ones come first, so that entry i says "more than i are true". */
class Sorter {
  private readonly fresh: (detail: number) => Literal;

  constructor(private readonly scope: Scope) {
    this.fresh = scope.variables((count) => `a part of the count comes to ${count} or more`);
  }

  /** The first `length` entries of some sorted lists put together. */
  sorted(lists: readonly (readonly Literal[])[], length: number): readonly Literal[] {
    if (lists.length <= 1) return lists.flat().slice(0, length);
    const half = lists.length >> 1;
    return this.merged(this.sorted(lists.slice(0, half), length), this.sorted(lists.slice(half), length), length);
  }

  private merged(first: readonly Literal[], second: readonly Literal[], length: number): readonly Literal[] {
    if (first.length === 0 || second.length === 0) return [...first, ...second].slice(0, length);
    if (first.length * second.length <= MOST_DIRECT_MERGE) return this.mergedDirectly(first, second, length);
    // Batcher's merge: the even places and the odd places apart, and then neighbours in order.
    const atPlaces = (parity: number): readonly Literal[] => {
      const [left, right] = [first, second].map((list) => list.filter((_, place) => place % 2 === parity));
      return this.merged(left, right, (length >> 1) + 1);
    };
    const [head, ...evens] = atPlaces(0);
    const odds = atPlaces(1);
    const pairs = range(Math.max(evens.length, odds.length)).flatMap((place) =>
      this.merged(odds.slice(place, place + 1), evens.slice(place, place + 1), 2),
    );
    return [head, ...pairs].slice(0, length);
  }

  /** At least i of one list and j of the other make at least i + j, and likewise at most. */
  private mergedDirectly(first: readonly Literal[], second: readonly Literal[], length: number): Literal[] {
    const merged = range(Math.min(length, first.length + second.length)).map((place) => this.fresh(place + 1));
    for (let i = 0; i <= first.length; i++) {
      for (let j = 0; j <= second.length && i + j <= merged.length; j++) {
        if (i + j > 0)
          this.scope.define(
            i > 0 ? first[i - 1] : TRUE,
            j > 0 ? [merged[i + j - 1], negate(second[j - 1])] : [merged[i - 1]],
          );
        if (i + j < merged.length)
          this.scope.define(merged[i + j], [...first.slice(i, i + 1), ...second.slice(j, j + 1)]);
      }
    }
    return merged;
  }
}

/** For each i below `length`, "more than i literals of the lists are true". In each list, the true ones must come first. */
export const mergedCount = (scope: Scope, lists: readonly (readonly Literal[])[], length: number): readonly Literal[] =>
  new Sorter(scope).sorted(lists, length);

export function encodeCount(scope: Scope, literals: readonly Literal[], least: number, most: number): void {
  const { length } = literals;
  if (least > Math.min(most, length)) {
    scope.demand(TRUE, []);
    return;
  }
  const isGroup = most === 1 && scope.guard === TRUE && literals.every(isPositive);
  const tooMany = isGroup ? 0 : waysToChoose(most + 1, length);
  const tooFew = least === 0 ? 0 : waysToChoose(least - 1, length);
  if (isGroup) scope.atMostOne(literals.map(variableOf));
  if (most === 0 || least === length) {
    for (const literal of literals) scope.demand(TRUE, [most === 0 ? negate(literal) : literal]);
  } else if (tooMany + tooFew <= MOST_DIRECT_CLAUSES) {
    if (tooMany > 0) for (const some of choices(literals, most + 1)) scope.demand(TRUE, some.map(negate));
    if (least > 0)
      for (const spared of choices(literals, least - 1))
        scope.demand(
          TRUE,
          literals.filter((each) => !spared.includes(each)),
        );
  } else {
    const sorted = mergedCount(
      scope,
      literals.map((literal) => [literal]),
      most + 1,
    );
    if (least > 0) scope.demand(TRUE, [sorted[least - 1]]);
    if (most < length) scope.demand(sorted[most], []);
  }
}
