// The path of `hint` as a run that can be watched. Each step can be opened into its proof by propagation.
import { findHints, type Hints } from '../deduce/hint.js';
import { withProgress } from '../deduce/mistakes.js';
import { Structure } from '../deduce/structure.js';
import { unitsOf } from '../encode/encode.js';
import { isPositive, type Literal, negate, variableOf } from '../logic/literal.js';
import { ASSUMED, ruledOutBy } from '../logic/reason.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { Recorder } from '../record/recorder.js';
import type { Steps } from '../record/step.js';
import type { Task } from '../support/task.js';
import { techniqueTitle, titledSentence } from './hint-entries.js';
import { remarkOn, tellSteps } from './hints.js';
import { recordProof } from './step-proof.js';
import { PuzzleWording } from './words/puzzle-wording.js';

export function* recordPath(hints: Hints, wording: PuzzleWording): Steps {
  const { problem } = hints;
  const structure = Structure.of(problem);
  const recorder = new Recorder(problem);
  function add(literal: Literal, why?: string): void {
    recorder.addQuietly(literal, ASSUMED, why);
    if (!isPositive(literal)) return;
    const others = problem.layout.isTwoWay ? structure.cellClause(structure.cellFor[literal]).literals : [];
    for (const other of others) recorder.addQuietly(negate(other), ASSUMED, why);
    for (const rival of structure.rivalsOf(literal))
      recorder.addQuietly(negate(rival), ruledOutBy(variableOf(literal)));
  }
  for (const unit of unitsOf(withProgress(problem.puzzle))) add(unit);
  recorder.record({
    kind: 'note',
    text: problem.puzzle.clues
      ? 'Each step goes by one rule, where it can.'
      : 'Each given rules out its digit in its houses. The rest takes techniques.',
  });
  for (const { deduction, record, marking } of tellSteps(hints)) {
    const earlier = recorder.take().filter((step) => step !== undefined);
    yield* earlier;
    const conclusions = [...deduction.eliminations.map(negate), ...deduction.placements];
    for (const literal of conclusions) add(literal, `by the step "${techniqueTitle(record.technique)}"`);
    const supposed = negate(conclusions[0]);
    // A single has no pattern but its own cell, so the house or the cell that it was found in is lit.
    const lit =
      deduction.pattern.shape === 'single'
        ? deduction.because.flatMap(({ clause }) => [...clause.literals])
        : marking().marks.map(({ cell, value }) => problem.literalFor(cell, value));
    const prove = (): Steps => recordProof({ wording, from: earlier[earlier.length - 1], supposed, deduction });
    const text = titledSentence(record);
    recorder.record({ kind: 'deduce', text, moves: record.moves, lit, conclusions, supposed, prove });
  }
  const remark = remarkOn(hints);
  const outcomes = {
    wrong: 'unsatisfiable',
    solved: 'model',
    open: 'stalled',
    multiple: 'stalled',
    stalled: 'stalled',
  } as const;
  const outcome = outcomes[hints.ending.kind];
  recorder.record({ kind: 'end', outcome, text: remark?.sentence });
  yield* recorder.take();
}

export function* recordLogic(puzzle: Puzzle): Task<{ wording: PuzzleWording; open(): Steps }> {
  const hints = yield* findHints(puzzle, { path: true });
  const wording = new PuzzleWording(hints.problem);
  return { wording, open: () => recordPath(hints, wording) };
}
