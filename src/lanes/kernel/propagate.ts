// One round of propagation on the nodes in the lanes. It leaves each node narrowed, with its flags set.
import { CONFLICT_FLAG, SWEEPS_A_ROUND, UNSETTLED_FLAG } from './constants';
import { nodesToVectors, survey, sweep, vectorsToNodes } from './generated';
import { variableCount } from './map';
import { sweepGraphs } from './paths';

function lower(flag: i32): void {
  v128.store(16 * (variableCount + flag), i32x4.splat(0));
}

function begin(): void {
  nodesToVectors();
  lower(CONFLICT_FLAG);
  lower(UNSETTLED_FLAG);
}

export function propagate(): void {
  begin();
  for (let count = 1; count < SWEEPS_A_ROUND; count++) sweep();
  // Surveying before the last sweep serves twice. A lane that is settled by then is solved only if that sweep, in which
  // nothing can change, finds no conflict. And a pair that the sweep settles tells of a lane that needs no split yet.
  survey();
  sweep();
  vectorsToNodes();
}

/** The graphs cost several times what the squares do, so they are swept only twice. */
export function propagateWithGraphs(): void {
  begin();
  sweepGraphs();
  for (let count = 2; count < SWEEPS_A_ROUND; count++) sweep();
  survey();
  sweepGraphs();
  sweep();
  vectorsToNodes();
}
