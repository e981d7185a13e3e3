// The implication graph of one conflict of the learning driver, cut at its first unique implication point (UIP): the
// latest fact through which every path from the last assumption to the conflict runs.
import type { Clause } from '../../logic/clause-set.js';
import { isPositive, negate } from '../../logic/literal.js';
import { coneOf, inTrailOrder } from '../../record/cone.js';
import { recordSearch } from '../../record/record.js';
import { type Fact, type Firing, factsOf, type Step } from '../../record/step.js';
import { listed, plural, wrappedText } from '../../support/english.js';
import { InputError } from '../../support/input-error.js';
import type { Task } from '../../support/task.js';
import type { Wording } from '../words/wording.js';
import { conflictNode, type Graph, type GraphEdge, type GraphNode, reasonLabel, refuseIfTooLarge } from './graph.js';

/** Past this many facts, those that the cut does not need are left out. */
const MOST_IN_FULL = 30;
/** A page has more room downwards. */
const MOST_SIDEWAYS = 10;
const LABEL_WIDTH = 56;

interface NumberedConflict {
  readonly step: Step;
  readonly firing: Firing;
  /** Missing for a conflict that rests on no assumption. */
  readonly learnt?: Clause;
}

function* findConflict(wording: Wording, number: number): Task<NumberedConflict> {
  let found: NumberedConflict | undefined;
  let conflicts = 0;
  for (const step of recordSearch(wording.problem, 'learning')) {
    if (!step) {
      yield;
      continue;
    }
    const { event } = step;
    conflicts = step.tally.conflicts;
    if (found) return event.kind === 'learn' && event.clause.length > 0 ? { ...found, learnt: event.clause } : found;
    if (event.kind === 'conflict' && conflicts === number) found = { step, firing: event.firing };
  }
  const count = conflicts === 0 ? 'no conflict' : `only ${plural(conflicts, 'conflict')}`;
  throw new InputError(`there is no conflict ${number}: learning meets ${count} here`);
}

/** For each fact of the trail, the assumptions up to it. */
function depthsOn(trail: Fact | undefined): Map<Fact, number> {
  const depths = new Map<Fact, number>();
  let depth = 0;
  for (const fact of factsOf(trail)) {
    if (fact.basis === 'guess' || fact.basis === 'alternative') depth++;
    depths.set(fact, depth);
  }
  return depths;
}

/** Replaces the latest fact by its causes until one fact of the last depth is left. The replaced ones lie beyond the cut. */
function firstUipCut({ causes }: Firing, isOfLastDepth: (fact: Fact) => boolean): { uip: Fact; beyond: Set<Fact> } {
  const beyond = new Set<Fact>();
  const frontier = new Set(causes.filter(isOfLastDepth));
  for (;;) {
    const latest = inTrailOrder([...frontier])[frontier.size - 1];
    if (frontier.size === 1) return { uip: latest, beyond };
    frontier.delete(latest);
    beyond.add(latest);
    for (const cause of latest.causes.filter(isOfLastDepth)) frontier.add(cause);
  }
}

function cutLabel(learnt: Clause, crossing: readonly Fact[], wording: Wording): string {
  const clause = learnt.map((literal) => wording.tag(literal)).join(' ∨ ');
  const dropped = crossing
    .filter(({ literal }) => !learnt.includes(negate(literal)))
    .map(({ literal }) => wording.tag(literal));
  const added = learnt
    .map(negate)
    .filter((literal) => !crossing.some((fact) => fact.literal === literal))
    .map((literal) => wording.tag(literal));
  const lines = ['Beyond the first-UIP cut', `Learnt: ${clause}`];
  if (added.length > 0)
    lines.push(
      `It takes in ${listed(added, 'and', 6)} in place of the candidates that ${added.length > 1 ? 'they rule' : 'it rules'} out.`,
    );
  if (dropped.length > 0) {
    lines.push(`It leaves out ${listed(dropped, 'and', 6)}: the rest imply ${dropped.length > 1 ? 'them' : 'it'}.`);
  }
  return lines.flatMap((line) => wrappedText(line, LABEL_WIDTH)).join('\n');
}

