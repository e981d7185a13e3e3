// Compares lines as numbers. The lines that begin with one digit are copied into variables of their own, one line for
// each family, so that a comparison need not be spelled out for every place where those lines might lie.
import { type Literal, negate, variableOf } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { SIDES } from '../../puzzle/geometry.js';
import { type Cell, digitsOf } from '../../puzzle/layout.js';
import { choices, pairsOf, range } from '../../support/collections.js';
import type { Task } from '../../support/task.js';
import type { Comparisons } from './context.js';
import { type Scope, TRUE } from './scope.js';

/** For each place after the first, a literal for each digit but the first. */
type Copy = Literal[][];

const lineName = (family: number, first: number): string =>
  `the line from the ${SIDES[family]} that begins with ${first}`;

function copyOf(scope: Scope, lines: readonly (readonly Cell[])[], first: number, name: string): Copy {
  const others = digitsOf(scope.layout).filter((digit) => digit !== first);
  const laterPlaces = range(lines[0].length).slice(1);
  return laterPlaces.map((place) => {
    const literals = others.map(scope.variables((digit) => `${name} has ${digit} in place ${place + 1}`));
    scope.define(TRUE, [...literals]);
    scope.atMostOne(literals.map(variableOf));
    for (const line of lines) {
      const isOtherLine = negate(scope.holds(line[0], first));
      for (const [index, digit] of others.entries()) {
        scope.define(scope.holds(line[place], digit), [isOtherLine, literals[index]]);
        scope.define(literals[index], [isOtherLine, scope.holds(line[place], digit)]);
      }
    }
    return literals;
  });
}

/** The literals for "the first is below", "the second is below" and "they are equal", of which one is true. */
function compare(scope: Scope, [first, second]: readonly Copy[], names: readonly string[]): Literal[] {
  const [isFirstBelow, isSecondBelow] = [0, 1].map(
    scope.variables((low) => `${names[low]} is below ${names[1 - low]}`),
  );
  const agreeing = scope.variables((count) => `${names[0]} and ${names[1]} agree in their first ${count} places`);
  let hasAgreed = TRUE;
  for (const place of first.keys()) {
    const agrees = agreeing(place + 2);
    scope.define(agrees, [hasAgreed]);
    for (const [index, own] of first[place].entries()) {
      scope.define(agrees, [negate(own), second[place][index]]);
      scope.define(agrees, [own, negate(second[place][index])]);
      for (const [otherIndex, other] of second[place].entries()) {
        const outcome = index === otherIndex ? agrees : index < otherIndex ? isFirstBelow : isSecondBelow;
        scope.define(hasAgreed, [negate(own), negate(other), outcome]);
      }
    }
    hasAgreed = agrees;
  }
  const outcomes = [isFirstBelow, isSecondBelow, hasAgreed];
  scope.define(TRUE, [...outcomes]);
  scope.atMostOne(outcomes.map(variableOf));
  return outcomes;
}

function* comparisonsOf(scope: Scope, { families, first }: Shapes['rank']): Task<Comparisons> {
  const names = families.map((_, family) => lineName(family, first));
  const copies = families.map((lines, family) => copyOf(scope, lines, first, names[family]));
  const isBelow = families.map((): Literal[] => []);
  const isTied = families.map((): Literal[] => []);
  for (const [a, b] of pairsOf(range(families.length))) {
    const [isABelow, isBBelow, areEqual] = compare(scope, [copies[a], copies[b]], [names[a], names[b]]);
    isBelow[a][b] = isABelow;
    isBelow[b][a] = isBBelow;
    isTied[a][b] = areEqual;
    isTied[b][a] = areEqual;
    if (scope.context.isPauseDue()) yield;
  }
  return { isBelow, isTied };
}

export function* encodeRank(scope: Scope, constraint: Shapes['rank']): Task<void> {
  const { families, first, own, smaller, mayTie } = constraint;
  const comparisons = scope.context.comparisons.get(first) ?? (yield* comparisonsOf(scope, constraint));
  scope.context.comparisons.set(first, comparisons);
  const others = range(families.length).filter((family) => family !== own);
  if (!mayTie) for (const other of others) scope.demand(comparisons.isTied[own][other], []);
  if (smaller === undefined) return;
  const areBelow = others.map((other) => comparisons.isBelow[other][own]);
  // Exactly k of n are true when no k + 1 of them are all true, and no n - k + 1 are all false.
  for (const some of choices(areBelow, smaller + 1)) scope.demand(TRUE, some.map(negate));
  for (const some of choices(areBelow, others.length - smaller + 1)) scope.demand(TRUE, some);
}
