// A hint for a player's position, and the run in which its steps can be proved.
import { findHints, type Hints } from '../../deduce/hint.js';
import { techniqueTitle } from '../../explain/hint-entries.js';
import { type HintRemark, remarkOn, tellSteps } from '../../explain/hints.js';
import { recordPath } from '../../explain/logic-run.js';
import type { Recording } from '../../explain/recording.js';
import { PuzzleWording } from '../../explain/words/puzzle-wording.js';
import type { Marking } from '../../formats/drawing/marked-board.js';
import type { Cell } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { finish, type Task } from '../../support/task.js';

interface ShownStep {
  readonly title: string;
  readonly sentence: string;
  readonly moves: readonly string[];
  readonly marking: Marking;
  /** Its number in the run of `hintRecording`. */
  readonly runStep: number;
}

export interface HintReport {
  readonly steps: readonly ShownStep[];
  readonly remark?: HintRemark;
  readonly wrongCells: readonly Cell[];
}

function recordingOfHints(hints: Hints): Recording {
  const wording = new PuzzleWording(hints.problem);
  return { wording, algorithm: 'logic', algorithms: ['logic'], open: () => recordPath(hints, wording) };
}

export function* hintRecording(puzzle: Puzzle): Task<Recording> {
  return recordingOfHints(yield* findHints(puzzle));
}

/** The cells that the remark on a wrong position names. */
export function cellsAtFault({ ending }: Hints): Cell[] {
  if (ending.kind !== 'wrong') return [];
  const { mistake } = ending;
  if (mistake.kind === 'clues') return [];
  if (mistake.kind !== 'moves') return mistake.repairs.flat();
  return (mistake.entries.length > 0 ? mistake.entries : mistake.struck).map(({ cell }) => cell);
}

export function hintJob(puzzle: Puzzle, report: (hint: HintReport) => void): void {
  const hints = finish(findHints(puzzle));
  const runSteps = [...recordingOfHints(hints).open()].flatMap((step) =>
    step?.event.kind === 'deduce' ? step.index : [],
  );
  const steps = Array.from(tellSteps(hints), ({ record, marking }, index) => ({
    title: record.technique === 'rule' ? 'By one rule' : techniqueTitle(record.technique),
    sentence: record.sentence,
    moves: record.moves ?? [],
    marking: marking(),
    runStep: runSteps[index],
  }));
  report({ steps, remark: remarkOn(hints), wrongCells: cellsAtFault(hints) });
}
