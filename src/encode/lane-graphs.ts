// The rules of a variant as layered graphs, for the lanes. These are the graphs that rules/paths.ts turns into clauses.
import { MOST_GRAPH_NODES, MOST_GRAPH_WORDS } from '../lanes/kernel/constants.js';
import type { Graph } from '../lanes/table.js';
import type { Automaton, Shapes, Terms } from '../puzzle/constraint.js';
import { allDigits, type DigitSet, has, only, subsets } from '../puzzle/digit-set.js';
import { gridCells } from '../puzzle/geometry.js';
import { type Cell, digitsOf, type Layout, valueOfDigit } from '../puzzle/layout.js';
import { allConstraints, type StatedRule, statedRules } from '../puzzle/rule-types.js';
import { pairsOf, successive } from '../support/collections.js';
import { InputError } from '../support/input-error.js';
import { finish } from '../support/task.js';
import { Encoder } from './encoder.js';
import { addendsOf, cageOf } from './rules/addends.js';
import { adderFor } from './rules/adder.js';
import { RuleContext } from './rules/context.js';
import { impliedRules } from './rules/encode-rules.js';
import { Scope } from './rules/scope.js';
import { DEAD, type Reached, reach, reduce } from './rules/unroll.js';
import { cellVariableCount, variableFor } from './variables.js';

/** With more edges than this, a round of the lanes costs more than it gains on learning. */
const MOST_EDGES = 40_000;
const MOST_STATES_IN_LAYER = 300;
const MOST_SETS = 130;
/** About what a graph takes besides its edges, for each cell and digit. */
const WORDS_OF_A_STEP = 6;

/** Thrown for a rule that is too large, or that plainly cannot hold. The drivers then take the puzzle alone. */
class Unsuited extends Error {}

class GraphWriter {
  readonly graphs: Graph[] = [];
  private edges = 0;
  private words = 0;
  private readonly layout: Layout;
  /** For each cell, those that a graph or a house keeps apart from it already. */
  private readonly covered: Set<Cell>[];

  constructor(private readonly scope: Scope) {
    this.layout = scope.layout;
    this.covered = gridCells(this.layout).map(() => new Set());
    for (const { cells } of this.layout.houses) this.noteCovered(cells);
  }

  /** Comes last. A graph of one cell rules its digit out of the cells that nothing else has kept apart from it. */
  addRestOfDistinct(): void {
    for (const cell of gridCells(this.layout)) {
      const rivals = this.scope.context.seeingAll([cell]).filter((other) => !this.covered[cell].has(other));
      if (rivals.length === 0) continue;
      const sets = digitsOf(this.layout).map(only);
      const reached = this.reached([cell], { start: 0, next: (_, digit) => only(digit) });
      this.addGraph([cell], reached, (set) => sets.indexOf(set), {
        sets,
        crossings: [{ elsewhere: [], rivals }],
        blamed: [],
      });
    }
  }

  private noteCovered(cells: readonly Cell[]): void {
    for (const cell of cells) for (const other of cells) this.covered[cell].add(other);
  }

  addDigits({ cell, allows }: Shapes['digits']): void {
    this.addAutomaton([cell], { start: 0, next: (_, digit) => (allows(digit) ? 0 : undefined) });
  }

  /** A full set of cells is a square of the table. A smaller one waits for `addRestOfDistinct`. */
  addDistinct(cells: readonly Cell[]): void {
    if (new Set(cells).size < cells.length) throw new Unsuited();
    if (cells.length === this.layout.valueCount) this.noteCovered(cells);
  }

  addPair({ first, second, allows }: Shapes['pair']): void {
    const next = (before: number, digit: number, index: number): number | undefined => {
      if (index === 0) return digit;
      return allows(before, digit) ? 0 : undefined;
    };
    this.addAutomaton([first, second], { start: 0, next });
  }

  /** The state is whether the clause is satisfied. */
  addClause({ premises, heads }: Shapes['clause']): void {
    const cells = [...new Set([...premises, ...heads].map(({ cell }) => cell))];
    const satisfies = (cell: Cell, digit: number): boolean =>
      premises.some((each) => each.cell === cell && each.digit !== digit) ||
      heads.some((each) => each.cell === cell && each.digit === digit);
    const next = (state: number, digit: number, index: number): number =>
      state | Number(satisfies(cells[index], digit));
    this.addAutomaton(cells, { start: 0, next, accepts: (state) => state === 1 });
  }

  addSum(sum: Shapes['sum']): void {
    const { total, isDistinct } = sum;
    const addends = addendsOf(this.scope, sum, isDistinct);
    const cage = cageOf(addends);
    if (cage && cage.length > 1) {
      this.addSets(cage, [...subsets(allDigits(this.layout), cage.length, total)]);
      return;
    }
    const { cells, reached, sumOf } = finish(adderFor(this.scope, addends, { least: total, most: total }));
    this.addGraph(cells, reached, (state) => (sumOf(state) === total ? 0 : DEAD));
  }

  addEqualSums(sums: readonly Terms[]): void {
    const weightsOf = ({ cells, weights }: Terms, sign: number): number[] =>
      cells.map((_, index) => sign * (weights?.[index] ?? 1));
    for (const [first, second] of successive(sums))
      this.addSum({
        cells: [...first.cells, ...second.cells],
        weights: [...weightsOf(first, 1), ...weightsOf(second, -1)],
        total: 0,
      });
  }

