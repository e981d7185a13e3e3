import type { Command } from 'commander';
import { COUNT_FIELDS, type CountResult, countResult, countText, listedText } from '../../batch/count-text.js';
import type { Place } from '../../batch/place.js';
import { csvHeader } from '../../batch/records.js';
import { RESULT_FORMATS, type ResultStyle } from '../../batch/result-text.js';
import { work } from '../../batch/work/count.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import type { CountOptions } from '../../solve/options.js';
import { counting } from '../../solve/solve.js';
import { InputError } from '../../support/input-error.js';
import { say } from '../messages.js';
import {
  addEngineOptions,
  addExamples,
  addReadOptions,
  formatOption,
  jobsOption,
  outputOption,
  wholeNumber,
} from '../options.js';
import { lanePolicy, Run, type RunFlags } from '../run.js';

interface Flags extends RunFlags, CountOptions {
  readonly format: ResultStyle['format'];
  readonly list?: boolean;
  readonly stats?: boolean;
}

/** Writes solutions as they are found, since there may be no end to them. */
function listAll(run: Run, flags: Flags, style: ResultStyle): Promise<void> {
  const list = async (puzzle: Puzzle, place: Place): Promise<CountResult> => {
    const found: string[] = [];
    const task = counting(puzzle, flags, (grid) => found.push(listedText(grid, puzzle, place, style)));
    const count = await run.pace.run(task, () => run.output.write(found.splice(0).join('')));
    await run.output.flush();
    return countResult(count, style);
  };
  return run.answerEach(list, (result, place) => {
    const text = countText(result, place, style);
    if (style.format === 'json' || style.format === 'csv') return text;
    // A bare number among the grids would keep them from being read back.
    say(text.trimEnd());
    return '';
  });
}

function count(inputs: string[], flags: Flags): Promise<void> {
  const policy = lanePolicy(flags);
  if (flags.list && policy === 'always')
    throw new InputError('lanes keeps only two solutions, so it cannot --list them');
  return Run.over(inputs, flags, async (run) => {
    const style = { format: flags.format, stats: flags.stats ?? false, colour: false };
    if (style.format === 'csv') await run.output.write(csvHeader(COUNT_FIELDS, style.stats));
    await (flags.list ? listAll(run, flags, style) : run.answer(work, { options: flags, style }, policy));
    if (style.format === 'line' || style.format === 'grid') run.sayTotals();
  });
}

export function define(command: Command): void {
  command
    .argument('[input...]', 'files, folders, - for standard input, or the puzzle or link itself')
    .option('--limit <n>', 'stop counting here, and print "n+" if there are more', wholeNumber(1))
    .option('--list', 'print the solutions themselves')
    .addOption(formatOption(RESULT_FORMATS).default('line'))
    .option('--stats', 'report the work done')
    .addOption(jobsOption())
    .addOption(outputOption())
    .action(count);
  addReadOptions(addEngineOptions(command));
  addExamples(command, [
    ['count ................', 'all 288 grids of 4×4'],
    ['count puzzles/multiple.txt --list --limit 10', 'the first ten solutions'],
  ]);
}
