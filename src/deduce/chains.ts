// The second idea: a chain in which two-way clauses and at-most-one groups alternate. It is unit propagation with no
// side branches: if the first end is false, the last is true. So a rival of both ends is false.
import type { Literal } from '../logic/literal.js';
import { groupBy } from '../support/collections.js';
import type { ClauseTest } from './covers.js';
import type { Finding, Link, Premise } from './deduction.js';
import type { Position } from './position.js';
import { inAny, inBoth, isWithin, type Mask, overlap, type Sight, without } from './sight.js';

const MOST_LINKS = 30;
const NO_NODES: readonly number[] = [];

export interface ChainForm {
  /** The clauses that may be links. */
  readonly suits: ClauseTest;
  /** Whether half of a link may be several places of a value that lie in one further house. */
  readonly hasGroups?: boolean;
  readonly hasOneValue?: boolean;
  /** A form of a fixed length can have a test of its shape. */
  readonly length?: number;
  readonly fits?: (links: readonly Link[], position: Position) => boolean;
}

interface Node {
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

function linkedNodes(position: Position, hasGroups: boolean): Node[] {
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
    if (count < 2 || (count > 2 && (!hasGroups || clause.origin.family === 'cell'))) continue;
    const premise = position.premise(clause);
    for (const [first, second] of count === 2
      ? [[[premise.open[0]], [premise.open[1]]]]
      : halvings(premise, position)) {
      add(premise, first, second);
      add(premise, second, first);
    }
  }
  const byFirst = groupBy(nodes.keys(), (place) => nodes[place].link.from[0]);
  for (const { link, seeingTo, next } of nodes) {
    for (const rival of sight.listOf(seeingTo)) {
      for (const place of byFirst.get(rival) ?? NO_NODES) {
        if (nodes[place].link.clause !== link.clause && isWithin(nodes[place].from, seeingTo)) next.push(place);
      }
    }
  }
  return nodes;
}

/** Every form of chain walks one of these two graphs, which last as long as the position stays as it is. */
const graphs = { plain: new WeakMap<Sight, Node[]>(), grouped: new WeakMap<Sight, Node[]>() };

function graphOf(position: Position, hasGroups = false): Node[] {
  const known = hasGroups ? graphs.grouped : graphs.plain;
  const nodes = known.get(position.sight) ?? linkedNodes(position, hasGroups);
  known.set(position.sight, nodes);
  return nodes;
}

/** The graph of one form, and for each length what the chains from each node lead to. */
class Walks {
  /** `reach[n][node]`: the rivals of the last half of some chain that goes `n` links on from `node`. */
  readonly reach: Mask[][];
  readonly starts: number[];
  private readonly next: (readonly number[])[];

  constructor(
    readonly nodes: readonly Node[],
    { suits, hasOneValue }: ChainForm,
    valueFor: readonly number[],
  ) {
    const isSuited = nodes.map(({ link }) => suits(link.clause));
    const follows = ({ to }: Link, place: number): boolean =>
      isSuited[place] && (!hasOneValue || valueFor[nodes[place].link.from[0]] === valueFor[to[0]]);
    this.next = nodes.map(({ link, next }, place) =>
      isSuited[place] ? next.filter((other) => follows(link, other)) : NO_NODES,
    );
    this.starts = [...nodes.keys()].filter((place) => this.next[place].length > 0);
    this.reach = [nodes.map(({ seeingTo }) => seeingTo)];
  }

  lengthen(none: Mask): Mask[] {
    const shorter = this.reach[this.reach.length - 1];
    const longer = this.next.map((next) => (next.length > 0 ? inAny(none, shorter, next) : none));
    this.reach.push(longer);
    return longer;
  }

  /** The chains that go `more` links on from `place`, and whose last half is a rival of something in `wanted`. */
  *leadingTo(wanted: Mask, place: number, more: number): Generator<Node[]> {
    if (!overlap(this.reach[more][place], wanted)) return;
    if (more === 0) yield [this.nodes[place]];
    for (const next of more > 0 ? this.next[place] : NO_NODES) {
      for (const rest of this.leadingTo(wanted, next, more - 1)) yield [this.nodes[place], ...rest];
    }
  }
}

/** The shortest chains first. With no fixed length, one chain from each first link to each conclusion is enough. */
export function* chains(position: Position, form: ChainForm): Generator<Finding> {
  const { sight, structure } = position;
  const nodes = graphOf(position, form.hasGroups);
  const walks = new Walks(nodes, form, structure.valueFor);
  const none = sight.maskOf([]);
  const reached = nodes.map(() => none);
  function findingOf(chain: readonly Node[]): Finding {
    const links = chain.map(({ link }) => link);
    const eliminations = sight.listOf(inBoth(chain[0].seeingFrom, chain[chain.length - 1].seeingTo));
    return { placements: [], eliminations, because: links, pattern: { shape: 'chain', links } };
  }
  for (let more = 1, isGrowing = true; more < (form.length ?? MOST_LINKS) && isGrowing; more++) {
    const reach = walks.lengthen(none);
    if (more + 1 < (form.length ?? 0)) continue;
    isGrowing = false;
    for (const first of walks.starts) {
      if (isWithin(reach[first], reached[first])) continue;
      isGrowing = true;
      const before = reached[first];
      reached[first] = inAny(before, reach, [first]);
      if (!overlap(nodes[first].seeingFrom, reach[first])) continue;
      let wanted = without(inBoth(nodes[first].seeingFrom, reach[first]), before);
      if (form.length) {
        for (const chain of walks.leadingTo(wanted, first, more)) {
          if (
            form.fits?.(
              chain.map(({ link }) => link),
              position,
            ) ??
            true
          )
            yield findingOf(chain);
        }
      }
      while (!form.length && !isWithin(wanted, none)) {
        const [chain] = walks.leadingTo(wanted, first, more);
        wanted = without(wanted, chain[more].seeingTo);
        yield findingOf(chain);
      }
    }
  }
}
