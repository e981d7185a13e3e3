// Reads puzzles for the commands, and reports the faults of the input in one way for all of them.
import { readPuzzles } from '../formats/read-puzzles.js';
import { type PuzzleReading, type Reading, type ReadOptions, unpack } from '../formats/reading.js';
import { InputError } from '../logic/input-error.js';
import { type Source, sourcesOf } from './input.js';
import { warn } from './messages.js';

/** The readings of one source, with its warnings said. A fault of the whole source is thrown, and names it. */
export async function* readingsOf(source: Source, options: ReadOptions): AsyncGenerator<Reading> {
  let isEmpty = true;
  try {
    for await (const reading of readPuzzles(source.chunks, options)) {
      isEmpty = false;
      if (reading.kind === 'puzzle') {
        for (const warning of reading.warnings ?? []) warn(`${source.name}:${reading.line}: ${warning}`);
      }
      yield reading;
    }
  } catch (error) {
    if (!(error instanceof InputError) || error.message.startsWith('cannot read')) throw error;
    throw new InputError(`${source.name}: ${error.message}`);
  }
  if (isEmpty) throw new InputError(`${source.name}: no puzzle found`);
}

/** For a command that takes one puzzle: the first of the input, with a warning if there are more. */
export async function readOnePuzzle(input: string | undefined, options: ReadOptions): Promise<PuzzleReading> {
  const [source] = sourcesOf(input === undefined ? [] : [input]);
  return firstPuzzleOf(source, options);
}

export async function firstPuzzleOf(source: Source, options: ReadOptions): Promise<PuzzleReading> {
  let first: PuzzleReading | undefined;
  for await (const packed of readingsOf(source, options)) {
    for (const reading of unpack(packed)) {
      if (first) {
        warn(`${source.name} holds more than one puzzle; this is the first, from line ${first.line}`);
        return first;
      }
      if (reading.kind === 'invalid') throw new InputError(`${source.name}:${reading.line}: ${reading.message}`);
      first = reading;
    }
  }
  // `readingsOf` has thrown if there was none.
  return first as PuzzleReading;
}
