// Reads puzzles for the commands, and reports the faults of the input in one way for all of them.

import { checkReadOptions } from '../../formats/read-options.js';
import { readPuzzles } from '../../formats/read-puzzles.js';
import { type PuzzleReading, type Reading, type ReadOptions, unpack, type Warn } from '../../formats/reading.js';
import { InputError } from '../../support/input-error.js';
import { warn } from '../messages.js';
import { named, type Source } from './sources.js';

const MOST_REPEATS = 10;

/** A folder may hold other things too, so there such a file is only a warning. */
function lacksPuzzles({ name, folder }: Source, cause: string): void {
  if (!folder) throw new InputError(`${name}: ${cause}`);
  warn(`${name} is skipped: ${cause}`);
  folder.filesWithoutPuzzles++;
  if (folder.filesWithoutPuzzles === folder.files) throw new InputError(`${folder.name}: no puzzle found`);
}

/** A data set may earn one warning in every record, which would bury all others. */
function warnerFor({ name }: Source): Warn {
  let last = '';
  let repeats = 0;
  return (line, message) => {
    repeats = message === last ? repeats + 1 : 1;
    last = message;
    const ending = repeats === MOST_REPEATS ? ' (further repeats of this warning are left out)' : '';
    if (repeats <= MOST_REPEATS) warn(`${name}:${line}: ${message}${ending}`);
  };
}

/** The readings of one source, with its warnings said. A fault of the whole source is thrown, and names it. */
export async function* readingsOf(source: Source, options: ReadOptions): AsyncGenerator<Reading> {
  checkReadOptions(options);
  let isEmpty = true;
  try {
    for await (const reading of readPuzzles(source.chunks, options, warnerFor(source))) {
      isEmpty = false;
      yield reading;
    }
  } catch (error) {
    if (error instanceof InputError && error.code === 'wrong-kind') return lacksPuzzles(source, error.message);
    throw named(source, error);
  }
  if (isEmpty)
    lacksPuzzles(source, source.name === 'argument' ? 'no puzzle found, and no file has this name' : 'no puzzle found');
}

/** For a command that takes one puzzle: the first of the input, with a warning if there are more. */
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
