import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lewisClauseCount } from '../../src/horn/renaming/lewis.js';
import { forcingChain } from '../../src/horn/renaming/obstacle.js';
import { findRenaming, RENAMING_METHODS, renamed } from '../../src/horn/renaming/renaming.js';
import { anyKindOfFormula, plainClauses } from '../support/formula-text.js';
import { anyFormula, clauseSetOf } from '../support/formulas.js';

const isHornAfter = (clauses: number[][], flips: number) =>
  clauses.every((clause) => clause.filter((n) => n > 0 !== Boolean((flips >> (Math.abs(n) - 1)) & 1)).length <= 1);

const oneClause = (length: number) => Array.from({ length }, (_, index) => index + 1);

test.each(Object.keys(RENAMING_METHODS))('%s agrees with trying every renaming', (method) => {
  fc.assert(
    fc.property(anyKindOfFormula(), (formula) => {
      const set = clauseSetOf(formula);
      const clauses = plainClauses(set);
      const exists = Array.from({ length: 2 ** formula.variables }).some((_, flips) => isHornAfter(clauses, flips));
      const { renaming, obstacle } = findRenaming(set, method);
      expect(renaming !== undefined).toBe(exists);
      if (renaming) expect(isHornAfter(plainClauses(renamed(set, renaming)), 0)).toBe(true);
      for (const assumed of renaming ? [] : [2 * obstacle, 2 * obstacle + 1]) {
        // Each step's clause holds the head that the step before it made, and the chain ends where it began, negated.
        let last = assumed;
        for (const { clause, premise } of forcingChain(set, assumed)) {
          const literals = [...set.clauses.items.subarray(set.clauses.start[clause], set.clauses.start[clause + 1])];
          expect(literals.filter((literal) => literal === (last ^ 1) || literal === premise)).toHaveLength(2);
          last = premise;
        }
        expect(last).toBe(assumed ^ 1);
      }
    }),
    { numRuns: 600 },
  );
});

test('the three methods find the same components on larger formulas', () => {
  fc.assert(
    fc.property(anyFormula({ maxVariables: 40, maxClauses: 30 }), (formula) => {
      const [first, ...others] = Object.values(RENAMING_METHODS).map((method) => {
        const components = [...method(clauseSetOf(formula)).componentOf.subarray(0, 2 * formula.variables)];
        return components.map((component) => components.indexOf(component));
      });
      expect(others).toEqual([first, first]);
    }),
    { numRuns: 300 },
  );
});

test('on one clause of 5,000 literals, where S* has 12 million clauses, the other methods stay within bounds', () => {
  const set = clauseSetOf({ variables: 5000, clauses: [oneClause(5000)] });
  expect(lewisClauseCount(set)).toBe(12_497_500);
  expect(findRenaming(set, 'mannila-mehlhorn').steps).toBeLessThan(5000 * Math.log2(5000) ** 2);
  expect(findRenaming(set, 'linear').steps).toBeLessThan(6 * 5000);
});

test('mannila-mehlhorn stays within its bound when every cell merges', () => {
  const set = clauseSetOf({ variables: 5000, clauses: [oneClause(5000), oneClause(5000).map((number) => -number)] });
  const { renaming, steps } = findRenaming(set, 'mannila-mehlhorn');
  expect(renaming).toBeUndefined();
  expect(steps).toBeLessThan(2 * 5000 * Math.log2(5000) ** 2);
});

test('lewis refuses an S* that would not fit', () => {
  expect(() => findRenaming(clauseSetOf({ variables: 20_000, clauses: [oneClause(20_000)] }), 'lewis')).toThrow(
    'limit',
  );
});
