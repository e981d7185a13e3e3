// A solution as a teacher would write it out: each placement, after the eliminations that it needs.

import { isPairReason } from '../logic/reason.js';
import { coneOf, factsBehind, groundsOf, inTrailOrder, isInnerWork } from '../record/cone.js';
import { type Fact, factsOf, type Step } from '../record/step.js';
import { groupBy } from '../support/collections.js';
import { listed } from '../support/english.js';
import type { PuzzleWording } from './words/puzzle-wording.js';
import { reasonText } from './words/sentence.js';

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
  for (const placement of last.conflict ? factsBehind(last.conflict, wording.problem) : factsOf(last.trail)) {
    if (placement.basis === 'given' || wording.problem.asPlacement(placement.literal) === undefined) continue;
    if (isInnerWork(placement, wording.problem)) continue;
    const untoldGrounds = (fact: Fact): Fact[] =>
      groundsOf(fact, wording.problem).filter((ground) => ground.basis !== 'given' && !told.has(ground));
    const eliminations = inTrailOrder(coneOf(untoldGrounds(placement), untoldGrounds));
    for (const fact of [placement, ...eliminations]) told.add(fact);
    yield { placement, eliminations };
  }
}

/** Eliminations in words, with those that share a reason in one: "r7c5 and r9c5 are not 7: column 5 has its 7 at r4c5". */
export function eliminationTexts(eliminations: readonly Fact[], wording: PuzzleWording): string[] {
  // That a filled cell holds no other digit goes without saying.
  const isOfFilledCell = ({ reason, literal }: Fact): boolean =>
    isPairReason(reason) && wording.problem.originOf(reason, literal)?.family === 'cell';
  const merged = groupBy(
    eliminations.filter((fact) => !isOfFilledCell(fact)),
    (fact) => (isPairReason(fact.reason) ? `${fact.reason} ${wording.title(fact)} ${reasonText(fact, wording)}` : fact),
  );
  return Array.from(merged.values(), (facts) => {
    const cells = [...new Set(facts.map((fact) => wording.cellOf(fact.literal)))];
    const values = [...new Set(facts.map((fact) => wording.digitOf(fact.literal)))];
    const together = `${listed(cells)} ${cells.length > 1 ? 'are' : 'is'} not ${listed(values, 'or')}`;
    return `${facts.length > 1 ? together : wording.claim(facts[0].literal)}: ${reasonText(facts[0], wording)}`;
  });
}
