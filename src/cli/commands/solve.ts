import type { Command } from 'commander';
import { csvHeader } from '../../batch/records.js';
import { RESULT_FIELDS, RESULT_FORMATS, type ResultStyle } from '../../batch/result-text.js';
import { work } from '../../batch/work/solve.js';
import type { SolveOptions } from '../../solve/options.js';
import { addEngineOptions, addExamples, addReadOptions, formatOption, jobsOption, outputOption } from '../options.js';
import { lanePolicy, Run, type RunFlags } from '../run.js';

interface Flags extends RunFlags, SolveOptions {
  readonly format?: ResultStyle['format'];
  readonly stats?: boolean;
}

function solve(inputs: string[], flags: Flags): Promise<void> {
  const policy = lanePolicy(flags);
  return Run.over(inputs, flags, async (run) => {
    const format = flags.format ?? (run.output.isTerminal ? 'grid' : 'line');
    const style = { format, stats: flags.stats ?? false, colour: run.output.hasColour };
    if (format === 'csv') await run.output.write(csvHeader(RESULT_FIELDS, style.stats));
    await run.answer(work, { options: flags, style }, policy);
    if (format === 'line') run.sayTotals();
  });
}

export function define(command: Command): void {
  command
    .argument('[input...]', 'files, folders, - for standard input, or the puzzle or link itself')
    .addOption(formatOption(RESULT_FORMATS, 'how to write results (default: grid on a terminal, otherwise line)'))
    .option('--first', 'stop at the first solution, and leave uniqueness unchecked')
    .option('--stats', 'report the work done')
    .addOption(jobsOption())
    .addOption(outputOption())
    .action(solve);
  addReadOptions(addEngineOptions(command));
  addExamples(command, [
    ['solve puzzles/lecture.txt', 'one puzzle'],
    ['solve many.txt --format csv -o results.csv', 'a file of puzzles'],
  ]);
}
