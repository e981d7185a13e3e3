import type { Encoding } from '../encode/encode.js';
import { isHornMethod } from '../horn/methods.js';
import type { Formula } from '../logic/formula.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { DRIVER_NAMES, type Driver, recordSearch } from '../record/record.js';
import { recordFormula } from '../record/record-formula.js';
import type { Steps } from '../record/step.js';
import { FORMULA_ALGORITHMS, type FormulaAlgorithm, planFor } from '../solve/plan.js';
import { InputError } from '../support/input-error.js';
import { FormulaWording } from './words/formula-wording.js';
import { PuzzleWording } from './words/puzzle-wording.js';

/** Something to watch or explain. */
export type Input = { readonly name: string; readonly about?: string } & (
  | { readonly puzzle: Puzzle }
  | { readonly formula: Formula }
);

export interface RunOptions {
  readonly algorithm: FormulaAlgorithm;
  readonly encoding: Encoding;
}

/** A material under a setting. */
export interface Recording {
  readonly wording: PuzzleWording | FormulaWording;
  readonly algorithm: FormulaAlgorithm;
  /** Every algorithm that can take the subject. */
  readonly algorithms: readonly FormulaAlgorithm[];
  /** Starts the run afresh. It has the same steps each time. */
  open(): Steps;
}

function driverFor(algorithm: FormulaAlgorithm): Driver {
  const driver = DRIVER_NAMES.find((name) => name === algorithm);
  if (driver) return driver;
  throw new InputError(`${algorithm} can be followed only on a formula; for a puzzle use ${DRIVER_NAMES.join(', ')}`);
}

/** Throws an `InputError` if the algorithm cannot take the material. */
export function recordingOf(input: Input, { algorithm, encoding }: RunOptions): Recording {
  if ('puzzle' in input) {
    const driver = driverFor(algorithm);
    const wording = new PuzzleWording(input.puzzle, encoding);
    return { wording, algorithm, algorithms: DRIVER_NAMES, open: () => recordSearch(wording, driver) };
  }
  const wording = new FormulaWording(input.formula);
  if (isHornMethod(algorithm)) planFor(input.formula, algorithm);
  const algorithms = FORMULA_ALGORITHMS.filter((name) => (wording.isHorn ? name !== 'auto' : !isHornMethod(name)));
  // Unlike `sat`, `auto` renames nothing here, so that the clauses shown are the user's own.
  const method = algorithm === 'auto' && wording.isHorn ? 'linear' : algorithm;
  return { wording, algorithm: method, algorithms, open: () => recordFormula(wording, method) };
}
