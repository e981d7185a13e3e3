// What a fact rests on. Each fact points to its causes, so its reasons are a walk backwards from it.
import type { Problem } from '../logic/problem.js';
import type { Fact, Firing } from './step.js';

/** `facts`, and all that lies behind them by `causesOf`, nearest first. */
export function coneOf(facts: Iterable<Fact>, causesOf: (fact: Fact) => readonly Fact[]): Fact[] {
  const reached = new Set(facts);
  for (const fact of reached) for (const cause of causesOf(fact)) reached.add(cause);
  return [...reached];
}

export const inTrailOrder = (facts: readonly Fact[]): Fact[] => facts.toSorted((a, b) => a.length - b.length);

/** Whether a fact is only a rule's way from some literals to another, which no reader needs to see. */
export const isInnerWork = (fact: Fact, problem: Problem): boolean =>
  fact.basis === 'derived' &&
  fact.learntNumber === undefined &&
  (problem.isAuxiliary(fact.literal) || problem.isRestatement(fact.literal, fact.reason));

/**
 * The causes of a firing, with each piece of inner work replaced by what lies behind it. This resolves the
 * auxiliary variables away, so the clause of these grounds follows from the clauses that fired.
 */
export function groundsOf(firing: Firing, problem: Problem): Fact[] {
  const reached = coneOf(firing.causes, (fact) => (isInnerWork(fact, problem) ? fact.causes : []));
  return reached.filter((fact) => !isInnerWork(fact, problem));
}

/** Every fact that a firing rests on, inner work aside, in the order of the trail. */
export const factsBehind = (firing: Firing, problem: Problem): Fact[] =>
  inTrailOrder(coneOf(groundsOf(firing, problem), (fact) => groundsOf(fact, problem)));
