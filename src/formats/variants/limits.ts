// A short text can describe a huge puzzle. These bounds are far above any real one.

export const MOST_DECOMPRESSED_CHARACTERS = 4_000_000;
/** Of `Or`, `And` and `Replicate` blocks, and of brackets in a regular expression. */
export const MOST_NESTING = 32;
export const MOST_RULES = 20_000;
export const MOST_CELLS_IN_RULE = 1000;
export const MOST_STATES = 10_000;
export const MOST_MOVES = 500_000;
