import type { Core } from '../../horn/core.js';
import { listAt } from '../../logic/lists.js';
import { type Literal, variableOf } from '../../logic/literal.js';
import { isCover, Walk } from './walk.js';

/** The heads weighed in one node of the search, which keeps pauses as frequent as they are between splits. */
const NODE_EFFORT = 2000;

/** Gives a walk its turns between restarts. Once that has found a model, the splits follow it and meet no conflict. */
export class Guide {
  /** Null where a walk is of no use, and undefined until that is known. */
  private walk: Walk | null | undefined;
  private isAllowed = false;
  private spent = 0;

  constructor(private readonly core: Core) {}

  /** The search has moved to another part of its space, where the walk's findings do not hold. */
  drop(): void {
    this.walk = undefined;
    this.isAllowed = false;
  }

  allowWalking(): void {
    this.isAllowed = true;
    this.spent = 0;
  }

  /** Spends one node on the walk. False if it is not its turn. */
  walkOn(): boolean {
    if (!this.isAllowed) return false;
    if (this.walk === undefined) this.walk = isCover(this.core) ? new Walk(this.core) : null;
    const { walk } = this;
    this.isAllowed = walk !== null && !walk.isComplete && this.spent < walk.fairEffort;
    if (this.isAllowed) walk?.advance(NODE_EFFORT);
    this.spent += NODE_EFFORT;
    return this.isAllowed;
  }

  /** The head of a violated clause that the walk's model makes true, if it has found one. */
  headOf(clause: number): Literal | undefined {
    const { walk, core } = this;
    if (!walk?.isComplete) return undefined;
    return listAt(core.set.clauses, clause).find((head) => core.isOpen(head) && walk.isChosen[variableOf(head)] === 1);
  }
}
