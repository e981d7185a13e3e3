import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Auto } from '../../../src/split/learning/auto.js';
import { Learning } from '../../../src/split/learning/learning.js';
import { anyFormula, clauseSetOf, everyModel, literalOf, modelsOf, type Plain } from '../../support/formulas.js';
import { denseFormula, HECTIC, pigeonholes } from './formulas.js';

const drivers = {
  learning: (set, options = {}) => new Learning(set, { pace: HECTIC, ...options }),
  'learning that keeps its clauses': (set, options = {}) =>
    new Learning(set, { pace: HECTIC, keepLearnt: true, ...options }),
  auto: (set, options = {}) => new Auto(set, { pace: HECTIC, patience: 1, ...options }),
};
const formulas = fc.oneof(anyFormula({ maxGroups: 2 }), denseFormula);
const texts = (models: number[][], counted?: number) => models.map((model) => model.slice(0, counted).join('')).sort();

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
      const search = create(clauseSetOf(formula), { counted: 6 });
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
    return { models: modelsOf(search), work: search.work };
  };
  const used = create(set);
  used.start([literalOf(-1)]);
  used.next(40);
  modelsOf(used);
  expect(run(used)).toEqual(run(create(set)));
});

test('kept clauses answer a repeated question with less work', () => {
  const search = new Learning(clauseSetOf(pigeonholes(6, 6)), { keepLearnt: true });
  const lastHoleShut = [6, 12, 18, 24, 30, 36].map((variable) => literalOf(-variable));
  const conflicts = [0, 1].map(() => {
    search.start(lastHoleShut);
    expect(modelsOf(search)).toEqual([]);
    return search.work.conflicts;
  });
  expect(conflicts[0]).toBeGreaterThan(20);
  expect(conflicts[1]).toBe(0);
});

test('auto stays with split until conflicts mount, and goes back to it at the next start', () => {
  const search = new Auto(clauseSetOf(pigeonholes(6, 5)), { patience: 10 });
  search.start([]);
  while (search.algorithm === 'split') search.next(1);
  expect(search.work.conflicts).toBe(10);
  expect(modelsOf(search)).toEqual([]);
  search.start([]);
  expect(search.algorithm).toBe('split');
});