  /** The state is the digits read so far. Each set is an end of its own, so the kernel sees which digits must be used. */
  addSets(cells: readonly Cell[], sets: readonly DigitSet[]): void {
    const { context } = this.scope;
    const areApart = pairsOf(cells).every(([first, second]) => context.sees(first, second));
    const next = (read: DigitSet, digit: number): DigitSet | undefined => {
      const more = read | only(digit);
      return (areApart && more === read) || !sets.some((set) => (more & ~set) === 0) ? undefined : more;
    };
    const crossings = this.layout.houses
      .filter((house) => cells.filter((cell) => house.cells.includes(cell)).length > 1)
      .map((house) => ({
        elsewhere: cells.filter((cell) => !house.cells.includes(cell)),
        rivals: house.cells.filter((cell) => !cells.includes(cell)),
      }));
    this.addGraph(cells, this.reached(cells, { start: 0, next }), (read) => sets.indexOf(read), {
      sets,
      crossings,
      blamed: cells,
    });
    if (areApart) this.noteCovered(cells);
  }

  addAutomaton(cells: readonly Cell[], automaton: Pick<Automaton, 'start' | 'next'> & Partial<Automaton>): void {
    this.addGraph(cells, this.reached(cells, automaton), (state) => ((automaton.accepts?.(state) ?? true) ? 0 : DEAD));
  }

  private reached(cells: readonly Cell[], { start, next }: Pick<Automaton, 'start' | 'next'>): Reached[] {
    const reached = finish(reach(this.scope, { cells, start, next }, MOST_STATES_IN_LAYER));
    if (reached.length <= cells.length) throw new Unsuited();
    return reached;
  }

  /** `endOf` gives the index of the end that a last state belongs to, or `DEAD`. */
  private addGraph(
    cells: readonly Cell[],
    reached: readonly Reached[],
    endOf: (state: number) => number,
    { sets, crossings, blamed }: { sets: readonly DigitSet[] } & Pick<Graph, 'crossings' | 'blamed'> = {
      sets: [0],
      crossings: [],
      blamed: [],
    },
  ): void {
    const { layout } = this;
    const layers = finish(reduce(reached, sets.length, endOf));
    if (layers[0].nodeOf[0] === DEAD) throw new Unsuited();
    const steps: Graph['steps'][number][] = [];
    let first = 0;
    for (const [index, cell] of cells.entries()) {
      const { edges: leaving } = layers[index];
      for (const digit of digitsOf(layout)) {
        const edges = edgesWith(digit, leaving, first);
        steps.push({ variable: variableFor(cell, valueOfDigit(digit, layout), layout), edges });
        this.edges += edges.length / 2;
      }
      first += leaving.length;
    }
    this.words += WORDS_OF_A_STEP * steps.length + sets.length + crossings.length * 2 * cells.length;
    if (this.edges > MOST_EDGES || this.edges + this.words > MOST_GRAPH_WORDS || first + sets.length > MOST_GRAPH_NODES)
      throw new Unsuited();
    this.graphs.push({ firstEnd: first, steps, ends: sets.map((set) => set >> layout.lowestDigit), crossings, blamed });
  }
}

/** The edges of a layer that read `digit`. Its nodes are numbered from `first`, and those of the next layer follow them. */
function edgesWith(digit: number, leaving: readonly (readonly number[])[], first: number): number[] {
  const edges: number[] = [];
  for (let node = 0; node < leaving.length; node++) {
    const own = leaving[node];
    for (let at = 0; at < own.length; at += 2)
      if (has(own[at + 1], digit)) edges.push(first + node, first + leaving.length + own[at]);
  }
  return edges;
}

function setsOf({ sets, allows }: Shapes['set']): DigitSet[] {
  const allowed = [...sets].filter((set) => allows?.(set) ?? true);
  if (allowed.length > MOST_SETS) throw new Unsuited();
  return allowed;
}

/** The shapes that have graphs. */
const WRITERS: { readonly [Name in keyof Shapes]?: (writer: GraphWriter, constraint: Shapes[Name]) => void } = {
  digits: (writer, constraint) => writer.addDigits(constraint),
  distinct: (writer, { cells }) => writer.addDistinct(cells),
  pair: (writer, constraint) => writer.addPair(constraint),
  clause: (writer, constraint) => writer.addClause(constraint),
  set: (writer, constraint) => writer.addSets(constraint.cells, setsOf(constraint)),
  sum: (writer, constraint) => writer.addSum(constraint),
  equalSums: (writer, { sums }) => writer.addEqualSums(sums),
  automaton: (writer, constraint) => writer.addAutomaton(constraint.cells, constraint),
};

function write<Name extends keyof Shapes>(writer: GraphWriter, constraint: { shape: Name } & Shapes[Name]): void {
  WRITERS[constraint.shape]?.(writer, constraint);
}

/** What the rules say beyond their full sets of different cells. Undefined if the lanes cannot take them. */
export function laneGraphs(layout: Layout, stated: readonly StatedRule[]): Graph[] | undefined {
  if (stated.length === 0) return [];
  const constraints = allConstraints(stated);
  if (!constraints.every(({ shape }) => shape in WRITERS)) return undefined;
  const context = new RuleContext(new Encoder(cellVariableCount(layout), undefined), layout, 'none', false);
  for (const constraint of constraints) if (constraint.shape === 'distinct') context.keepApart(constraint.cells);
  const [[firstRule]] = stated;
  const writer = new GraphWriter(new Scope(context, firstRule, context.open));
  try {
    for (const constraint of constraints) write(writer, constraint);
    for (const constraint of allConstraints(statedRules(impliedRules(context, stated), layout)))
      write(writer, constraint);
    writer.addRestOfDistinct();
    return writer.graphs;
  } catch (error) {
    if (error instanceof Unsuited || error instanceof InputError) return undefined;
    throw error;
  }
}
