// Clauses, steps, ratings and new puzzles.

import { CLASSIC_TECHNIQUES } from '../deduce/deduction.js';
import { LEVELS } from '../deduce/levels.js';
import type { RateResult } from '../deduce/rate.js';
import type { Encoding } from '../encode/encode.js';
import { problemToWrite } from '../encode/problem.js';
import { CLAUSE_FORMATS, type ClauseFormat, clauseLines } from '../encode/write-clauses.js';
import type { ExplainRecord } from '../explain/entries.js';
import { encodedLines } from '../formats/formula/write.js';
import type { Recipe } from '../generate/generate.js';
import { pairClauseCount } from '../logic/clause-set.js';
import type { FormulaAlgorithm } from '../solve/plan.js';
import { numeral } from '../support/english.js';
import { InputError } from '../support/input-error.js';
import { drawSeed } from '../support/random.js';
import { Runner } from '../support/task.js';
import { checkOptions, ENGINE_CHECKS, oneOf, SAFE_WHOLE, SIGNAL } from './check-arguments.js';
import { checkedFormula, type Formula, isFormula } from './formulas.js';
import { type Abortable, checkedPuzzle, type Puzzle, published } from './puzzles.js';

/** More would not fit in one string. */
const MOST_PAIR_CLAUSES = 10_000_000;
const LINES_BETWEEN_PAUSES = 4096;
/** Small minimal puzzles are dug in step, and this many fill the lanes. */
const PUZZLES_IN_STEP = 256;

export interface EncodeOptions extends Abortable {
  /** Default: `extended`. */
  readonly encoding?: Encoding;
  /** Default: `dimacs`. */
  readonly format?: ClauseFormat;
}

/** The clauses of a puzzle or a formula, as `encode` prints them. */
export async function encode(puzzle: Puzzle | Formula, options: EncodeOptions = {}): Promise<string> {
  checkOptions(options, { encoding: ENGINE_CHECKS.encoding, format: oneOf(CLAUSE_FORMATS), ...SIGNAL });
  const { encoding = 'extended', format = 'dimacs' } = options;
  if (isFormula(puzzle)) return `${[...encodedLines(checkedFormula(puzzle), format === 'text')].join('\n')}\n`;
  const runner = new Runner(options.signal);
  const problem = await runner.run(problemToWrite(checkedPuzzle(puzzle), encoding));
  if (pairClauseCount(problem.set) > MOST_PAIR_CLAUSES) {
    const message = `there are over ${numeral(MOST_PAIR_CLAUSES)} clauses; the encode command can write them to a file`;
    throw new InputError(message, { code: 'too-large' });
  }
  const lines: string[] = [];
  for (const line of clauseLines(problem, encoding, format)) {
    lines.push(line);
    if (lines.length % LINES_BETWEEN_PAUSES === 0) await runner.yieldIfDue();
  }
  return `${lines.join('\n')}\n`;
}

export interface StepsOptions extends Abortable {
  /** Default: `auto`. A puzzle takes `auto`, `split` or `learning`. */
  readonly algorithm?: FormulaAlgorithm;
  /** Default: `extended`. */
  readonly encoding?: Encoding;
}

/** Every step of the search for a first solution: the records of `explain --all --format json`. */
export async function* steps(given: Puzzle | Formula, options: StepsOptions = {}): AsyncGenerator<ExplainRecord, void> {
  const { FORMULA_ALGORITHMS } = await import('../solve/plan.js');
  const { explanationOf } = await import('../explain/explanation.js');
  checkOptions(options, { algorithm: oneOf(FORMULA_ALGORITHMS), encoding: ENGINE_CHECKS.encoding, ...SIGNAL });
  const { algorithm = 'auto', encoding = 'extended' } = options;
  const input = isFormula(given) ? { formula: checkedFormula(given) } : { puzzle: checkedPuzzle(given) };
  const runner = new Runner(options.signal);
  for (const entry of explanationOf({ name: '', ...input }, { algorithm, encoding, all: true })) {
    await runner.yieldIfDue();
    if (entry) yield* entry.records;
  }
}

export interface RateOptions extends Abortable {
  /** Seconds. */
  readonly timeout?: number;
}

/** How hard a puzzle is. Only one with a single solution has a rating. */
export async function rate(puzzle: Puzzle, options: RateOptions = {}): Promise<RateResult> {
  checkOptions(options, { timeout: ENGINE_CHECKS.timeout, ...SIGNAL });
  const checked = checkedPuzzle(puzzle);
  const { ratePuzzle } = await import('../deduce/rate.js');
  return new Runner(options.signal).run(ratePuzzle(checked, options));
}

export interface GenerateOptions extends Partial<Recipe>, Abortable {
  /** Default: 1. */
  readonly count?: number;
}

export interface Generated {
  readonly puzzle: Puzzle;
  readonly solution: Uint8Array;
  /** The seed that was given, or else the one that was drawn. */
  readonly seed: number;
}

/** New puzzles, each with one solution. A seed gives the same ones as it does to the command. */
export async function generate(options: GenerateOptions = {}): Promise<Generated[]> {
  const { generatePuzzles, SIZES } = await import('../generate/generate.js');
  const { SYMMETRIES } = await import('../generate/symmetry.js');
  const choices = {
    size: oneOf(SIZES),
    difficulty: oneOf(LEVELS),
    technique: oneOf(CLASSIC_TECHNIQUES),
    symmetry: oneOf(SYMMETRIES),
  };
  checkOptions(options, { seed: SAFE_WHOLE, count: SAFE_WHOLE, givens: SAFE_WHOLE, ...choices, ...SIGNAL });
  const { seed = drawSeed(), count = 1, size, difficulty, technique, givens, symmetry } = options;
  const runner = new Runner(options.signal);
  const made: Generated[] = [];
  while (made.length < count) {
    const some = generatePuzzles(
      { seed, size, difficulty, technique, givens, symmetry },
      Math.min(PUZZLES_IN_STEP, count - made.length),
      made.length,
    );
    for (const { puzzle, solution } of await runner.run(some)) made.push({ puzzle: published(puzzle), solution, seed });
  }
  return made;
}
