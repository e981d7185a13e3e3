// Any propositional formula, as a tree.
import { type Literal, negate } from './literal.js';

/** The constants pass for a literal and its negation until a clause is complete. */
export const TRUE: Literal = -2;
export const FALSE: Literal = negate(TRUE);

/** `not` has one operand. `implies` and `iff` have two. */
export interface Compound {
  readonly connective: 'not' | 'and' | 'or' | 'implies' | 'iff';
  readonly operands: readonly Expression[];
}

export type Expression = Literal | Compound;

export const isLiteral = (expression: Expression): expression is Literal => typeof expression === 'number';

export const not = (operand: Expression): Expression =>
  isLiteral(operand) ? negate(operand) : { connective: 'not', operands: [operand] };

export const allOf = (operands: readonly Expression[]): Expression =>
  operands.length > 1 ? { connective: 'and', operands } : (operands[0] ?? TRUE);

export const anyOf = (operands: readonly Expression[]): Expression =>
  operands.length > 1 ? { connective: 'or', operands } : (operands[0] ?? FALSE);

export const implies = (premise: Expression, head: Expression): Expression => ({
  connective: 'implies',
  operands: [premise, head],
});

export const iff = (first: Expression, second: Expression): Expression => ({
  connective: 'iff',
  operands: [first, second],
});

/** True when an odd number of the operands are. The tree is balanced, so a long chain does not nest deeply. */
export function oddOf(operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0];
  const half = operands.length >> 1;
  return not(iff(oddOf(operands.slice(0, half)), oddOf(operands.slice(half))));
}
