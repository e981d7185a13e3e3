import type { Literal } from './literal.js';
import type { Reason } from './reason.js';

/** The one seam through which views, explanations and proofs follow a run. An observer must not change the run. */
export interface Observer {
  /** `literal` is now true, and has joined the end of the trail and of the queue. */
  assigned?(literal: Literal, reason: Reason): void;
  /** `literal` has left the queue; the clauses in which it falsifies a literal are visited next. */
  visiting?(literal: Literal): void;
  /** `reason` demands `literal`, which is false. The empty clause demands `NO_LITERAL`. */
  conflict?(literal: Literal, reason: Reason): void;
  /** The next assignment or conflict is by a clause on demand, whose other literals are these. */
  onDemand?(falseLiterals: ArrayLike<Literal>): void;
  /** The trail has been cut back to `trailLength` literals. */
  undone?(trailLength: number): void;
  /**
   * A branch on `clause` opens at `depth` (0 at the root) and assumes `literal` next: a head in the first branch,
   * that head's negation in the second. `clause` is `NO_CLAUSE` for a variable that no clause needs decided.
   * Learning opens one branch only, which may be either, and leaves the other to the clauses that it learns.
   */
  split?(clause: number, literal: Literal, depth: number): void;
  /** The minimal model of the current branch satisfies every clause. */
  model?(): void;
  /**
   * Conflict analysis derived `literals`, which later reasons call `clause`. Copy them to keep them.
   * The first is assigned after the `backjump` that follows. Unit clauses are reported too.
   */
  learnt?(clause: number, literals: ArrayLike<Literal>): void;
  /** The learnt `clause` has left the store, and its number may be used again. */
  forgot?(clause: number, literals: ArrayLike<Literal>): void;
  /**
   * The search leaves `fromDepth` for `toDepth`, after a conflict or to restart. `undone` follows. When learning
   * moves on from a model to the next, `undone` comes alone.
   */
  backjump?(fromDepth: number, toDepth: number, cause: 'conflict' | 'restart'): void;
}
