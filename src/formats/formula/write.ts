// Writes a formula in a form that the readers and other solvers take.

import {
  dimacsOf,
  disjunctionText,
  type Formula,
  ownVariableCount,
  writtenVariableCount,
} from '../../logic/formula.js';
import { listAt, listCount } from '../../logic/lists.js';
import { dimacsLine, type Literal } from '../../logic/literal.js';

const dimacsText = (formula: Formula, literals: ArrayLike<Literal>): string =>
  dimacsLine(Array.from(literals, (literal) => dimacsOf(formula, literal)));

/** A formula under some comments: as DIMACS, or typed. By default it is in the syntax that it came in. */
export function* formulaLines(
  formula: Formula,
  comments: readonly string[],
  isTyped: boolean = formula.names !== undefined,
): Generator<string> {
  const { clauses } = formula.set;
  for (const comment of comments) yield `${isTyped ? '#' : 'c'} ${comment}`;
  if (!isTyped) yield `p cnf ${writtenVariableCount(formula)} ${listCount(clauses)}`;
  else if (listCount(clauses) === 0) yield '⊤';
  for (let clause = 0; clause < listCount(clauses); clause++) {
    yield (isTyped ? disjunctionText : dimacsText)(formula, listAt(clauses, clause));
  }
}

/** What a command that does not answer a query has to say of it. */
export const queryRemark = ({ query }: Formula): string | undefined =>
  query && `the query ${query.text} is added negated: it follows just if this is unsatisfiable`;

/** What `encode` prints. */
export function encodedLines(formula: Formula, isTyped: boolean): Generator<string> {
  const { names = [], helperCount } = formula;
  const numbers = isTyped ? [] : names.map((name, variable) => `${variable + 1} ${name}`);
  const helpers =
    helperCount && `the variables from ${names[ownVariableCount(formula)]} on are helpers, which the others decide`;
  return formulaLines(formula, [queryRemark(formula) ?? [], helpers || [], numbers].flat(), isTyped);
}
