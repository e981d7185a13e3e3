import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Split } from '../../src/split/split.js';
import { Textbook } from '../../src/split/textbook.js';
import { anyFormula, clauseSetOf, everyModel, literalOf, modelsOf } from '../support/formulas.js';

test.each([Split, Textbook])('$name finds each model once, under new units each time it starts', (Driver) => {
  fc.assert(
    fc.property(anyFormula({ maxClauses: 10, maxGroups: 2 }), (formula) => {
      const search = new Driver(clauseSetOf(formula));
      for (const units of [[1], [], [-formula.variables], [1, -1], []]) {
        search.start(units.map(literalOf));
        const clauses = [...formula.clauses, ...units.map((unit) => [unit])];
        expect(modelsOf(search).sort()).toEqual(everyModel({ ...formula, clauses }).sort());
      }
    }),
    { numRuns: 300 },
  );
});

test('split tells models apart by the counted variables alone', () => {
  fc.assert(
    fc.property(anyFormula({ maxVariables: 8 }), ({ variables, clauses }) => {
      // Variables 1 to 3 are a cell: exactly one of them is true.
      const formula = { variables: Math.max(variables, 3), clauses: [...clauses, [1, 2, 3]], groups: [[1, 2, 3]] };
      const search = new Split(clauseSetOf(formula), { primaryCount: 3 });
      search.start([]);
      const cellOf = (model: number[]) => model.slice(0, 3).join('');
      expect(modelsOf(search).map(cellOf).sort()).toEqual([...new Set(everyModel(formula).map(cellOf))].sort());
    }),
    { numRuns: 500 },
  );
});

test('textbook makes the two branches of the lecture', () => {
  const seen: number[][][] = [];
  const formula = { variables: 4, clauses: [[-1, 2, 3, 4], [1], [-2]] };
  const search = new Textbook(clauseSetOf(formula), {
    onBranch: (branch) => seen.push(branch.added.map((c) => [...c])),
  });
  search.start([]);
  while (search.next(1) === 'paused');
  const expected = [[], [[-1, 2]], [[3, 4], [1], [-2]], [[3]]];
  expect(seen).toEqual(expected.map((clauses) => clauses.map((clause) => clause.map(literalOf))));
});

test('textbook stops at its budget, with no verdict', () => {
  const clauses = [[1], [-1], [2, 3], [4, 5], [6, 7]];
  const search = new Textbook(clauseSetOf({ variables: 7, clauses }), { budget: 4 });
  search.start([]);
  expect(() => modelsOf(search)).toThrow('budget');
  expect(search.counters.splits).toBe(4);
});
