// The links that a position has, and which can follow which. chains.ts looks for paths through them.
import type { Literal } from '../logic/literal.js';
import { remembered } from '../support/collections.js';
import type { ClauseTest } from './covers.js';
import type { Link, Premise } from './deduction.js';
import type { Position } from './position.js';
import { inAny, isWithin, type Mask, overlap } from './sight.js';
import type { Members } from './structure.js';

export interface LinkRule {
  /** The clauses that may be links. */
  readonly suits: ClauseTest;
  /** The clauses in which half of a link may be several places of a value that lie in one further house. */
  readonly hasGroups?: ClauseTest;
  readonly hasOneValue?: boolean;
}

/** A link in one direction: if its first half is false, its second holds. */
export interface Node {
  readonly link: Link;
  /** The first half, if it is more than one candidate. */
  readonly from: Mask | undefined;
  readonly seeingFrom: Mask;
  readonly seeingTo: Mask;
  /** The places of the nodes that can follow: all of their first half are rivals of all of this one's second. */
  readonly next: number[];
}

type Halves = readonly [Literal[], Literal[]];

function cutBy(open: readonly Literal[], half: readonly Literal[]): Halves {
  const inside: Literal[] = [];
  const outside: Literal[] = [];
  for (const literal of open) (half.includes(literal) ? inside : outside).push(literal);
  return inside[0] === open[0] ? [inside, outside] : [outside, inside];
}

/** The ways to cut a value's places in a house in two, so that each half is one place or lies in one further house. */
function halvings({ open }: Premise, { structure, sight }: Position): Halves[] {
  if (open.length === 2) return [cutBy(open, [open[0]])];
  const own = sight.maskOf(open);
  const isNode = (half: readonly Literal[]): boolean =>
    half.length === 1 || (half.length > 1 && !isWithin(sight.seeingAll(half), own));
  // The first place shares another group with its half, or one of the halves is a single place.
  const tried: Halves[] = [];
  for (const { literals } of structure.groupsOf[open[0]]) tried.push(cutBy(open, literals));
  for (const literal of open) tried.push(cutBy(open, [literal]));
  const cuts = new Map<string, Halves>();
  for (const cut of tried) if (isNode(cut[0]) && isNode(cut[1])) cuts.set(cut[0].join(), cut);
  return [...cuts.values()];
}

const latestLinks = (): Map<Members, { premise: Premise; links: Link[] }> => new Map();

/** The links that a clause can be, each in both directions. */
function linksOf(premise: Premise, position: Position): Link[] {
  const { clause, open } = premise;
  const latest = position.note(latestLinks);
  const known = latest.get(clause);
  if (known?.premise === premise) return known.links;
  const links: Link[] = [];
  for (const [from, to] of halvings(premise, position))
    links.push({ clause, open, from, to }, { clause, open, from: to, to: from });
  latest.set(clause, { premise, links });
  return links;
}

function nodesOf(position: Position, { suits, hasGroups }: LinkRule, clauses: readonly Members[]): Node[] {
  const { sight } = position;
  const nodes: Node[] = [];
  for (const clause of clauses) {
    const count = position.countIn(clause);
    const mayBeLink = count === 2 || (count > 2 && clause.origin.family !== 'cell' && hasGroups?.(clause));
    if (!mayBeLink || !suits(clause)) continue;
    for (const link of linksOf(position.premise(clause), position)) {
      const from = link.from.length > 1 ? sight.maskOf(link.from) : undefined;
      nodes.push({ link, from, seeingFrom: sight.seeingAll(link.from), seeingTo: sight.seeingAll(link.to), next: [] });
    }
  }
  return nodes;
}

/** The nodes, each with those that can follow it. */
function linkedNodes(position: Position, rule: LinkRule, clauses: readonly Members[]): Node[] {
  const nodes = nodesOf(position, rule, clauses);
  const { sight } = position;
  const { valueFor } = position.structure;
  const firsts = nodes.map(({ link }) => link.from[0]);
  const byFirst = new Map<Literal, number[]>();
  for (let place = 0; place < firsts.length; place++) remembered(byFirst, firsts[place], () => []).push(place);
  const allFirsts = sight.maskOf(firsts);
  for (const node of nodes) {
    for (const rival of sight.listOf(node.seeingTo, allFirsts)) {
      if (rule.hasOneValue && valueFor[rival] !== valueFor[node.link.to[0]]) continue;
      for (const place of byFirst.get(rival) as number[]) if (canFollow(nodes[place], node)) node.next.push(place);
    }
  }
  return nodes;
}

/** For a node whose first candidate is a rival of all of the second half of `before`. */
const canFollow = ({ link, from }: Node, before: Node): boolean =>
  link.clause !== before.link.clause && (!from || isWithin(from, before.seeingTo));

const latestGraphs = (): Map<LinkRule, Map<readonly Members[], LinkGraph>> => new Map();

export class LinkGraph {
  readonly nodes: readonly Node[];
  private readonly struck: number;
  private readonly reach: Mask[][] = [[]];

  private constructor(position: Position, rule: LinkRule, clauses: readonly Members[]) {
    this.struck = position.struck;
    this.nodes = linkedNodes(position, rule, clauses);
    for (const { seeingTo } of this.nodes) this.reach[0].push(seeingTo);
  }

  /** Techniques with one rule and the same clauses share a graph, for as long as the position stays as it is. */
  static of(position: Position, rule: LinkRule, clauses: readonly Members[] = position.structure.clauses): LinkGraph {
    const byClauses = remembered(position.note(latestGraphs), rule, () => new Map());
    const latest: LinkGraph | undefined = byClauses.get(clauses);
    const graph = latest?.struck === position.struck ? latest : new LinkGraph(position, rule, clauses);
    byClauses.set(clauses, graph);
    return graph;
  }

  /** For each node, the rivals of the last half of some chain that goes `more` links on from it. */
  reachAfter(more: number, none: Mask): readonly Mask[] {
    while (this.reach.length <= more) {
      const shorter = this.reach[this.reach.length - 1];
      const longer: Mask[] = [];
      for (const { next } of this.nodes) {
        // Only a choice of ways on needs a mask of its own.
        if (next.length > 1) longer.push(inAny(none, shorter, next));
        else longer.push(next.length === 1 ? shorter[next[0]] : none);
      }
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
