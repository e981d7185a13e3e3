// An expression as clauses. A small one is multiplied out, so that what is Horn stays Horn. A part that would multiply
// too far gets a helper variable (Tseitin, 1968). Each helper is tied to its part in both directions, so every model
// of the expression extends to exactly one model of the clauses.
import { allOf, anyOf, type Compound, type Expression, isLiteral, not, TRUE } from './expression.js';
import { type Literal, negate, positive, type Variable } from './literal.js';

type Clauses = Literal[][];

const MOST_CLAUSES_MULTIPLIED_OUT = 256;
/** Where only one operand has several clauses, as in a → (b ∧ c), their number does not grow, and only size matters. */
const MOST_LITERALS_MULTIPLIED_OUT = 1_000_000;

export function isAlwaysTrue(clause: readonly Literal[]): boolean {
  const literals = new Set(clause);
  return literals.has(TRUE) || clause.some((literal) => literals.has(negate(literal)));
}

function isSmallProduct(factors: readonly Clauses[]): boolean {
  const count = factors.reduce((product, { length }) => product * length, 1);
  if (factors.filter(({ length }) => length > 1).length > 1) return count <= MOST_CLAUSES_MULTIPLIED_OUT;
  const repeated = factors.reduce((sum, clauses) => sum + (clauses.length === 1 ? clauses[0].length : 0), 0);
  return count === 1 || count * repeated <= MOST_LITERALS_MULTIPLIED_OUT;
}

/** Each way to join one clause of every factor. */
function productOf(factors: readonly Clauses[]): Clauses {
  let product: Clauses = [[]];
  for (const factor of factors) {
    if (factor.length !== 1) product = product.flatMap((start) => factor.map((clause) => [...start, ...clause]));
    else for (const start of product) for (const literal of factor[0]) start.push(literal);
  }
  // What the user wrote keeps its number even if it is always true. What multiplying made up need not.
  if (factors.filter(({ length }) => length > 1).length <= 1) return product;
  const needed = product.filter((clause) => !isAlwaysTrue(clause));
  return needed.length > 0 ? needed : [[TRUE]];
}

export class Clausifier {
  /** The clauses that tie the helpers to their parts. */
  readonly definitions: Clauses = [];
  private readonly helpers = new Map<Compound, Literal>();
  /** An equivalence asks for each operand twice, so nested ones would take exponential time without this. */
  private readonly equivalences = [new Map<Compound, Clauses>(), new Map<Compound, Clauses>()];

  constructor(private readonly newHelper: () => Variable) {}

  /** Clauses that hold just when the expression is `truth`. They may hold the constants. */
  clausesOf(expression: Expression, truth = true): Clauses {
    if (isLiteral(expression)) return [[truth ? expression : negate(expression)]];
    const { connective, operands } = expression;
    switch (connective) {
      case 'not':
        return this.clausesOf(operands[0], !truth);
      case 'implies':
        return this.clausesOf(anyOf([not(operands[0]), operands[1]]), truth);
      case 'iff':
        return this.equivalence(expression, truth);
      default:
        return (connective === 'and') === truth
          ? operands.flatMap((operand) => this.clausesOf(operand, truth))
          : this.disjunction(operands, truth);
    }
  }

  /** Some operand is `truth`. */
  private disjunction(operands: readonly Expression[], truth: boolean): Clauses {
    const factors = operands.map((operand) => this.clausesOf(operand, truth));
    if (isSmallProduct(factors)) return productOf(factors);
    return productOf(
      factors.map((clauses, place) =>
        clauses.length > 1 ? this.clausesOf(this.literalFor(operands[place]), truth) : clauses,
      ),
    );
  }

  private equivalence(expression: Compound, truth: boolean): Clauses {
    const known = this.equivalences[Number(truth)];
    const [first, other] = expression.operands;
    const second = truth ? other : not(other);
    const clauses =
      known.get(expression) ?? this.clausesOf(allOf([anyOf([not(first), second]), anyOf([not(second), first])]));
    known.set(expression, clauses);
    return clauses;
  }

  /** A literal that is true just when the expression is. */
  private literalFor(expression: Expression): Literal {
    if (isLiteral(expression)) return expression;
    const { connective, operands } = expression;
    if (connective === 'not') return negate(this.literalFor(operands[0]));
    const known = this.helpers.get(expression);
    if (known !== undefined) return known;
    const flat: Compound = { connective, operands: operands.map((operand) => this.literalFor(operand)) };
    const helper = positive(this.newHelper());
    this.helpers.set(expression, helper);
    for (const clause of this.clausesOf(flat, true)) this.definitions.push([negate(helper), ...clause]);
    for (const clause of this.clausesOf(flat, false)) this.definitions.push([...clause, helper]);
    return helper;
  }
}
