// One sentence for each step, and the clause that goes with it.

import type { Clause } from '../../logic/clause-set.js';
import { listAt, listCount } from '../../logic/lists.js';
import { isPositive, type Literal, negate } from '../../logic/literal.js';
import { ASSUMED, type Reason } from '../../logic/reason.js';
import { groundsOf } from '../../record/cone.js';
import type { Fact, Firing, Outcome, SplitEvent, Step } from '../../record/step.js';
import { listed, plural } from '../../support/english.js';
import type { Wording } from './wording.js';

const MOST_CLAIMS = 4;

function learntReason(fact: Fact, wording: Wording): string {
  const grounds = groundsOf(fact, wording.problem).map((ground) => wording.tag(ground.literal));
  const setting = grounds.length > 0 ? `, given ${listed(grounds, 'and', MOST_CLAIMS)}` : '';
  return `learnt clause L${fact.learntNumber} demands it${setting}`;
}

/** Why a fact holds, without the fact itself. */
export function reasonText(fact: Fact, wording: Wording): string {
  switch (fact.basis) {
    case 'given':
      return isPositive(fact.literal) ? 'a given' : 'the pencil marks leave it out';
    case 'guess':
      return 'assumed at a split';
    case 'alternative':
      return 'assuming the opposite led to a conflict';
    case 'trial':
      return 'your assumption';
    case 'deduced':
      return fact.why ?? 'by a technique';
    case 'derived':
      return fact.learntNumber === undefined ? wording.because(fact) : learntReason(fact, wording);
  }
}

/** "r7c5 is 7: the only place left for 7 in box 8, a hidden single" */
export const factText = (fact: Fact, wording: Wording): string =>
  `${wording.claim(fact.literal)}: ${reasonText(fact, wording)}`;

export function conflictText(firing: Firing, wording: Wording): string {
  if (firing.reason === ASSUMED) return `"${wording.claim(firing.literal)}" is required, but has been ruled out`;
  if (firing.learntNumber !== undefined) return `every literal of learnt clause L${firing.learntNumber} is false`;
  return wording.clash(firing);
}

function splitText({ literal, isSecond }: SplitEvent, { method }: Step, wording: Wording): string {
  if (isSecond) return `That branch is dead. Back at its split, take the second: ${wording.claim(literal)}.`;
  if (method.clauses)
    return `The set is not Horn, so split a clause. The first branch keeps only the head ${wording.tag(literal)}.`;
  return `Propagation has stalled, so split a non-Horn clause: assume that ${wording.claim(literal)}.`;
}

function visitText(literal: Literal, wording: Wording): string {
  const role = isPositive(literal) ? 'it as a premise' : `${wording.tag(negate(literal))} as a head`;
  return `Take ${wording.tag(literal)} from the queue, and count down each clause that has ${role}.`;
}

function learntText(clause: Clause, wording: Wording): string {
  if (clause.length === 0) return 'the clauses contradict each other';
  if (clause.length === 1) return `${wording.claim(clause[0])}, whatever is assumed`;
  const causes = clause.map((literal) => wording.tag(negate(literal)));
  return `${listed(causes, 'and', MOST_CLAIMS)} cannot ${clause.length === 2 ? 'both' : 'all'} hold`;
}

function endText(outcome: Outcome, step: Step, wording: Wording): string {
  if (outcome === 'refuted') return 'Your assumption ends in a conflict, so it cannot hold in this branch.';
  if (outcome === 'stalled') return 'The queue is empty, and your assumption has met no conflict.';
  if (outcome === 'out-of-budget') return `No verdict: the budget of ${plural(step.tally.splits, 'split')} is used up.`;
  return wording.verdict(outcome, step);
}

