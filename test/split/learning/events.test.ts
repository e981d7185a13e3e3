import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Auto } from '../../../src/split/auto.js';
import { Learning } from '../../../src/split/learning/learning.js';
import { checkProof } from '../../support/check-proof.js';
import { clauseSetOf, everyModel, literalOf, modelsOf, type Plain } from '../../support/formulas.js';
import { denseFormula, HECTIC, pigeonholes } from './formulas.js';

const numbersOf = (literals) =>
  Array.from(literals, (literal: number) => ((literal >> 1) + 1) * (literal & 1 ? -1 : 1));
const pairsOf = (group: number[]) => group.flatMap((a, index) => group.slice(0, index).map((b) => [-a, -b]));
const spelledOut = ({ clauses, groups = [] }: Plain) => [...clauses, ...groups.flatMap(pairsOf)];

test('what is learnt and forgotten makes a proof by unit propagation', () => {
  let deletions = 0;
  fc.assert(
    fc.property(fc.oneof(denseFormula, fc.constant(pigeonholes(4, 3))), (formula) => {
      const lines: string[] = [];
      const observer = {
        learnt: (_, literals) => lines.push(`${numbersOf(literals).join(' ')} 0`),
        forgot: (_, literals) => {
          deletions++;
          lines.push(`d ${numbersOf(literals).join(' ')} 0`);
        },
      };
      const search = new Learning(clauseSetOf(formula), { observer, policy: HECTIC });
      search.start([]);
      if (search.next(Number.POSITIVE_INFINITY) === 'model') expect(everyModel(formula)).not.toEqual([]);
      else expect(checkProof(spelledOut(formula), [...lines, '0'].join('\n'))).toBe('refuted');
    }),
    { numRuns: 150 },
  );
  expect(deletions).toBeGreaterThan(50);
});

test.each([Learning, Auto])('events mirror the trail, and a split is on a head of a violated clause (%#)', (Driver) => {
  fc.assert(
    fc.property(denseFormula, (formula) => {
      const set = clauseSetOf(formula);
      const { start, items } = set.clauses;
      const trail: number[] = [];
      const stored = new Set<number>();
      const faults: string[] = [];
      const observer = {
        assigned(literal, reason) {
          if (reason >= start.length - 1 && !stored.has(reason)) faults.push(`unknown reason ${reason}`);
          trail.push(literal);
        },
        undone: (length) => trail.splice(length),
        learnt: (clause) => stored.add(clause),
        forgot: (clause) => stored.delete(clause),
        split(clause, literal) {
          if (clause < 0) return;
          const literals = [...items.subarray(start[clause], start[clause + 1])];
          const isViolated = literals.every((each) => (each & 1 ? trail.includes(each ^ 1) : !trail.includes(each)));
          if (!isViolated || !literals.includes(literal & ~1)) faults.push(`bad split on ${clause}`);
        },
      };
      const search = new Driver(set, { observer, policy: HECTIC, patience: 2 });
      search.start([]);
      modelsOf(search);
      expect(faults).toEqual([]);
      expect(trail).toEqual([...search.core.trail.subarray(0, search.core.trailLength)]);
    }),
    { numRuns: 100 },
  );
});

test('the store stays bounded however many models are counted', () => {
  let [stored, most, learnt] = [0, 0, 0];
  const observer = {
    learnt() {
      learnt++;
      most = Math.max(most, ++stored);
    },
    forgot: () => stored--,
  };
  // Counting the 92 ways to place eight queens meets many conflicts.
  const squares = Array.from({ length: 64 }, (_, square) => square);
  const linesBy = (key) =>
    [...new Set(squares.map(key))].map((line) => squares.filter((square) => key(square) === line));
  const keys = [(s) => s >> 3, (s) => s & 7, (s) => (s >> 3) + (s & 7), (s) => (s >> 3) - (s & 7)];
  const groups = keys.flatMap(linesBy).map((line) => line.map((square) => square + 1));
  const set = clauseSetOf({ variables: 64, clauses: groups.slice(0, 8), groups });
  const search = new Learning(set, { observer, policy: HECTIC });
  search.start([]);
  expect(modelsOf(search)).toHaveLength(92);
  expect(learnt).toBeGreaterThan(300);
  expect(most).toBeLessThan(100);
});

test('a learnt clause names a true variable in place of several that it ruled out', () => {
  // 1 rules out 2 and 3. Then 4 demands both 6 and 7, which are rivals. The cut itself gives ¬4 ∨ 2 ∨ 3.
  const formula = {
    variables: 8,
    clauses: [
      [1, 8],
      [4, 5],
      [-4, 2, 3, 6],
      [-4, 2, 3, 7],
    ],
    groups: [
      [1, 2, 3],
      [6, 7],
    ],
  };
  const learnt: number[][] = [];
  const search = new Learning(clauseSetOf(formula), {
    observer: { learnt: (_, clause) => learnt.push(numbersOf(clause)) },
  });
  search.start(
    [],
    [1, 4].map((number) => ({ literal: literalOf(number), hasSibling: false })),
  );
  search.next(10);
  expect(learnt).toEqual([[-4, -1]]);
});
