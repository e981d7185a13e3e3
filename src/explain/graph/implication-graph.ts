import { nameOf, variableText } from '../../logic/formula.js';
import { isPositive, variableOf } from '../../logic/literal.js';
import { coneOf, factsBehind, groundsOf } from '../../record/cone.js';
import { lastStepOf, recordSearch } from '../../record/record.js';
import { recordFormula } from '../../record/record-formula.js';
import { type Fact, type Firing, factsOf } from '../../record/step.js';
import { range } from '../../support/collections.js';
import { InputError } from '../../support/input-error.js';
import type { Task } from '../../support/task.js';
import { parseCellQuestion } from '../cell-question.js';
import type { FormulaWording } from '../words/formula-wording.js';
import type { PuzzleWording } from '../words/puzzle-wording.js';
import { conflictText, reasonText } from '../words/sentence.js';
import type { Wording } from '../words/wording.js';
import { conflictNode, type Graph, type GraphNode, reasonLabel, refuseIfTooLarge } from './graph.js';

function nodeOf(fact: Fact, wording: Wording): GraphNode {
  const label = `${wording.tag(fact.literal)}\n${reasonText(fact, wording).replace(', ', ',\n')}`;
  if (fact.basis === 'derived') return { label, tone: isPositive(fact.literal) ? 'true' : 'false' };
  return { label, shape: 'box', tone: fact.basis === 'given' ? undefined : 'assumed' };
}

/** The facts behind `goal`, whose own node is `last`. An edge runs through the facts that are not kept. */
function graphOf(
  goal: Firing,
  last: GraphNode,
  wording: Wording,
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

function formulaNodeOf(fact: Fact, wording: Wording): GraphNode {
  const node = nodeOf(fact, wording);
  if (fact.basis !== 'derived') return node;
  return { ...node, label: `${wording.tag(fact.literal)}\n${reasonLabel(fact, wording)}` };
}

/** The graph of some facts, and of the conflict that they lead to. */
function formulaGraph(title: string, wording: Wording, facts: readonly Fact[], conflict?: Firing): Graph {
  const firings = conflict ? [...facts, conflict] : facts;
  refuseIfTooLarge(firings.length, firings.flatMap(({ causes }) => causes).length, 'choose one letter with --cell');
  const nodes = facts.map((fact) => formulaNodeOf(fact, wording));
  if (conflict) nodes.push(conflictNode(conflict, wording));
  const edges = firings.flatMap(({ causes }, to) => causes.map((cause) => ({ from: facts.indexOf(cause), to })));
  return { title, direction: 'right', nodes, edges };
}

/** How one letter got its value. With no letter, all of the last branch, or what its conflict rests on. */
export function* formulaImplications(wording: FormulaWording, letter?: string): Task<Graph> {
  const { formula, isHorn, problem } = wording;
  const variable = range(formula.set.variableCount).find((each) =>
    [nameOf(formula, each), variableText(formula, each)].map(String).includes(letter ?? ''),
  );
  if (letter !== undefined && variable === undefined)
    throw new InputError(`--cell ${letter}: the formula has no such letter`);
  const { trail, conflict } = yield* lastStepOf(recordFormula(formula, isHorn ? 'linear' : 'auto'));
  const asked = factsOf(trail).find(({ literal }) => variableOf(literal) === variable);
  if (letter !== undefined && !asked) throw new InputError(`--cell ${letter}: no clause gives this letter a value`);
  if (asked)
    return formulaGraph(`Why ${wording.claim(asked.literal)}`, wording, [...factsBehind(asked, problem), asked]);
  if (conflict)
    return formulaGraph('What the last conflict rests on', wording, factsBehind(conflict, problem), conflict);
  return formulaGraph('How the model is found', wording, factsOf(trail));
}
