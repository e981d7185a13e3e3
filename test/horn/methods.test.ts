import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { HORN_METHOD_NAMES, HORN_METHODS } from '../../src/horn/methods.js';
import { pebble, refutation } from '../../src/horn/pebbling.js';
import { finish } from '../../src/support/task.js';
import { anyHornFormula, example, plainClauses, reversedChain } from '../support/formula-text.js';
import { clauseSetOf, everyModel } from '../support/formulas.js';

const orders = (items) =>
  items.length === 0 ? [[]] : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

describe.each(HORN_METHOD_NAMES)('%s', (name) => {
  const run = (set, options = {}) => finish(HORN_METHODS[name](set, options));

  test('gives the minimal model, or a refutation with no clause to spare', () => {
    fc.assert(
      fc.property(anyHornFormula(), fc.constantFrom(1, 3, undefined), (formula, stride) => {
        const set = clauseSetOf(formula);
        const heard = new Array(formula.variables).fill(0);
        const { model, conflict, reasons } = run(set, { stride, observer: { assigned: (l) => heard[l >> 1]++ } });
        const models = everyModel(formula);
        if (models.length > 0) {
          const minimal = models[0].map((_, variable) => Math.min(...models.map((each) => each[variable])));
          expect([[...model], heard]).toEqual([minimal, minimal]);
          return;
        }
        expect(model).toBeUndefined();
        const used = Array.from(refutation(set, conflict, reasons), (clause) => plainClauses(set)[clause]);
        expect(everyModel({ ...formula, clauses: used })).toEqual([]);
        for (const i of used.keys()) expect(everyModel({ ...formula, clauses: used.toSpliced(i, 1) })).not.toEqual([]);
      }),
      { numRuns: 400 },
    );
  });

  test('refutes a formula with a cycle in every clause order', () => {
    for (const clauses of orders(['a, b -> ⊥', 'b -> a', 'c -> a', 'a -> b', '-> c'])) {
      expect(run(parseFormula(clauses.join('\n')).set).model).toBeUndefined();
    }
  });

  test('pauses at every step when asked to', () => {
    expect([...HORN_METHODS[name](clauseSetOf(reversedChain(20)), { stride: 1 })].length).toBeGreaterThanOrEqual(20);
  });
});

test('marking is quadratic on the reversed chain', () => {
  for (const length of [100, 1000]) {
    expect(finish(HORN_METHODS.marking(clauseSetOf(reversedChain(length)))).visits).toBeGreaterThan(length ** 2);
  }
});

test.each(['linear', 'depth-first', 'call-by-need'])('%s visits no literal twice, however deep the chain', (name) => {
  const isLinear = (formula) => {
    const set = clauseSetOf(formula);
    return finish(HORN_METHODS[name](set)).visits <= set.clauses.items.length;
  };
  expect(isLinear(reversedChain(100_000))).toBe(true);
  fc.assert(fc.property(anyHornFormula(), isLinear));
});

test('call-by-need decides from what F needs, and completes the model afterwards', () => {
  const { set, names } = parseFormula('x; x -> y; a -> false; b -> a');
  const events: string[] = [];
  const observer = { needed: (letter) => events.push(names[letter]), decided: () => events.push('decided') };
  expect([...finish(HORN_METHODS['call-by-need'](set, { observer })).model]).toEqual([0, 0, 1, 1]);
  expect(events).toEqual(['a', 'b', 'decided', 'x', 'y']);
});

test('pebbling lengths are the shortest', () => {
  expect([...pebble(example('example-1').set).lengths]).toEqual([1, 1, 3, 2, 4]);
  fc.assert(
    fc.property(anyHornFormula(), (formula) => {
      const set = clauseSetOf(formula);
      const lengths = new Array(formula.variables + 1).fill(0);
      for (let length = 1; length <= lengths.length; length++) {
        const ready = plainClauses(set).filter((clause) =>
          clause.every((number) => number > 0 || lengths[-number - 1]),
        );
        for (const clause of ready) lengths[(clause.find((number) => number > 0) ?? lengths.length) - 1] ||= length;
      }
      expect([...pebble(set).lengths]).toEqual(lengths);
    }),
    { numRuns: 300 },
  );
});
