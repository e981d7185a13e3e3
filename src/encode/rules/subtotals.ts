// A long sum in two stages: each clique has a subtotal, and an automaton adds the subtotals. A subtotal knows that its
// digits differ, and is a short thing for a learnt clause to speak of.

import { type Literal, variableOf } from '../../logic/literal.js';
import { digitsIn, fromTo, HIGHEST_RULE_DIGIT, leastSum, subsets } from '../../puzzle/digit-set.js';
import type { Cell, Layout } from '../../puzzle/layout.js';
import { range } from '../../support/collections.js';
import { listed } from '../../support/english.js';
import type { Task } from '../../support/task.js';
import { type Addends, boundsOf } from './addends.js';
import { adderFor, encodeAdder } from './adder.js';
import { encodePaths } from './paths.js';
import { namesOf, Scope, TRUE } from './scope.js';
import { encodeSet } from './sets.js';
import { DEAD, reach, reduce } from './unroll.js';

/** For more cells that all differ, an adder costs more propagations than it saves over their combinations alone. */
export const MOST_CELLS_IN_ADDER = 3;

/** Reads subtotals as if they were cells: "cell" i holds "digit" k when subtotal i has its k-th value. */
class SubtotalScope extends Scope {
  constructor(
    { context, rule, guard }: Scope,
    private readonly subtotals: readonly Literal[][],
  ) {
    super(
      context,
      rule,
      Int32Array.from(subtotals, ({ length }) => fromTo(1, length)),
      guard,
    );
  }

  override holds(index: number, digit: number): Literal {
    return this.subtotals[index][digit - 1];
  }
}

/** A literal for each of `totals`, true when the different digits of `cells` add up to it. */
function* subtotal(scope: Scope, cells: readonly Cell[], totals: readonly number[]): Task<Literal[]> {
  const literals = totals.map(scope.variables((total) => `${namesOf(cells, scope.layout)} add up to ${total}`));
  scope.atMostOne(literals.map(variableOf));
  scope.demand(TRUE, [...literals]);
  if (cells.length <= MOST_CELLS_IN_ADDER) {
    const bounds = { least: totals[0], most: totals[totals.length - 1] };
    const adder = yield* adderFor(scope, { cliques: [{ cells, weight: 1 }], constant: 0 }, bounds);
    yield* encodeAdder(scope, adder, totals, literals);
    return literals;
  }
  const open = scope.openIn(cells);
  const choices = yield* encodeSet(scope, {
    cells,
    sets: totals.flatMap((total) => [...subsets(open, cells.length, total)]),
  });
  totals.forEach((total, index) => {
    const making = [...choices].filter(([set]) => leastSum(set, cells.length) === total).map(([, choice]) => choice);
    for (const choice of making) scope.define(choice, [literals[index]]);
    scope.define(literals[index], making);
  });
  return literals;
}

/** Whether a set of digits can stand for the values of any subtotal. */
export const hasSubtotals = ({ valueCount }: Layout): boolean => valueCount ** 2 / 4 < HIGHEST_RULE_DIGIT;

export function* encodeBySubtotals(scope: Scope, { cliques, constant }: Addends, total: number): Task<void> {
  const rests = cliques.map((_, index) => boundsOf(scope, cliques.slice(index + 1)));
  const valueLists = cliques.map((clique) => {
    const others = boundsOf(
      scope,
      cliques.filter((other) => other !== clique),
      { least: constant, most: constant },
    );
    const { least, most } = boundsOf(scope, [{ ...clique, weight: 1 }]);
    const fits = (value: number): boolean =>
      clique.weight * value + others.least <= total && clique.weight * value + others.most >= total;
    return range(most + 1).filter((value) => value >= least && fits(value));
  });
  if (valueLists.some((values) => values.length === 0)) {
    scope.demand(TRUE, []);
    return;
  }
  const subtotals: Literal[][] = [];
  for (const [index, { cells }] of cliques.entries()) subtotals.push(yield* subtotal(scope, cells, valueLists[index]));
  const inner = new SubtotalScope(scope, subtotals);
  const next = (before: number, digit: number, index: number): number | undefined => {
    const sum = before + cliques[index].weight * valueLists[index][digit - 1];
    return sum + rests[index].least <= total && sum + rests[index].most >= total ? sum : undefined;
  };
  const cells = range(cliques.length);
  const named = (start: number, end: number): string =>
    namesOf(
      cliques.slice(start, end).flatMap(({ cells }) => cells),
      scope.layout,
    );
  const reached = yield* reach(inner, { cells, start: constant, next });
  const layers = yield* reduce(reached, 1, (sum) => (sum === total ? 0 : DEAD));
  const words = {
    read: (count: number): string => named(0, count),
    step: (index: number, digits: number): string =>
      `${named(index, index + 1)} add up to ${listed(
        digitsIn(digits).map((digit) => valueLists[index][digit - 1]),
        'or',
      )}`,
  };
  yield* encodePaths(inner, { cells, says: (sum) => `bring the sum to ${sum}`, words }, layers, [scope.guard]);
}
