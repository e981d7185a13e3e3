// The library's callers have no parser of flags before them, and perhaps no type checker either.
import { ENCODINGS } from '../encode/encode.js';
import { ALGORITHMS } from '../solve/types.js';
import { listed } from '../support/english.js';
import { InputError } from '../support/input-error.js';

/** What an option must be, in words, and the test for that. */
export type Check = readonly [expected: string, accepts: (value: unknown) => boolean];

export const shown = (value: unknown): string => {
  if (typeof value === 'string') return `'${value}'`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
};

export const oneOf = (choices: readonly unknown[]): Check => [
  listed(choices.map(shown), 'or'),
  (value) => choices.includes(value),
];
export const ofType = (type: 'boolean' | 'string' | 'function'): Check => [
  `a ${type}`,
  (value) => typeof value === type,
];
export const wholeFrom = (least: number): Check => [
  `a whole number of ${least} or more`,
  (value) => (Number.isInteger(value) || value === Number.POSITIVE_INFINITY) && Number(value) >= least,
];

const SECONDS: Check = ['a number of seconds, 0 or more', (value) => typeof value === 'number' && value >= 0];

export const SAFE_WHOLE: Check = [
  'a whole number of 0 or more',
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
];

export const SIGNAL: Record<'signal', Check> = {
  signal: ['an AbortSignal', (value) => typeof Object(value).throwIfAborted === 'function'],
};

export const ENGINE_CHECKS = {
  algorithm: oneOf(ALGORITHMS),
  encoding: oneOf(ENCODINGS),
  timeout: SECONDS,
  budget: wholeFrom(0),
};

function isBox(box: unknown): boolean {
  const { rows, columns } = Object(box);
  return [rows, columns].every((side) => Number.isInteger(side) && side >= 1);
}

export const READ_CHECKS = {
  as: ofType('string'),
  box: ['{ rows, columns }, both whole numbers', isBox] as Check,
  symbols: ofType('string'),
  onWarning: ofType('function'),
  ...SIGNAL,
};

/** Other keys are left alone, so that one object of options can serve several functions. */
export function checkOptions(options: unknown, checks: Readonly<Record<string, Check>>): void {
  if (typeof options !== 'object' || options === null)
    throw new InputError(`the options must be an object, not ${shown(options)}`);
  for (const [name, [expected, accepts]] of Object.entries(checks)) {
    const value = Reflect.get(options, name);
    if (value !== undefined && !accepts(value))
      throw new InputError(`${name} must be ${expected}, not ${shown(value)}`);
  }
}

export function checkedBytes(input: unknown): Uint8Array {
  if (typeof input === 'string') return new TextEncoder().encode(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  throw new InputError(`the input must be a string or a Uint8Array, not ${shown(input)}`);
}
