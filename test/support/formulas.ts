// Formulas as plain DIMACS numbers, and a brute-force oracle that shares no logic with the solvers.
import fc from 'fast-check';
import { ClauseSetBuilder } from '../../src/logic/clause-set.js';

export interface Plain {
  variables: number;
  clauses: number[][];
  /** At-most-one groups of variables, counted from 1. */
  groups?: number[][];
}

export const literalOf = (number: number) => 2 * (Math.abs(number) - 1) + (number < 0 ? 1 : 0);

export function clauseSetOf({ variables, clauses, groups = [] }: Plain) {
  const builder = new ClauseSetBuilder(variables);
  for (const clause of clauses) builder.addClause(clause.map(literalOf));
  for (const group of groups) builder.addGroup(group.map((variable) => variable - 1));
  return builder.build();
}

/** `model[v - 1]` is 1 when variable v is true. */
export const satisfies = (model: ArrayLike<number>, { clauses, groups = [] }: Plain) =>
  clauses.every((clause) => clause.some((number) => model[Math.abs(number) - 1] === (number > 0 ? 1 : 0))) &&
  groups.every((group) => group.filter((variable) => model[variable - 1] === 1).length <= 1);

export function everyModel(formula: Plain) {
  const models: number[][] = [];
  const places = [...Array(formula.variables).keys()];
  for (let bits = 0; bits < 2 ** formula.variables; bits++) {
    const model = places.map((place) => (bits >> place) & 1);
    if (satisfies(model, formula)) models.push(model);
  }
  return models;
}

/** Small formulas, with repeated literals, always-true clauses and now and then the empty clause. */
export function anyFormula({ maxVariables = 7, maxClauses = 14, maxGroups = 0 } = {}): fc.Arbitrary<Plain> {
  return fc.integer({ min: 1, max: maxVariables }).chain((variables) => {
    const variable = fc.integer({ min: 1, max: variables });
    const literal = fc.tuple(variable, fc.boolean()).map(([number, isNegated]) => (isNegated ? -number : number));
    const clause = fc.oneof(
      { weight: 80, arbitrary: fc.array(literal, { minLength: 2, maxLength: 4 }) },
      { weight: 15, arbitrary: fc.tuple(literal) },
      { weight: 1, arbitrary: fc.constant([]) },
    );
    return fc.record({
      variables: fc.constant(variables),
      clauses: fc.array(clause, { maxLength: maxClauses, size: 'max' }),
      groups: fc.array(fc.uniqueArray(variable, { maxLength: 4 }), { maxLength: maxGroups }),
    });
  });
}

/** Every model that a started search finds, pausing as often as it can. */
export function modelsOf(search: { next(nodes: number): string; model(): Uint8Array }) {
  const models: number[][] = [];
  for (let stop = search.next(1); stop !== 'exhausted'; stop = search.next(1)) {
    if (stop === 'out-of-budget') throw new Error('the search ran out of budget');
    if (stop === 'model') models.push([...search.model()]);
  }
  return models;
}
