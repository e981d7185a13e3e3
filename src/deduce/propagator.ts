import { knownFromGivens, LARGEST_SHARED_SIZE, unitsOf } from '../encode/encode.js';
import type { ClausesFor } from '../encode/strengths.js';
import { cellVariableCount } from '../encode/variables.js';
import { Core } from '../horn/core.js';
import { type Literal, positive, variableOf } from '../logic/literal.js';
import { ASSUMED } from '../logic/reason.js';
import type { Layout } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';

const idlePropagators = new WeakMap<Layout, Map<ClausesFor, Propagator>>();

/** A puzzle on a core of its own, propagated as far as one set of clauses goes. */
export class Propagator {
  readonly core: Core;
  /** The rounds that the puzzle's own units took to propagate. */
  rounds = 0;
  /** The variables below this one are the cells' own. */
  private readonly cellVariables: number;
  /** The trail length after the unit clauses. */
  private readonly rootLength: number;
  /** Where a shared position waits between puzzles. */
  private home: Map<ClausesFor, Propagator> | undefined;

  private constructor(
    private readonly clausesFor: ClausesFor,
    puzzle: Puzzle,
    known?: readonly Literal[],
  ) {
    this.core = new Core(clausesFor(puzzle, known));
    this.cellVariables = cellVariableCount(puzzle.layout.size);
    this.rootLength = this.core.trailLength;
  }

  static of(puzzle: Puzzle, clausesFor: ClausesFor): Propagator {
    const { layout } = puzzle;
    // Simplified rules lean on one another, so the order in which they are listed would show in the rating.
    if (puzzle.rules?.length) return new Propagator(clausesFor, puzzle).load(unitsOf(puzzle));
    if (layout.size > LARGEST_SHARED_SIZE) {
      const known = knownFromGivens(puzzle);
      return new Propagator(clausesFor, puzzle, known).load(known);
    }
    const idle = idlePropagators.get(layout) ?? new Map<ClausesFor, Propagator>();
    idlePropagators.set(layout, idle);
    const propagator = idle.get(clausesFor) ?? new Propagator(clausesFor, puzzle);
    idle.delete(clausesFor);
    propagator.home = idle;
    return propagator.load(unitsOf(puzzle));
  }

  /** Makes the literals true and propagates them; false means a conflict. */
  assume(literals: Iterable<Literal>): boolean {
    for (const literal of literals) this.core.assign(literal, ASSUMED);
    return this.core.propagate();
  }

  /**
   * Propagates for at most `mostRounds` rounds, and returns how many it took to stall or to meet a conflict. A round
   * visits all that the round before it found, so the count does not depend on the order of the queue.
   */
  propagateInRounds(mostRounds: number): number {
    const { core } = this;
    for (let rounds = 0; ; rounds++) {
      if (core.set.variableCount > this.cellVariables) this.visitAuxiliaries();
      if (rounds === mostRounds || core.hasConflict || core.visited === core.trailLength) return rounds;
      core.propagate(core.trailLength);
    }
  }

  get filledCells(): number {
    let filled = 0;
    for (let variable = 0; variable < this.cellVariables; variable++) filled += this.core.isTrue[positive(variable)];
    return filled;
  }

  /** What is known of the cells, to carry over to another position. */
  get facts(): Int32Array {
    return this.core.trail.subarray(0, this.core.trailLength).filter((literal) => !this.isAuxiliary(literal));
  }

  /** Hands the position back for the next puzzle of its layout. */
  release(): void {
    this.core.undo(this.rootLength);
    this.home?.set(this.clausesFor, this);
  }

  private load(units: readonly Literal[]): this {
    for (const unit of units) this.core.assign(unit, ASSUMED);
    this.rounds = this.propagateInRounds(Number.POSITIVE_INFINITY);
    return this;
  }

  private isAuxiliary(literal: Literal): boolean {
    return variableOf(literal) >= this.cellVariables;
  }

  /** Lets the auxiliary literals jump the queue, so that how a rule is encoded adds no rounds. */
  private visitAuxiliaries(): void {
    const { core } = this;
    const { trail } = core;
    for (let next = core.visited; next < core.trailLength && !core.hasConflict; next++) {
      const literal = trail[next];
      if (!this.isAuxiliary(literal)) continue;
      trail[next] = trail[core.visited];
      trail[core.visited] = literal;
      core.propagate(core.visited + 1);
    }
  }
}
