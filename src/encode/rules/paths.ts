// A layered graph as clauses, after Quimper and Walsh, "Decomposing global grammar constraints" (2007). The true
// nodes and edges are one path. Each needs a neighbour on both sides and each digit needs an edge, so unit propagation
// rules out exactly the digits that lie on no path.

import { type Literal, variableOf } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { type DigitSet, digitsIn, lowest, withoutLowest } from '../../puzzle/digit-set.js';
import { type Cell, cellName, type Layout } from '../../puzzle/layout.js';
import { listed } from '../../support/english.js';
import type { Task } from '../../support/task.js';
import { namesOf, type Scope, TRUE } from './scope.js';
import { DEAD, type Layer, reach, reduce } from './unroll.js';

/** Words for the first `count` things read, and for a step that reads one of `digits` at `index`. */
interface PathWords {
  read(count: number): string;
  step(index: number, digits: DigitSet): string;
}

interface Reader extends Pick<Shapes['automaton'], 'cells' | 'says'> {
  /** For an automaton that reads something other than cells. */
  readonly words?: PathWords;
}

const UNSET: Literal = -1;

/** The edges that read one cell. */
class Span {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly digits: DigitSet[] = [];
  /** For each node at the far end, how many edges enter it. */
  readonly entering: number[];
  /** The digits on some edge, and those on several. */
  used: DigitSet = 0;
  private shared: DigitSet = 0;

  constructor(
    readonly cell: Cell,
    { edges }: Layer,
    next: Layer,
  ) {
    this.entering = next.edges.map(() => 0);
    for (let node = 0; node < edges.length; node++) {
      for (let at = 0; at < edges[node].length; at += 2) this.add(node, edges[node][at], edges[node][at + 1]);
    }
  }

  /** An edge that has one digit, and is the only edge with it, needs no variable but the cell's own. */
  ownLiteral(scope: Scope, edge: number): Literal {
    const digits = this.digits[edge];
    const isOwn = scope.guard === TRUE && withoutLowest(digits) === 0 && (digits & this.shared) === 0;
    return isOwn ? scope.holds(this.cell, lowest(digits)) : UNSET;
  }

  private add(from: number, to: number, digits: DigitSet): void {
    this.from.push(from);
    this.to.push(to);
    this.digits.push(digits);
    this.entering[to]++;
    this.shared |= this.used & digits;
    this.used |= digits;
  }
}

const cellWords = (cells: readonly Cell[], layout: Layout): PathWords => ({
  read: (count) => namesOf(cells.slice(0, count), layout),
  step: (index, digits) => `${cellName(cells[index], layout)} is ${listed(digitsIn(digits), 'or')}`,
});

/** What the digits read so far do, if the path passes through `node`. */
function nodePhrase({ says }: Reader, { states, nodeOf }: Layer, node: number): string {
  const phrases = says && new Set(states.filter((_, at) => nodeOf[at] === node).map(says));
  return phrases && phrases.size <= 3 ? listed([...phrases], 'or') : `follow pattern ${node + 1} of the rule`;
}

/** A literal for each node between two spans. A node with one edge on either side shares that edge's literal. */
function nodeLiterals(
  scope: Scope,
  before: Span,
  layer: Layer,
  after: Span,
  fresh: (node: number) => Literal,
): Literal[] {
  if (layer.edges.length === 1) return [scope.guard];
  const nodes = layer.edges.map(() => UNSET);
  after.from.forEach((node, edge) => {
    if (layer.edges[node].length === 2) nodes[node] = after.ownLiteral(scope, edge);
  });
  before.to.forEach((node, edge) => {
    if (before.entering[node] === 1 && nodes[node] === UNSET) nodes[node] = before.ownLiteral(scope, edge);
  });
  const literals = nodes.map((literal, node) => (literal === UNSET ? fresh(node) : literal));
  scope.atMostOne(literals.filter((_, node) => nodes[node] === UNSET).map(variableOf));
  return literals;
}

function encodeSpan(
  scope: Scope,
  span: Span,
  layer: Layer,
  sources: Literal[],
  targets: Literal[],
  fresh: (edge: number) => Literal,
): void {
  const { cell, from, to, digits } = span;
  const leaving = sources.map((): Literal[] => []);
  const entering = targets.map((): Literal[] => []);
  const reading: Literal[][] = [];
  for (let edge = 0; edge < from.length; edge++) {
    let literal = span.ownLiteral(scope, edge);
    if (literal === UNSET && layer.edges[from[edge]].length === 2) literal = sources[from[edge]];
    if (literal === UNSET) literal = span.entering[to[edge]] === 1 ? targets[to[edge]] : fresh(edge);
    scope.define(literal, [sources[from[edge]]]);
    scope.define(literal, [targets[to[edge]]]);
    if (digits[edge] !== span.used) scope.define(literal, scope.holdsOnly(cell, digits[edge], span.used));
    leaving[from[edge]].push(literal);
    entering[to[edge]].push(literal);
    for (let rest = digits[edge]; rest !== 0; rest = withoutLowest(rest)) {
      reading[lowest(rest)] ??= [];
      reading[lowest(rest)].push(literal);
    }
  }
  for (let node = 0; node < sources.length; node++) scope.define(sources[node], leaving[node]);
  for (let node = 0; node < targets.length; node++) scope.define(targets[node], entering[node]);
  scope.restrict(cell, span.used);
  for (const digit of digitsIn(span.used)) {
    if (reading[digit].length < from.length) scope.demand(scope.holds(cell, digit), reading[digit]);
  }
}

/** Demands a path from the start to one of `ends`, the literals of the last layer's nodes. */
export function* encodePaths(scope: Scope, reader: Reader, layers: readonly Layer[], ends: Literal[]): Task<void> {
  const { read, step } = reader.words ?? cellWords(reader.cells, scope.layout);
  if (layers[0].nodeOf[0] === DEAD) {
    scope.demand(TRUE, []);
    return;
  }
  const spans = reader.cells.map((cell, index) => new Span(cell, layers[index], layers[index + 1]));
  const meaning = (index: number, node: number): string => `${read(index)} ${nodePhrase(reader, layers[index], node)}`;
  let sources = [scope.guard];
  for (const [index, span] of spans.entries()) {
    const freshNode = scope.variables((node) => meaning(index + 1, node));
    const freshEdge = scope.variables((edge) => {
      const last = step(index, span.digits[edge]);
      return index === 0 ? last : `${meaning(index, span.from[edge])}, and then ${last}`;
    });
    const isLast = index === spans.length - 1;
    const targets = isLast ? ends : nodeLiterals(scope, span, layers[index + 1], spans[index + 1], freshNode);
    encodeSpan(scope, span, layers[index], sources, targets, freshEdge);
    sources = targets;
    if (scope.context.isPauseDue()) yield;
  }
}

export function* encodeAutomaton(scope: Scope, automaton: Shapes['automaton']): Task<void> {
  const reached = yield* reach(scope, automaton);
  const layers = yield* reduce(reached, 1, (state) => (automaton.accepts(state) ? 0 : DEAD));
  yield* encodePaths(scope, automaton, layers, [scope.guard]);
}
