// Reads what `watch` and `explain` work on: a formula, the puzzles of a file, or the bundled examples.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Material } from '../explain/run/material.js';
import { type ReadOptions, unpack } from '../formats/reading.js';
import { InputError } from '../support/input-error.js';
import { formulaOf, sniff } from './formulas.js';
import { BUNDLED_PUZZLES, type Source } from './input.js';
import { warn } from './messages.js';
import { firstPuzzleOf, readingsOf } from './puzzles.js';

/** More than anyone pages through, and few enough to read before the first frame. */
const MOST_PUZZLES = 10_000;
const MOST_WARNINGS = 10;

/** The order for a newcomer. The rest follow by name. */
const FIRST_BUNDLED = ['small', 'singles', 'lecture', 'splits', 'unsolvable', 'multiple'].map((name) => `${name}.txt`);

/** The formula, or the first puzzle. */
export async function readMaterial(input: string | undefined, options: ReadOptions): Promise<Material> {
  const { source, isFormula } = await sniff(input, options.as);
  if (isFormula) return { name: source.name, formula: await formulaOf(source) };
  return { name: source.name, puzzle: (await firstPuzzleOf(source, options)).puzzle };
}

async function puzzlesOf(source: Source, options: ReadOptions): Promise<Material[]> {
  const materials: Material[] = [];
  const faults: string[] = [];
  reading: for await (const packed of readingsOf(source, options)) {
    for (const reading of unpack(packed)) {
      const name = `${source.name}:${reading.line}`;
      if (materials.length + faults.length === MOST_PUZZLES) {
        warn(`${source.name}: only the first ${MOST_PUZZLES} puzzles are offered`);
        break reading;
      }
      if (reading.kind === 'invalid') faults.push(`${name}: ${reading.message}`);
      else materials.push({ name, about: reading.puzzle.title, puzzle: reading.puzzle });
    }
  }
  if (materials.length === 0) throw new InputError(faults[0]);
  for (const fault of faults.slice(0, MOST_WARNINGS)) warn(fault);
  if (faults.length > MOST_WARNINGS) warn(`${source.name}: ${faults.length - MOST_WARNINGS} more cannot be read`);
  return materials.length === 1 ? [{ ...materials[0], name: source.name }] : materials;
}

/** The formula, or every puzzle that can be read. */
export async function readMaterials(input: string | undefined, options: ReadOptions): Promise<Material[]> {
  const { source, isFormula } = await sniff(input, options.as);
  return isFormula ? [{ name: source.name, formula: await formulaOf(source) }] : puzzlesOf(source, options);
}

/** Each bundled file, described by the comment on its first line. */
export async function bundledMaterials(): Promise<Material[]> {
  const names = readdirSync(BUNDLED_PUZZLES, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.txt'),
  );
  const materials: Material[] = [];
  for (const name of new Set([...FIRST_BUNDLED, ...names.sort()])) {
    const path = join(BUNDLED_PUZZLES, name);
    const [material] = await readMaterials(path, {});
    materials.push({ ...material, name, about: /^# *(.*)/.exec(readFileSync(path, 'utf8'))?.[1] });
  }
  return materials;
}
