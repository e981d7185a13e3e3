import type { Core } from '../../horn/core.js';
import { isOnDemand } from '../../logic/connection.js';
import { type Literal, negative } from '../../logic/literal.js';
import { isPairReason, type Reason, rivalOf } from '../../logic/reason.js';
import type { OnDemand } from '../on-demand/on-demand.js';
import { LAST_USED, LENGTH, type Store } from './store.js';

/**
 * Reads every kind of reason alike, with no copying: after `open`, the literals are `items[from]` up to
 * `items[to]`. The literal that the reason demands may be among them; the others are false.
 */
export class ReasonReader {
  items: Int32Array;
  from = 0;
  to = 0;
  private readonly rival: Int32Array = new Int32Array(1);

  constructor(
    private readonly core: Core,
    private readonly store: Store,
    private readonly onDemand: OnDemand | undefined,
  ) {
    this.items = this.rival;
  }

  open(reason: Reason, demanded: Literal): void {
    if (isPairReason(reason)) this.openPair(negative(rivalOf(reason)));
    else if (reason < this.store.firstNumber) {
      const { start, items } = this.core.set.clauses;
      this.items = items;
      this.from = start[reason];
      this.to = start[reason + 1];
    } else if (isOnDemand(reason)) {
      this.items = this.onDemand?.causes.get(demanded) as Int32Array;
      this.from = 0;
      this.to = this.items.length;
    } else {
      this.items = this.store.arena;
      this.from = this.store.placeOf(reason);
      this.to = this.from + this.items[this.from + LENGTH];
    }
  }

  /** Opens a reason that takes part in a conflict, which earns a learnt clause a longer stay. */
  use(reason: Reason, demanded: Literal): void {
    this.open(reason, demanded);
    if (this.items === this.store.arena) this.items[this.from + LAST_USED] = this.store.clock;
  }

  private openPair(falseLiteral: Literal): void {
    this.rival[0] = falseLiteral;
    this.items = this.rival;
    this.from = 0;
    this.to = 1;
  }
}
