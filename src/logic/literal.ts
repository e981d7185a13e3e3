/** A propositional variable, counted from 0. The brand keeps variables and literals from being mixed up. */
export type Variable = number & { readonly brand?: 'Variable' };

/** A variable or its negation: 2v stands for v and 2v + 1 for ¬v, so a literal can index an array. */
export type Literal = number & { readonly brand?: 'Literal' };

export function positive(variable: Variable): Literal {
  return variable << 1;
}

export function negative(variable: Variable): Literal {
  return (variable << 1) | 1;
}

export function negate(literal: Literal): Literal {
  return literal ^ 1;
}

export function variableOf(literal: Literal): Variable {
  return literal >> 1;
}

export function isPositive(literal: Literal): boolean {
  return (literal & 1) === 0;
}

/** DIMACS counts variables from 1 and negates with a minus sign. */
export function toDimacs(literal: Literal): number {
  return (variableOf(literal) + 1) * (isPositive(literal) ? 1 : -1);
}

/** A clause of DIMACS numbers as a line of a file. */
export const dimacsLine = (numbers: readonly number[]): string => [...numbers, 0].join(' ');
