import { isPositive } from '../../logic/literal.js';
import { coneOf, factsBehind, groundsOf } from '../../record/cone.js';
import { lastStepOf, recordSearch } from '../../record/record.js';
import type { Fact, Firing } from '../../record/step.js';
import type { Task } from '../../support/task.js';
import { parseCellQuestion } from '../cell-question.js';
import type { PuzzleWording } from '../words/puzzle-wording.js';
import { conflictText, reasonText } from '../words/sentence.js';
import { type Graph, type GraphNode, refuseIfTooLarge } from './graph.js';

function nodeOf(fact: Fact, wording: PuzzleWording): GraphNode {
  const label = `${wording.tag(fact.literal)}\n${reasonText(fact, wording).replace(', ', ',\n')}`;
  if (fact.basis === 'derived') return { label, tone: isPositive(fact.literal) ? 'true' : 'false' };
  return { label, shape: 'box', tone: fact.basis === 'given' ? undefined : 'assumed' };
}

/** The facts behind `goal`, whose own node is `last`. An edge runs through the facts that are not kept. */
function graphOf(
  goal: Firing,
  last: GraphNode,
  wording: PuzzleWording,
  isKept: (fact: Fact) => boolean,
): Omit<Graph, 'title'> {
  const facts = factsBehind(goal, wording.problem).filter(isKept);
  const indexes = new Map(facts.map((fact, index) => [fact, index]));
  const edges = [...facts, goal].flatMap((firing, to) => {
    const reached = coneOf(groundsOf(firing, wording.problem), (fact) =>
      isKept(fact) ? [] : groundsOf(fact, wording.problem),
    );
    return reached.flatMap((fact) => (isKept(fact) ? { from: indexes.get(fact) ?? 0, to } : []));
  });
  return { direction: 'right', nodes: [...facts.map((fact) => nodeOf(fact, wording)), last], edges };
}

/** Past this many nodes, the eliminations are left out and the placements stand for them. */
const MOST_IN_FULL = 60;

/** The reasons for a cell (`r7c5`, or `r7c5=3`) back to the givens. With no solution, those of the last conflict. */
export function* implicationGraph(wording: PuzzleWording, cell: string): Task<Graph> {
  const answerOn = parseCellQuestion(cell, wording.problem);
  const last = yield* lastStepOf(recordSearch(wording.problem));
  const { conflict } = last;
  const fact = conflict ? undefined : answerOn(last);
  const goal = fact ?? (conflict as Firing);
  const node: GraphNode = fact ? nodeOf(fact, wording) : { label: conflictText(goal, wording), tone: 'conflict' };
  const isFull = factsBehind(goal, wording.problem).length <= MOST_IN_FULL;
  const graph = graphOf(goal, node, wording, (each) => isFull || each.basis !== 'derived' || isPositive(each.literal));
  refuseIfTooLarge(
    graph.nodes.length,
    graph.edges.length,
    'choose a cell that is filled earlier, or use explain --cell',
  );
  const title = fact ? `Why ${wording.claim(fact.literal)}` : 'Why there is no solution';
  return { ...graph, title: isFull ? title : `${title} (placements only)` };
}
