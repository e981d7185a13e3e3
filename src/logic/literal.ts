/** A propositional variable, counted from 0. The brand keeps variables and literals from being mixed up. */
export type Variable = number & { readonly brand?: 'Variable' };

/** A variable or its negation: 2v stands for v and 2v + 1 for ¬v, so a literal can index an array. */
export type Literal = number & { readonly brand?: 'Literal' };

export const positive = (variable: Variable): Literal => variable << 1;
export const negative = (variable: Variable): Literal => (variable << 1) | 1;
export const negate = (literal: Literal): Literal => literal ^ 1;
export const variableOf = (literal: Literal): Variable => literal >> 1;
export const isPositive = (literal: Literal): boolean => (literal & 1) === 0;

/** DIMACS counts variables from 1 and negates with a minus sign. */
export const toDimacs = (literal: Literal): number => (variableOf(literal) + 1) * (isPositive(literal) ? 1 : -1);
