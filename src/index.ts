// The library: what the commands do, with no Node built-in, so that it runs in a browser too. Each function checks its
// arguments, and hands out plain data, of which only the typed fields are promised. Long work runs as a task that
// pauses, which is how it can be awaited and aborted. Everything but `read`, `solve` and `count` loads its code when
// first called.
//
// docs/library.md is the manual. Read next: library/puzzles.ts.
export type { Technique } from './deduce/deduction.js';
export type { Level } from './deduce/levels.js';
export type { RateResult } from './deduce/rate.js';
export type { ExplainRecord } from './explain/entries.js';
export type { Classification } from './explain/formula/classify.js';
export type { Entailment } from './explain/formula/entailment.js';
export {
  type AnalyzeOptions,
  analyze,
  ask,
  countModels,
  type DecideOptions,
  type Decision,
  decide,
  type Formula,
  type ReadFormulaOptions,
  readFormula,
} from './library/formulas.js';
export { type CandidatesOptions, candidates, type Hint, type HintOptions, hint } from './library/hints.js';
export {
  type Abortable,
  answer,
  count,
  countAsync,
  type Puzzle,
  type ReadOptions,
  read,
  solve,
  solveAsync,
  solveMany,
} from './library/puzzles.js';
export {
  type EncodeOptions,
  encode,
  type Generated,
  type GenerateOptions,
  generate,
  type RateOptions,
  rate,
  type StepsOptions,
  steps,
} from './library/teaching.js';
export type { Candidates } from './solve/candidates.js';
export type { Count, CountOptions, Result, SolveOptions } from './solve/types.js';
export { InputError } from './support/input-error.js';
