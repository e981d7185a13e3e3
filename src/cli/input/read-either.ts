// Reads what `watch` and `explain` work on: a formula, the puzzles of a file, or the bundled examples.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Input } from '../../explain/recording.js';
import { FIRST_BUNDLED, offeredPuzzles } from '../../formats/offered-puzzles.js';
import type { ReadOptions } from '../../formats/reading.js';
import { warn } from '../messages.js';
import { formulaOf, sniff } from './read-formula.js';
import { firstPuzzleOf, readingsOf } from './read-puzzle.js';
import { BUNDLED_PUZZLES } from './sources.js';

/** The formula, or the first puzzle. */
export async function readInput(input: string | undefined, options: ReadOptions): Promise<Input> {
  const { source, isFormula } = await sniff(input, options.as);
  if (isFormula) return { name: source.name, formula: await formulaOf(source) };
  return { name: source.name, puzzle: (await firstPuzzleOf(source, options)).puzzle };
}

/** The formula, or every puzzle that can be read. */
export async function readInputs(input: string | undefined, options: ReadOptions): Promise<Input[]> {
  const { source, isFormula } = await sniff(input, options.as);
  if (isFormula) return [{ name: source.name, formula: await formulaOf(source) }];
  return offeredPuzzles(source.name, readingsOf(source, options), warn);
}

/** Each bundled file, described by the comment on its first line. */
export async function bundledInputs(): Promise<Input[]> {
  const names = readdirSync(BUNDLED_PUZZLES, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.txt'),
  );
  const inputs: Input[] = [];
  for (const name of new Set([...FIRST_BUNDLED, ...names.sort()])) {
    const path = join(BUNDLED_PUZZLES, name);
    const [input] = await readInputs(path, {});
    inputs.push({ ...input, name, about: /^# *(.*)/.exec(readFileSync(path, 'utf8'))?.[1] });
  }
  return inputs;
}
