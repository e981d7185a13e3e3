import type { Command } from 'commander';
import type { Encoding } from '../../encode/encode.js';
import { wholeProblem } from '../../encode/problem.js';
import { CLAUSE_FORMATS, type ClauseFormat, clauseLines } from '../../encode/write-clauses.js';
import type { ReadOptions } from '../../formats/reading.js';
import { readOnePuzzle } from '../input/read-puzzle.js';
import { addExamples, addReadOptions, encodingOption, formatOption, outputOption } from '../options.js';
import { withOutput } from '../output.js';
import { Progress } from '../progress.js';

interface Flags extends ReadOptions {
  readonly format: ClauseFormat;
  readonly encoding: Encoding;
  readonly output?: string;
}

async function encode(input: string | undefined, flags: Flags): Promise<void> {
  const { puzzle } = await readOnePuzzle(input, flags);
  const problem = await new Progress(() => 'encoding').run(wholeProblem(puzzle, flags.encoding));
  await withOutput(flags.output, [input ?? '-'], (output) =>
    output.writeLines(clauseLines(problem, flags.encoding, flags.format)),
  );
}

export function define(command: Command): void {
  command
    .argument('[input]', 'a file, - for standard input, or the puzzle or link itself')
    .addOption(formatOption(CLAUSE_FORMATS).default('dimacs'))
    .addOption(encodingOption())
    .addOption(outputOption())
    .action(encode);
  addReadOptions(command);
  addExamples(command, [
    ['encode puzzles/lecture.txt -o lecture.cnf', 'DIMACS, for any SAT solver'],
    ['encode --format text --encoding minimal puzzles/small.txt', "the lecture's notation"],
  ]);
}
