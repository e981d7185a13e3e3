import type { Argument, Connection } from '../../logic/connection.js';
import type { Literal } from '../../logic/literal.js';

/** Hears of a clause: `literal`, and `causes`, which are false. */
export type Conclude = (literal: Literal, argument: Argument, causes: Int32Array) => void;

/** Finds the clauses of one connection that have one literal left, or none. */
export abstract class Checker {
  /**
   * A true member on the lowest level that has any, so backtracking never takes it back and leaves another. Arguments
   * start from it.
   */
  protected root = 0;
  private hasRoot = false;
  private readonly nodeOf: ReadonlyMap<Literal, number>;

  constructor(
    protected readonly connection: Connection,
    protected readonly isTrue: Uint8Array,
    protected readonly conclude: Conclude,
  ) {
    this.nodeOf = new Map(Array.from(connection.members, (member, node) => [member, node]));
  }

  /** Hears of the literals about its members, in the order of the trail. Returns the node, if a member is now true. */
  notice(literal: Literal): number | undefined {
    const node = this.nodeOf.get(literal);
    if (node === undefined || (this.hasRoot && this.isIn(this.root))) return node;
    this.root = node;
    this.hasRoot = true;
    return node;
  }

  abstract check(): void;

  protected isIn(node: number): boolean {
    return this.isTrue[this.connection.members[node]] === 1;
  }
}
