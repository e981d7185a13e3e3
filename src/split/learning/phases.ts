import type { Core } from '../../horn/core.js';
import { type Literal, variableOf } from '../../logic/literal.js';

/**
 * Which branch of a split to take. A variable gets the value that it last had (Pipatsrisawat and Darwiche, 2007), so
 * a backjump loses little of what was solved; at first it gets true, as in SplitHornSAT. A member of a group
 * always gets true, which rules out all its rivals, where false would tell next to nothing.
 */
export class Phases {
  /** For each variable, 1 for false. */
  private readonly saved: Uint8Array;

  constructor(private readonly core: Core) {
    this.saved = new Uint8Array(core.set.variableCount);
  }

  reset(): void {
    this.saved.fill(0);
  }

  branchOn(head: Literal): Literal {
    return this.core.hasRivals(variableOf(head)) ? head : head ^ this.saved[variableOf(head)];
  }

  /** Comes before the core undoes all but `trailLength` literals. */
  save(trailLength: number): void {
    const { saved } = this;
    const { trail } = this.core;
    for (let i = this.core.trailLength - 1; i >= trailLength; i--) saved[variableOf(trail[i])] = trail[i] & 1;
  }
}
