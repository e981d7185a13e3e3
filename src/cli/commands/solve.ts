import type { Command } from 'commander';
import { lanePolicy } from '../../batch/batches.js';
import { jobType } from '../../batch/jobs/solve.js';
import { csvHeader } from '../../batch/report/records.js';
import type { Answer } from '../../batch/report/report.js';
import { RESULT_FIELDS, RESULT_FORMATS, type ResultStyle } from '../../batch/report/result-text.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { solveAndBlame } from '../../solve/solve.js';
import type { SolveOptions } from '../../solve/types.js';
import { InputError } from '../../support/input-error.js';
import { BatchCommand, type BatchFlags } from '../batch-command.js';
import { BUNDLED_PUZZLES } from '../input/sources.js';
import { warn } from '../messages.js';
import {
  addEngineOptions,
  addExamples,
  addReadOptions,
  formatOption,
  jobsOption,
  outputOption,
  PUZZLES_ARGUMENT,
} from '../options.js';

interface Flags extends BatchFlags, SolveOptions {
  readonly format?: ResultStyle['format'] | 'svg';
  readonly stats?: boolean;
}

/** A picture has no room for a verdict, so any but a single solution is said beside it. */
async function drawAll(run: BatchCommand, flags: Flags): Promise<void> {
  const { puzzleSvg } = await import('../../formats/svg/puzzle-svg.js');
  let drawn = 0;
  const draw = async (puzzle: Puzzle): Promise<Answer> => {
    const { status, solution, message, stats } = await run.progress.run(solveAndBlame(puzzle, flags));
    drawn++;
    if (drawn === 2) warn('each puzzle gets an <svg> of its own; a browser shows them all in an .html file');
    await run.output.write(puzzleSvg(puzzle, solution));
    const verdict = status === 'unique' || status === 'solved' ? undefined : status;
    return { status, message: message ?? verdict, stats: flags.stats ? stats : undefined };
  };
  await run.answerEach(draw, () => '');
  run.sayTotals();
}

function solve(inputs: string[], flags: Flags): Promise<void> {
  const policy = lanePolicy(flags);
  if (flags.format === 'svg' && policy === 'always') {
    throw new InputError('svg draws one puzzle at a time, which lanes cannot do; use --algorithm auto');
  }
  return BatchCommand.over(inputs, flags, async (run) => {
    const format = flags.format ?? (run.output.isTerminal ? 'grid' : 'line');
    if (format === 'svg') return drawAll(run, flags);
    const style = { format, stats: flags.stats ?? false, colour: run.output.hasColour };
    if (format === 'csv') await run.output.write(csvHeader(RESULT_FIELDS, style.stats));
    await run.answer(jobType, { options: flags, style }, policy);
    if (format === 'line') run.sayTotals();
  });
}

export function define(command: Command): void {
  command
    .argument('[input...]', PUZZLES_ARGUMENT)
    .addOption(
      formatOption([...RESULT_FORMATS, 'svg'], 'how to write results (default: grid on a terminal, otherwise line)'),
    )
    .option('--first', 'stop at the first solution, and leave uniqueness unchecked')
    .option('--stats', 'report the work done')
    .addOption(jobsOption())
    .addOption(outputOption())
    .action(solve);
  addReadOptions(addEngineOptions(command));
  command.addHelpText('after', `\nThe bundled puzzles/ work from any folder. They are in ${BUNDLED_PUZZLES}`);
  addExamples(command, [
    ['solve puzzles/lecture.txt', 'one puzzle'],
    ['solve many.txt --format csv -o results.csv', 'a file of puzzles'],
    ['solve puzzles/variants/killer.txt --format svg -o killer.svg', 'a picture of a variant and its solution'],
  ]);
}
