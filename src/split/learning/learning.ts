// SplitHornSAT that learns from its conflicts. Like split, it runs the core at every node, splits only on the heads of
// clauses that the minimal model violates, and stops when there is none. But it takes no second branch: a conflict
// yields a clause that rules its cause out, and the search jumps back to where that clause is a unit.
import { Core } from '../../horn/core.js';
import type { ClauseSet, Model } from '../../logic/clause-set.js';
import { isPositive, type Literal, negate, negative, variableOf } from '../../logic/literal.js';
import { ASSUMED, NO_CLAUSE, NO_LITERAL } from '../../logic/reason.js';
import { OnDemand } from '../on-demand/on-demand.js';
import type { Counters, Search, SearchOptions, Stop } from '../search.js';
import { Activity } from './activity.js';
import { ConflictAnalysis } from './analysis.js';
import { Choice } from './choice.js';
import { Guide } from './guide.js';
import { Levels } from './levels.js';
import { type Decision, Path } from './path.js';
import { Phases } from './phases.js';
import { ReasonReader } from './reasons.js';
import { type RestartPolicy, Schedule } from './schedule.js';
import { forgetHalf, Store } from './store.js';

export interface LearningOptions extends SearchOptions {
  readonly policy?: RestartPolicy;
}

export class Learning implements Search {
  readonly algorithm = 'learning';
  private readonly primaryCount: number;
  /** The trail length after what the clause set implies by itself. */
  private readonly rootLength: number;
  private readonly levels: Levels;
  private readonly store: Store;
  private readonly onDemand: OnDemand | undefined;
  private readonly choice: Choice;
  private readonly phases: Phases;
  private readonly guide: Guide;
  private readonly analysis: ConflictAnalysis;
  private schedule = new Schedule();
  private path = new Path([]);
  private state: 'searching' | 'at-model' | 'exhausted' = 'exhausted';
  /** Whether the clause set is in conflict by itself. `start` must not undo that. */
  private readonly isRefuted: boolean;
  private splits = 0;
  private conflicts = 0;

  /** A `core` that is handed in must be one of `set`, with nothing assumed. */
  constructor(
    set: ClauseSet,
    private readonly options: LearningOptions = {},
    readonly core: Core = new Core(set, { observer: options.observer }),
  ) {
    const activity = new Activity(set.variableCount);
    this.primaryCount = options.primaryCount ?? set.variableCount;
    this.levels = new Levels(core);
    this.store = new Store(core);
    this.onDemand = OnDemand.of(core);
    this.choice = new Choice(core, activity);
    this.phases = new Phases(core);
    this.guide = new Guide(core);
    this.analysis = new ConflictAnalysis(
      core,
      this.levels,
      activity,
      new ReasonReader(core, this.store, this.onDemand),
    );
    this.isRefuted = !(this.onDemand ?? core).propagate();
    this.rootLength = core.trailLength;
  }

  get counters(): Counters {
    return { splits: this.splits, propagations: this.core.propagations, conflicts: this.conflicts };
  }

  /** With `decisions`, the search takes over from another one, and explores only what that has left. */
  start(units: Iterable<Literal>, decisions: readonly Decision[] = []): void {
    const { core } = this;
    this.splits = this.conflicts = 0;
    core.propagations = this.rootLength;
    this.state = 'searching';
    this.guide.drop();
    if (!this.isRefuted) this.startAfresh();
    // As facts, units stay out of the learnt clauses, which are then shorter but hold for this search only.
    for (const literal of units) core.assign(literal, ASSUMED);
    this.path = new Path([...decisions]);
    this.choice.reset();
  }

  next(nodes: number): Stop {
    if (this.state === 'at-model') this.leaveModel();
    for (let node = 0; node < nodes && this.state === 'searching'; node++) {
      if (!this.propagate()) this.learn();
      else if (!this.followPath() && !this.guide.walkOn() && !this.splitViolated()) {
        this.state = 'at-model';
        this.core.observer?.model?.();
        return 'model';
      }
    }
    return this.state === 'exhausted' ? 'exhausted' : 'paused';
  }

