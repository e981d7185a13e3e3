// Refutations, which the engine itself finds.

import { builderFrom } from '../logic/clause-set.js';
import { isPositive, type Literal, negate, positive } from '../logic/literal.js';
import { Problem } from '../logic/problem.js';
import { isPairReason, type Reason, rivalOf } from '../logic/reason.js';
import { hasStates } from '../puzzle/genres/genres.js';
import { newSearch } from '../split/drivers.js';
import type { Search } from '../split/search.js';
import type { Task } from '../support/task.js';
import { Causes, isKnown, literalsOf } from './causes.js';
import type { Case, Finding, Move } from './deduction.js';
import type { Position } from './position.js';

/** Writes down each branch of a search that ends in a conflict. */
class Cases extends Causes {
  cases: Case[] = [];
  clauses = new Set<Reason>();
  grounds = new Set<Literal>();
  private path: Literal[] = [];

  /** The moves of all the cases. */
  get length(): number {
    return this.cases.reduce((sum, { moves }) => sum + moves.length + 1, 0);
  }

  clear(): void {
    this.cases = [];
    this.clauses = new Set();
    this.grounds = new Set();
    this.path = [];
  }

  split(_clause: number, literal: Literal, depth: number): void {
    this.path = [...this.path.slice(0, depth), literal];
  }

  override conflict(literal: Literal, reason: Reason): void {
    super.conflict(literal, reason);
    const { position } = this;
    const { problem } = position;
    const cone = this.coneOf([negate(literal), ...this.causesOf(literal, reason)]);
    const moves: Move[] = [];
    for (const fact of cone) {
      const origin = this.originOf(fact);
      if (isKnown(fact, position)) this.grounds.add(fact);
      else {
        this.clauses.add(this.reasonOf(fact));
        // What a placement rules out in its houses goes without saying.
        const isWorthSaying =
          origin &&
          !problem.isAuxiliary(fact) &&
          (origin.family === 'rule' || (isPositive(fact) && !hasStates(problem.puzzle)));
        if (isWorthSaying) moves.push({ origin, literal: fact, connecting: this.connectingOf(fact) });
      }
    }
    this.clauses.add(reason);
    const rival = isPairReason(reason) ? positive(rivalOf(reason)) : undefined;
    this.cases.push({
      assumed: this.path,
      moves,
      conflict: {
        origin: problem.originOf(reason, literal),
        literal,
        rival,
        connecting: this.connectingOf(literal, reason),
      },
    });
  }
}

const NODES_BETWEEN_PAUSES = 256;
/** Each round allows a search this many times the nodes of the round before. */
const GROWTH = 3;

function* isRefuted(search: Search, nodes: number): Task<boolean> {
  for (let left = nodes; left > 0; left -= NODES_BETWEEN_PAUSES) {
    const stop = search.next(Math.min(left, NODES_BETWEEN_PAUSES));
    if (stop !== 'paused') return stop === 'exhausted';
    yield;
  }
  return false;
}

/**
 * Supposes each of the `wrong` candidates, which no solution has, and lets the split driver refute it. Returns the
 * refutations that need the fewest nodes, to within a round, with the fewest moves first.
 */
export function* refute(position: Position, wrong: readonly Literal[]): Task<Finding[]> {
  const { problem, structure } = position;
  // As unit clauses, the position is propagated once for all the candidates.
  const builder = builderFrom(problem.set);
  for (const literal of literalsOf(position)) builder.addClause([literal]);
  const cases = new Cases(position);
  const search = newSearch('split', new Problem(builder.build(), [], problem.primaryCount), { observer: cases });
  const found: { finding: Finding; length: number }[] = [];
  for (let nodes = 1; found.length === 0 && wrong.length > 0; nodes *= GROWTH) {
    for (const candidate of wrong) {
      cases.clear();
      search.start([candidate]);
      if (!(yield* isRefuted(search, nodes))) continue;
      const because = structure.clauses
        .filter(({ index }) => cases.clauses.has(index))
        .map((clause) => position.premise(clause));
      const pattern = { shape: 'refutation', cases: cases.cases, grounds: [...cases.grounds] } as const;
      found.push({
        finding: {
          placements: [problem.asPlacement(negate(candidate)) ?? []].flat(),
          eliminations: [candidate],
          because,
          pattern,
        },
        length: cases.length,
      });
    }
  }
  return found.sort((a, b) => a.length - b.length).map(({ finding }) => finding);
}
