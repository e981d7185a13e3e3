// What the kernel and its JavaScript host agree on. Both compilers read this file.

export const LANES = 128;
/** The most puzzles that can be loaded at once. */
export const CAPACITY = 16384;

/** The flags that follow a node's variables: these two, then `open` for each choice, then `pair` for each choice. */
export const CONFLICT_FLAG = 0;
export const UNSETTLED_FLAG = 1;
export const CHOICE_FLAGS = 2;

/** The 32-bit fields of a puzzle's record. `SOLUTIONS` is `GAVE_UP` for a puzzle that must be solved elsewhere. */
export const SOLUTIONS = 0;
export const SPLITS = 1;
export const CONFLICTS = 2;
export const ROUNDS = 3;
export const STACK_TOP = 4;
export const STACK_SIZE = 5;
export const RECORD_FIELDS = 6;
export const GAVE_UP = -1;

/** A puzzle gives up when this many of its nodes are waiting, which bounds the memory. */
export const MOST_WAITING_NODES = 512;
/** The most lanes that one puzzle takes in a round. */
export const MOST_LANES_A_PUZZLE = 16;

/** The nodes that the pool has room for, and the bytes before each. */
export const MOST_POOLED_NODES = LANES * (MOST_WAITING_NODES + MOST_LANES_A_PUZZLE);
export const NODE_HEADER = 16;

/** The room for graphs, and for the nodes of one, whose offsets must fit in 16 bits. */
export const MOST_GRAPH_WORDS = 1 << 17;
export const MOST_GRAPH_NODES = 4096;

export const SWEEPS_A_ROUND = 4;
