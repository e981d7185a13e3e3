import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { PAGE_FORMATS, type PageFormat } from '../../explain/document/write-blocks.js';
import { queryRemark } from '../../formats/formula/write.js';
import type { Formula } from '../../logic/formula.js';
import type { FormulaResult } from '../../solve/decide.js';
import { FORMULA_ALGORITHMS, type FormulaAlgorithm, planFor } from '../../solve/plan.js';
import { InputError } from '../../support/input-error.js';
import { FORMULA_ARGUMENT, readOneFormula } from '../input/read-formula.js';
import { say } from '../messages.js';
import { addExamples, budgetOption, formatOption, outputOption, timeoutOption } from '../options.js';
import { withOutput } from '../output.js';
import { compare, type DecideFlags, decideAloud, SatReport } from './sat-output.js';

/** The exit codes of the SAT competitions. */
const VERDICT_CODES = { satisfiable: 10, unsatisfiable: 20, unknown: 0 } as const;

interface Flags extends DecideFlags {
  readonly algorithm: FormulaAlgorithm;
  readonly format: PageFormat;
  readonly compare?: boolean;
  readonly proof?: string;
  readonly output?: string;
}

function checkProofFlags({ proof, algorithm, output }: Flags): void {
  if (proof === undefined) return;
  if (algorithm === 'textbook') throw new InputError('textbook writes no proof; use --algorithm split');
  if (proof === '-' || (output !== undefined && resolve(proof) === resolve(output))) {
    throw new InputError('the proof needs a file of its own');
  }
}

async function decide(formula: Formula, flags: Flags, inputs: string[], report: SatReport): Promise<FormulaResult> {
  if (flags.compare) return compare(formula, flags, report);
  const plan = planFor(formula, flags.algorithm);
  if (flags.proof === undefined) return decideAloud(plan, flags, report);
  const result = await withOutput(flags.proof, inputs, (proofFile) => decideAloud(plan, flags, report, proofFile));
  if (result.verdict !== 'unsatisfiable') say(`${flags.proof} holds the lemmas found, but no refutation`);
  return result;
}

async function sat(input: string | undefined, flags: Flags): Promise<void> {
  checkProofFlags(flags);
  const { formula } = await readOneFormula(input, { isQueryHandled: true });
  const inputs = [input ?? '-'];
  await withOutput(flags.output, inputs, async (output) => {
    const report = new SatReport(output, flags.format);
    const remark = queryRemark(formula);
    if (remark) report.note(remark);
    const result = await decide(formula, flags, inputs, report);
    // Set first, so that it stands even if the reader of a pipe leaves after the `s` line.
    process.exitCode = VERDICT_CODES[result.verdict];
    await report.end(formula, result);
  });
}

export function define(command: Command): void {
  const comparing = new Option('--compare', 'tabulate the work of every algorithm that can take the formula');
  command
    .argument('[input]', FORMULA_ARGUMENT)
    .addOption(new Option('--algorithm <name>', 'how to decide').choices(FORMULA_ALGORITHMS).default('auto'))
    .option('--trace', "print the steps, in the algorithm's own terms")
    .addOption(comparing.conflicts(['algorithm', 'trace', 'proof']))
    .option('--proof <file>', 'write a DRAT refutation')
    .option('--stats', 'report the work done')
    .addOption(formatOption(PAGE_FORMATS).default('text'))
    .addOption(timeoutOption())
    .addOption(budgetOption())
    .addOption(outputOption())
    .action(sat);
  addExamples(command, [
    ["sat 'a & (a -> b) & (b & c -> false)'", 'exits 10 if satisfiable, 20 if not, and 0 if unknown'],
    ['sat --algorithm marking --trace puzzles/formulas/example-1.txt', 'the table of passes'],
    ['sat --compare puzzles/formulas/chain.txt', 'quadratic beside linear'],
    ['sat --trace --format latex puzzles/formulas/example-2.txt', 'the same steps, for a slide'],
    ['sat formula.cnf --proof formula.drat', 'a refutation that another program can check'],
  ]);
}
