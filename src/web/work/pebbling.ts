// The pebbling graph of a Horn formula, laid out, with a pebble on each letter that is true so far.
import { Graph, layout } from '@dagrejs/dagre';
import { pebblingGraph } from '../../explain/graph/pebbling-graph.js';
import type { FormulaWording } from '../../explain/words/formula-wording.js';
import { literalCount } from '../../logic/clause-set.js';
import { variableText } from '../../logic/formula.js';
import { type Literal, positive } from '../../logic/literal.js';
import type { Assignment } from '../../record/assignment.js';
import { range, remembered } from '../../support/collections.js';
import type { ClauseWindow } from '../../watch/panes/clause-list.js';

/** A larger graph could not be read in the room that it has. */
const MOST_LETTERS = 40;
const MOST_LITERALS = 160;
const VERTEX_HEIGHT = 36;
const CHARACTER_WIDTH = 9;
/** `pebblingGraph` puts these two before the letters. */
const [VERUM, FALSUM] = [0, 1];

interface Point {
  readonly x: number;
  readonly y: number;
}

interface Vertex extends Point {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** Missing for T and F. */
  readonly literal?: Literal;
}

interface Edge {
  /** That of its clause. */
  readonly label: string;
  readonly labelAt: Point;
  readonly points: readonly Point[];
}

interface LaidOut {
  readonly width: number;
  readonly height: number;
  readonly vertices: readonly Vertex[];
  readonly edges: readonly Edge[];
}

export interface DrawnGraph extends LaidOut {
  /** For each vertex, whether it has a pebble. */
  readonly pebbles: readonly boolean[];
  /** The labels of the clauses that the step is about. */
  readonly current: readonly string[];
}

function laidOut({ formula }: FormulaWording): LaidOut {
  const { nodes, edges } = pebblingGraph(formula);
  const literals = new Map(
    range(formula.set.variableCount).map((each) => [variableText(formula, each), positive(each)]),
  );
  const names = nodes.map(({ label }) => label.split('\n')[0]);
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: 18, ranksep: 34, edgesep: 12, marginx: 6, marginy: 6 });
  for (const [index, { length }] of names.entries()) {
    const width = Math.max(VERTEX_HEIGHT, CHARACTER_WIDTH * (length + 2));
    graph.setNode(String(index), { width, height: VERTEX_HEIGHT });
  }
  for (const [index, { from, to }] of edges.entries()) {
    graph.setEdge(String(from), String(to), { width: 22, height: 16, labelpos: 'c' }, String(index));
  }
  layout(graph);
  return {
    width: graph.graph().width,
    height: graph.graph().height,
    vertices: names.map((name, index) => {
      const { x, y, width, height } = graph.node(String(index));
      return { name, x, y, width, height, literal: index > FALSUM ? literals.get(name) : undefined };
    }),
    edges: edges.map(({ from, to, label }, index) => {
      const { x, y, points } = graph.edge(String(from), String(to), String(index));
      return { label: `C${label}`, labelAt: { x, y }, points };
    }),
  };
}

const layouts = new WeakMap<FormulaWording, LaidOut>();

/** A string says why there is no graph. */
export function pebblingAt(
  wording: FormulaWording,
  assignment: Assignment,
  { rows }: ClauseWindow,
): DrawnGraph | string {
  const { set } = wording.formula;
  if (!wording.isHorn) return 'Only a Horn formula has a pebbling graph, and this one has a clause with several heads.';
  if (set.variableCount > MOST_LETTERS || literalCount(set) > MOST_LITERALS)
    return 'The graph of this formula is too large to read here. hornsplit graph draws larger ones.';
  const graph = remembered(layouts, wording, () => laidOut(wording));
  const isRefuted = rows.some(({ state }) => state === 'fails');
  const pebbles = graph.vertices.map(({ literal }, index) =>
    literal === undefined ? index === VERUM || isRefuted : assignment.isTrue(literal),
  );
  return { ...graph, pebbles, current: rows.filter(({ isCurrent }) => isCurrent).map(({ label }) => label) };
}
