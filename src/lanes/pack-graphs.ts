// Lays out layered graphs for kernel/paths.ts, in words of 32 bits. A *list* is its length in bytes, and then its items.
// All the graphs are one list. Each is:
//
//   the offset of its first end among its nodes
//   a list of steps: a variable's address, a list of edges, and the length of that list again, for reading backwards
//   a list of ends: the members that each has used
//   a list of crossings: a list of the choices elsewhere, and a list of the rivals, by the addresses of their first members
//   a list of the choices to blame
//
// An edge is the offsets of its two nodes, in 16 bits each.
import { VECTOR_BYTES } from './assembler.js';
import type { Graph } from './table.js';

const WORD_BYTES = 4;

export function packGraphs(graphs: readonly Graph[], width: number): Int32Array {
  const words: number[] = [];
  /** Returns the list's length. */
  function list(writeItems: () => void): number {
    const start = words.push(0);
    writeItems();
    words[start - 1] = (words.length - start) * WORD_BYTES;
    return words[start - 1];
  }
  const listOf = (items: readonly number[], scale = 1): number =>
    list(() => {
      for (const item of items) words.push(item * scale);
    });
  function writeStep({ variable, edges }: Graph['steps'][number]): void {
    words.push(variable * VECTOR_BYTES);
    const length = list(() => {
      for (let i = 0; i < edges.length; i += 2) words.push((edges[i] | (edges[i + 1] << 16)) * VECTOR_BYTES);
    });
    words.push(length);
  }
  function writeCrossing({ elsewhere, rivals }: Graph['crossings'][number]): void {
    listOf(elsewhere, width * VECTOR_BYTES);
    listOf(rivals, width * VECTOR_BYTES);
  }
  function writeGraph({ firstEnd, steps, ends, crossings, blamed }: Graph): void {
    words.push(firstEnd * VECTOR_BYTES);
    list(() => steps.forEach(writeStep));
    listOf(ends);
    list(() => crossings.forEach(writeCrossing));
    listOf(blamed);
  }
  list(() => graphs.forEach(writeGraph));
  return new Int32Array(words);
}
