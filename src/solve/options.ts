import type { Encoding } from '../encode/encode.js';

export const ALGORITHMS = ['auto', 'split', 'learning', 'lanes', 'textbook'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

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
