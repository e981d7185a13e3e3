import type { ReadOptions, SingleReading } from '../reading.js';
import { LineReader } from './line-reader.js';

/** The puzzles of some lines of plain text. Their `line` counts from 1 in the array. */
export function readLines(lines: readonly string[], options: ReadOptions): SingleReading[] {
  const reader = new LineReader({ ...options, as: options.as ?? 'text' });
  return [...lines.flatMap((line) => reader.read(line)), ...reader.finish()];
}
