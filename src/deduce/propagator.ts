import type { PuzzleProblem } from '../encode/problem.js';
import { problemOfStrength, type Strength } from '../encode/strengths.js';
import { Core } from '../horn/core.js';
import type { ClauseSet } from '../logic/clause-set.js';
import { type Literal, positive } from '../logic/literal.js';
import { ASSUMED } from '../logic/reason.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { OnDemand } from '../split/on-demand/on-demand.js';
import { Pool } from '../support/collections.js';
import type { Task } from '../support/task.js';

const idleCores = new Pool<ClauseSet, Core>();

/** A puzzle on a core of its own, propagated as far as one strength of clauses goes. */
export class Propagator {
  readonly core: Core;
  /** The rounds that the puzzle's own units took to propagate. */
  readonly rounds: number;
  private readonly onDemand: OnDemand | undefined;
  /** The trail length after the unit clauses. */
  private readonly rootLength: number;

  private constructor(readonly problem: PuzzleProblem) {
    this.core = idleCores.take(problem.set) ?? new Core(problem.set);
    this.onDemand = OnDemand.of(this.core);
    this.rootLength = this.core.trailLength;
    for (const unit of problem.units) this.core.assign(unit, ASSUMED);
    this.rounds = this.propagateInRounds(Number.POSITIVE_INFINITY);
  }

  static *of(puzzle: Puzzle, strength: Strength): Task<Propagator> {
    return new Propagator(yield* problemOfStrength(puzzle, strength));
  }

  /**
   * Propagates for at most `mostRounds` rounds, and returns how many it took to stall or to meet a conflict. A round
   * visits all that the round before it found, so the count does not depend on the order of the queue.
   */
  propagateInRounds(mostRounds: number): number {
    const { core, problem } = this;
    for (let rounds = 0; ; rounds++) {
      // Auxiliary literals jump the queue, so that how a rule is encoded adds no rounds.
      if (core.set.variableCount > problem.primaryCount) propagateOnly(core, (literal) => problem.isAuxiliary(literal));
      if (core.visited === core.trailLength && !core.hasConflict) {
        this.onDemand?.notice(0);
        this.onDemand?.checkChanged();
      }
      if (rounds === mostRounds || core.hasConflict || core.visited === core.trailLength) return rounds;
      core.propagate(core.trailLength);
    }
  }

  get filledCells(): number {
    const { core, problem } = this;
    let filled = 0;
    for (let variable = 0; variable < problem.primaryCount; variable++) filled += core.isTrue[positive(variable)];
    return filled;
  }

  /** What is known of the cells, to carry over to another propagator. */
  get facts(): Int32Array {
    return this.core.trail.subarray(0, this.core.trailLength).filter((literal) => !this.problem.isAuxiliary(literal));
  }

  /** Hands the core back for the next puzzle with the same clauses. */
  release(): void {
    this.core.undo(this.rootLength);
    idleCores.put(this.problem.set, this.core);
  }
}

/** Visits the literals of the queue that `isDue` accepts, and those that they lead to. The others go on waiting. */
export function propagateOnly(core: Core, isDue: (literal: Literal) => boolean): void {
  const { trail } = core;
  for (let next = core.visited; next < core.trailLength && !core.hasConflict; next++) {
    const literal = trail[next];
    if (!isDue(literal)) continue;
    trail[next] = trail[core.visited];
    trail[core.visited] = literal;
    core.propagate(core.visited + 1);
  }
}
