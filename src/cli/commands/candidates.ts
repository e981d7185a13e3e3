import type { Command } from 'commander';
import { jobType } from '../../batch/jobs/candidates.js';
import { BatchCommand, type BatchFlags } from '../batch-command.js';
import {
  addExamples,
  addReadOptions,
  formatOption,
  jobsOption,
  outputOption,
  PUZZLES_ARGUMENT,
  timeoutOption,
} from '../options.js';

const FORMATS = ['grid', 'line', 'json'] as const;

interface Flags extends BatchFlags {
  readonly format?: (typeof FORMATS)[number];
  readonly timeout?: number;
}

function candidates(inputs: string[], flags: Flags): Promise<void> {
  return BatchCommand.over(inputs, flags, (run) => {
    const format = flags.format ?? (run.output.isTerminal ? 'grid' : 'line');
    return run.answer(
      jobType,
      { options: { timeout: flags.timeout }, style: { format, stats: false, colour: false } },
      'reasoning',
    );
  });
}

export function define(command: Command): void {
  command
    .argument('[input...]', PUZZLES_ARGUMENT)
    .addOption(formatOption(FORMATS, 'how to write results (default: grid on a terminal, otherwise line)'))
    .addOption(timeoutOption())
    .addOption(jobsOption())
    .addOption(outputOption())
    .action(candidates);
  addExamples(addReadOptions(command), [['candidates puzzles/multiple.txt', 'what each cell can be in some solution']]);
}
