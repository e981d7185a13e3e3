import type { Literal } from '../../logic/literal.js';
import type { Problem } from '../../logic/problem.js';
import type { Fact, Firing, Outcome, Step } from '../../record/step.js';

/** The words for the literals and clauses of a problem, which is a puzzle or a formula. */
export interface Wording {
  readonly problem: Problem;
  /** The sentence of the first step. */
  readonly opening: string;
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
