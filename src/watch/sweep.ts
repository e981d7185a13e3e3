// A grid has many eliminations to each placement. A sweep is a run of them with one source, which plays as one beat.

import type { PuzzleProblem } from '../encode/problem.js';
import type { PuzzleWording } from '../explain/words/puzzle-wording.js';
import { isPositive } from '../logic/literal.js';
import { isPairReason } from '../logic/reason.js';
import { isInnerWork } from '../record/cone.js';
import type { Fact, Step } from '../record/step.js';
import { plural } from '../support/english.js';

/** A placed digit, the givens taken together, or the further rules of a variant. */
type Source = Fact | 'givens' | 'rules';

export interface Sweep {
  readonly source: Source;
  /** In the order of the trail. Each was one step. */
  readonly eliminations: readonly Fact[];
}

/** Undefined for a fact that is no elimination, and for that of a learnt clause, which is worth a beat of its own. */
function sourceOf(fact: Fact, problem: PuzzleProblem): Source | undefined {
  if (fact.basis !== 'derived' || fact.learntNumber !== undefined || isPositive(fact.literal)) return undefined;
  if (problem.layout.isTwoWay) return undefined;
  const [rival] = fact.causes;
  if (!isPairReason(fact.reason) || problem.isAuxiliary(rival.literal)) return 'rules';
  return rival.basis === 'given' ? 'givens' : rival;
}

export const sourceAt = ({ event }: Step, problem: PuzzleProblem): Source | undefined =>
  event.kind === 'derive' ? sourceOf(event.fact, problem) : undefined;

/** The sweep that has come as far as `step`, if it has more than one elimination. */
export function sweepUpTo(step: Step, problem: PuzzleProblem): Sweep | undefined {
  const source = sourceAt(step, problem);
  if (source === undefined) return undefined;
  const eliminations: Fact[] = [];
  for (let fact = step.trail; fact; fact = fact.previous) {
    if (isInnerWork(fact, problem)) continue;
    if (sourceOf(fact, problem) !== source) break;
    eliminations.push(fact);
  }
  return eliminations.length > 1 ? { source, eliminations: eliminations.reverse() } : undefined;
}

export function sweepSentence({ source, eliminations }: Sweep, wording: PuzzleWording): string {
  const count = plural(eliminations.length, 'candidate');
  if (source === 'givens') return `The givens rule out ${count}.`;
  if (source === 'rules') return `The puzzle's own rules take out ${count}.`;
  return `The ${wording.digitOf(source.literal)} in ${wording.cellOf(source.literal)} rules out ${count}.`;
}
