import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Core } from '../../src/horn/core.js';
import { literalCount } from '../../src/logic/clause-set.js';
import { ASSUMED } from '../../src/logic/reason.js';
import { anyFormula, clauseSetOf, everyModel, literalOf } from '../support/formulas.js';

const formulaAndChoices = fc.tuple(anyFormula({ maxGroups: 3 }), fc.array(fc.nat(), { maxLength: 7 }));

const snapshot = (core: Core) => ({
  isTrue: [...core.isTrue],
  premisesLeft: [...core.premisesLeft],
  headsLeft: [...core.headsLeft],
  // biome-ignore lint/complexity/useLiteralKeys: the brackets reach a private field
  lastLeft: [...core['lastLeft']],
  trail: [...core.trail.subarray(0, core.trailLength)],
  visited: core.visited,
  hasConflict: core.hasConflict,
});

test('a branch visits no more literals than the formula has', () => {
  fc.assert(
    fc.property(formulaAndChoices, ([formula, choices]) => {
      const core = new Core(clauseSetOf(formula));
      for (const choice of choices) if (core.propagate()) core.assign(choice % (2 * formula.variables), ASSUMED);
      core.propagate();
      expect(core.visits).toBeLessThanOrEqual(literalCount(core.set));
    }),
    { numRuns: 500 },
  );
});

test('undo restores the state exactly, after a conflict too', () => {
  fc.assert(
    fc.property(formulaAndChoices, ([formula, choices]) => {
      const core = new Core(clauseSetOf(formula));
      const earlier = [];
      for (const choice of choices) {
        if (!core.propagate()) break;
        earlier.push(snapshot(core));
        core.assign(choice % (2 * formula.variables), ASSUMED);
      }
      for (const state of earlier.reverse()) {
        core.undo(state.trail.length);
        expect(snapshot(core)).toEqual(state);
      }
    }),
    { numRuns: 500 },
  );
});

test('propagation derives only what every model holds, and leaves no unit behind', () => {
  fc.assert(
    fc.property(anyFormula({ maxGroups: 3 }), (formula) => {
      const core = new Core(clauseSetOf(formula));
      const models = everyModel(formula);
      if (!core.propagate()) return void expect(models).toEqual([]);
      for (const literal of core.trail.subarray(0, core.trailLength)) {
        for (const model of models) expect(model[literal >> 1]).toBe(1 - (literal & 1));
      }
      for (const clause of formula.clauses) {
        const notFalse = [...new Set(clause)].filter((number) => !core.isTrue[literalOf(-number)]);
        expect(notFalse.length > 1 || core.isTrue[literalOf(notFalse[0])] === 1).toBe(true);
      }
    }),
    { numRuns: 500 },
  );
});
