// Local search for clause sets that only ask for a cover: some head of each clause true, and no two members of a group.
// A sparse large grid has countless solutions, yet splitting fills it into a corner that takes very long to refute.
// Moving digits around finds a solution at once. The walk proves nothing: its model only guides the splits.
import type { Core } from '../../horn/core.js';
import { invert, type Lists, ListsBuilder, listCount } from '../../logic/lists.js';
import { type Variable, variableOf } from '../../logic/literal.js';

const NOBODY = -1;
/** An evicted variable stays false for this many steps, so that a step is not simply taken back. */
const TABU_STEPS = 5;
/** A step that evicts more than one variable loses ground, and is taken once in this many times. */
const SETBACK_ODDS = 25;

/** Whether the minimal model violates every clause that is not yet satisfied, and groups alone stand in the way. */
export function isCover(core: Core): boolean {
  const { premisesLeft, set } = core;
  return listCount(set.groups) > 0 && premisesLeft.every((left, clause) => left === 0 || core.isSatisfied(clause));
}

export class Walk {
  /** For each variable, 1 when the walk has made it true. No group ever has two. */
  readonly isChosen: Uint8Array;
  /** The open heads of the clauses to be covered, and for each variable its clauses. */
  private readonly heads: Lists;
  private readonly covers: Lists;
  /** For each group, its chosen member. */
  private readonly owners: Int32Array;
  /** For each clause, its chosen heads. Those with none are the first `holeCount` of `holes`, at `holePlaces`. */
  private readonly chosenCounts: Int32Array;
  private readonly holes: Int32Array;
  private readonly holePlaces: Int32Array;
  private holeCount: number;
  /** For each variable, the step from which it may be chosen again. */
  private readonly freeFrom: Float64Array;
  private readonly memberships: Lists;
  private clock = 0;
  private seed = 1;

  /** Starts from the core's assignment, which must be fully propagated, and never changes what that has fixed. */
  constructor(core: Core) {
    const { variableCount, groups } = core.set;
    this.heads = openHeads(core);
    this.covers = invert(this.heads, variableCount);
    this.memberships = core.memberships;
    this.isChosen = new Uint8Array(variableCount);
    this.freeFrom = new Float64Array(variableCount);
    this.owners = new Int32Array(listCount(groups)).fill(NOBODY);
    this.holeCount = listCount(this.heads);
    this.chosenCounts = new Int32Array(this.holeCount);
    this.holes = this.chosenCounts.map((_, clause) => clause);
    this.holePlaces = this.holes.slice();
  }

  /** The effort of one turn. It grows with the heads to a clause, as a walk does well only where choice is wide. */
  get fairEffort(): number {
    const headCount = this.heads.items.length;
    return (headCount * headCount) / (2 * listCount(this.heads));
  }

  get isComplete(): boolean {
    return this.holeCount === 0;
  }

  /** Fills random holes, each with the head that evicts the fewest rivals, until it has weighed `effort` heads. */
  advance(effort: number): void {
    const { start, items } = this.heads;
    for (let spent = 0; spent < effort && this.holeCount > 0; this.clock++) {
      const hole = this.holes[this.random(this.holeCount)];
      const count = start[hole + 1] - start[hole];
      let best = NOBODY;
      let fewest = this.random(SETBACK_ODDS) === 0 ? 2 ** 30 : 2;
      // Beginning at a random head breaks the ties.
      for (let left = count, i = this.random(count); left > 0; left--, i = i + 1 < count ? i + 1 : 0) {
        const head = items[start[hole] + i];
        const evictions = this.evictions(head, fewest);
        if (evictions >= fewest || this.freeFrom[head] > this.clock) continue;
        best = head;
        fewest = evictions;
      }
      if (best !== NOBODY) this.choose(best);
      spent += count;
    }
  }

  /** About how many chosen variables share a group with `variable`, counting no further than `enough`. */
  private evictions(variable: Variable, enough: number): number {
    const { start, items } = this.memberships;
    let count = 0;
    let first = NOBODY;
    let last = NOBODY;
    for (let i = start[variable]; i < start[variable + 1] && count < enough; i++) {
      const owner = this.owners[items[i]];
      if (owner === NOBODY || owner === first || owner === last) continue;
      if (count++ === 0) first = owner;
      last = owner;
    }
    return count;
  }

  private choose(variable: Variable): void {
    const { memberships, covers, owners, holes, holePlaces } = this;
    for (let i = memberships.start[variable]; i < memberships.start[variable + 1]; i++) {
      const group = memberships.items[i];
      if (owners[group] !== NOBODY) this.evict(owners[group]);
      owners[group] = variable;
    }
    this.isChosen[variable] = 1;
    for (let i = covers.start[variable]; i < covers.start[variable + 1]; i++) {
      const clause = covers.items[i];
      if (this.chosenCounts[clause]++ > 0) continue;
      const moved = holes[--this.holeCount];
      holes[holePlaces[clause]] = moved;
      holePlaces[moved] = holePlaces[clause];
    }
  }

  private evict(variable: Variable): void {
    const { memberships, covers } = this;
    for (let i = memberships.start[variable]; i < memberships.start[variable + 1]; i++) {
      this.owners[memberships.items[i]] = NOBODY;
    }
    this.isChosen[variable] = 0;
    this.freeFrom[variable] = this.clock + TABU_STEPS;
    for (let i = covers.start[variable]; i < covers.start[variable + 1]; i++) {
      const clause = covers.items[i];
      if (--this.chosenCounts[clause] > 0) continue;
      this.holePlaces[clause] = this.holeCount;
      this.holes[this.holeCount++] = clause;
    }
  }

  /** A number below `bound`, from a fixed xorshift sequence (Marsaglia, 2003), so that runs repeat exactly. */
  private random(bound: number): number {
    this.seed ^= this.seed << 13;
    this.seed ^= this.seed >>> 17;
    this.seed ^= this.seed << 5;
    return ((this.seed >>> 1) * 2 ** -31 * bound) | 0;
  }
}

function openHeads(core: Core): Lists {
  const { start, items } = core.set.clauses;
  const heads = new ListsBuilder();
  for (let clause = 0; clause < listCount(core.set.clauses); clause++) {
    if (core.isSatisfied(clause)) continue;
    for (let i = start[clause]; i < start[clause + 1]; i++) if (core.isOpen(items[i])) heads.push(variableOf(items[i]));
    heads.endList();
  }
  return heads.build();
}
