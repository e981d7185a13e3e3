// Writes the transposition between the two views of the lanes. The sweep wants a vector for each variable, with a bit
// for each lane. The search wants a node for each lane, with a bit for each variable, to copy and to inspect.

import { range } from '../support/collections.js';
import { type Address, type Assembler, type Routine, VECTOR_BYTES, type Vector } from './assembler.js';
import type { MemoryMap } from './memory-map.js';

/** The bytes of two vectors' low halves, or high halves, in alternation. */
const interleaving = (half: 0 | 1): number[] => range(16).map((byte) => 8 * half + (byte >> 1) + 16 * (byte & 1));

/** For a distance of 1, 2 or 4: the bits of a byte whose index lacks that distance. */
export const SWAP_MASKS = [0x55, 0x33, 0x0f];

/** Transposes 16 vectors of 16 bytes. Four perfect shuffles exchange a byte's row number with its column number. */
function transposeBytes(code: Routine, rows: Vector[]): Vector[] {
  for (let shuffles = 0; shuffles < 4; shuffles++) {
    const from = rows;
    rows = range(16).map((row) => code.shuffle(from[row >> 1], from[(row >> 1) + 8], interleaving(row & 1 ? 1 : 0)));
  }
  return rows;
}

/** Transposes the 8×8 bits that 8 vectors hold at each byte position, by swapping blocks of side 1, 2 and 4. */
function transposeBits(code: Routine, rows: Vector[], masks: number): Vector[] {
  for (const step of range(SWAP_MASKS.length)) {
    const distance = 1 << step;
    const mask = code.load({ offset: masks + step * VECTOR_BYTES });
    for (const row of range(8).filter((row) => (row & distance) === 0)) {
      const differing = code.and(code.xor(code.shift(rows[row], 'right', distance), rows[row + distance]), mask);
      rows[row + distance] = code.xor(rows[row + distance], differing);
      rows[row] = code.xor(rows[row], code.shift(differing, 'left', distance));
    }
  }
  return rows;
}

/** Appends to `code` the calls that transpose the 128×128 bits at `source` into `target`. */
type Transpose = (code: Routine, source: number, target: number) => void;

/** A stride is the bytes from one row of bits to the next. */
function writeTranspose(assembler: Assembler, sourceStride: number, targetStride: number, map: MemoryMap): Transpose {
  const at = (base: number, row: number, stride: number): Address => ({ base, offset: row * stride });
  const bytes = assembler.routine(2);
  const byteRows = transposeBytes(
    bytes,
    range(16).map((row) => bytes.load(at(0, 8 * row, sourceStride))),
  );
  for (const [row, value] of byteRows.entries()) bytes.store(at(1, 8 * row, targetStride), value);

  const bits = assembler.routine(1);
  const bitRows = transposeBits(
    bits,
    range(8).map((row) => bits.load(at(0, row, targetStride))),
    map.swapMasks,
  );
  for (const [row, value] of bitRows.entries()) bits.store(at(0, row, targetStride), value);

  return (code: Routine, source: number, target: number): void => {
    for (const row of range(8)) code.call(bytes, source + row * sourceStride, target + row * targetStride);
    for (const eighth of range(16)) code.call(bits, target + 8 * eighth * targetStride);
  };
}

/** `nodesToVectors` moves the variables; `vectorsToNodes` moves them back, with the flags that follow them. */
export function writeTranspositions(assembler: Assembler, map: MemoryMap): Record<string, Routine> {
  const nodesToVectors = assembler.routine(0);
  const vectorsToNodes = assembler.routine(0);
  const inwards = writeTranspose(assembler, map.nodeBytes, VECTOR_BYTES, map);
  const outwards = writeTranspose(assembler, VECTOR_BYTES, map.nodeBytes, map);
  for (const block of range(map.nodeBytes / VECTOR_BYTES)) {
    const nodes = map.lanes + block * VECTOR_BYTES;
    const vectors = block * 128 * VECTOR_BYTES;
    if (block * 128 < map.variableCount) inwards(nodesToVectors, nodes, vectors);
    outwards(vectorsToNodes, vectors, nodes);
  }
  return { nodesToVectors, vectorsToNodes };
}
