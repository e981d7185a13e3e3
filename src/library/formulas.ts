// Reading, deciding and classifying formulas.
import type { Classification } from '../explain/formula/classify.js';
import type { Entailment } from '../explain/formula/entailment.js';
import type { RenamingMethod } from '../horn/renaming/renaming.js';
import {
  dimacsOf,
  nameOf,
  ownVariableCount,
  trueVariablesIn,
  type Formula as WholeFormula,
  writtenClauseCount,
  writtenVariableCount,
} from '../logic/formula.js';
import type { Verdict } from '../solve/decide.js';
import type { FormulaAlgorithm } from '../solve/plan.js';
import { InputError } from '../support/input-error.js';
import { Runner } from '../support/task.js';
import { checkedBytes, checkOptions, ENGINE_CHECKS, ofType, oneOf, SIGNAL } from './check-arguments.js';
import type { Abortable, ReadOptions } from './puzzles.js';

/** A formula that `readFormula` has read. */
export interface Formula {
  readonly variables: number;
  readonly clauses: number;
  /** The names of a typed formula's variables. DIMACS has only numbers. */
  readonly names?: readonly string[];
  /** If there is one, its negation is among the clauses. */
  readonly query?: string;
}

export interface ReadFormulaOptions extends Pick<ReadOptions, 'onWarning' | 'signal'> {
  /** Takes the place of any query in the input. */
  readonly query?: string;
}

export interface DecideOptions extends Abortable {
  /** Default: `auto`. */
  readonly algorithm?: FormulaAlgorithm;
  /** Seconds. */
  readonly timeout?: number;
  /** The most splits that `textbook` may make. */
  readonly budget?: number;
  /** Keep a DRAT refutation, if the formula is unsatisfiable. */
  readonly proof?: boolean;
}

export interface Decision {
  readonly verdict: Verdict;
  /** The variables that are true in a model, by name or by DIMACS number. All others are false. */
  readonly model?: readonly (string | number)[];
  readonly proof?: string;
  /** Why the verdict is `unknown`. */
  readonly message?: string;
  /** A Horn method counts visits, and a search the rest. */
  readonly stats: {
    readonly algorithm: string;
    readonly visits?: number;
    readonly splits?: number;
    readonly propagations?: number;
    readonly conflicts?: number;
    readonly milliseconds: number;
  };
}

export interface AnalyzeOptions extends Abortable {
  /** How to look for a renaming. Default: `linear`. */
  readonly method?: RenamingMethod;
}

const wholeFormulas = new WeakMap<object, WholeFormula>();

export const isFormula = (given: object): given is Formula => wholeFormulas.has(given);

export function checkedFormula(given: Formula): WholeFormula {
  const formula = wholeFormulas.get(given);
  if (formula) return formula;
  throw new InputError('this is not a formula: take the one that readFormula() resolves to');
}

/** DIMACS or a typed formula, gzipped or not. Throws `InputError`. */
export async function readFormula(input: string | Uint8Array, options: ReadFormulaOptions = {}): Promise<Formula> {
  checkOptions(options, { query: ofType('string'), onWarning: ofType('function'), ...SIGNAL });
  const reader = await import('../formats/formula/read-formula.js');
  const whole = await reader.readFormula(new Runner(options.signal).inPieces(checkedBytes(input)), options.query);
  for (const warning of whole.warnings) options.onWarning?.(warning);
  const formula = {
    variables: writtenVariableCount(whole) - (whole.helperCount ?? 0),
    clauses: writtenClauseCount(whole),
    names: whole.names?.slice(0, ownVariableCount(whole)),
    ...(whole.query && { query: whole.query.text }),
  };
  wholeFormulas.set(formula, whole);
  return formula;
}

/** Whether a formula is satisfiable. */
export async function decide(given: Formula, options: DecideOptions = {}): Promise<Decision> {
  const { FORMULA_ALGORITHMS, planFor } = await import('../solve/plan.js');
  const { decideByPlan } = await import('../solve/decide.js');
  const { Proof } = await import('../split/proof.js');
  checkOptions(options, {
    ...ENGINE_CHECKS,
    algorithm: oneOf(FORMULA_ALGORITHMS),
    proof: ofType('boolean'),
    ...SIGNAL,
  });
  const { algorithm = 'auto', timeout, budget, signal } = options;
  if (options.proof && algorithm === 'textbook') throw new InputError('textbook writes no proof; use split');
  const formula = checkedFormula(given);
  const proof = options.proof ? new Proof((literal) => dimacsOf(formula, literal)) : undefined;
  const result = await new Runner(signal).run(decideByPlan(planFor(formula, algorithm), { timeout, budget, proof }));
  const { verdict, model, message, counters, milliseconds } = result;
  const trueVariables = model && trueVariablesIn(model, formula);
  return {
    verdict,
    model: trueVariables?.map((variable) => nameOf(formula, variable)),
    proof: verdict === 'unsatisfiable' ? proof?.take() : undefined,
    message,
    stats: { algorithm: result.algorithm, ...counters, milliseconds },
  };
}

/** Whether a formula is Horn, renamable Horn or neither: the record of `analyze --format json`. */
export async function analyze(formula: Formula, options: AnalyzeOptions = {}): Promise<Classification> {
  const { classify } = await import('../explain/formula/classify.js');
  const { RENAMING_METHODS } = await import('../horn/renaming/renaming.js');
  checkOptions(options, { method: oneOf(Object.keys(RENAMING_METHODS)), ...SIGNAL });
  options.signal?.throwIfAborted();
  return classify(checkedFormula(formula), options.method ?? 'linear');
}

/** Whether a formula entails its query: the record of `ask --format json`. */
export async function ask(
  formula: Formula,
  options: Pick<DecideOptions, 'timeout' | 'signal'> = {},
): Promise<Entailment> {
  const { findEntailment } = await import('../explain/formula/entailment.js');
  checkOptions(options, { timeout: ENGINE_CHECKS.timeout, ...SIGNAL });
  return new Runner(options.signal).run(findEntailment(checkedFormula(formula), options));
}

/** The number of models over the formula's own variables. A query plays no part. */
export async function countModels(formula: Formula, options: Abortable = {}): Promise<bigint> {
  const counter = await import('../solve/count-models.js');
  checkOptions(options, SIGNAL);
  const whole = checkedFormula(formula);
  return new Runner(options.signal).run(counter.countModels(whole.query?.premises ?? whole));
}
