import { VECTOR_BYTES } from './assembler.js';
import {
  CAPACITY,
  CHOICE_FLAGS,
  LANES,
  MOST_GRAPH_NODES,
  MOST_GRAPH_WORDS,
  MOST_POOLED_NODES,
  NODE_HEADER,
  RECORD_FIELDS,
} from './kernel/constants.js';

/** Sizes, and the addresses of the kernel's arrays. The vectors, one for each bit of a node, start at address 0. */
export interface MemoryMap {
  readonly width: number;
  readonly choiceCount: number;
  readonly variableCount: number;
  /** A node is a bit for each variable, and then the flags, filled up to whole vectors. */
  readonly nodeBytes: number;
  readonly swapMasks: number;
  /** A vector for each row and column of a square. */
  readonly scratch: number;
  /** A node for each lane. */
  readonly lanes: number;
  /** For each lane, the puzzle whose node it holds. */
  readonly owners: number;
  /** The puzzles under way. */
  readonly active: number;
  readonly neighbourhoods: number;
  /** For each value of a given, 16 bits: the members that it leaves possible. A look-up needs no branch. */
  readonly membersOfGiven: number;
  readonly records: number;
  /** For each puzzle a byte a choice: its givens, then its first solution, then its second. */
  readonly givens: number;
  readonly firsts: number;
  readonly seconds: number;
  /** For each puzzle 16 bits a choice: the members ruled out in advance. */
  readonly excluded: number;
  /** The packed graphs, and two vectors for each node of the one that is being swept. */
  readonly graphs: number;
  readonly reached: number;
  readonly reaching: number;
  /** For each choice, how much it has had to do with recent conflicts. */
  readonly blame: number;
  /** The nodes that wait on the puzzles' stacks. Most of this is never touched. */
  readonly pool: number;
  readonly end: number;
}

export function mapMemory(width: number, choiceCount: number): MemoryMap {
  const variableCount = width * choiceCount;
  const nodeBytes = Math.ceil((variableCount + CHOICE_FLAGS + 2 * choiceCount) / 128) * VECTOR_BYTES;
  let next = nodeBytes * 8 * VECTOR_BYTES;
  const reserve = (bytes: number): number => {
    const address = next;
    // Whole cache lines, with slack for a word that is read or written across an array's end.
    next += 64 * Math.ceil((bytes + 8) / 64);
    return address;
  };
  return {
    width,
    choiceCount,
    variableCount,
    nodeBytes,
    swapMasks: reserve(3 * VECTOR_BYTES),
    scratch: reserve(2 * width * VECTOR_BYTES),
    lanes: reserve(LANES * nodeBytes),
    owners: reserve(4 * LANES),
    active: reserve(4 * LANES),
    neighbourhoods: reserve(choiceCount),
    membersOfGiven: reserve(2 * (width + 1)),
    records: reserve(4 * RECORD_FIELDS * CAPACITY),
    givens: reserve(choiceCount * CAPACITY),
    firsts: reserve(choiceCount * CAPACITY),
    seconds: reserve(choiceCount * CAPACITY),
    excluded: reserve(2 * choiceCount * CAPACITY),
    graphs: reserve(4 * MOST_GRAPH_WORDS),
    reached: reserve(MOST_GRAPH_NODES * VECTOR_BYTES),
    reaching: reserve(MOST_GRAPH_NODES * VECTOR_BYTES),
    blame: reserve(4 * choiceCount),
    pool: reserve(MOST_POOLED_NODES * (NODE_HEADER + nodeBytes)),
    end: next,
  };
}
