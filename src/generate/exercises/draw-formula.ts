// Small random formulas over the letters a to h.
import { ClauseSetBuilder } from '../../logic/clause-set.js';
import type { Formula } from '../../logic/formula.js';
import { type Literal, negative, positive, variableOf } from '../../logic/literal.js';
import { range } from '../../support/collections.js';
import type { Random } from '../../support/random.js';

const LETTERS = [...'abcdefgh'];

export interface FormulaShape {
  readonly letters: number;
  /** For each clause, its premises and its heads, as two digits: `21` is a ∧ b → c. */
  readonly clauses: string;
}

const isWithin = (part: readonly Literal[], whole: readonly Literal[]): boolean =>
  part.every((each) => whole.includes(each));

/** A formula of this shape, in a random order. Undefined if a letter is unused, or one clause says all that another does. */
export function drawFormula({ letters, clauses }: FormulaShape, random: Random): Formula | undefined {
  const drawn = random.shuffled(clauses.split(' ')).map(([premises, heads]) => {
    const chosen = random.shuffled(range(letters));
    return [
      ...chosen.splice(0, Number(premises)).sort().map(negative),
      ...chosen.slice(0, Number(heads)).sort().map(positive),
    ];
  });
  if (new Set(drawn.flat().map(variableOf)).size < letters) return undefined;
  if (drawn.some((part) => drawn.some((whole) => whole !== part && isWithin(part, whole)))) return undefined;
  const builder = new ClauseSetBuilder(letters);
  for (const clause of drawn) builder.addClause(clause);
  return { set: builder.build(), names: LETTERS.slice(0, letters), dropped: [], warnings: [] };
}
