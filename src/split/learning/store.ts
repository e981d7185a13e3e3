// Learnt clauses are many and long, so they are not counted down as the core's are. Each is watched through its first
// two literals, as in Chaff (Moskewicz and others, 2001), and is read only when one of those turns false.
import type { Core } from '../../horn/core.js';
import { grown, listCount } from '../../logic/lists.js';
import { type Literal, negate, variableOf } from '../../logic/literal.js';
import type { Reason } from '../../logic/reason.js';
import { Watches } from './watches.js';

/** A clause's place in the arena is that of its first literal. These are the offsets of the fields before it. */
export const LENGTH = -1;
/** Where the last search for a new watch ended, counted from the first literal. The next one goes on from there. */
const RESUME = -2;
/** The number by which reasons and observers know the clause. It outlasts moves within the arena. */
const NUMBER = -3;
/** How many levels its literals lay on when it was learnt: the fewer, the more useful (Audemard and Simon, 2009). */
const GLUE = -4;
/** The value of `clock` when the clause last took part in a conflict. */
export const LAST_USED = -5;
const HEADER = 5;

const NOT_FOUND = -1;

export class Store {
  arena: Int32Array = new Int32Array(4096);
  /** The clauses in the store, oldest first. */
  clauses: Reason[] = [];
  /** Counts the clauses ever learnt. */
  clock = 0;
  /** Learnt clauses are numbered after those of the clause set. */
  readonly firstNumber: number;
  private places: Int32Array = new Int32Array(256);
  private freeNumbers: Reason[] = [];
  private used = 0;
  private readonly watches: Watches;
  /** The trail's literals before this one have had their watches visited. */
  private visited = 0;

  constructor(private readonly core: Core) {
    this.firstNumber = listCount(core.set.clauses);
    this.watches = new Watches(2 * core.set.variableCount);
  }

  placeOf(clause: Reason): number {
    return this.places[clause - this.firstNumber];
  }

  literalsOf(clause: Reason): Int32Array {
    const place = this.placeOf(clause);
    return this.arena.subarray(place, place + this.arena[place + LENGTH]);
  }

  /** Stores a clause whose first two literals are those of the highest levels, and returns its number. */
  add(literals: Int32Array, length: number, glue: number): Reason {
    const clause = this.freeNumbers.pop() ?? this.firstNumber + this.clauses.length;
    const place = this.used + HEADER;
    this.used = place + length;
    if (this.used > this.arena.length) this.arena = grown(this.arena, this.used);
    this.clauses.push(clause);
    if (this.clauses.length > this.places.length) this.places = grown(this.places, this.clauses.length);
    const { arena } = this;
    arena[place + LENGTH] = length;
    arena[place + RESUME] = 2;
    arena[place + NUMBER] = clause;
    arena[place + GLUE] = glue;
    arena[place + LAST_USED] = ++this.clock;
    for (let i = 0; i < length; i++) arena[place + i] = literals[i];
    this.settle(clause, place);
    this.core.observer?.learnt?.(clause, this.literalsOf(clause));
    return clause;
  }

  /** Forgets the clauses that `isKept` turns down, and closes the gaps. */
  retain(isKept: (clause: Reason) => boolean): void {
    const { arena, clauses } = this;
    this.watches.clear();
    this.clauses = [];
    this.used = 0;
    for (const clause of clauses) {
      if (!isKept(clause)) {
        this.core.observer?.forgot?.(clause, this.literalsOf(clause));
        this.freeNumbers.push(clause);
        continue;
      }
      const from = this.placeOf(clause);
      const length = arena[from + LENGTH];
      arena.copyWithin(this.used, from - HEADER, from + length);
      this.settle(clause, this.used + HEADER);
      this.used += HEADER + length;
      this.clauses.push(clause);
    }
  }

  clear(): void {
    this.retain(() => false);
    this.freeNumbers = [];
    this.clock = 0;
  }

