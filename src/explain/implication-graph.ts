import { isPositive } from '../logic/literal.js';
import type { Task } from '../support/task.js';
import { parseCellQuestion } from './cell-question.js';
import { type Graph, type GraphNode, refuseIfTooLarge } from './graph/graph.js';
import { factsBehind } from './reasons.js';
import { recordSearch } from './run/record.js';
import type { Fact, Firing } from './run/step.js';
import type { PuzzleSubject } from './words/puzzle-subject.js';
import { conflictText, reasonText } from './words/sentence.js';
import { groundsOf } from './words/subject.js';
import { lastStepOf } from './worked-steps.js';

function nodeOf(fact: Fact, subject: PuzzleSubject): GraphNode {
  const label = `${subject.tag(fact.literal)}\n${reasonText(fact, subject).replace(', ', ',\n')}`;
  if (fact.basis === 'derived') return { label, tone: isPositive(fact.literal) ? 'true' : 'false' };
  return { label, shape: 'box', tone: fact.basis === 'given' ? undefined : 'assumed' };
}

/** The facts behind `goal`, whose own node is `last`. An edge runs through the facts that are not kept. */
function graphOf(
  goal: Firing,
  last: GraphNode,
  subject: PuzzleSubject,
  isKept: (fact: Fact) => boolean,
): Omit<Graph, 'title'> {
  const facts = factsBehind(goal, subject).filter(isKept);
  const indexes = new Map(facts.map((fact, index) => [fact, index]));
  const edges = [...facts, goal].flatMap((firing, to) => {
    const reached = new Set(groundsOf(firing, subject));
    for (const fact of reached) if (!isKept(fact)) for (const ground of groundsOf(fact, subject)) reached.add(ground);
    return [...reached].flatMap((fact) => (isKept(fact) ? { from: indexes.get(fact) ?? 0, to } : []));
  });
  return { direction: 'right', nodes: [...facts.map((fact) => nodeOf(fact, subject)), last], edges };
}

/** Past this many nodes, the eliminations are left out and the placements stand for them. */
const MOST_IN_FULL = 60;

/** The reasons for a cell (`r7c5`, or `r7c5=3`) back to the givens. With no solution, those of the last conflict. */
export function* implicationGraph(subject: PuzzleSubject, cell: string): Task<Graph> {
  const answerOn = parseCellQuestion(cell, subject);
  const last = yield* lastStepOf(recordSearch(subject));
  const { conflict } = last;
  const fact = conflict ? undefined : answerOn(last);
  const goal = fact ?? (conflict as Firing);
  const node: GraphNode = fact ? nodeOf(fact, subject) : { label: conflictText(goal, subject), tone: 'conflict' };
  const isFull = factsBehind(goal, subject).length <= MOST_IN_FULL;
  const graph = graphOf(goal, node, subject, (each) => isFull || each.basis !== 'derived' || isPositive(each.literal));
  refuseIfTooLarge(
    graph.nodes.length,
    graph.edges.length,
    'choose a cell that is filled earlier, or use explain --cell',
  );
  const title = fact ? `Why ${subject.claim(fact.literal)}` : 'Why there is no solution';
  return { ...graph, title: isFull ? title : `${title} (placements only)` };
}
