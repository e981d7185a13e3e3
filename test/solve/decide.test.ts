import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decideByPlan } from '../../src/solve/decide.js';
import { everyPlanFor, planFor } from '../../src/solve/plan.js';
import { Auto } from '../../src/split/auto.js';
import { Learning } from '../../src/split/learning/learning.js';
import { Proof, searchProver } from '../../src/split/proof.js';
import { finish } from '../../src/support/task.js';
import { checkProof } from '../support/check-proof.js';
import { anyKindOfFormula, example, formulaOf, pigeons, reversedChain } from '../support/formula-text.js';
import { clauseSetOf, everyModel, satisfies } from '../support/formulas.js';

function prove(plain, algorithm) {
  const proof = new Proof();
  const decision = finish(decideByPlan(planFor(formulaOf(plain), algorithm), { proof }));
  return { decision, text: proof.take() };
}

test('every algorithm that applies gives a true model, or a proof that checks against the original clauses', () => {
  fc.assert(
    fc.property(anyKindOfFormula(), (plain) => {
      const isSatisfiable = everyModel(plain).length > 0;
      const formula = formulaOf(plain);
      for (const plan of [planFor(formula, 'auto'), ...everyPlanFor(formula)]) {
        if (plan.algorithm === 'textbook' && plain.clauses.length > 8) continue;
        const proof = new Proof();
        const { verdict, model } = finish(decideByPlan(plan, { proof }));
        expect(verdict).toBe(isSatisfiable ? 'satisfiable' : 'unsatisfiable');
        if (isSatisfiable) expect(satisfies(model, plain)).toBe(true);
        if (plan.algorithm === 'textbook') continue;
        expect(checkProof(plain.clauses, proof.take())).toBe(isSatisfiable ? 'no empty clause' : 'refuted');
      }
    }),
    { numRuns: 400 },
  );
});

test.each(['split', 'learning'])('%s proves dense 3-SAT formulas, which need many lemmas', (algorithm) => {
  const literal = fc.integer({ min: -12, max: 11 }).map((number) => (number < 0 ? number : number + 1));
  const clauses = fc.array(fc.uniqueArray(literal, { minLength: 3, maxLength: 3 }), { minLength: 90, maxLength: 90 });
  let lemmas = 0;
  for (const sample of fc.sample(fc.noBias(clauses), 40)) {
    const { decision, text } = prove({ variables: 12, clauses: sample }, algorithm);
    expect(checkProof(sample, text)).toBe(decision.model ? 'no empty clause' : 'refuted');
    lemmas += text.split('\n').length - 2;
  }
  expect(lemmas).toBeGreaterThan(100);
});

test('a proof holds across the move from split to learning', () => {
  const formula = pigeons(6);
  const { decision, text } = prove(formula, 'auto');
  expect(decision.algorithm).toBe('learning');
  expect(checkProof(formula.clauses, text)).toBe('refuted');
});

test.each([0, 1, 2, 5, 11, 30])(
  'a proof holds with learning from conflict %i on, and constant forgetting',
  (patience) => {
    const proof = new Proof();
    const observer = searchProver(proof, () => search.algorithm === 'split');
    const options = { observer, patience, policy: { restartUnit: 2, storeSize: 6 } };
    const search = new (patience === 0 ? Learning : Auto)(clauseSetOf(pigeons(5)), options);
    search.start([]);
    while (search.next(7) === 'paused');
    const text = `${proof.take()}0\n`;
    expect([search.algorithm, text.includes('d ')]).toEqual(['learning', true]);
    expect(checkProof(pigeons(5).clauses, text)).toBe('refuted');
  },
);

test('the checker rejects a damaged proof', () => {
  const { clauses } = pigeons(4);
  const { text } = prove(pigeons(4), 'split');
  expect(checkProof(clauses, text)).toBe('refuted');
  expect(checkProof(clauses, '0\n')).toBe('does not follow: 0');
  expect(checkProof(clauses, text.replace(/^0\n/m, ''))).toBe('no empty clause');
  expect(checkProof(clauses, text.replace('-', ''))).toMatch('does not follow');
  expect(checkProof(clauses, text.slice(text.indexOf('\n') + 1))).toMatch('does not follow');
  expect(checkProof(clauses, `d 1 2 3 4 0\n${text}`)).toMatch('does not follow');
  expect(checkProof(clauses.slice(1), text)).toMatch('does not follow');
});

test('auto searches only a formula that no renaming makes Horn', () => {
  expect(planFor(example('example-1'), 'auto')).toMatchObject({ kind: 'horn', algorithm: 'linear' });
  expect(planFor(example('renamable'), 'auto')).toMatchObject({ kind: 'horn', renaming: expect.any(Uint8Array) });
  expect(planFor(example('non-horn'), 'auto').kind).toBe('search');
});

test('running out of time or of budget gives no verdict', () => {
  const run = (plain, algorithm, options) => finish(decideByPlan(planFor(formulaOf(plain), algorithm), options));
  const late = { verdict: 'unknown', message: expect.stringContaining('no answer within') };
  expect(run(pigeons(12), 'split', { timeout: 1e-6 })).toMatchObject(late);
  expect(run(reversedChain(1000), 'marking', { timeout: 1e-6 })).toMatchObject(late);
  expect(run(pigeons(3), 'textbook', { budget: 2 }).message).toMatch('--budget');
});
