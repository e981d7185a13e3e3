// Clauses on demand. When the stored clauses have nothing more to give, each connection that has changed is checked
// (piece.ts, loop.ts). What it finds is an ordinary clause with one literal left, so it is a reason like any other: learning
// resolves with it, and a sentence can tell it. It is not stored, since it can be made again.
import type { Core } from '../../horn/core.js';
import { onDemandReason } from '../../logic/connection.js';
import { invert, type Lists, ListsBuilder } from '../../logic/lists.js';
import { type Literal, variableOf } from '../../logic/literal.js';
import type { Reason } from '../../logic/reason.js';
import type { Checker, Conclude } from './checker.js';
import { Loop } from './loop.js';
import { Piece } from './piece.js';

export class OnDemand {
  /**
   * For each literal that a clause on demand has asked for, the other literals of that clause, which are false. Those
   * that deny the true members which it speaks of come first.
   */
  readonly causes = new Map<Literal, Int32Array>();
  private readonly checkers: Checker[];
  /** For each variable, the connections that have a member of it. */
  private readonly connectionsOf: Lists;
  /** The connections with a member that has got its value since their last check. */
  private readonly changed = new Set<number>();

  private constructor(private readonly core: Core) {
    const { connections = [], variableCount } = core.set;
    const variables = new ListsBuilder();
    for (const { members } of connections) {
      for (const member of members) variables.push(variableOf(member));
      variables.endList();
    }
    this.connectionsOf = invert(variables.build(), variableCount);
    this.checkers = connections.map((connection, index) => {
      const conclude: Conclude = (literal, argument, causes) =>
        this.assign(literal, onDemandReason(index, argument), causes);
      return connection.isLoop
        ? new Loop(connection, core.isTrue, conclude)
        : new Piece(connection, core.isTrue, conclude);
    });
    this.notice(0);
  }

  /** Undefined if the core's clauses have no connection. */
  static of(core: Core): OnDemand | undefined {
    return core.set.connections?.length ? new OnDemand(core) : undefined;
  }

  /**
   * Takes turns with `stored`, until neither finds more; false means a conflict. What the core has visited before must
   * have been through here too.
   */
  propagate(stored: { propagate(): boolean } = this.core): boolean {
    const { core } = this;
    let from = core.visited;
    while (stored.propagate()) {
      this.notice(from);
      from = core.trailLength;
      if (!this.checkChanged()) return true;
    }
    this.changed.clear();
    return false;
  }

  /** Takes note of the literals of the trail from `from` on. */
  notice(from: number): void {
    const { trail, trailLength } = this.core;
    const { start, items } = this.connectionsOf;
    for (let place = from; place < trailLength; place++) {
      const variable = variableOf(trail[place]);
      for (let i = start[variable]; i < start[variable + 1]; i++) {
        this.changed.add(items[i]);
        this.checkers[items[i]].notice(trail[place]);
      }
    }
  }

  /** Stops at the first connection that gives a clause. False if none does. */
  checkChanged(): boolean {
    const { core, changed } = this;
    const { trailLength } = core;
    for (const connection of changed) {
      changed.delete(connection);
      this.checkers[connection].check();
      if (core.hasConflict || core.trailLength > trailLength) return true;
    }
    return false;
  }

  private assign(literal: Literal, reason: Reason, causes: Int32Array): void {
    const { core } = this;
    if (core.hasConflict || core.isTrue[literal] === 1) return;
    this.causes.set(literal, causes);
    core.observer?.onDemand?.(causes);
    core.assign(literal, reason);
  }
}
