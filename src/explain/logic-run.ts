// The path of `hint` as a run that can be watched. Each step can be opened into its proof by propagation.
import type { Deduction } from '../deduce/deduction.js';
import { findHints, type Hints } from '../deduce/hint.js';
import { withProgress } from '../deduce/mistakes.js';
import { Structure } from '../deduce/structure.js';
import { unitsOf } from '../encode/encode.js';
import { ClauseSetBuilder } from '../logic/clause-set.js';
import { listAt } from '../logic/lists.js';
import { isPositive, type Literal, negate, variableOf } from '../logic/literal.js';
import type { Observer } from '../logic/observer.js';
import { Problem } from '../logic/problem.js';
import type { Reason } from '../logic/reason.js';
import { ASSUMED, ruledOutBy } from '../logic/reason.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { Recorder } from '../record/recorder.js';
import type { Step, Steps } from '../record/step.js';
import { factsOf } from '../record/step.js';
import { newSearch } from '../split/drivers.js';
import type { Task } from '../support/task.js';
import { techniqueTitle } from './hint-entries.js';
import { remarkOn, tellSteps } from './hints.js';
import { PuzzleWording } from './words/puzzle-wording.js';

/** Supposes the opposite of a step's first conclusion, and searches with the step's own clauses until all fails. */
function* recordProof(problem: Problem, from: Step, supposed: Literal, { because, pattern }: Deduction): Steps {
  const recorder = new Recorder(problem, { from });
  recorder.assuming = 'trial';
  const builder = new ClauseSetBuilder(problem.set.variableCount);
  const numbers = because.map(({ clause }) => clause.index);
  for (const clause of numbers) builder.addClause(listAt(problem.set.clauses, clause));
  // These steps may rest on any clause of a variant's rules.
  const needsAll = 'grounds' in pattern;
  const set = needsAll ? problem.set : { ...builder.build(), groups: problem.set.groups };
  const inWhole = (reason: Reason): Reason => (needsAll || reason < 0 ? reason : numbers[reason]);
  const observer: Observer = {
    assigned: (literal, reason) => recorder.assigned(literal, inWhole(reason)),
    visiting: (literal) => recorder.visiting(literal),
    conflict: (literal, reason) => recorder.conflict(literal, inWhole(reason)),
    split: (clause, literal, depth) => recorder.split(inWhole(clause), literal, depth),
    undone: (trailLength) => recorder.undone(trailLength),
  };
  const units = [...factsOf(from.trail).map(({ literal }) => literal), supposed];
  const search = newSearch('split', new Problem(set, units, problem.primaryCount), { observer });
  let stop = search.next(1);
  for (; stop === 'paused'; stop = search.next(1)) yield* recorder.take();
  recorder.record({ kind: 'end', outcome: stop === 'exhausted' ? 'refuted' : 'stalled' });
  yield* recorder.take();
}

function* recordPath(hints: Hints): Steps {
  const { problem } = hints;
  const structure = Structure.of(problem);
  const recorder = new Recorder(problem);
  function add(literal: Literal, why?: string): void {
    recorder.addQuietly(literal, ASSUMED, why);
    if (!isPositive(literal)) return;
    for (const rival of structure.rivalsOf(literal))
      recorder.addQuietly(negate(rival), ruledOutBy(variableOf(literal)));
  }
  for (const unit of unitsOf(withProgress(problem.puzzle))) add(unit);
  recorder.record({ kind: 'note', text: 'Each given rules out its digit in its houses. The rest takes techniques.' });
  for (const { deduction, record, marking } of tellSteps(hints)) {
    const earlier = recorder.take().filter((step) => step !== undefined);
    yield* earlier;
    const conclusions = [...deduction.eliminations.map(negate), ...deduction.placements];
    for (const literal of conclusions) add(literal, `by the step "${techniqueTitle(record.technique)}"`);
    const supposed = negate(conclusions[0]);
    const lit = marking().marks.map(({ cell, value }) => problem.literalFor(cell, value));
    const prove = (): Steps => recordProof(problem, earlier[earlier.length - 1], supposed, deduction);
    const text = `${techniqueTitle(record.technique)}. ${record.sentence}`;
    recorder.record({ kind: 'deduce', text, lit, conclusions, supposed, prove });
  }
  const remark = remarkOn(hints);
  const outcome =
    hints.ending.kind === 'wrong' ? 'unsatisfiable' : hints.ending.kind === 'solved' ? 'model' : 'stalled';
  recorder.record({ kind: 'end', outcome, text: remark?.sentence });
  yield* recorder.take();
}

export function* recordLogic(puzzle: Puzzle): Task<{ wording: PuzzleWording; open(): Steps }> {
  const hints = yield* findHints(puzzle, { path: true });
  return { wording: new PuzzleWording(hints.problem), open: () => recordPath(hints) };
}
