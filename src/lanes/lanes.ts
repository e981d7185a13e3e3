// SplitHornSAT for 128 nodes at once. Each bit of a SIMD vector is a lane that holds one node of one puzzle's search, so
// a sweep of plain AND and OR propagates them all. The search is written in AssemblyScript (kernel/), and the sweep is
// generated for each table of exactly-one groups (table.ts, sweep.ts). This file is the host side: it writes that code,
// loads puzzles, and shows the answers. tree.ts does that for one puzzle that takes all the lanes.
//
// Read next: docs/lanes.md, then kernel/search.ts.
import { anyKernel, classicRoutines, nineKernel } from '#kernel';
import { remembering } from '../support/collections.js';
import { VECTOR_BYTES } from './assembler.js';
import { CAPACITY, CONFLICTS, RECORD_FIELDS, ROUNDS, SOLUTIONS, SPLITS, SWEEPS_A_ROUND } from './kernel/constants.js';
import { type MemoryMap, mapMemory } from './memory-map.js';
import { writeRoutines } from './routines.js';
import type { LaneTable } from './table.js';
import { SWAP_MASKS } from './transpose.js';

const PAGE_BYTES = 1 << 16;
const ROUNDS_BETWEEN_PAUSES = 512;
/** Past this many rounds in a lane, a puzzle is better served by learning. */
const MOST_ROUNDS = 20_000;

/** The exports of kernel/entry.ts. */
interface Kernel
  extends Record<'waiting' | 'solutions' | 'splits' | 'conflicts' | 'nodes', { readonly value: number }> {
  begin(count: number, hasExcluded: boolean, wanted: number, mostRounds: number): void;
  round(): boolean;
  plantRoot(): void;
  beginTree(count: number): void;
  treeRound(): boolean;
  endTree(): void;
}

export interface LaneWork {
  readonly splits: number;
  readonly conflicts: number;
  readonly sweeps: number;
}

const compiled = remembering((base64) => {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Module(bytes);
});

const kernelFor = (width: number): WebAssembly.Module => compiled(width === 9 ? nineKernel : anyKernel);

/** False where WebAssembly or its SIMD instructions are missing, or a page forbids them. */
export function hasSimd({ width }: LaneTable): boolean {
  try {
    kernelFor(width);
    return true;
  } catch {
    return false;
  }
}

function instantiate(table: LaneTable, map: MemoryMap, memory: WebAssembly.Memory): Kernel {
  const routines = table.isClassic ? compiled(classicRoutines) : new WebAssembly.Module(writeRoutines(table, map));
  const env = { memory };
  const generated = new WebAssembly.Instance(routines, { env }).exports;
  const kernel = new WebAssembly.Instance(kernelFor(table.width), {
    env,
    generated,
    map: { ...map },
  });
  return kernel.exports as unknown as Kernel;
}

export class Lanes {
  /** To fill before `solve`: a byte for each choice of each puzzle, its fixed member counted from 1, or 0. */
  readonly givens: Uint8Array;
  /** Likewise: a bit for each member that is ruled out in advance. */
  readonly excluded: Uint16Array;
  /** After `solve`: each puzzle's first and second solution, laid out as `givens`. */
  readonly firsts: Uint8Array;
  readonly seconds: Uint8Array;
  readonly map: MemoryMap;
  readonly buffer: ArrayBuffer;
  readonly kernel: Kernel;
  private readonly records: Int32Array;

  constructor(table: LaneTable) {
    const map = mapMemory(table.width, table.width * table.neighbourhoods.length);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(map.end / PAGE_BYTES) });
    const { buffer } = memory;
    this.map = map;
    this.buffer = buffer;
    const choices = CAPACITY * map.choiceCount;
    this.givens = new Uint8Array(buffer, map.givens, choices);
    this.excluded = new Uint16Array(buffer, map.excluded, choices);
    this.firsts = new Uint8Array(buffer, map.firsts, choices);
    this.seconds = new Uint8Array(buffer, map.seconds, choices);
    this.records = new Int32Array(buffer, map.records, CAPACITY * RECORD_FIELDS);
    new Uint8Array(buffer, map.neighbourhoods).set(table.neighbourhoods.flat());
    new Uint8Array(buffer, map.swapMasks).set(SWAP_MASKS.flatMap((mask) => Array(VECTOR_BYTES).fill(mask)));
    const singleMembers = Array.from({ length: table.width }, (_, member) => 1 << member);
    new Uint16Array(buffer, map.membersOfGiven).set([2 ** table.width - 1, ...singleMembers]);
    this.kernel = instantiate(table, map, memory);
  }

  /** Looks for up to `wanted` solutions of each of the first `count` puzzles, yielding every few milliseconds. */
  *solve(count: number, wanted: number, hasExcluded: boolean): Generator<undefined, void> {
    this.records.fill(0, 0, count * RECORD_FIELDS);
    // A round finds at most one solution, so no puzzle gets past this many.
    this.kernel.begin(count, hasExcluded, Math.min(wanted, 2 * MOST_ROUNDS), MOST_ROUNDS);
    for (let rounds = 1; this.kernel.round(); rounds++) if (rounds % ROUNDS_BETWEEN_PAUSES === 0) yield;
  }

  /** How many solutions were found, or `GAVE_UP`. */
  solutionCount(puzzle: number): number {
    return this.records[puzzle * RECORD_FIELDS + SOLUTIONS];
  }

  work(puzzle: number): LaneWork {
    const record = this.records.subarray(puzzle * RECORD_FIELDS);
    return { splits: record[SPLITS], conflicts: record[CONFLICTS], sweeps: record[ROUNDS] * SWEEPS_A_ROUND };
  }
}
