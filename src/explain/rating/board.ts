import { knownFromGivens, unitsOf } from '../../encode/encode.js';
import { cellVariableCount } from '../../encode/variables.js';
import { Core } from '../../horn/core.js';
import { type Literal, positive } from '../../logic/literal.js';
import { ASSUMED } from '../../logic/reason.js';
import type { Layout } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import type { ClausesFor } from './clauses.js';

/** Up to this size a layout's clauses are compiled once. Above it, simplifying by the givens pays more. */
const LARGEST_SHARED_SIZE = 16;

const idleBoards = new WeakMap<Layout, Map<ClausesFor, Board>>();

/** A puzzle on a core of its own, propagated as far as one set of clauses goes. */
export class Board {
  readonly core: Core;
  /** The variables below this one are the cells' own. */
  readonly cellVariables: number;
  private readonly rootMark: number;

  private constructor(
    private readonly clausesFor: ClausesFor,
    puzzle: Puzzle,
    known: readonly Literal[],
    private readonly idle?: Map<ClausesFor, Board>,
  ) {
    this.core = new Core(clausesFor(puzzle, known));
    this.cellVariables = cellVariableCount(puzzle.layout.size);
    this.assume(known);
    this.rootMark = this.core.trailLength;
  }

  static of(puzzle: Puzzle, clausesFor: ClausesFor): Board {
    const { layout } = puzzle;
    if (puzzle.rules?.length || layout.size > LARGEST_SHARED_SIZE) {
      return new Board(clausesFor, puzzle, knownFromGivens(puzzle));
    }
    const idle = idleBoards.get(layout) ?? new Map<ClausesFor, Board>();
    idleBoards.set(layout, idle);
    const board = idle.get(clausesFor) ?? new Board(clausesFor, puzzle, [], idle);
    idle.delete(clausesFor);
    board.assume(unitsOf(puzzle));
    return board;
  }

  /** Makes the literals true and propagates them; false means a conflict. */
  assume(literals: Iterable<Literal>): boolean {
    for (const literal of literals) this.core.assign(literal, ASSUMED);
    return this.core.propagate();
  }

  get filledCells(): number {
    let filled = 0;
    for (let variable = 0; variable < this.cellVariables; variable++) filled += this.core.isTrue[positive(variable)];
    return filled;
  }

  /** What is known of the cells, to carry over to another board. */
  get facts(): Int32Array {
    return this.core.trail.subarray(0, this.core.trailLength).filter((literal) => literal < 2 * this.cellVariables);
  }

  /** Hands the board back for the next puzzle of its layout. */
  release(): void {
    this.core.undo(this.rootMark);
    this.idle?.set(this.clausesFor, this);
  }
}
