// One sentence for each step, and the clause that goes with it.

import { listAt, listCount } from '../../logic/lists.js';
import { isPositive, type Literal, negate } from '../../logic/literal.js';
import { ASSUMED, type Reason } from '../../logic/reason.js';
import { counted, listed } from '../../support/english.js';
import type { Clause, Fact, Firing, Outcome, SplitEvent, Step } from '../run/step.js';
import { groundsOf, type Subject } from './subject.js';

const MOST_CLAIMS = 4;

function lessonReason(fact: Fact, subject: Subject): string {
  const grounds = groundsOf(fact, subject).map((ground) => subject.tag(ground.literal));
  const setting = grounds.length > 0 ? `, given ${listed(grounds, 'and', MOST_CLAIMS)}` : '';
  return `learnt clause L${fact.lesson} demands it${setting}`;
}

/** Why a fact holds, without the fact itself. */
export function reasonText(fact: Fact, subject: Subject): string {
  switch (fact.basis) {
    case 'given':
      return isPositive(fact.literal) ? 'a given' : 'the pencil marks leave it out';
    case 'guess':
      return 'assumed at a split';
    case 'alternative':
      return 'assuming the opposite led to a conflict';
    case 'trial':
      return 'your assumption';
    case 'derived':
      return fact.lesson === undefined ? subject.because(fact) : lessonReason(fact, subject);
  }
}

/** "r7c5 is 7: the only place left for 7 in box 8, a hidden single" */
export const factText = (fact: Fact, subject: Subject): string =>
  `${subject.claim(fact.literal)}: ${reasonText(fact, subject)}`;

export function conflictText(firing: Firing, subject: Subject): string {
  if (firing.reason === ASSUMED) return `"${subject.claim(firing.literal)}" is required, but has been ruled out`;
  if (firing.lesson !== undefined) return `every literal of learnt clause L${firing.lesson} is false`;
  return subject.clash(firing);
}

function splitText({ literal, isSecond }: SplitEvent, { method }: Step, subject: Subject): string {
  if (isSecond) return `That branch is dead. Back at its split, take the second: ${subject.claim(literal)}.`;
  if (method.clauses)
    return `The set is not Horn, so split a clause. The first branch keeps only the head ${subject.tag(literal)}.`;
  return `Propagation has stalled, so split a non-Horn clause: assume that ${subject.claim(literal)}.`;
}

function visitText(literal: Literal, subject: Subject): string {
  const role = isPositive(literal) ? 'it as a premise' : `${subject.tag(negate(literal))} as a head`;
  return `Take ${subject.tag(literal)} from the queue, and count down each clause that has ${role}.`;
}

function lessonText(clause: Clause, subject: Subject): string {
  if (clause.length === 0) return 'the clauses contradict each other';
  if (clause.length === 1) return `${subject.claim(clause[0])}, whatever is assumed`;
  const causes = clause.map((literal) => subject.tag(negate(literal)));
  return `${listed(causes, 'and', MOST_CLAIMS)} cannot ${clause.length === 2 ? 'both' : 'all'} hold`;
}

function endText(outcome: Outcome, step: Step, subject: Subject): string {
  if (outcome === 'refuted') return 'Your assumption ends in a conflict, so it cannot hold in this branch.';
  if (outcome === 'stalled') return 'The queue is empty, and your assumption has met no conflict.';
  if (outcome === 'out-of-budget')
    return `No verdict: the budget of ${counted(step.tally.splits, 'split')} is used up.`;
  return subject.verdict(outcome, step);
}

export function sentenceOf(step: Step, subject: Subject): string {
  const { event } = step;
  switch (event.kind) {
    case 'start':
      return subject.opening;
    case 'givens':
      return `Each given is a clause of one literal, so it is true at once: ${counted(event.count, 'literal')} on the queue.`;
    case 'derive':
      return `${factText(event.fact, subject)}.`;
    case 'assume':
      return `Suppose that ${subject.claim(event.fact.literal)}. It joins the queue.`;
    case 'visit':
      return visitText(event.fact.literal, subject);
    case 'split':
      return splitText(event, step, subject);
    case 'conflict':
      return `Conflict: ${conflictText(event.firing, subject)}.`;
    case 'learn':
      return `Learn clause L${event.lesson} from the conflict: ${lessonText(event.clause, subject)}.`;
    case 'backjump':
      if (event.isRestart) return `Restart from depth ${event.to}, keeping what has been learnt.`;
      return `Jump back from depth ${event.from} to ${event.to}, where the learnt clause has one literal left.`;
    case 'note':
      return event.text;
    case 'end':
      return endText(event.outcome, step, subject);
  }
}

export interface StepClause {
  readonly title: string;
  readonly literals: Clause;
  /** The literal that the clause makes true. */
  readonly forced?: Literal;
}

function titleOf(firing: Firing, subject: Subject): string {
  return firing.lesson === undefined ? subject.title(firing) : `learnt clause L${firing.lesson}`;
}

/** The clause behind a derived fact, or with no `forced` literal, behind a conflict. Premises come first. */
export function firedClause(firing: Firing, subject: Subject, forced?: Literal): StepClause {
  const literals = groundsOf(firing, subject).map((ground) => negate(ground.literal));
  if (forced !== undefined) literals.push(forced);
  const isLastPremise = (literal: Literal): number => Number(literal === forced && !isPositive(literal));
  literals.sort(
    (a, b) => Number(isPositive(a)) - Number(isPositive(b)) || isLastPremise(a) - isLastPremise(b) || a - b,
  );
  return { title: titleOf(firing, subject), literals, forced };
}

function storedTitle(reason: Reason, literal: Literal, subject: Subject): string {
  const isStored = reason >= 0 && reason < listCount(subject.set.clauses);
  return isStored ? subject.title({ literal, reason, causes: [] }) : 'the one to split';
}

/** The clause that a step is about, if there is one. */
export function clauseOf({ event }: Step, subject: Subject): StepClause | undefined {
  switch (event.kind) {
    case 'derive':
      return firedClause(event.fact, subject, event.fact.literal);
    case 'conflict':
      return firedClause(event.firing, subject);
    case 'split':
      if (event.clause.length === 0) return undefined;
      return { title: storedTitle(event.reason, event.literal, subject), literals: event.clause };
    case 'learn':
      return { title: `learnt clause L${event.lesson}`, literals: event.clause };
    case 'note': {
      if (event.reason === undefined) return undefined;
      const literals = [...listAt(subject.set.clauses, event.reason)];
      return { title: storedTitle(event.reason, literals[0], subject), literals };
    }
    default:
      return undefined;
  }
}

export const disjunction = (clause: Clause, subject: Subject): string =>
  clause.map((literal) => subject.symbol(literal)).join(' ∨ ') || '⊥';

/** The clauses that SplitHornSAT adds in each branch of P1…Pn → Q1…Qm: P1…Pn → Q1; then → Q2…Qm, each → Pi, Q1 →. */
export function branchTexts({ open, literal }: SplitEvent, subject: Subject): [string, string] {
  const chosen = isPositive(literal) ? literal : negate(literal);
  const head = subject.symbol(chosen);
  const premises = open.filter((member) => !isPositive(member)).map((member) => subject.symbol(negate(member)));
  const otherHeads = open.filter((member) => isPositive(member) && member !== chosen);
  const second = [`⊤ → ${disjunction(otherHeads, subject)}`, ...premises.map((name) => `⊤ → ${name}`), `${head} → ⊥`];
  return [`${premises.join(' ∧ ') || '⊤'} → ${head}`, second.join(';  ')];
}
