// Decides a formula by a plan, within a time limit, with a proof if one is wanted.

import type { HornObserver } from '../horn/method.js';
import { HORN_METHODS } from '../horn/methods.js';
import { refutation } from '../horn/pebbling.js';
import { brokenClause, type Model } from '../logic/clause-set.js';
import { clauseLabel } from '../logic/formula.js';
import { negate, variableOf } from '../logic/literal.js';
import { Problem } from '../logic/problem.js';
import { newSearch } from '../split/drivers.js';
import { type Proof, searchProver } from '../split/proof.js';
import type { Counters, Search } from '../split/search.js';
import type { TextbookOptions } from '../split/textbook.js';
import { outOfTime, type Task, withDeadline } from '../support/task.js';
import type { HornPlan, Plan, SearchPlan } from './plan.js';

const NODES_BETWEEN_PAUSES = 64;
/** A listener keeps what it hears until the next pause, so pauses come sooner with one. */
const STRIDE_WHEN_HEARD = 1024;

export type Listener = HornObserver & Pick<TextbookOptions, 'onBranch' | 'onLeaf'>;

export interface DecideOptions {
  /** Seconds. */
  readonly timeout?: number;
  /** The most splits that `textbook` may make. */
  readonly budget?: number;
  readonly listener?: Listener;
  /** Gets the lemmas, and the empty clause if the formula is unsatisfiable. `textbook` cannot write one. */
  readonly proof?: Proof;
  /** Hears a search's work so far, at each pause. */
  readonly onProgress?: (counters: Counters) => void;
}

export type Verdict = 'satisfiable' | 'unsatisfiable' | 'unknown';

interface Finding {
  readonly verdict: Verdict;
  /** The algorithm that ran last, never `auto`. */
  readonly algorithm: string;
  /** The counts that the algorithm keeps. A Horn method counts visits to literal occurrences. */
  readonly counters: Partial<Counters> & { readonly visits?: number };
  /** A model of the formula as the user gave it. */
  readonly model?: Model;
  /** Lists the clauses that a Horn method's refutation uses. */
  readonly refutation?: () => Int32Array;
  /** Why the verdict is `unknown`. */
  readonly message?: string;
}

export type FormulaResult = Finding & { readonly milliseconds: number };

/** One observer that passes each event to both. */
function both(first: HornObserver | undefined, second: HornObserver | undefined): HornObserver | undefined {
  if (!first || !second) return first ?? second;
  const joined: Record<string, (...details: unknown[]) => void> = {};
  for (const [event, hear] of [...Object.entries(first), ...Object.entries(second)]) {
    const earlier = joined[event];
    joined[event] = (...details) => {
      earlier?.(...details);
      hear(...details);
    };
  }
  return joined;
}

function* byHornMethod(plan: HornPlan, { listener, proof }: DecideOptions): Task<Finding> {
  const { algorithm, formula, renaming } = plan;
  // Each true letter is a unit lemma. Propagation is blind to a renaming, so the lemmas hold with it undone.
  const prover: HornObserver | undefined = proof && {
    assigned: (literal) => proof.add([renaming?.[variableOf(literal)] === 1 ? negate(literal) : literal]),
  };
  const observer = both(listener, prover);
  const run = HORN_METHODS[algorithm](formula.set, { observer, stride: observer && STRIDE_WHEN_HEARD });
  const { model, conflict, reasons, visits } = yield* run;
  const ran = { algorithm, counters: { visits } };
  if (!model) return { ...ran, verdict: 'unsatisfiable', refutation: () => refutation(formula.set, conflict, reasons) };
  const original = renaming ? model.map((value, variable) => value ^ renaming[variable]) : model;
  return { ...ran, verdict: 'satisfiable', model: original };
}

function searchFor({ algorithm, formula }: SearchPlan, { budget, listener, proof }: DecideOptions): Search {
  // Starting a search can report a conflict, but no split, so the prover does not ask until `search` is set.
  const observer = both(listener, proof && searchProver(proof, () => search.algorithm === 'split'));
  const options = { observer, budget, onBranch: listener?.onBranch, onLeaf: listener?.onLeaf };
  const search: Search = newSearch(algorithm, new Problem(formula.set), options);
  return search;
}

function* bySearch(search: Search, options: DecideOptions): Task<Finding> {
  for (;;) {
    const stop = search.next(NODES_BETWEEN_PAUSES);
    const ran = { algorithm: search.algorithm, counters: search.counters };
    if (stop === 'model') return { ...ran, verdict: 'satisfiable', model: search.model() };
    if (stop === 'exhausted') return { ...ran, verdict: 'unsatisfiable' };
    if (stop === 'out-of-budget') {
      const message = `no answer within ${search.counters.splits} splits; raise --budget, or use split`;
      return { ...ran, verdict: 'unknown', message };
    }
    options.onProgress?.(search.counters);
    yield;
  }
}

/** A wrong model would be a bug in an algorithm, and must never be reported. */
function checkModel(plan: Plan, model: Model): void {
  const renaming = plan.kind === 'horn' ? plan.renaming : undefined;
  const broken = brokenClause(
    plan.formula.set,
    renaming ? model.map((value, variable) => value ^ renaming[variable]) : model,
  );
  if (broken !== undefined)
    throw new Error(`${plan.algorithm} gave a model that breaks ${clauseLabel(plan.formula, broken)}`);
}

function* findInTime(plan: Plan, options: DecideOptions): Task<Finding> {
  const late = { verdict: 'unknown', message: outOfTime(options.timeout) } as const;
  if (plan.kind === 'horn') {
    const finding = yield* withDeadline(byHornMethod(plan, options), options.timeout);
    return finding ?? { ...late, algorithm: plan.algorithm, counters: {} };
  }
  const search = searchFor(plan, options);
  const finding = yield* withDeadline(bySearch(search, options), options.timeout);
  return finding ?? { ...late, algorithm: search.algorithm, counters: search.counters };
}

export function* decideByPlan(plan: Plan, options: DecideOptions = {}): Task<FormulaResult> {
  const began = performance.now();
  const finding = yield* findInTime(plan, options);
  if (finding.model) checkModel(plan, finding.model);
  if (finding.verdict === 'unsatisfiable') options.proof?.add([]);
  return { ...finding, milliseconds: performance.now() - began };
}
