// Bounds on the input, far above real use, so that a wrong or hostile file is refused before memory runs out.

export const MEBIBYTE = 2 ** 20;

/** For a line of text, or the stretch from one XML tag to the next. */
export const MOST_LINE_MEBIBYTES = 1;
/** For what must be held whole: one JSON value, or a puzzle in a variant's format. */
export const MOST_DOCUMENT_MEBIBYTES = 32;
export const MOST_JSON_CONTAINERS = 3_000_000;
export const MOST_NESTING = 64;
