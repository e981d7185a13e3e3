// The proof of a technique's step: suppose the opposite of its conclusion, and search with its clauses until all fails.
import type { Deduction } from '../deduce/deduction.js';
import { ClauseSetBuilder } from '../logic/clause-set.js';
import { isOnDemand } from '../logic/connection.js';
import { listAt, listCount } from '../logic/lists.js';
import { type Literal, negate } from '../logic/literal.js';
import type { Observer } from '../logic/observer.js';
import { Problem } from '../logic/problem.js';
import type { Reason } from '../logic/reason.js';
import { coneOf } from '../record/cone.js';
import { Recorder } from '../record/recorder.js';
import { factsOf, type Step, type Steps } from '../record/step.js';
import { newSearch } from '../split/drivers.js';
import { range } from '../support/collections.js';
import type { PuzzleWording } from './words/puzzle-wording.js';

export interface Claim {
  readonly wording: PuzzleWording;
  /** The step just before the technique. */
  readonly from: Step;
  readonly supposed: Literal;
  readonly deduction: Deduction;
}

/** The search with the pair clauses and `clauses` alone. */
function* recordWith(clauses: readonly number[], { wording, from, supposed, deduction }: Claim): Steps {
  const { problem } = wording;
  const recorder = new Recorder(problem, { from });
  recorder.assuming = 'trial';
  const builder = new ClauseSetBuilder(problem.set.variableCount);
  for (const clause of clauses) builder.addClause(listAt(problem.set.clauses, clause));
  const connections = 'grounds' in deduction.pattern ? problem.set.connections : [];
  const set = { ...builder.build(), groups: problem.set.groups, connections };
  const inWhole = (reason: Reason): Reason => (reason < 0 || isOnDemand(reason) ? reason : clauses[reason]);
  const observer: Observer = {
    assigned: (literal, reason) => recorder.assigned(literal, inWhole(reason)),
    visiting: (literal) => recorder.visiting(literal),
    conflict: (literal, reason) => recorder.conflict(literal, inWhole(reason)),
    split: (clause, literal, depth) => recorder.split(inWhole(clause), literal, depth),
    onDemand: (falseLiterals) => recorder.onDemand(falseLiterals),
    undone: (trailLength) => recorder.undone(trailLength),
  };
  const units = [...factsOf(from.trail).map(({ literal }) => literal), supposed];
  const search = newSearch('split', new Problem(set, units, problem.primaryCount), { observer });
  let stop = search.next(1);
  for (; stop === 'paused'; stop = search.next(1)) yield* recorder.take();
  const text = `Supposing that ${wording.claim(supposed)} always ends in a conflict. So ${wording.claim(negate(supposed))}.`;
  recorder.record(
    stop === 'exhausted' ? { kind: 'end', outcome: 'refuted', text } : { kind: 'end', outcome: 'stalled' },
  );
  yield* recorder.take();
}

/** Those of `clauses` that a search splits, or that its conflicts rest on. They are enough to refute the claim again. */
function* neededOf(clauses: readonly number[], claim: Claim): Generator<undefined, number[]> {
  const needed = new Set<Reason>();
  for (const step of recordWith(clauses, claim)) {
    const event = step?.event;
    if (event?.kind === 'split') needed.add(event.reason);
    if (event?.kind === 'conflict') {
      const behind = coneOf(event.firing.causes, ({ causes }) => causes);
      for (const { reason } of [event.firing, ...behind]) needed.add(reason);
    }
    yield;
  }
  return clauses.filter((clause) => needed.has(clause));
}

export function* recordProof(claim: Claim): Steps {
  const { because, pattern } = claim.deduction;
  if (!('grounds' in pattern)) {
    const named = because.map(({ clause }) => clause.index);
    return yield* recordWith(named, claim);
  }
  // These steps do not name their clauses, and with every clause the proof would be lost among unrelated steps.
  const { set, encoded } = claim.wording.problem;
  const offered = range(listCount(set.clauses)).filter((clause) => {
    const origin = encoded.clauseOrigins[clause];
    return pattern.shape !== 'rule' || (origin.family === 'rule' && pattern.rules.includes(origin.rule));
  });
  yield* recordWith(yield* neededOf(offered, claim), claim);
}
