import { type Command, Option } from 'commander';
import { type ExplainOptions, explanationOf } from '../../explain/explanation.js';
import { EXPLAIN_FORMATS } from '../../explain/write-entries.js';
import { readInput } from '../input/read-either.js';
import { addExamples, formatOption, outputOption, timeoutOption } from '../options.js';
import { withOutput } from '../output.js';
import { addFollowOptions, type FollowFlags, type WritingFlags, writeExplanation } from './explain-output.js';

interface Flags extends FollowFlags, WritingFlags, ExplainOptions {
  readonly output?: string;
}

async function explain(input: string | undefined, flags: Flags): Promise<void> {
  const explanation = explanationOf(await readInput(input, flags), flags);
  await withOutput(flags.output, [input ?? '-'], (output) => writeExplanation(explanation, output, flags));
}

export function define(command: Command): void {
  command
    .addOption(
      new Option('--cell <r7c5>', 'why a cell holds its digit; r7c5=3 asks why not 3').conflicts(['next', 'all']),
    )
    .addOption(new Option('--next', 'one hint').conflicts('all'))
    .option('--all', 'every step of the search, dead branches included')
    .addOption(formatOption(EXPLAIN_FORMATS).default('text'))
    .addOption(timeoutOption())
    .addOption(outputOption())
    .action(explain);
  addExamples(addFollowOptions(command), [
    ['explain puzzles/small.txt', 'the steps that lead to placements'],
    ['explain --cell r7c5 puzzles/lecture.txt', "one cell's reasons, back to the givens"],
    ['explain puzzles/unsolvable.txt', 'givens that cannot hold together'],
    ['explain --all --algorithm learning --format json puzzles/splits.txt', 'the whole search, for a program'],
  ]);
}
