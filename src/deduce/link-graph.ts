// The links that a position offers to chains, which can follow which, and what they lead to.
import type { Literal } from '../logic/literal.js';
import { groupBy } from '../support/collections.js';
import type { ClauseTest } from './covers.js';
import type { Link, Premise } from './deduction.js';
import type { Position } from './position.js';
import { inAny, inBoth, isWithin, type Mask, overlap, type Sight } from './sight.js';

export interface LinkRule {
  /** The clauses that may be links. */
  readonly suits: ClauseTest;
  /** The clauses in which half of a link may be several places of a value that lie in one further house. */
  readonly hasGroups?: ClauseTest;
  readonly hasOneValue?: boolean;
}

export interface Node {
  readonly link: Link;
  readonly from: Mask;
  readonly seeingFrom: Mask;
  readonly seeingTo: Mask;
  /** The places of the nodes that can follow: all of their first half are rivals of all of this one's second. */
  readonly next: number[];
}

/** The ways to cut a value's places in a house in two, so that each half is one place or lies in one further house. */
function halvings({ open }: Premise, { structure, sight }: Position): Literal[][][] {
  const own = sight.maskOf(open);
  const isNode = (half: readonly Literal[]): boolean =>
    half.length === 1 || (half.length > 1 && !isWithin(sight.seeingAll(half), own));
  const cuts: Literal[][][] = [];
  // The first place is alone in its half, or the other half is, or the first shares another group with its half.
  const halves = structure.groupsOf[open[0]].map((group) =>
    open.filter((other) => structure.groupsOf[other].includes(group)),
  );
  for (const half of [...halves, ...open.map((literal) => [literal])]) {
    const rest = open.filter((literal) => !half.includes(literal));
    const cut = half.includes(open[0]) ? [half, rest] : [rest, half];
    const isNew = !cuts.some(
      ([known]) => known.length === cut[0].length && known.every((each) => cut[0].includes(each)),
    );
    if (isNew && cut.every(isNode)) cuts.push(cut);
  }
  return cuts;
}

function linkedNodes(position: Position, { suits, hasGroups, hasOneValue }: LinkRule): Node[] {
  const { sight } = position;
  const nodes: Node[] = [];
  function add({ clause, open }: Premise, from: readonly Literal[], to: readonly Literal[]): void {
    const link = { clause, open, from, to };
    nodes.push({
      link,
      from: sight.maskOf(from),
      seeingFrom: sight.seeingAll(from),
      seeingTo: sight.seeingAll(to),
      next: [],
    });
  }
  for (const clause of position.structure.clauses) {
    const count = position.countIn(clause);
    if (count < 2 || (count > 2 && (clause.origin.family === 'cell' || !hasGroups?.(clause))) || !suits(clause))
      continue;
    const premise = position.premise(clause);
    for (const [first, second] of count === 2
      ? [[[premise.open[0]], [premise.open[1]]]]
      : halvings(premise, position)) {
      add(premise, first, second);
      add(premise, second, first);
    }
  }
  const { valueFor } = position.structure;
  const byFirst = groupBy(nodes.keys(), (place) => nodes[place].link.from[0]);
  const firsts = sight.maskOf([...byFirst.keys()]);
  for (const { link, seeingTo, next } of nodes) {
    for (const rival of sight.listOf(inBoth(seeingTo, firsts))) {
      if (hasOneValue && valueFor[rival] !== valueFor[link.to[0]]) continue;
      for (const place of byFirst.get(rival) as number[]) {
        if (nodes[place].link.clause !== link.clause && isWithin(nodes[place].from, seeingTo)) next.push(place);
      }
    }
  }
  return nodes;
}

export class LinkGraph {
  readonly nodes: readonly Node[];
  private readonly reach: Mask[][] = [[]];

  private constructor(position: Position, rule: LinkRule) {
    this.nodes = linkedNodes(position, rule);
    for (const { seeingTo } of this.nodes) this.reach[0].push(seeingTo);
  }

  private static readonly known = new WeakMap<Position, { sight: Sight; byRule: Map<LinkRule, LinkGraph> }>();

  /** Techniques with one rule share a graph, for as long as the position stays as it is. */
  static of(position: Position, rule: LinkRule): LinkGraph {
    const { sight } = position;
    const known = LinkGraph.known.get(position);
    const byRule = known?.sight === sight ? known.byRule : new Map<LinkRule, LinkGraph>();
    const graph = byRule.get(rule) ?? new LinkGraph(position, rule);
    LinkGraph.known.set(position, { sight, byRule: byRule.set(rule, graph) });
    return graph;
  }

  /** For each node, the rivals of the last half of some chain that goes `more` links on from it. */
  reachAfter(more: number, none: Mask): readonly Mask[] {
    while (this.reach.length <= more) {
      const shorter = this.reach[this.reach.length - 1];
      const longer: Mask[] = [];
      for (const { next } of this.nodes)
        longer.push(next.length > 1 ? inAny(none, shorter, next) : next.length === 1 ? shorter[next[0]] : none);
      this.reach.push(longer);
    }
    return this.reach[more];
  }

  /** The first `most` chains that go `more` links on from `first`, and end in a rival of something in `wanted`. */
  chainsTo(wanted: Mask, first: number, more: number, most: number): Node[][] {
    const found: Node[][] = [];
    const chain: Node[] = [];
    const follow = (place: number, left: number): void => {
      if (found.length === most || !overlap(this.reach[left][place], wanted)) return;
      chain.push(this.nodes[place]);
      if (left === 0) found.push(chain.slice());
      else for (const next of this.nodes[place].next) follow(next, left - 1);
      chain.pop();
    };
    follow(first, more);
    return found;
  }
}
