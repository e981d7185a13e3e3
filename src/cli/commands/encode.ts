import type { Command } from 'commander';
import type { Encoding } from '../../encode/encode.js';
import { problemToWrite } from '../../encode/problem.js';
import { CLAUSE_FORMATS, type ClauseFormat, clauseLines } from '../../encode/write-clauses.js';
import { encodedLines } from '../../formats/formula/write.js';
import type { ReadOptions } from '../../formats/reading.js';
import { formulaOf, sniff } from '../input/read-formula.js';
import { firstPuzzleOf } from '../input/read-puzzle.js';
import {
  addExamples,
  addReadOptions,
  EITHER_ARGUMENT,
  encodingOption,
  formatOption,
  outputOption,
} from '../options.js';
import { withOutput } from '../output.js';
import { Progress } from '../progress.js';

interface Flags extends ReadOptions {
  readonly format: ClauseFormat;
  readonly encoding: Encoding;
  readonly output?: string;
}

async function linesFor(input: string | undefined, flags: Flags): Promise<Iterable<string>> {
  const { source, isFormula } = await sniff(input, flags.as);
  if (isFormula) return encodedLines(await formulaOf(source, { isQueryHandled: true }), flags.format === 'text');
  const { puzzle } = await firstPuzzleOf(source, flags);
  const problem = await new Progress(() => 'encoding').run(problemToWrite(puzzle, flags.encoding));
  return clauseLines(problem, flags.encoding, flags.format);
}

async function encode(input: string | undefined, flags: Flags): Promise<void> {
  const lines = await linesFor(input, flags);
  await withOutput(flags.output, [input ?? '-'], (output) => output.writeLines(lines));
}

export function define(command: Command): void {
  command
    .argument('[input]', EITHER_ARGUMENT)
    .addOption(formatOption(CLAUSE_FORMATS).default('dimacs'))
    .addOption(encodingOption())
    .addOption(outputOption())
    .action(encode);
  addReadOptions(command, { takesFormulas: true });
  addExamples(command, [
    ['encode puzzles/lecture.txt -o lecture.cnf', 'DIMACS, for any SAT solver'],
    ['encode --format text --encoding minimal puzzles/small.txt', "the lecture's notation"],
    ["encode --format text '(a <-> b) | c'", 'the clauses of any formula'],
  ]);
}
