// The flags that several commands share, so that each is spelled and explained once.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { ENCODINGS } from '../encode/encode.js';
import { FORMAT_NAMES } from '../formats/recognise.js';
import { type Box, MAX_SIZE } from '../puzzle/layout.js';
import { ALGORITHMS } from '../solve/types.js';
import { DEFAULT_BUDGET } from '../split/textbook.js';

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const bounds = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number ${bounds}.`);
  };
}

function parseSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds above 0.');
}

function parseBox(text: string): Box {
  const [rows, columns] = (/^(\d+)[x×](\d+)$/i.exec(text) ?? []).slice(1).map(Number);
  if (rows * columns >= 1 && rows * columns <= MAX_SIZE) return { rows, columns };
  throw new InvalidArgumentError(`Give rows by columns, such as 2x3, with at most ${MAX_SIZE} cells.`);
}

export const PUZZLES_ARGUMENT = 'files, folders, - for standard input, or the puzzle or link itself';
export const EITHER_ARGUMENT = 'a file, - for standard input, or the puzzle, link or formula itself';

export const formatOption = (formats: readonly string[], description = 'how to write the output'): Option =>
  new Option('--format <name>', description).choices(formats);

export const encodingOption = (): Option =>
  new Option('--encoding <name>', 'which clauses to generate').choices(ENCODINGS).default('extended');

export const timeoutOption = (): Option =>
  new Option('--timeout <seconds>', 'give up on a puzzle or formula after this long').argParser(parseSeconds);

export const budgetOption = (): Option =>
  new Option('--budget <splits>', 'the most splits for textbook').argParser(wholeNumber(0)).default(DEFAULT_BUDGET);

export const jobsOption = (): Option =>
  new Option('--jobs <n>', 'threads to use (default: all cores, once the work is long)').argParser(wholeNumber(1, 256));

export const outputOption = (): Option =>
  new Option('-o, --output <file>', 'write to a file, which is replaced only on completion');

/** The flags of `ReadOptions`. */
export function addReadOptions(command: Command, { takesFormulas = false } = {}): Command {
  const formats = takesFormulas ? [...FORMAT_NAMES, 'formula'] : FORMAT_NAMES;
  return command
    .option(
      '--as <format>',
      `the input format (default: recognised from the content), or the genre: ${formats.join(', ')}`,
    )
    .option('--box <RxC>', 'rows by columns of a box (default: as near square as fits)', parseBox)
    .option('--symbols <characters>', 'the characters for the digits, in order, such as 0123456789ABCDEF');
}

/** The flags of `EngineOptions`. */
export function addEngineOptions(command: Command): Command {
  return command
    .addOption(new Option('--algorithm <name>', 'how to search').choices(ALGORITHMS).default('auto'))
    .addOption(encodingOption())
    .addOption(timeoutOption())
    .addOption(budgetOption());
}

/** Adds examples to `--help`, each as its arguments and what it does. */
export function addExamples(command: Command, examples: readonly (readonly [string, string])[]): Command {
  const lines = examples.map(([args, purpose]) => `  # ${purpose}\n  hornsplit ${args}`);
  return command.addHelpText('after', `\nExamples:\n${lines.join('\n')}`);
}
