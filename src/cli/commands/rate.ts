import type { Command } from 'commander';
import { jobType, RATE_HEADER } from '../../batch/jobs/rate.js';
import { LEVELS, TECHNIQUES } from '../../deduce/levels.js';
import type { RateOptions } from '../../deduce/rate.js';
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

const FORMATS = ['line', 'json', 'csv'] as const;

interface Flags extends BatchFlags, RateOptions {
  readonly format: (typeof FORMATS)[number];
}

function rate(inputs: string[], flags: Flags): Promise<void> {
  const { format, timeout } = flags;
  return BatchCommand.over(inputs, flags, async (run) => {
    if (format === 'csv') await run.output.write(RATE_HEADER);
    await run.answer(jobType, { options: { timeout }, style: { format, stats: false, colour: false } }, 'reasoning');
  });
}

export function define(command: Command): void {
  const levels = LEVELS.map((level, index) => `  ${index + 1}.xx ${level.padEnd(9)} ${TECHNIQUES[level]}`);
  command
    .argument('[input...]', PUZZLES_ARGUMENT)
    .addOption(formatOption(FORMATS).default('line'))
    .addOption(timeoutOption())
    .addOption(jobsOption())
    .addOption(outputOption())
    .addHelpText('after', `\nLevels, by the reasoning that a puzzle needs:\n${levels.join('\n')}`)
    .action(rate);
  addReadOptions(command);
  addExamples(command, [
    ['rate puzzles/lecture.txt', 'a number, a level and the reason'],
    ['rate many.txt --format csv -o ratings.csv', 'a file of puzzles'],
  ]);
}
