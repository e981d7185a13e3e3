// Bounds on the input, far above real use, so that a wrong or hostile file is refused before memory runs out.

export const MEBIBYTE = 2 ** 20;

/** For a line of text, or the stretch from one XML tag to the next. */
export const MOST_LINE_MEBIBYTES = 1;
/** A file with rules is held whole, as is each top-level value of JSON. */
export const MOST_VARIANT_MEBIBYTES = 16;
export const MOST_JSON_MEBIBYTES = 32;
export const MOST_JSON_PARTS = 2_000_000;
export const MOST_NESTING = 64;
/** A workbook, as it is saved and when it is unpacked. */
export const MOST_WORKBOOK_MEBIBYTES = 32;
export const MOST_SHEET_MEBIBYTES = 128;

// A short text can also describe a huge puzzle.

export const MOST_DECOMPRESSED_CHARACTERS = 4_000_000;
/** Of `Or`, `And` and `Replicate` blocks, and of brackets in a regular expression. */
export const MOST_RULE_NESTING = 32;
export const MOST_RULES = 20_000;
export const MOST_CELLS_IN_RULE = 1000;
export const MOST_STATES = 10_000;
export const MOST_MOVES = 500_000;
