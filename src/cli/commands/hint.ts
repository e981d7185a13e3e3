import { existsSync, statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { HINT_FORMATS, type HintJobOptions, jobType } from '../../batch/jobs/hint.js';
import { TECHNIQUE_NAMES } from '../../deduce/deduction.js';
import { checkHintOptions } from '../../deduce/hint.js';
import { utf8Chunks, wholeText } from '../../formats/bytes/bytes.js';
import { MOST_LINE_MEBIBYTES } from '../../formats/limits.js';
import { BatchCommand, type BatchFlags } from '../batch-command.js';
import { oneSourceOf } from '../input/sources.js';
import {
  addExamples,
  addReadOptions,
  formatOption,
  jobsOption,
  outputOption,
  PUZZLES_ARGUMENT,
  timeoutOption,
} from '../options.js';

/** A position on the board of a genre: "..#/x..". */
const ROWS_OF_MARKS = /^(?!-$)[\d.#*xX_?/-]+$/;

async function progressText(argument: string): Promise<string> {
  if (ROWS_OF_MARKS.test(argument) && !(existsSync(argument) && statSync(argument).isFile())) return argument;
  return wholeText(utf8Chunks(oneSourceOf(argument).chunks), MOST_LINE_MEBIBYTES);
}

interface Flags extends BatchFlags, HintJobOptions {}

async function hint(inputs: string[], flags: Flags): Promise<void> {
  checkHintOptions(flags);
  const progress = flags.progress === undefined ? undefined : await progressText(flags.progress);
  const style = { format: 'line', stats: false, colour: false } as const;
  await BatchCommand.over(inputs, flags, (run) =>
    run.answer(jobType, { options: { ...flags, progress }, style }, 'reasoning'),
  );
}

export function define(command: Command): void {
  command
    .argument('[input...]', PUZZLES_ARGUMENT)
    .addOption(new Option('--path', 'every step, to the full grid').conflicts('all'))
    .option('--all', 'every step that is open now')
    .addOption(
      new Option('--technique <name>', 'only this pattern, even if an easier step exists').choices(TECHNIQUE_NAMES),
    )
    .option('--assume-unique', 'also the techniques that rest on there being one solution')
    .option('--progress <grid>', 'your own position, as a file or the grid itself')
    .addOption(formatOption(HINT_FORMATS).default('text'))
    .addOption(timeoutOption())
    .addOption(jobsOption())
    .addOption(outputOption())
    .action(hint);
  addExamples(addReadOptions(command), [
    ['hint puzzles/lecture.txt', 'the easiest next step'],
    ['hint --path puzzles/splits.txt', 'all the way, with no guess'],
    ['hint puzzles/small.txt --progress 12....2..3.....4', 'from your own position'],
  ]);
}
