import type { Core } from '../../horn/core.js';
import { isPositive, type Literal, variableOf } from '../../logic/literal.js';
import { isCover } from './walk.js';

/**
 * Which branch of a split to take. A variable gets the value that it last had (Pipatsrisawat and Darwiche, 2007), so
 * a backjump loses little of what was solved; at first it gets true, as in SplitHornSAT.
 *
 * A member of a group always gets true, which rules out all its rivals, where false would tell next to nothing. In a
 * cover it gives way to another head of its clause that was true on the longest trail without a conflict: the target.
 * On variants, where most of the work is to prove that there is no second solution, a target doubled the conflicts.
 */
export class Phases {
  /** For each variable, 1 for false. */
  private readonly saved: Uint8Array;
  /** For each variable, 1 for true. */
  private readonly target: Uint8Array;
  private targetLength = 0;
  private readonly hasTarget: boolean;

  constructor(private readonly core: Core) {
    this.saved = new Uint8Array(core.set.variableCount);
    this.hasTarget = isCover(core);
    this.target = new Uint8Array(core.set.variableCount);
  }

  reset(): void {
    this.saved.fill(0);
    this.target.fill(0);
    this.lowerTarget();
  }

  /** `head` is an open head of the violated `clause`. */
  branchOn(head: Literal, clause: number): Literal {
    const { core, target } = this;
    if (!core.hasRivals(variableOf(head))) return head ^ this.saved[variableOf(head)];
    if (target[variableOf(head)] === 1) return head;
    const { start, items } = core.set.clauses;
    for (let i = start[clause]; i < start[clause + 1]; i++) {
      if (target[variableOf(items[i])] === 1 && core.isOpen(items[i])) return items[i];
    }
    return head;
  }

  /** The first `trailLength` literals led to no conflict. */
  offerTarget(trailLength: number): void {
    if (!this.hasTarget || trailLength <= this.targetLength) return;
    const { trail } = this.core;
    this.targetLength = trailLength;
    for (let i = 0; i < trailLength; i++) this.target[variableOf(trail[i])] = Number(isPositive(trail[i]));
  }

  /** Lets any trail become the target, so that the search does not circle one near miss for ever. */
  lowerTarget(): void {
    this.targetLength = 0;
  }

  /** Comes before the core undoes all but `trailLength` literals. */
  save(trailLength: number): void {
    const { saved } = this;
    const { trail } = this.core;
    for (let i = this.core.trailLength - 1; i >= trailLength; i--) saved[variableOf(trail[i])] = trail[i] & 1;
  }
}
