// Writes the sweep: unit propagation over the table's exactly-one groups, in 128 lanes at once. A variable is one
// vector, whose bit in each lane says "still possible". It is true when it is the sole possible member of a group.

import { type Address, type Assembler, type Routine, VECTOR_BYTES, type Vector } from './assembler.js';
import { CONFLICT_FLAG } from './kernel/constants.js';
import type { MemoryMap } from './memory-map.js';
import type { Entry, Square } from './table.js';

/** For each lane: is at least one of some vectors set, and are at least two? */
interface Tally {
  readonly some: Vector;
  readonly several: Vector;
}

const transposed = <Item>(rows: readonly (readonly Item[])[]): Item[][] =>
  rows.map((_, i) => rows.map((row) => row[i]));

/** Writes the routine for one shape of square. Its parameter is the address of the square's lowest variable. */
class SquareWriter {
  constructor(
    private readonly code: Routine,
    private readonly map: MemoryMap,
  ) {}

  /** Finds the entries that are true by their row, then those true by their column, and rules out their rivals. */
  bySoleMembers(square: Square): void {
    const { code } = this;
    const scratch = (index: number): Address => ({ offset: this.map.scratch + index * VECTOR_BYTES });
    const rowHasSeveral = square.map((_, row) => scratch(row));
    const columnHasSeveral = square.map((_, column) => scratch(square.length + column));
    for (const [i, row] of square.entries()) {
      const { some, several } = this.tally(row, (entry) => this.possible(entry));
      code.store(rowHasSeveral[i], several);
      this.reportConflict(code.not(some));
    }
    for (const [j, column] of transposed(square).entries()) {
      const hasTrue = this.anyOf(column.map((entry, i) => this.isTrue(entry, rowHasSeveral[i])));
      const { some, several } = this.tally(column, (entry, i) => this.ruleOutRival(entry, rowHasSeveral[i], hasTrue));
      code.store(columnHasSeveral[j], several);
      // A true member has ruled out all the others, unless they are true as well.
      this.reportConflict(code.or(code.not(some), code.and(hasTrue, several)));
    }
    for (const row of square) {
      const { some, several } = this.tally(row, (entry, j) => this.isTrue(entry, columnHasSeveral[j]));
      this.reportConflict(several);
      for (const [j, entry] of row.entries()) this.ruleOutRival(entry, columnHasSeveral[j], some);
    }
  }

  /**
   * In a 3×3 square an entry can be true only if the other two rows can share the other two columns. That is the
   * fixed point of `bySoleMembers` in a quarter of the operations. A conflict empties the square, which the
   * choices of its variables then report.
   */
  bySupport(square: Square): void {
    const { code } = this;
    const possible = square.map((row) => row.map((entry) => this.possible(entry)));
    for (const [i, row] of square.entries()) {
      const [upper, lower] = possible.filter((_, other) => other !== i);
      for (const [j, entry] of row.entries()) {
        const left = (j + 1) % 3;
        const right = (j + 2) % 3;
        this.keepWhere(entry, code.or(code.and(upper[left], lower[right]), code.and(upper[right], lower[left])));
      }
    }
  }

  /** An entry is true where it is possible, and alone in the group that crosses the one at hand. */
  private isTrue(entry: Entry, crossingHasSeveral: Address): Vector {
    return this.code.andNot(this.possible(entry), this.code.load(crossingHasSeveral));
  }

  /** Where its group has a true member, an entry that is not itself true goes. Returns where it is still possible. */
  private ruleOutRival(entry: Entry, crossingHasSeveral: Address, groupHasTrue: Vector): Vector {
    return this.dropWhere(entry, this.code.and(groupHasTrue, this.code.load(crossingHasSeveral)));
  }

  private tally(group: readonly Entry[], vectorOf: (entry: Entry, index: number) => Vector): Tally {
    const { code } = this;
    const [first, second, ...rest] = group.map(vectorOf);
    let several = code.and(first, second);
    let some = code.or(first, second);
    for (const next of rest) {
      several = code.or(several, code.and(some, next));
      some = code.or(some, next);
    }
    return { some, several };
  }

  private possible(entry: Entry): Vector {
    return this.anyOf(entry.map((variable) => this.code.load(addressOf(variable))));
  }

  private keepWhere(entry: Entry, lanes: Vector): void {
    for (const address of entry.map(addressOf)) this.code.store(address, this.code.and(this.code.load(address), lanes));
  }

  private dropWhere(entry: Entry, lanes: Vector): Vector {
    const left = entry.map(addressOf).map((address) => {
      const possible = this.code.andNot(this.code.load(address), lanes);
      this.code.store(address, possible);
      return possible;
    });
    return this.anyOf(left);
  }

  private anyOf(vectors: readonly Vector[]): Vector {
    return vectors.reduce((a, b) => this.code.or(a, b));
  }

  private reportConflict(lanes: Vector): void {
    this.code.raise({ offset: (this.map.variableCount + CONFLICT_FLAG) * VECTOR_BYTES }, lanes);
  }
}

const addressOf = (variable: number): Address => ({ base: 0, offset: variable * VECTOR_BYTES });

/**
 * One pass over all squares, which flags the lanes that it finds in conflict. Squares that
 * differ only by a shift share a routine, which keeps the code small enough for the processor's caches.
 */
export function writeSweep(assembler: Assembler, squares: readonly Square[], map: MemoryMap): Routine {
  const sweep = assembler.routine(0);
  const routines = new Map<string, Routine>();
  for (const square of squares) {
    const lowest = Math.min(...square.flat(2));
    const shape = square.map((row) => row.map((entry) => entry.map((variable) => variable - lowest)));
    const key = JSON.stringify(shape);
    let routine = routines.get(key);
    if (!routine) {
      routine = assembler.routine(1);
      routines.set(key, routine);
      const writer = new SquareWriter(routine, map);
      if (shape.length === 3 && shape[0][0].length > 1) writer.bySupport(shape);
      else writer.bySoleMembers(shape);
    }
    sweep.call(routine, lowest * VECTOR_BYTES);
  }
  return sweep;
}
