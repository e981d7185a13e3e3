import type { Encoding } from '../../encode/encode.js';
import type { Formula } from '../../formats/formula/formula.js';
import { isHornMethod } from '../../horn/methods.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { FORMULA_ALGORITHMS, type FormulaAlgorithm, planFor } from '../../solve/plan.js';
import { InputError } from '../../support/input-error.js';
import { FormulaSubject } from '../words/formula-subject.js';
import { PuzzleSubject } from '../words/puzzle-subject.js';
import { DRIVER_NAMES, type Driver, recordSearch } from './record.js';
import { recordFormula } from './record-formula.js';
import type { Run } from './step.js';

/** Something to watch or explain. */
export type Material = { readonly name: string; readonly about?: string } & (
  | { readonly puzzle: Puzzle }
  | { readonly formula: Formula }
);

export interface Setting {
  readonly algorithm: FormulaAlgorithm;
  readonly encoding: Encoding;
}

/** A material under a setting. */
export interface Recording {
  readonly subject: PuzzleSubject | FormulaSubject;
  readonly algorithm: FormulaAlgorithm;
  /** Every algorithm that can take the subject. */
  readonly algorithms: readonly FormulaAlgorithm[];
  /** Starts the run afresh. It has the same steps each time. */
  open(): Run;
}

function driverFor(algorithm: FormulaAlgorithm): Driver {
  const driver = DRIVER_NAMES.find((name) => name === algorithm);
  if (driver) return driver;
  throw new InputError(`${algorithm} can be followed only on a formula; for a puzzle use ${DRIVER_NAMES.join(', ')}`);
}

/** Throws an `InputError` if the algorithm cannot take the material. */
export function recordingOf(material: Material, { algorithm, encoding }: Setting): Recording {
  if ('puzzle' in material) {
    const driver = driverFor(algorithm);
    const subject = new PuzzleSubject(material.puzzle, encoding);
    return { subject, algorithm, algorithms: DRIVER_NAMES, open: () => recordSearch(subject, driver) };
  }
  const subject = new FormulaSubject(material.formula);
  if (isHornMethod(algorithm)) planFor(material.formula, algorithm);
  const algorithms = FORMULA_ALGORITHMS.filter((name) => (subject.isHorn ? name !== 'auto' : !isHornMethod(name)));
  // Unlike `sat`, `auto` renames nothing here, so that the clauses shown are the user's own.
  const method = algorithm === 'auto' && subject.isHorn ? 'linear' : algorithm;
  return { subject, algorithm: method, algorithms, open: () => recordFormula(subject, method) };
}
