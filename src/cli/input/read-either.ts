// Reads what `watch` and `explain` work on: a formula, the puzzles of a file, or the bundled examples.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Input } from '../../explain/recording.js';
import { type ReadOptions, unpack } from '../../formats/reading.js';
import { InputError } from '../../support/input-error.js';
import { warn } from '../messages.js';
import { formulaOf, sniff } from './read-formula.js';
import { firstPuzzleOf, readingsOf } from './read-puzzle.js';
import { BUNDLED_PUZZLES, type Source } from './sources.js';

/** More than anyone pages through, and few enough to read before the first frame. */
const MOST_PUZZLES = 10_000;
const MOST_WARNINGS = 10;

/** The order for a newcomer. The rest follow by name. */
const FIRST_BUNDLED = ['small', 'singles', 'lecture', 'splits', 'unsolvable', 'multiple'].map((name) => `${name}.txt`);

/** The formula, or the first puzzle. */
export async function readInput(input: string | undefined, options: ReadOptions): Promise<Input> {
  const { source, isFormula } = await sniff(input, options.as);
  if (isFormula) return { name: source.name, formula: await formulaOf(source) };
  return { name: source.name, puzzle: (await firstPuzzleOf(source, options)).puzzle };
}

async function puzzlesOf(source: Source, options: ReadOptions): Promise<Input[]> {
  const inputs: Input[] = [];
  const faults: string[] = [];
  reading: for await (const packed of readingsOf(source, options)) {
    for (const reading of unpack(packed)) {
      const name = `${source.name}:${reading.line}`;
      if (inputs.length + faults.length === MOST_PUZZLES) {
        warn(`${source.name}: only the first ${MOST_PUZZLES} puzzles are offered`);
        break reading;
      }
      if (reading.kind === 'invalid') faults.push(`${name}: ${reading.message}`);
      else inputs.push({ name, about: reading.puzzle.title, puzzle: reading.puzzle });
    }
  }
  if (inputs.length === 0) throw new InputError(faults[0]);
  for (const fault of faults.slice(0, MOST_WARNINGS)) warn(fault);
  if (faults.length > MOST_WARNINGS) warn(`${source.name}: ${faults.length - MOST_WARNINGS} more cannot be read`);
  return inputs.length === 1 ? [{ ...inputs[0], name: source.name }] : inputs;
}

/** The formula, or every puzzle that can be read. */
export async function readInputs(input: string | undefined, options: ReadOptions): Promise<Input[]> {
  const { source, isFormula } = await sniff(input, options.as);
  return isFormula ? [{ name: source.name, formula: await formulaOf(source) }] : puzzlesOf(source, options);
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
