import fc from 'fast-check';
import { expect, it } from 'vitest';
import { wholeProblem } from '../../src/encode/problem.js';
import { PuzzleWording } from '../../src/explain/words/puzzle-wording.js';
import { sentenceOf } from '../../src/explain/words/sentence.js';
import { literalCount } from '../../src/logic/clause-set.js';
import { Assignment } from '../../src/record/assignment.js';
import { recordSearch, recordTrial } from '../../src/record/record.js';
import { factsOf, queueOf } from '../../src/record/step.js';
import { Tape } from '../../src/record/tape.js';
import { Learning } from '../../src/split/learning/learning.js';
import { Split } from '../../src/split/split.js';
import { finish } from '../../src/support/task.js';
import { anyGivens, backtrack, digitsOf, FOUR, LECTURE, puzzleOf } from '../support/grids.js';

const SIX = { rows: 2, columns: 3 };
const stepsOf = (run) => [...run].filter(Boolean);
const literalsOf = (facts) => facts.map((fact) => fact.literal);

it("ends on the engine's own trail and counts", () => {
  const property = fc.property(anyGivens(SIX, 0.1), fc.boolean(), (givens, learns) => {
    const problem = finish(wholeProblem(puzzleOf(givens, SIX), 'minimal'));
    const search = new (learns ? Learning : Split)(problem.set);
    search.start(problem.units);
    search.next(Infinity);
    const steps = stepsOf(recordSearch(problem, learns ? 'learning' : 'split'));
    const { trail, tally } = steps.at(-1);
    expect(literalsOf(factsOf(trail))).toEqual([...search.core.trail.subarray(0, search.core.trailLength)]);
    expect([tally.splits, tally.conflicts]).toEqual([search.counters.splits, search.counters.conflicts]);
    expect(Math.max(...steps.map(({ visits }) => visits))).toBeLessThanOrEqual(literalCount(problem.set));
  });
  fc.assert(property, { numRuns: 40 });
});

it('counts the visits that the core counts', () => {
  const problem = finish(wholeProblem(puzzleOf(digitsOf(LECTURE))));
  const search = new Split(problem.set);
  search.start(problem.units);
  search.next(1);
  expect(stepsOf(recordSearch(problem)).at(-1).visits).toBe(search.core.visits);
});

it('gives exactly the earlier state on going back, even to steps that the tape has dropped', () => {
  const moves = fc.array(fc.nat(), { minLength: 10, maxLength: 20 });
  const property = fc.property(
    anyGivens(SIX, 0.1),
    fc.constantFrom('split', 'learning'),
    moves,
    (givens, driver, moves) => {
      const problem = finish(wholeProblem(puzzleOf(givens, SIX), 'minimal'));
      const stateOf = (step, assignment) => ({
        values: Array.from({ length: 432 }, (_, literal) => assignment.isTrue(literal)).join(),
        queue: literalsOf(queueOf(step)),
        rest: [sentenceOf(step, new PuzzleWording(problem)), step.branch, step.tally, step.visits],
      });
      const steps = stepsOf(recordSearch(problem, driver));
      // Heavy steps make the tape drop all but the latest few.
      const tape = new Tape(function* () {
        for (const step of recordSearch(problem, driver)) yield step && { ...step, weight: 500 * step.weight };
      });
      const moving = new Assignment(216);
      for (const index of moves.map((move) => move % steps.length)) {
        while (!tape.at(index)) tape.approach(index);
        moving.moveTo(tape.at(index).trail);
        expect(stateOf(tape.at(index), moving)).toEqual(stateOf(steps[index], new Assignment(216, steps[index].trail)));
        expect(tape.at(index - 100)).toBeUndefined();
      }
    },
  );
  fc.assert(property, { numRuns: 20 });
});

it('refutes a what-if only when no solution has that digit, and derives only what all such solutions share', () => {
  const property = fc.property(anyGivens(FOUR, 0.1), fc.nat(), fc.nat(), (givens, when, which) => {
    const problem = finish(wholeProblem(puzzleOf(givens, FOUR)));
    const early = stepsOf(recordSearch(problem)).filter(({ tally }) => tally.splits + tally.conflicts === 0);
    const from = early[when % early.length];
    const [cell, digit] = [which % 16, ((which >> 4) % 4) + 1];
    const literal = problem.literalFor(cell, digit);
    fc.pre(givens[cell] === 0 && !new Assignment(64, from.trail).about(literal));
    const { event, trail } = stepsOf(recordTrial(problem, from, literal)).at(-1);
    const solutions = backtrack(givens.with(cell, digit), FOUR, 300);
    if (event.outcome === 'refuted') expect(solutions).toEqual([]);
    expect(literalsOf(factsOf(trail))).toContain(literal);
    for (const fact of factsOf(trail)) {
      const { cell, value: digit } = problem.candidateOf(fact.literal);
      expect(solutions.every((grid) => (grid[cell] === digit) === problem.isPlacement(fact.literal))).toBe(true);
    }
  });
  fc.assert(property, { numRuns: 60 });
});