  model(): Model {
    return this.core.minimalModel();
  }

  private startAfresh(): void {
    const { core } = this;
    if (core.trailLength > this.rootLength || core.hasConflict) core.undo(this.rootLength);
    this.levels.cutTo(0);
    this.store.rewind();
    this.store.clear();
    this.phases.reset();
    this.schedule = new Schedule(this.options.policy);
  }

  private propagate(): boolean {
    const isConsistent = this.onDemand ? this.onDemand.propagate(this.store) : this.store.propagate();
    this.levels.record();
    return isConsistent;
  }

  private learn(): void {
    const { core, analysis, store, schedule } = this;
    this.conflicts++;
    if (this.levels.depth === 0) {
      this.state = 'exhausted';
      return;
    }
    this.phases.offerTarget(this.levels.trailLengths[this.levels.depth - 1]);
    analysis.analyse();
    const clause = store.add(analysis.literals, analysis.length, analysis.glue);
    this.backjump(analysis.backjumpDepth, 'conflict');
    core.assign(analysis.literals[0], clause);
    if (schedule.isRestartDue()) this.restart();
    if (schedule.isForgettingDue(store.clauses.length)) forgetHalf(store, core);
  }

  private restart(): void {
    if (this.levels.depth > this.path.depth) this.backjump(this.path.depth, 'restart');
    this.phases.lowerTarget();
    this.guide.allowWalking();
  }

  /** Takes the first step of the path that does not hold yet, or turns away if it cannot hold. False if all do. */
  private followPath(): boolean {
    const { core, path } = this;
    for (let literal = path.next; literal !== undefined; literal = path.next) {
      if (core.isTrue[negate(literal)] === 1) {
        this.turn();
        return true;
      }
      const isOpen = core.isOpen(literal);
      if (isOpen) this.enter(NO_CLAUSE, literal);
      path.take(this.levels.depth);
      if (isOpen) return true;
    }
    return false;
  }

  /** False if no clause is violated. */
  private splitViolated(): boolean {
    const head = this.choice.nextHead();
    if (head === NO_LITERAL) return false;
    this.splits++;
    const { clause } = this.choice;
    this.enter(clause, this.guide.headOf(clause) ?? this.phases.branchOn(head, clause));
    return true;
  }

  private enter(clause: number, literal: Literal): void {
    this.core.observer?.split?.(clause, literal, this.levels.depth);
    this.levels.open();
    this.core.assign(literal, ASSUMED);
  }

  private backjump(depth: number, cause: 'conflict' | 'restart'): void {
    this.core.observer?.backjump?.(this.levels.depth, depth, cause);
    this.undoTo(depth);
  }

  private undoTo(depth: number): void {
    if (depth === this.levels.depth) return;
    const trailLength = this.levels.trailLengths[depth];
    this.phases.save(trailLength);
    this.choice.release(trailLength);
    this.core.undo(trailLength);
    this.levels.cutTo(depth);
    this.store.rewind();
    this.path.rewind(depth);
  }

  private turn(): void {
    this.guide.drop();
    if (this.path.turn()) this.undoTo(this.path.depth);
    else this.state = 'exhausted';
  }

  /** Extends the path until it fixes every primary variable as the model has it, then turns away from there. */
  private leaveModel(): void {
    const { core, primaryCount, levels } = this;
    this.state = 'searching';
    const { depth } = this.path;
    const chosen = core.trail.slice(
      depth < levels.depth ? levels.trailLengths[depth] : core.trailLength,
      core.trailLength,
    );
    this.undoTo(depth);
    // True variables go first: they rule out their rivals, which keeps the path short.
    for (const literal of chosen)
      if (isPositive(literal) && variableOf(literal) < primaryCount) this.extendPath(literal);
    for (let variable = 0; variable < primaryCount; variable++) this.extendPath(negative(variable));
    this.turn();
  }

  /** `literal` holds in the model just found, so it leads to no conflict. */
  private extendPath(literal: Literal): void {
    if (!this.core.isOpen(literal)) return;
    this.path.extend(literal);
    this.followPath();
    this.propagate();
  }
}
