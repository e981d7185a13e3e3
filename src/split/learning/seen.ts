import type { Variable } from '../../logic/literal.js';

export const UNSEEN = 0;
/** The variable's literal is in the learnt clause, or is implied by those that are. */
export const COVERED = 1;
export const NOT_COVERED = 2;

/** Notes on variables that last for one conflict. Clearing them costs no more than making them did. */
export class Seen {
  readonly of: Uint8Array;
  /** The marked variables. */
  readonly list: Int32Array;
  count = 0;

  constructor(variableCount: number) {
    this.of = new Uint8Array(variableCount);
    this.list = new Int32Array(variableCount);
  }

  /** Marks a variable that is `UNSEEN`. */
  add(variable: Variable, state: number): void {
    this.of[variable] = state;
    this.list[this.count++] = variable;
  }

  clear(): void {
    const { of, list, count } = this;
    for (let i = 0; i < count; i++) of[list[i]] = UNSEEN;
    this.count = 0;
  }
}
