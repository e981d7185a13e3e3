import { type Literal, variableOf } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { countOf, only, subsets } from '../../puzzle/digit-set.js';
import { type Addends, addendsOf, adderFor } from './adder.js';
import { encodeAutomaton, encodePaths } from './paths.js';
import { type Scope, TRUE } from './scope.js';
import { encodeSet } from './sets.js';
import { encodePair } from './simple.js';
import { reach, reduce } from './unroll.js';
import { digitsOf } from './words.js';

/** With more open digits than this, a large cage has too many combinations to list. */
const MOST_DIGITS_TO_COMBINE = 16;
const FEWEST_CELLS_TO_COMBINE = 2;
const MOST_CELLS_TO_ADD = 5;

export function encodeSum(scope: Scope, constraint: Shapes['sum']): void {
  const { total, isDistinct } = constraint;
  const addends = addendsOf(scope, constraint, isDistinct);
  const { cells, weights, isCage } = addends;
  const open = scope.openIn(cells);
  const isCombined = isCage && (cells.length <= 4 || countOf(open) <= MOST_DIGITS_TO_COMBINE);
  if (isCombined && cells.length >= FEWEST_CELLS_TO_COMBINE)
    encodeSet(scope, { cells, sets: subsets(open, cells.length, total) });
  if (cells.length === 2) {
    encodePair(scope, {
      first: cells[0],
      second: cells[1],
      allows: (a, b) => weights[0] * a + weights[1] * b === total,
    });
  } else if (!isCombined || cells.length <= MOST_CELLS_TO_ADD) {
    const adder = adderFor(scope, addends, { least: total, most: total });
    encodeAutomaton(scope, { ...adder, accepts: (state) => adder.sumOf(state) === total });
  }
}

/** A literal for each total, of which one is true. A sum of one cell has them already: its digits. */
function totalLiterals(scope: Scope, totals: readonly number[], sums: readonly Addends[]): Literal[] {
  const single = sums.find(({ cells, isCage }) => isCage && cells.length === 1);
  if (single && scope.guard === TRUE) {
    scope.restrict(
      single.cells[0],
      totals.reduce((set, total) => set | only(total), 0),
    );
    return totals.map((total) => scope.holds(single.cells[0], total));
  }
  const { cells } = sums.find(({ weights }) => weights.every((weight) => weight === 1)) ?? sums[0];
  const literals = totals.map(scope.variables((total) => `${digitsOf(cells, scope.board.size)} add up to ${total}`));
  scope.atMostOne(literals.map(variableOf));
  scope.demand(TRUE, [...literals]);
  return literals;
}

/** One adder for each sum, all ending in the same nodes. */
export function encodeEqualSums(scope: Scope, constraint: Shapes['equalSums']): void {
  const sums = constraint.sums.map((terms) => addendsOf(scope, terms));
  if (sums.length < 2) return;
  const bounds = {
    least: Math.max(...sums.map(({ rest }) => rest[0].least)),
    most: Math.min(...sums.map(({ rest }) => rest[0].most)),
  };
  const adders = sums.map((addends) => adderFor(scope, addends, bounds));
  const graphs = adders.map((adder) => reach(scope, adder));
  const reachable = graphs.map((layers, index) => new Set(layers[layers.length - 1].states.map(adders[index].sumOf)));
  const totals = [...reachable[0]].filter((total) => reachable.every((others) => others.has(total)));
  const ends = totalLiterals(scope, totals, sums);
  adders.forEach((adder, index) => {
    // `indexOf` gives -1 for any other total, which marks a dead end.
    const layers = reduce(graphs[index], totals.length, (state) => totals.indexOf(adder.sumOf(state)));
    encodePaths(scope, adder, layers, ends);
  });
}
