// The shapes of constraint on cells that are marked or not, other than runs.
import { type Literal, negate, variableOf } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { cellName } from '../../puzzle/layout.js';
import { remembered } from '../../support/collections.js';
import { encodeCount } from './counting.js';
import { type Scope, TRUE } from './scope.js';

export function encodeMarks(scope: Scope, { cells, least, most, digit }: Shapes['marks']): void {
  encodeCount(
    scope,
    cells.map((cell) => scope.holds(cell, digit)),
    least,
    most,
  );
}

export function encodeDiffer(scope: Scope, { first, second }: Shapes['differ']): void {
  const fresh = scope.variables((place) => `they differ at ${cellName(first[place], scope.layout)}`);
  const differences = first.map((cell, place) => {
    const differs = fresh(place);
    const pair = [cell, second[place]].map((each) => scope.holds(each, 1));
    scope.define(differs, pair.map(negate));
    scope.define(differs, pair);
    return differs;
  });
  scope.demand(TRUE, differences);
}

export function encodeClaims(scope: Scope, { cells }: Shapes['claims']): void {
  const claims = cells.map(scope.variables((cell) => `it is paired with ${cellName(cell, scope.layout)}`));
  encodeCount(scope, claims, 1, 1);
  for (const [place, cell] of cells.entries()) {
    scope.define(claims[place], [scope.holds(cell, 1)]);
    remembered(scope.context.claims, cell, (): Literal[] => []).push(claims[place]);
  }
}

export function encodeClaimed(scope: Scope, { cells, digit }: Shapes['claimed']): void {
  for (const cell of cells) {
    const claims = scope.context.claims.get(cell) ?? [];
    scope.atMostOne(claims.map(variableOf));
    scope.demand(scope.holds(cell, digit), [...claims]);
  }
}
