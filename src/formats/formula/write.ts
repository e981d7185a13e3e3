// Clauses as text. The readers take all of these forms back.
import { listAt, listCount } from '../../logic/lists.js';
import { isPositive, type Literal, variableOf } from '../../logic/literal.js';
import { clauseLabel, dimacsOf, type Formula, literalText, variableText, writtenVariableCount } from './formula.js';

const SHORT_CLAUSE = 8;

/** `¬a ∨ ¬b ∨ c` */
export const disjunctionText = (formula: Formula, literals: Iterable<Literal>): string =>
  Array.from(literals, (literal) => literalText(formula, literal)).join(' ∨ ') || '⊥';

/** `a ∧ b → c ∨ d`, with `⊤` for no premises and `⊥` for no heads. */
export function implicationText(formula: Formula, literals: Iterable<Literal>): string {
  const premises: string[] = [];
  const heads: string[] = [];
  for (const literal of literals) {
    (isPositive(literal) ? heads : premises).push(variableText(formula, variableOf(literal)));
  }
  return `${premises.join(' ∧ ') || '⊤'} → ${heads.join(' ∨ ') || '⊥'}`;
}

/** `C3: a ∧ b → c` */
export const clauseText = (formula: Formula, clause: number): string =>
  `${clauseLabel(formula, clause)}: ${implicationText(formula, listAt(formula.set.clauses, clause))}`;

const dimacsText = (formula: Formula, literals: ArrayLike<Literal>): string =>
  [...Array.from(literals, (literal) => dimacsOf(formula, literal)), 0].join(' ');

/** For a message or a label: the implication, with no more than its first few literals. */
export function shortClauseText(formula: Formula, clause: number): string {
  const literals = listAt(formula.set.clauses, clause);
  if (literals.length <= SHORT_CLAUSE) return implicationText(formula, literals);
  return `${disjunctionText(formula, literals.subarray(0, SHORT_CLAUSE))} ∨ …`;
}

/** A formula in the syntax that it came in, under a comment. */
export function* formulaLines(formula: Formula, comment: string): Generator<string> {
  const { clauses } = formula.set;
  yield `${formula.names ? '#' : 'c'} ${comment}`;
  if (!formula.names) yield `p cnf ${writtenVariableCount(formula)} ${listCount(clauses)}`;
  else if (listCount(clauses) === 0) yield '⊤';
  for (let clause = 0; clause < listCount(clauses); clause++) {
    yield formula.names
      ? disjunctionText(formula, listAt(clauses, clause))
      : dimacsText(formula, listAt(clauses, clause));
  }
}
