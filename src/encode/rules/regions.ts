// Regions that have to be found. The clauses speak of which cells lie *together*, and not of the regions' numbers: what
// is learnt about a pair of cells then holds whichever number their region gets. The numbers only follow at the end.
import { type Literal, negate } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { distance, gridCells, neighboursOf, ORTHOGONAL, pairsApart } from '../../puzzle/geometry.js';
import { type Cell, cellName, digitsOf, gridCellCount } from '../../puzzle/layout.js';
import { regionShift } from '../../puzzle/rules/regions.js';
import { pairsOf } from '../../support/collections.js';
import { connect } from './connected.js';
import { mergedCount } from './counting.js';
import { type Scope, TRUE } from './scope.js';

/** The literal "these two cells lie in one region". The shape `regions` has made it. */
const together = ({ context }: Scope, first: Cell, second: Cell): Literal => context.together[first][second];

/** The cells that a region through `cell` could get to. */
const inReach = (cell: Cell, { layout }: Scope): Cell[] =>
  gridCells(layout).filter((other) => distance(cell, other, layout) < layout.valueCount);

function addPairs(scope: Scope): void {
  const { layout, context } = scope;
  const always = scope.variables(() => 'a cell lies in its own region')(0);
  scope.demand(TRUE, [always]);
  for (const cell of gridCells(layout)) {
    const row: Literal[] = new Array(gridCellCount(layout)).fill(negate(always));
    const fresh = scope.variables(
      (other) => `${cellName(other, layout)} and ${cellName(cell, layout)} lie in one region`,
    );
    row[cell] = always;
    context.together.push(row);
    for (const other of inReach(cell, scope).filter((each) => each < cell)) {
      row[other] = fresh(other);
      context.together[other][cell] = row[other];
      for (const digit of context.sees(cell, other) ? [] : digitsOf(layout))
        scope.define(row[other], [negate(scope.holds(cell, digit)), negate(scope.holds(other, digit))]);
    }
  }
}

/** Of two neighbours that lie together, both or neither are with `cell`. Two that are with it lie together. */
function addRegionOf(cell: Cell, scope: Scope): void {
  const members = new Map(inReach(cell, scope).map((other) => [other, together(scope, cell, other)]));
  for (const [other, isWith] of members) {
    for (const next of neighboursOf(other, scope.layout)) {
      if (other === cell || next === cell) continue;
      const isNextWith = together(scope, cell, next);
      scope.define(isWith, [negate(together(scope, other, next)), isNextWith]);
      if (other < next && members.has(next)) scope.define(isWith, [negate(isNextWith), together(scope, other, next)]);
    }
  }
  connect(scope, members, { size: scope.layout.valueCount });
}

/** Neighbours that lie together have one number. A cell that is with no earlier cell takes the next unused one. */
function addNumbers(scope: Scope): void {
  const { layout } = scope;
  const shift = regionShift(layout) as number;
  const numbers = digitsOf(layout);
  const hasNumber = (cell: Cell, number: number): Literal => scope.holds(cell + shift, number);
  for (const pair of pairsApart(ORTHOGONAL, layout)) {
    for (const number of numbers) {
      const [first, second] = pair.map((cell) => hasNumber(cell, number));
      scope.define(together(scope, ...pair), [negate(first), second]);
      scope.define(together(scope, ...pair), [negate(second), first]);
    }
  }
  // For each number, whether an earlier cell has it.
  let used = numbers.map(() => negate(together(scope, 0, 0)));
  for (const cell of gridCells(layout)) {
    const name = cellName(cell, layout);
    const isLater = scope.variables(() => `${name} is not the first cell of its region`)(0);
    const earlier = inReach(cell, scope).filter((other) => other < cell);
    scope.define(
      isLater,
      earlier.map((other) => together(scope, cell, other)),
    );
    const usedNow = numbers.map(scope.variables((number) => `region ${number} begins at ${name} or before`));
    for (const [index, number] of numbers.entries()) {
      const has = hasNumber(cell, number);
      if (index > 0) scope.define(has, [used[index - 1]]);
      scope.define(has, [negate(used[index]), isLater]);
      scope.define(has, [usedNow[index]]);
      scope.define(used[index], [usedNow[index]]);
      scope.define(usedNow[index], [has, used[index]]);
    }
    used = usedNow;
  }
}

export function encodeRegions(scope: Scope): void {
  addPairs(scope);
  for (const cell of gridCells(scope.layout)) addRegionOf(cell, scope);
  addNumbers(scope);
}

export function encodeOneRegion(scope: Scope, { cells }: Shapes['oneRegion']): void {
  for (const pair of pairsOf(cells)) scope.demand(TRUE, [together(scope, ...pair)]);
}

/** The digit of `counter` is `base` more than the number of true literals. In each list, the true ones come first. */
function addCounter(scope: Scope, counter: Cell, base: number, lists: readonly (readonly Literal[])[]): void {
  const digits = digitsOf(scope.layout);
  const moreThan = mergedCount(scope, lists, scope.layout.valueCount + 1);
  const holdsAny = (some: readonly number[]): Literal[] => some.map((digit) => scope.holds(counter, digit));
  for (const digit of digits) {
    const count = digit - base;
    const held = scope.holds(counter, digit);
    if (count < 0 || count > moreThan.length) scope.demand(held, []);
    if (count > 0 && count <= moreThan.length) scope.demand(held, [moreThan[count - 1]]);
    if (count >= 0 && count < moreThan.length) scope.demand(held, [negate(moreThan[count])]);
  }
  for (const [count, isMore] of moreThan.entries()) {
    scope.demand(isMore, holdsAny(digits.filter((digit) => digit - base > count)));
    scope.demand(negate(isMore), holdsAny(digits.filter((digit) => digit - base <= count)));
  }
}

/** For each cell of an arm after the first, whether the run gets that far. */
function runAlong([start, ...rest]: readonly Cell[], scope: Scope): Literal[] {
  const fresh = scope.variables((cell) => `its run gets to ${cellName(cell, scope.layout)}`);
  const run = rest.slice(0, 1).map((cell) => together(scope, start, cell));
  for (const cell of rest.slice(1)) {
    const before = run[run.length - 1];
    const getsThere = fresh(cell);
    scope.define(getsThere, [before]);
    scope.define(getsThere, [together(scope, start, cell)]);
    scope.define(before, [negate(together(scope, start, cell)), getsThere]);
    run.push(getsThere);
  }
  return run;
}

export function encodeRegionRuns(scope: Scope, { counter, uncounted, arms }: Shapes['regionRuns']): void {
  addCounter(
    scope,
    counter,
    1 - uncounted,
    arms.map((arm) => runAlong(arm, scope)),
  );
}

/** Each region is counted at the first of the cells that lies in it. */
export function encodeRegionsMet(scope: Scope, { counter, cells }: Shapes['regionsMet']): void {
  const fresh = scope.variables((cell) => `${cellName(cell, scope.layout)} is the first of its cells in some region`);
  const firsts = cells.slice(1).map((cell, index) => {
    const isFirst = fresh(cell);
    const withEarlier = cells.slice(0, index + 1).map((other) => together(scope, cell, other));
    for (const isWith of withEarlier) scope.define(isFirst, [negate(isWith)]);
    scope.define(TRUE, [isFirst, ...withEarlier]);
    return [isFirst];
  });
  addCounter(scope, counter, 1, firsts);
}