export function sentenceOf(step: Step, wording: Wording): string {
  const { event } = step;
  switch (event.kind) {
    case 'start':
      return wording.opening;
    case 'givens':
      return `Each given is a clause of one literal, so it is true at once: ${plural(event.count, 'literal')} on the queue.`;
    case 'derive':
      return `${factText(event.fact, wording)}.`;
    case 'assume':
      return `Suppose that ${wording.claim(event.fact.literal)}. It joins the queue.`;
    case 'visit':
      return visitText(event.fact.literal, wording);
    case 'split':
      return splitText(event, step, wording);
    case 'conflict':
      return `Conflict: ${conflictText(event.firing, wording)}.`;
    case 'learn':
      return `Learn clause L${event.learntNumber} from the conflict: ${learntText(event.clause, wording)}.`;
    case 'backjump':
      if (event.isRestart) return `Restart from depth ${event.to}, keeping what has been learnt.`;
      return `Jump back from depth ${event.from} to ${event.to}, where the learnt clause has one literal left.`;
    case 'note':
    case 'deduce':
      return event.text;
    case 'end':
      return event.text ?? endText(event.outcome, step, wording);
  }
}

export interface StepClause {
  readonly title: string;
  readonly literals: Clause;
  /** The literal that the clause makes true. */
  readonly forced?: Literal;
}

function titleOf(firing: Firing, wording: Wording): string {
  return firing.learntNumber === undefined ? wording.title(firing) : `learnt clause L${firing.learntNumber}`;
}

/** The clause behind a derived fact, or with no `forced` literal, behind a conflict. Premises come first. */
export function firedClause(firing: Firing, wording: Wording, forced?: Literal): StepClause {
  const literals = groundsOf(firing, wording.problem).map((ground) => negate(ground.literal));
  if (forced !== undefined) literals.push(forced);
  const isLastPremise = (literal: Literal): number => Number(literal === forced && !isPositive(literal));
  literals.sort(
    (a, b) => Number(isPositive(a)) - Number(isPositive(b)) || isLastPremise(a) - isLastPremise(b) || a - b,
  );
  return { title: titleOf(firing, wording), literals, forced };
}

function storedTitle(reason: Reason, literal: Literal, wording: Wording): string {
  const isStored = reason >= 0 && reason < listCount(wording.problem.set.clauses);
  return isStored ? wording.title({ literal, reason, causes: [] }) : 'the one to split';
}

/** The clause that a step is about, if there is one. */
export function clauseOf({ event }: Step, wording: Wording): StepClause | undefined {
  switch (event.kind) {
    case 'derive':
      return firedClause(event.fact, wording, event.fact.literal);
    case 'conflict':
      return firedClause(event.firing, wording);
    case 'split':
      if (event.clause.length === 0) return undefined;
      return { title: storedTitle(event.reason, event.literal, wording), literals: event.clause };
    case 'learn':
      return { title: `learnt clause L${event.learntNumber}`, literals: event.clause };
    case 'note': {
      if (event.reason === undefined) return undefined;
      const literals = [...listAt(wording.problem.set.clauses, event.reason)];
      return { title: storedTitle(event.reason, literals[0], wording), literals };
    }
    default:
      return undefined;
  }
}

export const disjunction = (clause: Clause, wording: Pick<Wording, 'symbol'>): string =>
  clause.map((literal) => wording.symbol(literal)).join(' ∨ ') || '⊥';

/** The clauses that SplitHornSAT adds in each branch of P1…Pn → Q1…Qm: P1…Pn → Q1; then → Q2…Qm, each → Pi, Q1 →. */
export function branchTexts({ open, literal }: SplitEvent, wording: Pick<Wording, 'symbol'>): [string, string] {
  const chosen = isPositive(literal) ? literal : negate(literal);
  const head = wording.symbol(chosen);
  const premises = open.filter((member) => !isPositive(member)).map((member) => wording.symbol(negate(member)));
  const otherHeads = open.filter((member) => isPositive(member) && member !== chosen);
  const second = [`⊤ → ${disjunction(otherHeads, wording)}`, ...premises.map((name) => `⊤ → ${name}`), `${head} → ⊥`];
  return [`${premises.join(' ∧ ') || '⊤'} → ${head}`, second.join(';  ')];
}