type FactTest = (fact: Fact) => boolean;

/** The facts that a picture shows. */
interface View {
  readonly facts: readonly Fact[];
  readonly hasCausesDrawn: FactTest;
}

const always = (): boolean => true;

function viewOf({ causes }: Firing, hasCausesDrawn: FactTest, isShown: FactTest): View {
  const facts = coneOf(causes, (fact) => (hasCausesDrawn(fact) ? fact.causes : []));
  return { facts: inTrailOrder(facts.filter(isShown)), hasCausesDrawn };
}

function nodeOf(fact: Fact, depth: number, isUip: boolean, wording: Wording): GraphNode {
  const name = wrappedText(wording.tag(fact.literal), LABEL_WIDTH / 2).join('\n');
  const heading = `${name} @${depth}${isUip ? ', first UIP' : ''}`;
  const tone = isPositive(fact.literal) ? 'true' : 'false';
  if (fact.basis === 'derived') return { label: `${heading}\n${reasonLabel(fact, wording)}`, tone, shape: 'round' };
  if (fact.basis === 'given') return { label: `${heading}\ngiven`, tone, shape: 'box' };
  return { label: `${heading}\nassumed`, tone: 'assumed', shape: 'box' };
}

export function* conflictGraph(wording: Wording, number: number): Task<Graph> {
  const { step, firing, learnt } = yield* findConflict(wording, number);
  const depths = depthsOn(step.trail);
  const depthOf = (fact: Fact): number => depths.get(fact) ?? 0;
  const lastDepth = Math.max(0, ...firing.causes.map(depthOf));
  const isOfLastDepth = (fact: Fact): boolean => depthOf(fact) === lastDepth;
  const cut = learnt && firstUipCut(firing, isOfLastDepth);
  const isBeyond = (fact: Fact): boolean => cut?.beyond.has(fact) ?? true;
  const bearsOnCut = (fact: Fact): boolean => !cut || depthOf(fact) > 0;
  const full = viewOf(firing, always, always);
  const fitting = [full, viewOf(firing, isOfLastDepth, bearsOnCut)].find(({ facts }) => facts.length <= MOST_IN_FULL);
  const view = fitting ?? viewOf(firing, isBeyond, bearsOnCut);
  const { facts, hasCausesDrawn } = view;
  const places = new Map(facts.map((fact, place) => [fact, place]));

  const edgesInto = ({ causes }: Firing, to: number, isInside: boolean): GraphEdge[] =>
    causes.flatMap((cause) => {
      const from = places.get(cause);
      return from === undefined ? [] : { from, to, isCut: cut && isInside && !isBeyond(cause) };
    });
  const edges = [
    ...facts.flatMap((fact, to) => (hasCausesDrawn(fact) ? edgesInto(fact, to, isBeyond(fact)) : [])),
    ...edgesInto(firing, facts.length, true),
  ];
  refuseIfTooLarge(facts.length + 1, edges.length, 'choose another conflict');
  const nodes = [
    ...facts.map((fact) => nodeOf(fact, depthOf(fact), fact === cut?.uip, wording)),
    conflictNode(firing, wording),
  ];
  const direction = facts.length > MOST_SIDEWAYS ? 'down' : 'right';
  const shown = view === full ? '' : `\nLeft out: ${cut ? 'depth 0, and ' : ''}the causes of earlier facts`;
  if (!cut)
    return {
      title: `Conflict ${number} rests on no assumption, so there is no solution`,
      direction,
      nodes,
      edges,
    };
  const crossing = [...new Set(edges.filter(({ isCut }) => isCut).map(({ from }) => facts[from]))];
  const members = [...facts.flatMap((fact, place) => (isBeyond(fact) ? place : [])), facts.length];
  const title = `Conflict ${number}, at depth ${lastDepth}. @ gives the depth, and dashed edges cross the cut${shown}`;
  return { title, direction, nodes, edges, frame: { label: cutLabel(learnt, crossing, wording), members } };
}
