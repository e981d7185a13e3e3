import type { Grid } from '../puzzle/layout.js';

export type Status = 'unique' | 'solved' | 'multiple' | 'unsolvable' | 'unknown' | 'invalid';

export interface Stats {
  /** The algorithm that ran, never `auto`. */
  readonly algorithm: string;
  readonly splits: number;
  readonly propagations: number;
  readonly conflicts: number;
  readonly milliseconds: number;
}

export interface Result {
  readonly status: Status;
  readonly solution?: Grid;
  /** For `multiple`, a second solution. */
  readonly other?: Grid;
  readonly message?: string;
  readonly stats?: Stats;
}

export interface Count {
  readonly count: number;
  /** `limit`: there are more than `count`. `unknown`: time or budget ran out, and there may be more. */
  readonly end: 'exact' | 'limit' | 'unknown';
  readonly message?: string;
  readonly stats: Stats;
}
