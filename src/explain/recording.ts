import type { Encoding } from '../encode/encode.js';
import { problemToFollow, problemToSolve } from '../encode/problem.js';
import { Core } from '../horn/core.js';
import { isHornMethod } from '../horn/methods.js';
import type { Formula } from '../logic/formula.js';
import { positive } from '../logic/literal.js';
import { genreOf } from '../puzzle/genres/genres.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { recordSearch } from '../record/record.js';
import { recordFormula } from '../record/record-formula.js';
import type { Steps } from '../record/step.js';
import { FORMULA_ALGORITHMS, type FormulaAlgorithm, planFor } from '../solve/plan.js';
import type { Driver } from '../split/drivers.js';
import { range } from '../support/collections.js';
import { InputError } from '../support/input-error.js';
import type { Task } from '../support/task.js';
import { recordLogic } from './logic-run.js';
import { FormulaWording } from './words/formula-wording.js';
import { PuzzleWording } from './words/puzzle-wording.js';

/** Something to watch or explain. */
export type Input = { readonly name: string; readonly about?: string } & (
  | { readonly puzzle: Puzzle }
  | { readonly formula: Formula }
);

/** `logic` is the path of `hint`, and takes only a puzzle. */
type RunAlgorithm = FormulaAlgorithm | 'logic';

export interface RunOptions {
  readonly algorithm: RunAlgorithm;
  readonly encoding: Encoding;
}

/** A run on an input, and the words for it. */
export interface Recording {
  readonly wording: PuzzleWording | FormulaWording;
  readonly algorithm: RunAlgorithm;
  /** Every algorithm that can take the input. */
  readonly algorithms: readonly RunAlgorithm[];
  /** Starts the run afresh. It has the same steps each time. */
  open(): Steps;
}

/** `textbook` is left out, since it cannot finish a grid. */
const PUZZLE_DRIVERS = ['auto', 'split', 'learning'] as const;

const PUZZLE_ALGORITHMS = [...PUZZLE_DRIVERS, 'logic'] as const;

function driverFor(algorithm: FormulaAlgorithm): Driver {
  const driver = PUZZLE_DRIVERS.find((name) => name === algorithm);
  if (driver) return driver;
  throw new InputError(
    `${algorithm} can be followed only on a formula; for a puzzle use ${PUZZLE_ALGORITHMS.join(', ')}`,
  );
}

/** Throws an `InputError` if the algorithm cannot take the input. */
export function* recordingOf(input: Input, { algorithm, encoding }: RunOptions): Task<Recording> {
  if (algorithm === 'logic') {
    if (!('puzzle' in input)) throw new InputError('logic follows the techniques of players, so it needs a puzzle');
    return { ...(yield* recordLogic(input.puzzle)), algorithm, algorithms: PUZZLE_ALGORITHMS };
  }
  if ('puzzle' in input) {
    const driver = driverFor(algorithm);
    const problem = yield* problemToFollow(input.puzzle, encoding);
    const open = (): Steps => recordSearch(problem, driver);
    return { wording: new PuzzleWording(problem), algorithm, algorithms: PUZZLE_ALGORITHMS, open };
  }
  const { formula } = input;
  const wording = new FormulaWording(formula);
  if (isHornMethod(algorithm)) planFor(formula, algorithm);
  const algorithms = FORMULA_ALGORITHMS.filter((name) => (wording.isHorn ? name !== 'auto' : !isHornMethod(name)));
  // Unlike `sat`, `auto` renames nothing here, so that the clauses shown are the user's own.
  const method = algorithm === 'auto' && wording.isHorn ? 'linear' : algorithm;
  return { wording, algorithm: method, algorithms, open: () => recordFormula(formula, method) };
}

/** The options for a first look. A nonogram that line logic solves is then shown a line at a time. */
export function* firstLookAt(input: Input, options: RunOptions): Task<RunOptions> {
  if (options.algorithm !== 'auto' || !('puzzle' in input) || !genreOf(input.puzzle)?.isShownByRules) return options;
  const { set, units, primaryCount } = yield* problemToSolve(input.puzzle, options.encoding);
  const core = new Core(set);
  const isSolved = core.assume(units) && range(primaryCount).every((variable) => !core.isOpen(positive(variable)));
  return isSolved ? { ...options, algorithm: 'logic' } : options;
}
