import { type Literal, variableOf } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { countOf, only, subsets } from '../../puzzle/digit-set.js';
import type { Task } from '../../support/task.js';
import { type Addends, addendsOf, boundsOf, cageOf } from './addends.js';
import { type Adder, adderFor, encodeAdder } from './adder.js';
import { namesOf, type Scope, TRUE } from './scope.js';
import { encodeSet } from './sets.js';
import { encodePair } from './simple.js';
import { encodeBySubtotals, hasSubtotals, MOST_CELLS_IN_ADDER } from './subtotals.js';

/** With more open digits than this, a large cage has too many combinations to list. */
const MOST_DIGITS_TO_COMBINE = 16;

/** A shorter sum has too few partial sums for subtotals to save any. */
const FEWEST_CELLS_FOR_SUBTOTALS = 5;

/** A cage lists its combinations. A short sum has a table or an adder, and a long one adds subtotals. */
export function* encodeSum(scope: Scope, constraint: Shapes['sum']): Task<void> {
  const { total, isDistinct } = constraint;
  const addends = addendsOf(scope, constraint, isDistinct);
  const cells = addends.cliques.flatMap(({ cells }) => cells);
  const open = scope.openIn(cells);
  const isCombined = cageOf(addends) && (cells.length <= 4 || countOf(open) <= MOST_DIGITS_TO_COMBINE);
  if (isCombined && cells.length > 1) yield* encodeSet(scope, { cells, sets: subsets(open, cells.length, total) });
  if (cells.length === 2) {
    const [first, second = first] = addends.cliques.map(({ weight }) => weight);
    const allows = (a: number, b: number): boolean => addends.constant + first * a + second * b === total;
    encodePair(scope, { first: cells[0], second: cells[1], allows });
  } else if (addends.cliques.length > 1 && cells.length >= FEWEST_CELLS_FOR_SUBTOTALS && hasSubtotals(scope.layout)) {
    yield* encodeBySubtotals(scope, addends, total);
  } else if (!isCombined || cells.length <= MOST_CELLS_IN_ADDER) {
    const adder = yield* adderFor(scope, addends, { least: total, most: total });
    yield* encodeAdder(scope, adder, [total], [scope.guard]);
  }
}

/** A literal for each total, of which one is true. A sum of one cell has them already: its digits. */
function totalLiterals(
  scope: Scope,
  totals: readonly number[],
  sums: readonly Addends[],
  { sums: stated }: Shapes['equalSums'],
): Literal[] {
  const [single] = sums.map(cageOf).find((cells) => cells?.length === 1) ?? [];
  if (single !== undefined && scope.guard === TRUE) {
    scope.restrict(
      single,
      totals.reduce((set, total) => set | only(total), 0),
    );
    return totals.map((total) => scope.holds(single, total));
  }
  const { cells } = stated.find(({ weights }) => !weights) ?? stated[0];
  const literals = totals.map(scope.variables((total) => `${namesOf(cells, scope.layout)} add up to ${total}`));
  scope.atMostOne(literals.map(variableOf));
  scope.demand(TRUE, [...literals]);
  return literals;
}

/** One adder for each sum, all ending in the same nodes. */
export function* encodeEqualSums(scope: Scope, constraint: Shapes['equalSums']): Task<void> {
  const sums = constraint.sums.map((terms) => addendsOf(scope, terms));
  if (sums.length < 2) return;
  const bounds = sums
    .map(({ cliques, constant }) => boundsOf(scope, cliques, { least: constant, most: constant }))
    .reduce((a, b) => ({ least: Math.max(a.least, b.least), most: Math.min(a.most, b.most) }));
  const adders: Adder[] = [];
  for (const addends of sums) adders.push(yield* adderFor(scope, addends, bounds));
  const reachable = adders.map(({ reached, sumOf }) => new Set(reached[reached.length - 1].states.map(sumOf)));
  const totals = [...reachable[0]].filter((total) => reachable.every((others) => others.has(total)));
  const ends = totalLiterals(scope, totals, sums, constraint);
  for (const adder of adders) yield* encodeAdder(scope, adder, totals, ends);
}
