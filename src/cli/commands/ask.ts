import type { Command } from 'commander';
import { blocksText, PAGE_FORMATS, type PageFormat } from '../../explain/document/write-blocks.js';
import { entailmentBlocks, findEntailment } from '../../explain/formula/entailment.js';
import { printable } from '../../formats/plain-text.js';
import { EXIT } from '../exit.js';
import { FORMULA_ARGUMENT, readOneFormula } from '../input/read-formula.js';
import { say } from '../messages.js';
import { addExamples, formatOption, outputOption, timeoutOption } from '../options.js';
import { withOutput } from '../output.js';
import { Progress } from '../progress.js';

const EXIT_CODES = { yes: EXIT.ok, no: EXIT.unsolvable, unknown: EXIT.unknown } as const;

interface Flags {
  readonly format: PageFormat | 'json';
  readonly timeout?: number;
  readonly output?: string;
}

async function ask(input: string | undefined, query: string | undefined, flags: Flags): Promise<void> {
  const { formula, name } = await readOneFormula(input, { query, isQueryHandled: true });
  const entailment = await new Progress(() => 'deciding').run(findEntailment(formula, flags));
  const text =
    flags.format === 'json'
      ? `${printable(JSON.stringify({ source: name, line: 1, ...entailment }))}\n`
      : blocksText(entailmentBlocks(entailment), flags.format);
  process.exitCode = EXIT_CODES[entailment.answer];
  await withOutput(flags.output, [input ?? '-'], (output) => output.write(text));
  if (entailment.message) say(entailment.message);
}

export function define(command: Command): void {
  command
    .argument('[input]', FORMULA_ARGUMENT)
    .argument('[query]', 'any formula (default: the one in the input, after ?- or ASK)')
    .addOption(formatOption([...PAGE_FORMATS, 'json']).default('text'))
    .addOption(timeoutOption())
    .addOption(outputOption())
    .action(ask);
  addExamples(command, [
    ["ask 'rain; rain -> wet' wet", 'yes, with a derivation; exits 0'],
    ["ask 'a | b; a -> c; b -> c' 'a & c'", 'no, with a counter-model; exits 1'],
    ['ask puzzles/formulas/tea.txt', 'the query stands in the file'],
  ]);
}
