// SplitHornSAT on a trail. A clause P1…Pn → Q1…Qm is split only when the minimal model violates it, so its premises
// are already true and the lecture's two branches come down to "Q1" and "¬Q1, leaving → Q2…Qm".
import { Core } from '../horn/core.js';
import { type ClauseSet, highestVariable, type Model, nonHornClauses } from '../logic/clause-set.js';
import { listCount } from '../logic/lists.js';
import { isPositive, type Literal, negate, negative, positive, variableOf } from '../logic/literal.js';
import { ASSUMED, NO_CLAUSE, NO_LITERAL } from '../logic/reason.js';
import { OnDemand } from './on-demand/on-demand.js';
import type { Counters, Search, SearchOptions, Stop } from './search.js';

export class Split implements Search {
  readonly algorithm = 'split';
  readonly core: Core;
  private readonly onDemand: OnDemand | undefined;
  private readonly primaryCount: number;
  /** The non-Horn clauses over primary variables are split first, so no auxiliary choice lies above a primary one. */
  private readonly primaryClauses: Int32Array;
  private readonly auxiliaryClauses: Int32Array;
  /** The trail length after what the clause set implies by itself, or undefined when that is a conflict. */
  private readonly rootLength: number | undefined;
  private backToRoot: (() => void) | undefined;

  /** The splits whose second branch is still to come: the trail length before each, its clause and its depth. */
  private readonly trailLengths: Int32Array;
  private readonly splitClauses: Int32Array;
  private readonly depths: Int32Array;
  private pending = 0;
  private depth = 0;
  private state: 'searching' | 'at-model' | 'exhausted' = 'exhausted';

  /** For each clause, the conflicts of this search that were over one of its heads. */
  private readonly blame: Int32Array;
  private splits = 0;
  private conflicts = 0;

  constructor(set: ClauseSet, { observer, primaryCount = set.variableCount }: SearchOptions = {}) {
    this.core = new Core(set, { observer });
    this.onDemand = OnDemand.of(this.core);
    this.primaryCount = primaryCount;
    const primaryClauses: number[] = [];
    const auxiliaryClauses: number[] = [];
    for (const clause of nonHornClauses(set)) {
      (highestVariable(set, clause) < primaryCount ? primaryClauses : auxiliaryClauses).push(clause);
    }
    this.primaryClauses = new Int32Array(primaryClauses);
    this.auxiliaryClauses = new Int32Array(auxiliaryClauses);
    this.blame = new Int32Array(listCount(set.clauses));
    this.trailLengths = new Int32Array(set.variableCount);
    this.splitClauses = new Int32Array(set.variableCount);
    this.depths = new Int32Array(set.variableCount);
    this.rootLength = this.propagate() ? this.core.trailLength : undefined;
  }

  get counters(): Counters {
    return { splits: this.splits, propagations: this.core.propagations, conflicts: this.conflicts };
  }

  /** The trail positions of the splits whose second branch is still to come. */
  get pendingLengths(): Int32Array {
    return this.trailLengths.subarray(0, this.pending);
  }

  start(units: Iterable<Literal>): void {
    if (this.conflicts > 0) this.blame.fill(0);
    this.pending = this.depth = this.splits = this.conflicts = 0;
    this.core.propagations = this.rootLength ?? this.core.visited;
    this.state = 'searching';
    if (this.rootLength === undefined) return;
    if (this.backToRoot) this.backToRoot();
    else if (this.core.trailLength > this.rootLength || this.core.hasConflict) {
      // A search that is started twice is likely to be started often.
      this.core.undo(this.rootLength);
      this.backToRoot = this.core.checkpoint();
    }
    for (const unit of units) this.core.assign(unit, ASSUMED);
  }

  next(nodes: number): Stop {
    if (this.state === 'at-model') this.leaveModel();
    for (let node = 0; node < nodes && this.state === 'searching'; node++) {
      if (!this.propagate()) {
        this.recordConflict();
        this.takeSecondBranch();
        continue;
      }
      let clause = this.shortestViolated(this.primaryClauses);
      if (clause === NO_CLAUSE) clause = this.shortestViolated(this.auxiliaryClauses);
      if (clause === NO_CLAUSE) {
        this.state = 'at-model';
        this.core.observer?.model?.();
        return 'model';
      }
      this.takeFirstBranch(clause, this.firstOpenHead(clause));
    }
    return this.state === 'exhausted' ? 'exhausted' : 'paused';
  }

  model(): Model {
    return this.core.minimalModel();
  }

  private propagate(): boolean {
    return (this.onDemand ?? this.core).propagate();
  }

  /**
   * Of the clauses that the minimal model violates (premises true, no head true), the one with the fewest open heads.
   * A tie goes to the most blamed, which saves two splits in five on hard grids.
   */
  private shortestViolated(candidates: Int32Array): number {
    const { core, blame } = this;
    const { premisesLeft, headsLeft } = core;
    let best = NO_CLAUSE;
    let fewest = 2 ** 30;
    for (let i = 0; i < candidates.length; i++) {
      const clause = candidates[i];
      const heads = headsLeft[clause];
      // With its premises true and one head left, propagation has made that head true.
      if (heads < 2 || heads > fewest || (heads === fewest && blame[clause] <= blame[best])) continue;
      if (premisesLeft[clause] > 0 || core.isSatisfied(clause)) continue;
      best = clause;
      fewest = heads;
    }
    return best;
  }

  private recordConflict(): void {
    const { conflictLiteral, uses } = this.core;
    this.conflicts++;
    if (conflictLiteral === NO_LITERAL) return;
    const head = positive(variableOf(conflictLiteral));
    for (let use = uses.start[head]; use < uses.start[head + 1]; use++) this.blame[uses.items[use]]++;
  }

  private firstOpenHead(clause: number): Literal {
    const { start, items } = this.core.set.clauses;
    let i = start[clause];
    while (!isPositive(items[i]) || !this.core.isOpen(items[i])) i++;
    return items[i];
  }

  private takeFirstBranch(clause: number, literal: Literal): void {
    this.splits++;
    this.trailLengths[this.pending] = this.core.trailLength;
    this.splitClauses[this.pending] = clause;
    this.depths[this.pending++] = this.depth;
    this.enter(clause, literal);
  }

  private takeSecondBranch(): void {
    if (this.pending === 0) {
      this.state = 'exhausted';
      return;
    }
    const trailLength = this.trailLengths[--this.pending];
    const tried = this.core.trail[trailLength];
    this.core.undo(trailLength);
    this.depth = this.depths[this.pending];
    this.enter(this.splitClauses[this.pending], negate(tried));
  }

  private enter(clause: number, literal: Literal): void {
    this.core.observer?.split?.(clause, literal, this.depth);
    this.depth++;
    this.core.assign(literal, ASSUMED);
  }

  /** Moves on to the models that differ from the current one in a primary variable. */
  private leaveModel(): void {
    const { core } = this;
    this.state = 'searching';
    // The model took the open variables to be false. Making each a split leaves "true" as a branch to come.
    for (let variable = 0; variable < this.primaryCount && core.trailLength < core.trail.length; variable++) {
      if (!core.isOpen(negative(variable))) continue;
      this.takeFirstBranch(NO_CLAUSE, negative(variable));
      this.propagate();
    }
    while (this.pending > 0 && variableOf(core.trail[this.trailLengths[this.pending - 1]]) >= this.primaryCount)
      this.pending--;
    this.takeSecondBranch();
  }
}
