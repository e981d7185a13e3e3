// Hints for a player, and candidates for a setter.
import { TECHNIQUE_NAMES } from '../deduce/deduction.js';
import type { HintOptions as StepChoice } from '../deduce/hint.js';
import type { HintRemark, HintStep } from '../explain/hints.js';
import type { Candidates } from '../solve/candidates.js';
import { outOfTime, Runner, withDeadline } from '../support/task.js';
import { checkOptions, ENGINE_CHECKS, ofType, oneOf, SIGNAL } from './check-arguments.js';
import { type Abortable, checkedPuzzle, type Puzzle } from './puzzles.js';

export interface CandidatesOptions extends Abortable {
  /** Seconds. */
  readonly timeout?: number;
}

export interface HintOptions extends StepChoice, CandidatesOptions {
  /** The text of a grid that holds the player's position, if the puzzle's own format did not. */
  readonly progress?: string;
}

export interface Hint {
  readonly steps: readonly HintStep[];
  /** What there is to say besides: a mistake, a full grid, or why the steps end. */
  readonly remark?: HintRemark;
}

const CHECKS = { timeout: ENGINE_CHECKS.timeout, ...SIGNAL };

/** The steps to the next placement, as `hint --format json` gives them. */
export async function hint(puzzle: Puzzle, options: HintOptions = {}): Promise<Hint> {
  const flags = { path: ofType('boolean'), all: ofType('boolean'), assumeUnique: ofType('boolean') };
  checkOptions(options, { ...flags, technique: oneOf(TECHNIQUE_NAMES), progress: ofType('string'), ...CHECKS });
  const { checkHintOptions, findHints } = await import('../deduce/hint.js');
  const { remarkOn, tellSteps } = await import('../explain/hints.js');
  const { withProgressFrom } = await import('../formats/read-progress.js');
  checkHintOptions(options);
  const { progress, timeout, signal } = options;
  const checked = checkedPuzzle(puzzle);
  const played = progress === undefined ? checked : withProgressFrom(progress, checked);
  const hints = await new Runner(signal).run(withDeadline(findHints(played, options), timeout));
  if (!hints) return { steps: [], remark: { status: 'unknown', sentence: outOfTime(timeout) } };
  return { steps: Array.from(tellSteps(hints, options), ({ record }) => record), remark: remarkOn(hints, options) };
}

/** What each cell can be in some solution. */
export async function candidates(puzzle: Puzzle, options: CandidatesOptions = {}): Promise<Candidates> {
  checkOptions(options, CHECKS);
  const checked = checkedPuzzle(puzzle);
  const { findCandidates } = await import('../solve/candidates.js');
  return new Runner(options.signal).run(findCandidates(checked, options));
}
