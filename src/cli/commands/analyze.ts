import { type Command, Option } from 'commander';
import { classificationLines } from '../../explain/formula/classification-text.js';
import { classify } from '../../explain/formula/classify.js';
import { formulaLines } from '../../formats/formula/write.js';
import {
  findRenaming,
  RENAMING_METHODS,
  type RenamingMethod,
  renamed,
  renamedVariables,
} from '../../horn/renaming/renaming.js';
import { nonHornClauses } from '../../logic/clause-set.js';
import { type Formula, nameOf } from '../../logic/formula.js';
import { InputError } from '../../support/input-error.js';
import { FORMULA_ARGUMENT, readOneFormula } from '../input/read-formula.js';
import { addExamples, formatOption, outputOption } from '../options.js';
import { withOutput } from '../output.js';

interface Flags {
  readonly method: RenamingMethod;
  readonly rename?: boolean;
  readonly format: 'text' | 'json';
  readonly output?: string;
}

function renamedLines(formula: Formula, method: RenamingMethod): Iterable<string> {
  if (nonHornClauses(formula.set).length === 0) return formulaLines(formula, ['Horn as it stands; nothing is renamed']);
  const { renaming } = findRenaming(formula.set, method);
  if (!renaming) throw new InputError('no renaming makes this formula Horn; analyze without --rename says why');
  const names = renamedVariables(renaming).map((variable) => nameOf(formula, variable));
  const horn = { ...formula, set: renamed(formula.set, renaming) };
  return formulaLines(horn, [`these now stand for their negations: ${names.join(' ')}`]);
}

function report(formula: Formula, { method, rename, format }: Flags): Iterable<string> {
  if (rename) return renamedLines(formula, method);
  const classification = classify(formula, method);
  return format === 'json' ? [JSON.stringify(classification)] : classificationLines(classification);
}

async function run(input: string | undefined, flags: Flags): Promise<void> {
  const lines = report((await readOneFormula(input)).formula, flags);
  await withOutput(flags.output, [input ?? '-'], (output) => output.writeLines(lines));
}

export function define(command: Command): void {
  const methods = Object.keys(RENAMING_METHODS);
  command
    .argument('[input]', FORMULA_ARGUMENT)
    .addOption(new Option('--method <name>', 'how to look for a renaming').choices(methods).default('linear'))
    .addOption(new Option('--rename', 'write the renamed, Horn formula').conflicts('format'))
    .addOption(formatOption(['text', 'json']).default('text'))
    .addOption(outputOption())
    .action(run);
  addExamples(command, [
    ['analyze puzzles/formulas/example-1.txt', 'a Horn formula: its pebbling, and the clauses that refute it'],
    ['analyze --rename puzzles/formulas/renamable.txt', 'make a formula Horn'],
    ["analyze '(a | b | c) & (~a | ~b | ~c)'", 'why no renaming exists'],
  ]);
}
