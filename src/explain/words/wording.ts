import type { ClauseSet } from '../../logic/clause-set.js';
import type { Literal } from '../../logic/literal.js';
import type { Fact, Firing, Outcome, Step } from '../../record/step.js';

/** What a run is about, a puzzle or a formula: its clauses, and the words for them. */
export interface Wording {
  readonly set: ClauseSet;
  readonly units: readonly Literal[];
  /** The variables from this one on are auxiliary. */
  readonly primaryCount: number;
  /** Whether taking a literal from the queue is a step of its own. */
  readonly showsVisits: boolean;
  /** The sentence of the first step. */
  readonly opening: string;
  isAuxiliary(literal: Literal): boolean;
  /** As a clause writes it: `¬p_{5,7}^3`. */
  symbol(literal: Literal): string;
  /** As a list shows it: `r7c5≠3`. */
  tag(literal: Literal): string;
  /** As a sentence states it: "r7c5 is not 3". */
  claim(literal: Literal): string;
  /** What one of the set's clauses says, or its label. */
  title(firing: Firing): string;
  /** Why one of the set's clauses gave this fact. */
  because(fact: Fact): string;
  /** Why one of the set's clauses cannot hold. */
  clash(firing: Firing): string;
  verdict(outcome: Extract<Outcome, 'model' | 'unsatisfiable'>, step: Step): string;
}

/** Whether a fact is only a rule's way from some literals to another, which no reader needs to see. */
export const isInnerWork = (fact: Fact, wording: Pick<Wording, 'isAuxiliary'>): boolean =>
  fact.basis === 'derived' && fact.learntNumber === undefined && wording.isAuxiliary(fact.literal);

/**
 * The causes of a firing, with each piece of inner work replaced by what lies behind it. This resolves the
 * auxiliary variables away, so the clause of these grounds follows from the clauses that fired.
 */
export function groundsOf(firing: Firing, wording: Pick<Wording, 'isAuxiliary'>): Fact[] {
  const reached = new Set(firing.causes);
  const grounds: Fact[] = [];
  for (const fact of reached) {
    if (!isInnerWork(fact, wording)) grounds.push(fact);
    else for (const cause of fact.causes) reached.add(cause);
  }
  return grounds;
}
