// The second idea: a chain in which two-way clauses and at-most-one groups alternate. It is unit propagation with no
// side branches: if the first end is false, the last is true. So a rival of both ends is false.

import type { Finding, Link } from './deduction.js';
import { LinkGraph, type LinkRule, type Node } from './link-graph.js';
import type { Position } from './position.js';
import { inAny, inBoth, isWithin, type Mask, overlap, without } from './sight.js';

const MOST_LINKS = 30;

export type ShapeTest = (links: readonly Link[], position: Position) => boolean;

const linksIn = (chain: readonly Node[]): Link[] => chain.map(({ link }) => link);

function findingOf(chain: readonly Node[], { sight }: Position): Finding {
  const links = linksIn(chain);
  const eliminations = sight.listOf(chain[0].seeingFrom, chain[chain.length - 1].seeingTo);
  return { placements: [], eliminations, because: links, pattern: { shape: 'chain', links } };
}

/** Every chain of `length` links that removes something, and has the shape. */
export function shapedChains(position: Position, graph: LinkGraph, length: number, fits: ShapeTest): Finding[] {
  const reach = graph.reachAfter(length - 1, position.sight.maskOf([]));
  const findings: Finding[] = [];
  for (let first = 0; first < reach.length; first++) {
    const { seeingFrom } = graph.nodes[first];
    if (!overlap(seeingFrom, reach[first])) continue;
    for (const chain of graph.chainsTo(seeingFrom, first, length - 1, Number.POSITIVE_INFINITY)) {
      if (fits(linksIn(chain), position)) findings.push(findingOf(chain, position));
    }
  }
  return findings;
}

/** A finder of two links on one value. It skips a value that has lost no candidate since it last gave nothing. */
export function twoLinks(rule: LinkRule, fits: ShapeTest): (position: Position) => Finding[] {
  const fruitless = ({ struckOfValue }: Position): Int32Array => struckOfValue.map(() => -1);
  return (position) => {
    const known = position.note(fruitless);
    const findings: Finding[] = [];
    for (const [value, clauses] of position.structure.clausesByValue) {
      if (known[value] === position.struckOfValue[value]) continue;
      const found = shapedChains(position, LinkGraph.of(position, rule, clauses), 2, fits);
      if (found.length === 0) known[value] = position.struckOfValue[value];
      findings.push(...found);
    }
    return findings;
  };
}

/** The shortest chains first. One chain from each first link to each conclusion is enough. */
export function* chains(position: Position, rule: LinkRule): Generator<Finding> {
  const graph = LinkGraph.of(position, rule);
  const none = position.sight.maskOf([]);
  const reached: Mask[] = Array.from(graph.nodes, () => none);
  /** The chains with `more` links after the first that conclude something new, unless no chain reaches any further. */
  function nextLength(more: number): Finding[] | undefined {
    const reach = graph.reachAfter(more, none);
    let findings: Finding[] | undefined;
    for (let first = 0; first < reach.length; first++) {
      const before = reached[first];
      if (isWithin(reach[first], before)) continue;
      findings ??= [];
      reached[first] = inAny(before, reach, [first]);
      const { seeingFrom } = graph.nodes[first];
      if (!overlap(seeingFrom, reach[first])) continue;
      let wanted = without(inBoth(seeingFrom, reach[first]), before);
      while (!isWithin(wanted, none)) {
        const [chain] = graph.chainsTo(wanted, first, more, 1);
        findings.push(findingOf(chain, position));
        wanted = without(wanted, chain[more].seeingTo);
      }
    }
    return findings;
  }
  for (let more = 1; more < MOST_LINKS; more++) {
    const findings = nextLength(more);
    if (!findings) return;
    yield* findings;
  }
}
