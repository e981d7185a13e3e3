// What the commands and the library ask of a puzzle, and what comes back.
import type { Encoding } from '../encode/encode.js';
import type { Grid } from '../puzzle/layout.js';

export const ALGORITHMS = ['auto', 'split', 'learning', 'lanes', 'textbook'] as const;
type Algorithm = (typeof ALGORITHMS)[number];

export interface EngineOptions {
  /** Default: `auto`. */
  readonly algorithm?: Algorithm;
  /** Default: `extended`. */
  readonly encoding?: Encoding;
  /** Seconds for one puzzle. */
  readonly timeout?: number;
  /** The most splits that `textbook` may make. */
  readonly budget?: number;
}

export interface SolveOptions extends EngineOptions {
  /** Stop at the first solution, and leave uniqueness unchecked. */
  readonly first?: boolean;
}

export interface CountOptions extends EngineOptions {
  /** Stop after this many solutions. */
  readonly limit?: number;
}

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
