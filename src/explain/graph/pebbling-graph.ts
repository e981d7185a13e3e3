// Dowling and Gallier's graph G_A: each clause is a bundle of edges, from its premises (or T) to its head (or F).

import { headsOf } from '../../horn/marks.js';
import { pebble, premisesOf, refutation } from '../../horn/pebbling.js';
import { clauseNumber, type Formula, variableText } from '../../logic/formula.js';
import { InputError } from '../../support/input-error.js';
import { type Graph, type GraphEdge, type GraphNode, MOST_NODES, refuseIfTooLarge } from './graph.js';

export interface PebblingView {
  /** Draw G′_A, on which `call-by-need` works. */
  readonly isReversed?: boolean;
  /** Draw only the clauses of the shortest refutation. */
  readonly isRefutationOnly?: boolean;
}

const VERUM = -1;

/** The graph of a Horn formula. A pebbled vertex shows its shortest length, and a refutation's edges are bold. */
export function pebblingGraph(formula: Formula, { isReversed, isRefutationOnly }: PebblingView = {}): Graph {
  const { set } = formula;
  const falsum = set.variableCount;
  const heads = headsOf(set);
  const { lengths, reasons } = pebble(set);
  const used = lengths[falsum] > 0 ? refutation(set, reasons[falsum], reasons) : new Int32Array(0);
  if (isRefutationOnly && used.length === 0)
    throw new InputError('the formula is satisfiable, so it has no refutation');
  const advice =
    used.length > 0 && used.length < MOST_NODES && !isRefutationOnly
      ? `--refutation draws just the ${used.length} clauses that refute the formula`
      : 'draw a smaller formula, or list the pebbling with analyze';

  function nodeFor(vertex: number): GraphNode {
    if (vertex === VERUM) return { label: 'T', shape: 'box', tone: 'true' };
    const name = vertex === falsum ? 'F' : variableText(formula, vertex);
    const shape = vertex === falsum ? 'box' : 'round';
    if (lengths[vertex] === 0) return { label: name, shape };
    return { label: `${name}\nlength ${lengths[vertex]}`, shape, tone: vertex === falsum ? 'conflict' : 'true' };
  }

  const indexes = new Map([VERUM, falsum].map((vertex, index) => [vertex, index]));
  function indexOf(vertex: number): number {
    const index = indexes.get(vertex) ?? indexes.size;
    indexes.set(vertex, index);
    return index;
  }
  const edges: GraphEdge[] = [];
  for (const clause of isRefutationOnly ? used : heads.keys()) {
    const premises = premisesOf(set, clause);
    const looks = { label: String(clauseNumber(formula, clause)), isBold: used.includes(clause) };
    for (const premise of premises.length > 0 ? premises : [VERUM]) {
      const from = indexOf(premise);
      const to = indexOf(heads[clause]);
      edges.push(isReversed ? { from: to, to: from, ...looks } : { from, to, ...looks });
      refuseIfTooLarge(indexes.size, edges.length, advice);
    }
  }
  const title = `${isReversed ? 'Reversed pebbling' : 'Pebbling'} graph; edges carry clause numbers`;
  return { title, direction: 'right', nodes: [...indexes.keys()].map(nodeFor), edges };
}
