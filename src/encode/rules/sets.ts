// "The digits in these cells are one of these sets": the combinations of a killer cage, or the runs of a renban line.

import { type Literal, negate, positive, variableOf } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { type DigitSet, digitsIn, has, only } from '../../puzzle/digit-set.js';
import { type Cell, isFull } from '../../puzzle/layout.js';
import { listed } from '../../support/english.js';
import type { Task } from '../../support/task.js';
import { namesOf, type Scope, TRUE } from './scope.js';

const placesOf = (scope: Scope, cells: readonly Cell[], digit: number): Cell[] =>
  cells.filter((cell) => has(scope.context.open[cell], digit));

/** The variable "`digit` is in one of `cells`". In a house round those cells, it stands in for them. */
function presence(scope: Scope, cells: readonly Cell[], digit: number): Literal {
  const { context } = scope;
  const places = placesOf(scope, cells, digit);
  if (places.length === 1) return scope.holds(places[0], digit);
  const key = `${digit} ${places}`;
  const known = context.presences.get(key);
  if (known !== undefined) return positive(known);
  const isPresent = scope.variables(() => `${namesOf(cells, context.layout)} include ${digit}`)(digit);
  context.presences.set(key, variableOf(isPresent));
  const literals = places.map((cell) => scope.holds(cell, digit));
  for (const literal of literals) scope.define(literal, [isPresent]);
  scope.define(isPresent, literals);
  const houses = context.housesRound(places);
  for (const house of houses) {
    const others = placesOf(scope, house.cells, digit).filter((cell) => !places.includes(cell));
    const choices = [isPresent, ...others.map((cell) => scope.holds(cell, digit))];
    scope.atMostOne(choices.map(variableOf));
    if (isFull(house, scope.layout)) scope.define(TRUE, choices);
  }
  for (const cell of context.seeingAll(places)) {
    const isBeyondHouses = !houses.some((house) => house.cells.includes(cell));
    if (isBeyondHouses && has(context.open[cell], digit)) scope.define(isPresent, [negate(scope.holds(cell, digit))]);
  }
  return isPresent;
}

/** `digit` is in one of `cells`, and so in no cell that sees all its places. */
function demandDigit(scope: Scope, cells: readonly Cell[], digit: number): void {
  const places = placesOf(scope, cells, digit);
  scope.demand(
    TRUE,
    places.map((cell) => scope.holds(cell, digit)),
  );
  for (const cell of scope.context.seeingAll(places)) scope.restrict(cell, ~only(digit));
}

/** The sets that the open digits of the cells do not plainly rule out. */
function* possibleSets(scope: Scope, { cells, sets, allows }: Shapes['set']): Task<DigitSet[]> {
  const open = scope.openIn(cells);
  const possible: DigitSet[] = [];
  for (const set of sets) {
    scope.spend(scope.layout.valueCount * cells.length);
    const fits = (set & ~open) === 0 && cells.every((cell) => (scope.open[cell] & set) !== 0);
    if (fits && (allows?.(set) ?? true)) possible.push(set);
    if (scope.context.isPauseDue()) yield;
  }
  return possible;
}

/** One variable for each set, of which one is true, tied to the presence of each digit on which they differ. Returns them. */
export function* encodeSet(scope: Scope, constraint: Shapes['set']): Task<Map<DigitSet, Literal>> {
  const { cells } = constraint;
  const sets = yield* possibleSets(scope, constraint);
  if (sets.length === 0) {
    scope.demand(TRUE, []);
    return new Map();
  }
  const inSome = sets.reduce((a, b) => a | b);
  const inAll = sets.reduce((a, b) => a & b);
  for (const cell of cells) scope.restrict(cell, inSome);
  for (const digit of digitsIn(inAll)) demandDigit(scope, cells, digit);
  if (sets.length === 1) return new Map([[sets[0], scope.guard]]);
  const choices = sets.map(
    scope.variables((set) => `${namesOf(cells, scope.layout)} are ${listed(digitsIn(set))}, in some order`),
  );
  scope.demand(TRUE, [...choices]);
  for (const digit of digitsIn(inSome & ~inAll)) {
    const isPresent = presence(scope, cells, digit);
    const having = choices.filter((_, index) => has(sets[index], digit));
    const lacking = choices.filter((_, index) => !has(sets[index], digit));
    for (const choice of having) scope.define(choice, [isPresent]);
    scope.demand(isPresent, having);
    scope.atMostOne([isPresent, ...lacking].map(variableOf));
    scope.demand(TRUE, [isPresent, ...lacking]);
    if (scope.context.isPauseDue()) yield;
  }
  return new Map(sets.map((set, index) => [set, choices[index]]));
}
