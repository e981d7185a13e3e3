import type { Core } from '../../horn/core.js';
import { variableOf } from '../../logic/literal.js';

/** Cuts the trail into levels: one for each split in force, above level 0, which holds the facts. */
export class Levels {
  /** The highest level, which is the number of splits in force. */
  depth = 0;
  /** For each assigned variable, its level. */
  readonly of: Int32Array;
  /** For each depth below `depth`, the trail length at which the search left it. */
  readonly trailLengths: Int32Array;
  private recorded = 0;

  constructor(private readonly core: Core) {
    this.of = new Int32Array(core.set.variableCount);
    this.trailLengths = new Int32Array(core.set.variableCount + 1);
  }

  /** Puts the literals assigned since the last call on the highest level. The core itself knows no levels. */
  record(): void {
    const { trail, trailLength } = this.core;
    const { of, depth } = this;
    for (let i = this.recorded; i < trailLength; i++) of[variableOf(trail[i])] = depth;
    this.recorded = trailLength;
  }

  open(): void {
    this.trailLengths[this.depth++] = this.core.trailLength;
  }

  /** Follows an `undo` of the core that has left `depth` splits in force. */
  cutTo(depth: number): void {
    this.depth = depth;
    this.recorded = Math.min(this.recorded, this.core.trailLength);
  }
}
