// A solution as a teacher would write it out: each placement, after the eliminations that it needs.

import { isPairReason } from '../logic/reason.js';
import { type Fact, factsOf, type Step, type Steps } from '../record/step.js';
import { listed } from '../support/english.js';
import type { Task } from '../support/task.js';
import { factsBehind } from './reasons.js';
import type { PuzzleWording } from './words/puzzle-wording.js';
import { reasonText } from './words/sentence.js';
import { groundsOf } from './words/wording.js';

const STEPS_BETWEEN_PAUSES = 1024;

/** Plays a run to its end, keeping only the last step, whose trail is the branch that ended the search. */
export function* lastStepOf(run: Steps): Task<Step> {
  let last: Step | undefined;
  for (const step of run) {
    last = step ?? last;
    if (!step || step.index % STEPS_BETWEEN_PAUSES === 0) yield;
  }
  // Every run ends with an `end` step.
  return last as Step;
}

export interface WorkedStep {
  readonly placement: Fact;
  /** The eliminations that it rests on and no earlier placement did, in the order they were found. */
  readonly eliminations: readonly Fact[];
}

/**
 * The placements on the trail of `last`; if it ends in a conflict, those that the conflict rests on. Dead branches, and
 * eliminations that led nowhere, are left out.
 */
export function* workedSteps(last: Step, wording: PuzzleWording): Generator<WorkedStep> {
  const told = new Set<Fact>();
  for (const placement of last.conflict ? factsBehind(last.conflict, wording) : factsOf(last.trail)) {
    if (placement.basis === 'given' || !wording.isPlacement(placement.literal)) continue;
    const needed = [placement];
    told.add(placement);
    for (const fact of needed) {
      for (const ground of groundsOf(fact, wording)) {
        if (ground.basis !== 'given' && !told.has(ground)) needed.push(ground);
        told.add(ground);
      }
    }
    yield { placement, eliminations: needed.slice(1).sort((a, b) => a.length - b.length) };
  }
}

/** Eliminations in words, with those that share a reason in one: "r7c5 and r9c5 are not 7: column 5 has its 7 at r4c5". */
export function eliminationTexts(eliminations: readonly Fact[], wording: PuzzleWording): string[] {
  const merged = new Map<string | Fact, Fact[]>();
  for (const fact of eliminations) {
    const key = isPairReason(fact.reason) ? `${fact.reason} ${wording.title(fact)} ${reasonText(fact, wording)}` : fact;
    merged.set(key, [...(merged.get(key) ?? []), fact]);
  }
  return Array.from(merged.values(), (facts) => {
    const cells = [...new Set(facts.map((fact) => wording.cellOf(fact.literal)))];
    const digits = [...new Set(facts.map((fact) => wording.digitOf(fact.literal)))];
    const together = `${listed(cells)} ${cells.length > 1 ? 'are' : 'is'} not ${listed(digits, 'or')}`;
    return `${facts.length > 1 ? together : wording.claim(facts[0].literal)}: ${reasonText(facts[0], wording)}`;
  });
}
