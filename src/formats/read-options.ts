import { MAX_SIZE } from '../puzzle/layout.js';
import { InputError } from '../support/input-error.js';
import { MIN_SIZE } from './cells/spelling.js';
import type { ReadOptions } from './reading.js';
import { FORMAT_NAMES } from './recognise.js';
import { cleanLine, DELIMITERS } from './text/clean-line.js';

const RESERVED = `${DELIMITERS}.+!`;

function symbolsFault(symbols: string): string | undefined {
  const characters = [...symbols];
  const unfit = characters.find(
    (symbol) =>
      symbol.length > 1 ||
      RESERVED.includes(symbol) ||
      /[\p{C}\p{M}\p{Z}]/u.test(symbol) ||
      cleanLine(symbol) !== symbol,
  );
  if (unfit) return `cannot use "${unfit}": give one letter or digit for each, with nothing between them`;
  const repeated = characters.find((symbol, index) => characters.indexOf(symbol) < index);
  if (repeated) return `holds ${repeated} twice`;
  return symbols.length < MIN_SIZE || symbols.length > MAX_SIZE
    ? `needs ${MIN_SIZE} to ${MAX_SIZE} characters`
    : undefined;
}

/** Throws an `InputError` for options that no input could be read with. */
export function checkReadOptions({ as, symbols }: ReadOptions): void {
  if (as !== undefined && !FORMAT_NAMES.includes(as)) {
    throw new InputError(`--as ${as} names no format: choose from ${FORMAT_NAMES.join(', ')}`);
  }
  const fault = symbols === undefined ? undefined : symbolsFault(symbols);
  if (fault) throw new InputError(`--symbols ${fault}`);
}
