import { grown } from '../../logic/lists.js';
import type { Literal } from '../../logic/literal.js';

/**
 * For each literal, the learnt clauses that watch it, as pairs in one flat pool: a blocker, then the clause's place
 * in the arena. The blocker is another literal of the clause; while it is true the clause need not be read at all.
 */
export class Watches {
  pool: Int32Array = new Int32Array(1024);
  /** The list of a literal runs from `start` to `end`, and may grow up to `limit`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  private readonly limit: Int32Array;
  private used = 0;

  constructor(literalCount: number) {
    this.start = new Int32Array(literalCount);
    this.end = new Int32Array(literalCount);
    this.limit = new Int32Array(literalCount);
  }

  /** May replace `pool`, but moves no list other than that of `literal`. */
  add(literal: Literal, blocker: Literal, place: number): void {
    if (this.end[literal] === this.limit[literal]) this.enlarge(literal);
    const end = this.end[literal];
    this.pool[end] = blocker;
    this.pool[end + 1] = place;
    this.end[literal] = end + 2;
  }

  clear(): void {
    if (this.used === 0) return;
    this.start.fill(0);
    this.end.fill(0);
    this.limit.fill(0);
    this.used = 0;
  }

  /** Moves a full list to the end of the pool, with twice the room. */
  private enlarge(literal: Literal): void {
    const { start, end, used } = this;
    const length = end[literal] - start[literal];
    const room = Math.max(8, 2 * length);
    if (used + room > this.pool.length) this.pool = grown(this.pool, used + room);
    const { pool } = this;
    for (let i = 0, from = start[literal]; i < length; i++) pool[used + i] = pool[from + i];
    start[literal] = used;
    end[literal] = used + length;
    this.limit[literal] = this.used = used + room;
  }
}
