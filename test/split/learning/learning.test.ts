import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Auto } from '../../../src/split/auto.js';
import { Learning } from '../../../src/split/learning/learning.js';
import { anyFormula, clauseSetOf, everyModel, literalOf, modelsOf, type Plain } from '../../support/formulas.js';
import { denseFormula, HECTIC, pigeonholes } from './formulas.js';

const drivers = {
  learning: (set, options = {}) => new Learning(set, { policy: HECTIC, ...options }),
  auto: (set, options = {}) => new Auto(set, { policy: HECTIC, patience: 1, ...options }),
};
const formulas = fc.oneof(anyFormula({ maxGroups: 2 }), denseFormula);
const texts = (models: number[][], primaryCount?: number) =>
  models.map((model) => model.slice(0, primaryCount).join('')).sort();

test.each(Object.entries(drivers))('%s finds each model once, under new units each time it starts', (_, create) => {
  fc.assert(
    fc.property(formulas, (formula) => {
      const search = create(clauseSetOf(formula));
      const all = everyModel(formula);
      for (const units of [[1], [], [-formula.variables, 1], [1, -1], []]) {
        search.start(units.map(literalOf));
        const expected = all.filter((model) => units.every((unit) => model[Math.abs(unit) - 1] === Number(unit > 0)));
        expect(texts(modelsOf(search))).toEqual(texts(expected));
      }
    }),
    { numRuns: 300 },
  );
});

test.each(Object.entries(drivers))('%s tells models apart by the counted variables alone', (_, create) => {
  fc.assert(
    fc.property(denseFormula, ({ variables, clauses }) => {
      const cells = [
        [1, 2, 3],
        [4, 5, 6],
      ];
      const formula: Plain = { variables, clauses: [...clauses, ...cells], groups: cells };
      const search = create(clauseSetOf(formula), { primaryCount: 6 });
      search.start([]);
      expect(texts(modelsOf(search), 6)).toEqual([...new Set(texts(everyModel(formula), 6))]);
    }),
    { numRuns: 200 },
  );
});

test.each([drivers.learning, drivers.auto])('a search does not depend on those before it (%#)', (create) => {
  const set = clauseSetOf(pigeonholes(5, 5));
  const run = (search) => {
    search.start([literalOf(2)]);
    return { models: modelsOf(search), counters: search.counters };
  };
  const used = create(set);
  used.start([literalOf(-1)]);
  used.next(40);
  modelsOf(used);
  expect(run(used)).toEqual(run(create(set)));
});

test('auto stays with split until conflicts mount, and goes back to it at the next start', () => {
  const search = new Auto(clauseSetOf(pigeonholes(6, 5)), { patience: 10 });
  search.start([]);
  while (search.algorithm === 'split') search.next(1);
  expect(search.counters.conflicts).toBe(10);
  expect(modelsOf(search)).toEqual([]);
  search.start([]);
  expect(search.algorithm).toBe('split');
});
