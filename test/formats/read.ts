// Shared by the tests of the plain formats.
import { readPuzzles } from '../../src/formats/read-puzzles.js';
import { type ReadOptions, unpack, type Warn } from '../../src/formats/reading.js';
import { LECTURE } from '../support/grids.js';

export const DOTTED = LECTURE.replaceAll('0', '.');
export const ROWS = DOTTED.match(/.{9}/g) as string[];

export const bytesOf = (input: string | Uint8Array) => (typeof input === 'string' ? Buffer.from(input) : input);

function cutUp(bytes: Uint8Array, lengths: number[]) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += (chunks.at(-1) as Uint8Array).length) {
    chunks.push(bytes.subarray(at, at + lengths[chunks.length % lengths.length]));
  }
  return chunks;
}

export async function read(input: string | Uint8Array, options: ReadOptions = {}, lengths = [1 << 20], warn?: Warn) {
  const readings = [];
  for await (const packed of readPuzzles(cutUp(bytesOf(input), lengths), options, warn))
    readings.push(...unpack(packed));
  return readings;
}

/** Each puzzle as its digits in base 36, with its warnings, and each fault as `line: message`. */
export async function summary(input: string | Uint8Array, options: ReadOptions = {}) {
  return (await read(input, options)).map((reading) => {
    if (reading.kind === 'invalid') return `${reading.line}: ${reading.message}`;
    const digits = Array.from(reading.puzzle.givens, (digit) => digit.toString(36)).join('');
    return [digits, ...(reading.warnings ?? [])].join(' ');
  });
}

/** Every warning and every fault, as `line: message`. */
export async function messages(input: string | Uint8Array, options: ReadOptions = {}) {
  const said: string[] = [];
  const readings = await read(input, options, undefined, (line, message) => said.push(`${line}: warning: ${message}`));
  return [...said, ...readings.flatMap((one) => (one.kind === 'invalid' ? `${one.line}: ${one.message}` : []))];
}
