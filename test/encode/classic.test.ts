import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeRules, unitsOf } from '../../src/encode/encode.js';
import { wholeProblem } from '../../src/encode/problem.js';
import { variableFor } from '../../src/encode/variables.js';
import { clauseLines } from '../../src/encode/write-clauses.js';
import { Core } from '../../src/horn/core.js';
import { nonHornClauses, pairClauseCount } from '../../src/logic/clause-set.js';
import { listCount } from '../../src/logic/lists.js';
import { positive } from '../../src/logic/literal.js';
import { ASSUMED } from '../../src/logic/reason.js';
import { Split } from '../../src/split/split.js';
import { finish } from '../../src/support/task.js';
import { clauseSetOf, modelsOf } from '../support/formulas.js';
import { anyGivens, backtrack, digitsOf, FOUR, LECTURE, puzzleOf } from '../support/grids.js';

const lecture = puzzleOf(digitsOf(LECTURE));

test.each([
  ['extended', 11_988, 324],
  ['minimal', 8829, 81],
])('an empty 9×9 in the %s encoding has %i clauses, %i of them non-Horn', (encoding, all, nonHorn) => {
  const { set } = finish(encodeRules(lecture, encoding));
  expect(listCount(set.clauses) + pairClauseCount(set)).toBe(all);
  expect(nonHornClauses(set)).toHaveLength(nonHorn);
});

test('the first index of a variable is its column', () => {
  const problem = finish(wholeProblem(lecture));
  expect(problem.literalName(problem.literalFor(4 * 9 + 2, 8))).toBe('p_{3,5}^8');
  expect([...clauseLines(problem, 'extended', 'text')]).toContain('¬p_{1,7}^3 ∨ ¬p_{5,7}^3');
});

test("propagation alone finds the 7 in r7c5 of the lecture's grid, from a clause that knows its place", () => {
  const { set, clauseOrigins } = finish(encodeRules(lecture, 'extended'));
  const core = new Core(set);
  for (const unit of unitsOf(lecture)) core.assign(unit, ASSUMED);
  expect(core.propagate()).toBe(true);
  const seven = variableFor(6 * 9 + 4, 7, lecture.layout);
  expect(core.isTrue[positive(seven)]).toBe(1);
  const origin = clauseOrigins[core.reasons[seven]];
  expect(origin.family === 'cell' ? [origin.cell] : origin.house.cells).toContain(6 * 9 + 4);
  expect(core.trailLength).toBe(729);
});

test.each(['extended', 'minimal'])('the models of the %s DIMACS are the solutions', (encoding) => {
  fc.assert(
    fc.property(anyGivens(FOUR, 0.1), (givens) => {
      const lines = [...clauseLines(finish(wholeProblem(puzzleOf(givens, FOUR), encoding)), encoding, 'dimacs')].filter(
        (line) => !line.startsWith('c'),
      );
      const clauses = lines.slice(1).map((line) => line.split(' ').slice(0, -1).map(Number));
      expect(lines[0]).toBe(`p cnf 64 ${clauses.length}`);
      const search = new Split(clauseSetOf({ variables: 64, clauses }));
      search.start([]);
      const grids = modelsOf(search).map((model) => model.flatMap((value, index) => (value ? (index % 4) + 1 : [])));
      expect(grids.sort()).toEqual(backtrack(givens, FOUR, 288).sort());
    }),
    { numRuns: 40 },
  );
});
