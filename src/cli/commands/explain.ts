import { type Command, Option } from 'commander';
import { explanationOf, type Question } from '../../explain/explanation.js';
import { recordingOf } from '../../explain/run/material.js';
import { EXPLAIN_FORMATS } from '../../explain/write-entries.js';
import { addRunOptions, type RunFlags, type WritingFlags, writeExplanation } from '../explanations.js';
import { readMaterial } from '../materials.js';
import { addExamples, formatOption, outputOption, timeoutOption } from '../options.js';
import { withOutput } from '../output.js';

interface Flags extends RunFlags, WritingFlags, Question {
  readonly output?: string;
}

async function explain(input: string | undefined, flags: Flags): Promise<void> {
  const explanation = explanationOf(recordingOf(await readMaterial(input, flags), flags), flags);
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
  addExamples(addRunOptions(command), [
    ['explain puzzles/small.txt', 'the steps that lead to placements'],
    ['explain --cell r7c5 puzzles/lecture.txt', "one cell's reasons, back to the givens"],
    ['explain puzzles/unsolvable.txt', 'givens that cannot hold together'],
    ['explain --all --algorithm learning --format json puzzles/splits.txt', 'the whole search, for a program'],
  ]);
}
