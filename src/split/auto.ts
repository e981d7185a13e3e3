import type { Core } from '../horn/core.js';
import type { ClauseSet, Model } from '../logic/clause-set.js';
import { type Literal, variableOf } from '../logic/literal.js';
import { ASSUMED } from '../logic/reason.js';
import { Learning } from './learning/learning.js';
import type { Decision } from './learning/path.js';
import { type Counters, NO_COUNTS, type Search, type SearchOptions, type Stop } from './search.js';
import { Split } from './split.js';

export interface AutoOptions extends SearchOptions {
  /** The conflicts that split may meet with no new model before learning takes over. */
  readonly patience?: number;
}

/**
 * A conflict costs split time in proportion to the clause set, so its patience is this budget divided by the number of
 * literals: some hundreds of conflicts on a classic 9×9 grid, and a few dozen on a large formula.
 */
const PATIENCE_BUDGET = 2_000_000;
const LEAST_PATIENCE = 20;
const MOST_PATIENCE = 700;

/** Begins as split, whose nodes are cheaper, and moves to learning on the same core when conflicts mount. */
export class Auto implements Search {
  private readonly split: Split;
  private learning: Learning | undefined;
  private current: Split | Learning;
  private readonly rootLength: number;
  private readonly patience: number;
  private units: readonly Literal[] = [];
  /** The trail length after the units. */
  private unitsLength = 0;
  private hasModel = false;
  private conflictLimit = 0;
  /** What split had done when learning took over. */
  private earlierCounters = NO_COUNTS;

  constructor(
    private readonly set: ClauseSet,
    private readonly options: AutoOptions = {},
  ) {
    this.current = this.split = new Split(set, options);
    this.rootLength = this.split.core.trailLength;
    const affordable = Math.floor(PATIENCE_BUDGET / (set.clauses.items.length + 1));
    this.patience = options.patience ?? Math.min(Math.max(affordable, LEAST_PATIENCE), MOST_PATIENCE);
  }

  get algorithm(): Search['algorithm'] {
    return this.current.algorithm;
  }

  get core(): Core {
    return this.split.core;
  }

  get counters(): Counters {
    const { counters } = this.current;
    const { splits, propagations, conflicts } = this.earlierCounters;
    return {
      splits: splits + counters.splits,
      propagations: propagations + counters.propagations,
      conflicts: conflicts + counters.conflicts,
    };
  }

  start(units: Iterable<Literal>): void {
    this.units = Array.isArray(units) ? units : [...units];
    this.current = this.split;
    this.earlierCounters = NO_COUNTS;
    this.hasModel = false;
    this.conflictLimit = this.patience;
    this.split.start(this.units);
    this.unitsLength = this.core.trailLength;
  }

  next(nodes: number): Stop {
    const { split } = this;
    // A node meets at most one conflict, so the switch falls on the same node however the caller cuts the stretches.
    for (let left = nodes; left > 0; ) {
      if (this.current !== split) return this.current.next(left);
      const stretch = Math.min(left, this.conflictLimit - split.counters.conflicts);
      const stop = split.next(stretch);
      if (stop === 'model') {
        this.hasModel = true;
        this.conflictLimit = split.counters.conflicts + this.patience;
      }
      if (stop !== 'paused') return stop;
      if (split.counters.conflicts >= this.conflictLimit) this.moveToLearning();
      left -= stretch;
    }
    return 'paused';
  }

  model(): Model {
    return this.current.model();
  }

  private moveToLearning(): void {
    const { core } = this;
    const { primaryCount = this.set.variableCount } = this.options;
    const branch = this.branchOfSplit();
    // Until there is a model to steer clear of, learning is better off without the splits that led nowhere.
    // Splits on auxiliary variables come last, and tell no models apart.
    const decisions = this.hasModel ? branch.filter(({ literal }) => variableOf(literal) < primaryCount) : [];
    this.earlierCounters = this.split.counters;
    core.observer?.backjump?.(branch.length, 0, 'restart');
    core.undo(this.rootLength);
    this.learning ??= new Learning(this.set, this.options, core);
    this.current = this.learning;
    this.learning.start(this.units, decisions);
  }

  private branchOfSplit(): Decision[] {
    const { trail, trailLength, reasons } = this.core;
    const pending = new Set(this.split.pendingLengths);
    const decisions: Decision[] = [];
    for (let i = this.unitsLength; i < trailLength; i++) {
      if (reasons[variableOf(trail[i])] === ASSUMED) decisions.push({ literal: trail[i], hasSibling: pending.has(i) });
    }
    return decisions;
  }
}
