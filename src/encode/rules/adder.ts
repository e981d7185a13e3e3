// The automaton that adds digits up.

import type { Literal } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { digitsIn, has, only } from '../../puzzle/digit-set.js';
import { highestDigit } from '../../puzzle/layout.js';
import { listed } from '../../support/english.js';
import type { Task } from '../../support/task.js';
import { type Addends, type Bounds, boundsOf, cageOf } from './addends.js';
import { encodePaths } from './paths.js';
import type { Scope } from './scope.js';
import { DEAD, type Reached, reach, reduce } from './unroll.js';

/** Remembering which digits a clique has used is worth this many states in a layer, and no more. */
const MOST_STATES_TO_REMEMBER = 90;

export interface Adder extends Pick<Shapes['automaton'], 'cells' | 'says'> {
  readonly reached: readonly Reached[];
  /** The sum that a state of the last layer stands for. */
  sumOf(state: number): number;
}

interface Term {
  readonly cell: number;
  readonly weight: number;
  readonly endsClique: boolean;
  /** What the terms after this one can add up to. */
  readonly rest: Bounds;
}

function termsOf(scope: Scope, { cliques }: Addends): Term[] {
  const terms: Term[] = [];
  let later = boundsOf(scope, []);
  for (const clique of cliques.toReversed()) {
    const { cells, weight } = clique;
    for (let index = cells.length - 1; index >= 0; index--) {
      const rest = boundsOf(scope, [{ weight, cells: cells.slice(index + 1) }], later);
      terms.push({ cell: cells[index], weight, endsClique: index === cells.length - 1, rest });
    }
    later = boundsOf(scope, [clique], later);
  }
  return terms.reverse();
}

/**
 * Reads the addends, and drops every path that cannot end within `bounds`. A state is the sum so far times `scale`,
 * plus, if it remembers them, the set of digits that the current clique has used.
 */
function* unrollAdder(
  scope: Scope,
  addends: Addends,
  terms: readonly Term[],
  { least, most }: Bounds,
  remembers: boolean,
): Task<Adder> {
  const scale = remembers ? 2 ** (highestDigit(scope.layout) + 1) : 1;
  const sumOf = (state: number): number => Math.floor(state / scale);
  const next = (state: number, digit: number, index: number): number | undefined => {
    const { weight, rest, endsClique } = terms[index];
    const used = state - sumOf(state) * scale;
    const sum = sumOf(state) + weight * digit;
    if (has(used, digit) || sum + rest.least > most || sum + rest.most < least) return undefined;
    return sum * scale + (remembers && !endsClique ? used | only(digit) : 0);
  };
  const isPlain = addends.constant === 0 && terms.every(({ weight }) => weight === 1);
  const says = (state: number): string => {
    if (remembers && cageOf(addends)) return `are ${listed(digitsIn(state % scale))}`;
    const used = digitsIn(state - sumOf(state) * scale);
    const ending = used.length > 0 ? `, ending with ${listed(used)}` : '';
    return `${isPlain ? 'add up to' : 'bring the sum to'} ${sumOf(state)}${ending}`;
  };
  const cells = terms.map(({ cell }) => cell);
  const reached = yield* reach(
    scope,
    { cells, start: addends.constant * scale, next },
    remembers ? MOST_STATES_TO_REMEMBER : undefined,
  );
  return { cells, says, sumOf, reached };
}

export function* adderFor(scope: Scope, addends: Addends, bounds: Bounds): Task<Adder> {
  const terms = termsOf(scope, addends);
  if (terms.some(({ endsClique }) => !endsClique)) {
    const remembering = yield* unrollAdder(scope, addends, terms, bounds, true);
    if (remembering.reached.length > terms.length) return remembering;
  }
  return yield* unrollAdder(scope, addends, terms, bounds, false);
}

/** Demands that the adder ends at one of `totals`, whose literals are `ends`. */
export function* encodeAdder(scope: Scope, adder: Adder, totals: readonly number[], ends: Literal[]): Task<void> {
  const endOf = new Map(totals.map((total, end) => [total, end]));
  const layers = yield* reduce(adder.reached, totals.length, (state) => endOf.get(adder.sumOf(state)) ?? DEAD);
  yield* encodePaths(scope, adder, layers, ends);
}
