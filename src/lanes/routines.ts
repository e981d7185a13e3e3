import { Assembler } from './assembler.js';
import type { MemoryMap } from './memory-map.js';
import { writeSurvey } from './survey.js';
import { writeSweep } from './sweep.js';
import type { LaneTable } from './table.js';
import { writeTranspositions } from './transpose.js';

/** The module of the routines that the kernel imports for a table (kernel/generated.ts). */
export function writeRoutines(table: LaneTable, map: MemoryMap): Uint8Array<ArrayBuffer> {
  const assembler = new Assembler();
  const sweep = writeSweep(assembler, table.squares, map);
  const survey = writeSurvey(assembler, table, map);
  return assembler.assemble({ sweep, survey, ...writeTranspositions(assembler, map) });
}
