import { negate, variableOf } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { has, only } from '../../puzzle/digit-set.js';
import { cellName } from '../../puzzle/layout.js';
import type { Rule } from '../../puzzle/rule.js';
import { allConstraints, constraintsOf, type StatedRule } from '../../puzzle/rule-types.js';
import type { Task } from '../../support/task.js';
import { encodeConnected, encodeIsland } from './connected.js';
import type { RuleContext } from './context.js';
import { impliedSums } from './implied-sums.js';
import { joinedSums } from './joined-sums.js';
import { encodeClaimed, encodeClaims, encodeDiffer, encodeMarks } from './marks.js';
import { encodeAutomaton } from './paths.js';
import { encodeRank } from './ranks.js';
import { encodeOneRegion, encodeRegionRuns, encodeRegions, encodeRegionsMet } from './regions.js';
import { encodeRuns } from './runs.js';
import { Scope, TRUE } from './scope.js';
import { encodeSet } from './sets.js';
import { encodeClause, encodeDigits, encodeDistinct, encodePair } from './simple.js';
import { encodeEqualSums, encodeSum } from './sums.js';

function* encodeWhen(scope: Scope, { premise: { cell, digit }, needs }: Shapes['when']): Task<void> {
  if (!has(scope.open[cell], digit)) return;
  let guard = scope.holds(cell, digit);
  if (scope.guard !== TRUE) {
    const both = scope.variables(() => `an alternative applies in which ${cellName(cell, scope.layout)} is ${digit}`)(
      0,
    );
    scope.define(both, [guard]);
    scope.define(both, [scope.guard]);
    scope.define(guard, [both, negate(scope.guard)]);
    guard = both;
  }
  const inner = new Scope(scope.context, scope.rule, scope.open.with(cell, only(digit)), guard);
  for (const constraint of needs) yield* encodeConstraint(inner, constraint);
}

/** Each option is guarded by a variable of its own. One true option is enough, so only one is chosen. */
function* encodeAny(scope: Scope, { options }: Shapes['any']): Task<void> {
  const choose = scope.variables((index) => `the alternative chosen is ${options[index].name || 'the empty one'}`);
  const guards = options.map((_, index) => choose(index));
  scope.demand(TRUE, [...guards]);
  scope.atMostOne(guards.map(variableOf));
  for (const [index, { needs }] of options.entries()) {
    scope.define(guards[index], [scope.guard]);
    const inner = new Scope(scope.context, scope.rule, scope.open.slice(), guards[index]);
    for (const constraint of needs) yield* encodeConstraint(inner, constraint);
  }
}

/** An encoding that may take long is a task. The others return nothing. */
const ENCODERS: { readonly [Name in keyof Shapes]: (scope: Scope, constraint: Shapes[Name]) => unknown } = {
  digits: encodeDigits,
  distinct: encodeDistinct,
  pair: encodePair,
  clause: encodeClause,
  set: encodeSet,
  sum: encodeSum,
  equalSums: encodeEqualSums,
  automaton: encodeAutomaton,
  rank: encodeRank,
  marks: encodeMarks,
  runs: encodeRuns,
  differ: encodeDiffer,
  claims: encodeClaims,
  claimed: encodeClaimed,
  island: encodeIsland,
  connected: encodeConnected,
  regions: encodeRegions,
  oneRegion: encodeOneRegion,
  regionsMet: encodeRegionsMet,
  regionRuns: encodeRegionRuns,
  when: encodeWhen,
  any: encodeAny,
};

function* encodeConstraint<Name extends keyof Shapes>(
  scope: Scope,
  constraint: { shape: Name } & Shapes[Name],
): Task<void> {
  const task = ENCODERS[constraint.shape](scope, constraint);
  if (task) yield* task as Task<unknown>;
  if (scope.context.isPauseDue()) yield;
}

/** Each is held in memory until it is encoded, so it counts even if it comes to no clause. */
const WORK_OF_A_CONSTRAINT = 4;

/** The sums that follow from the rules and the houses. */
export function impliedRules(context: RuleContext, stated: readonly StatedRule[]): Rule[] {
  const sums = stated.flatMap(([{ name }, constraints]) =>
    constraints.flatMap((each) => (each.shape === 'sum' && !each.weights?.length ? { ...each, name } : [])),
  );
  const repeating = sums.filter(({ isDistinct }) => !isDistinct);
  return [...impliedSums(sums, context.layout), ...joinedSums(context, repeating)];
}

/** `addsImplied` adds those sums too. */
export function* addRules(context: RuleContext, rules: readonly Rule[], addsImplied: boolean): Task<void> {
  const { layout } = context;
  const stated: StatedRule[] = [];
  for (const rule of rules) {
    const constraints = constraintsOf(rule, layout);
    stated.push([rule, constraints]);
    context.spend(WORK_OF_A_CONSTRAINT * constraints.length, rule);
    if (context.isPauseDue()) yield;
  }
  for (const constraint of allConstraints(stated))
    if (constraint.shape === 'distinct') context.keepApart(constraint.cells);
  const implied = addsImplied ? impliedRules(context, stated) : [];
  // No constraint on marks narrows its cells, so those need no copy.
  const { narrowing, open } = context;
  const leftByRules = open.slice();
  for (const [rule, constraints] of stated) {
    const scope = new Scope(context, rule, narrowing === 'all' || layout.isTwoWay ? open : open.slice());
    for (const constraint of constraints) yield* encodeConstraint(scope, constraint);
    for (const cell of rule.cells) leftByRules[cell] &= scope.open[cell];
  }
  for (const rule of implied) {
    const scope = new Scope(context, rule, { none: open.slice(), implied: leftByRules, all: open }[narrowing]);
    for (const constraint of constraintsOf(rule, layout)) yield* encodeConstraint(scope, constraint);
  }
}