  /** Follows an `undo` of the core. Watches need no repair. */
  rewind(): void {
    this.visited = Math.min(this.visited, this.core.trailLength);
  }

  /** Propagates through all clauses; false means a conflict. The core goes first, as its reasons are shorter. */
  propagate(): boolean {
    const { core } = this;
    const { start, end } = this.watches;
    while (core.propagate()) {
      const { trail, trailLength } = core;
      if (this.visited === trailLength) return true;
      while (this.visited < trailLength && core.trailLength === trailLength && !core.hasConflict) {
        const falseLiteral = negate(trail[this.visited++]);
        if (start[falseLiteral] !== end[falseLiteral]) this.visitWatches(falseLiteral);
      }
    }
    return false;
  }

  private settle(clause: Reason, place: number): void {
    const { arena, watches } = this;
    this.places[clause - this.firstNumber] = place;
    if (arena[place + LENGTH] < 2) return;
    watches.add(arena[place], arena[place + 1], place);
    watches.add(arena[place + 1], arena[place], place);
  }

  /** Each clause that watches `falseLiteral` is satisfied, or finds another watch, or demands its first literal. */
  private visitWatches(falseLiteral: Literal): void {
    const { arena, watches, core } = this;
    const { isTrue } = core;
    let { pool } = watches;
    let kept = watches.start[falseLiteral];
    for (let i = kept, end = watches.end[falseLiteral]; i < end; i += 2) {
      let blocker = pool[i];
      const place = pool[i + 1];
      if (isTrue[blocker] === 0) {
        blocker = arena[place] ^ arena[place + 1] ^ falseLiteral;
        if (isTrue[blocker] === 0) {
          const found = findNotFalse(arena, place, isTrue);
          if (found !== NOT_FOUND && isTrue[arena[found]] === 1) blocker = arena[found];
          else if (found !== NOT_FOUND) {
            watches.add(arena[found], blocker, place);
            pool = watches.pool;
            arena[place] = blocker;
            arena[place + 1] = arena[found];
            arena[found] = falseLiteral;
            continue;
          } else {
            arena[place] = blocker;
            arena[place + 1] = falseLiteral;
            core.assign(blocker, arena[place + NUMBER]);
          }
        }
      }
      pool[kept] = blocker;
      pool[kept + 1] = place;
      kept += 2;
    }
    watches.end[falseLiteral] = kept;
  }
}

/** Where the clause at `place` has an unwatched literal that is not false. The search is circular (Gent, 2013). */
function findNotFalse(arena: Int32Array, place: number, isTrue: Uint8Array): number {
  const resume = place + arena[place + RESUME];
  const end = place + arena[place + LENGTH];
  let i = resume;
  while (i < end && isTrue[negate(arena[i])] === 1) i++;
  if (i === end) {
    i = place + 2;
    while (i < resume && isTrue[negate(arena[i])] === 1) i++;
    if (i === resume) return NOT_FOUND;
  }
  arena[place + RESUME] = i - place;
  return i;
}

/** A clause of glue g may lie idle for a time proportional to 1 / g², up to this glue. */
const WORST_GLUE = 30;

/** Forgets the less promising half of the learnt clauses. Those that are reasons on the trail stay. */
export function forgetHalf(store: Store, core: Core): void {
  const staleness = (clause: Reason): number => {
    const place = store.placeOf(clause);
    const glue = Math.min(store.arena[place + GLUE], WORST_GLUE);
    return (store.clock - store.arena[place + LAST_USED] + 100) * glue * glue;
  };
  const isReason = (clause: Reason): boolean => {
    const first = store.arena[store.placeOf(clause)];
    return core.isTrue[first] === 1 && core.reasons[variableOf(first)] === clause;
  };
  const median = new Float64Array(store.clauses.map(staleness)).sort()[store.clauses.length >> 1];
  store.retain((clause) => staleness(clause) < median || isReason(clause));
}
