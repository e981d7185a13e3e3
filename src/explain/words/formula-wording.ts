import { nonHornClauses } from '../../logic/clause-set.js';
import { clauseLabel, type Formula, literalText, ownVariableCount, variableText } from '../../logic/formula.js';
import { listCount } from '../../logic/lists.js';
import { isPositive, type Literal, variableOf } from '../../logic/literal.js';
import { Problem } from '../../logic/problem.js';
import { type Fact, type Firing, factsOf, type Step } from '../../record/step.js';
import { listed, numeral, plural } from '../../support/english.js';
import type { Wording } from './wording.js';

const MOST_LETTERS_NAMED = 8;

/** A formula's clauses, in the words of logic. */
export class FormulaWording implements Wording {
  readonly problem: Problem;
  readonly opening: string;
  readonly isHorn: boolean;

  constructor(readonly formula: Formula) {
    const { set } = formula;
    this.problem = new Problem(set);
    const nonHorn = nonHornClauses(set).length;
    this.isHorn = nonHorn === 0;
    const size = `${plural(listCount(set.clauses), 'clause')} over ${plural(set.variableCount, 'letter')}`;
    const kind = this.isHorn
      ? 'It is Horn: no clause has two heads'
      : `Not Horn: ${numeral(nonHorn)} with two heads or more`;
    this.opening = `The formula has ${size}. ${kind}.`;
  }

  symbol(literal: Literal): string {
    return literalText(this.formula, literal);
  }

  tag(literal: Literal): string {
    return this.symbol(literal);
  }

  claim(literal: Literal): string {
    return `${variableText(this.formula, variableOf(literal))} is ${isPositive(literal)}`;
  }

  title({ reason }: Pick<Firing, 'reason'>): string {
    return clauseLabel(this.formula, reason);
  }

  because(fact: Fact): string {
    if (fact.causes.length === 0) return `${this.title(fact)} states it outright`;
    return `${this.title(fact)} demands it, as ${this.claims(fact.causes)}`;
  }

  clash(firing: Firing): string {
    if (firing.causes.length === 0) return `${this.title(firing)} is the empty clause`;
    return `${this.title(firing)} cannot hold, as ${this.claims(firing.causes)}`;
  }

  verdict(outcome: 'model' | 'unsatisfiable', { trail, tally }: Step): string {
    if (outcome === 'unsatisfiable') {
      return `Unsatisfiable: ${tally.splits > 0 ? 'every branch ends in a conflict' : 'the conflict rests on no assumption'}.`;
    }
    const marked = factsOf(trail).filter(
      ({ literal }) => isPositive(literal) && variableOf(literal) < ownVariableCount(this.formula),
    );
    const model = marked.length > 0 ? `${this.claims(marked)}, and any other letter is false` : 'every letter is false';
    return `Satisfiable. In ${this.isHorn ? 'the minimal model' : 'this model'} ${model}.`;
  }

  /** "a and b are true and c is false" */
  claims(facts: readonly Fact[]): string {
    const parts = [true, false].flatMap((value) => {
      const letters = facts
        .filter((fact) => isPositive(fact.literal) === value)
        .map((fact) => variableText(this.formula, variableOf(fact.literal)));
      if (letters.length === 0) return [];
      return `${listed(letters, 'and', MOST_LETTERS_NAMED)} ${letters.length === 1 ? 'is' : 'are'} ${value}`;
    });
    return parts.join(' and ');
  }
}
