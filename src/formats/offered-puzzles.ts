// The puzzles of one input, for a view that pages through them.
import type { Puzzle } from '../puzzle/puzzle.js';
import { InputError } from '../support/input-error.js';
import { type Reading, unpack } from './reading.js';

/** More than anyone pages through, and few enough to read before the first frame. */
const MOST_PUZZLES = 10_000;
const MOST_WARNINGS = 10;

/** The bundled puzzles that a newcomer is offered first. */
export const FIRST_BUNDLED = [
  'small.txt',
  'singles.txt',
  'lecture.txt',
  'splits.txt',
  'unsolvable.txt',
  'multiple.txt',
];

interface OfferedPuzzle {
  readonly name: string;
  readonly about?: string;
  readonly puzzle: Puzzle;
}

/** Every puzzle that can be read. The others are warnings, unless they are all there is. There must be some reading. */
export async function offeredPuzzles(
  sourceName: string,
  readings: AsyncIterable<Reading>,
  warn: (message: string) => void,
): Promise<OfferedPuzzle[]> {
  const offered: OfferedPuzzle[] = [];
  const faults: string[] = [];
  reading: for await (const packed of readings) {
    for (const reading of unpack(packed)) {
      const name = `${sourceName}:${reading.line}`;
      if (offered.length + faults.length === MOST_PUZZLES) {
        warn(`${sourceName}: only the first ${MOST_PUZZLES} puzzles are offered`);
        break reading;
      }
      if (reading.kind === 'invalid') faults.push(`${name}: ${reading.message}`);
      else offered.push({ name, about: reading.puzzle.title, puzzle: reading.puzzle });
    }
  }
  if (offered.length === 0) throw new InputError(faults[0]);
  for (const fault of faults.slice(0, MOST_WARNINGS)) warn(fault);
  if (faults.length > MOST_WARNINGS) warn(`${sourceName}: ${faults.length - MOST_WARNINGS} more cannot be read`);
  return offered.length === 1 ? [{ ...offered[0], name: sourceName }] : offered;
}
