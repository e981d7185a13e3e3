import type { Command } from 'commander';
import { lanePolicy } from '../../batch/batches.js';
import { jobType } from '../../batch/jobs/count.js';
import { COUNT_FIELDS, type CountResult, countResult, countText, listedText } from '../../batch/report/count-text.js';
import { csvHeader } from '../../batch/report/records.js';
import type { Place } from '../../batch/report/report.js';
import { RESULT_FORMATS, type ResultStyle } from '../../batch/report/result-text.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { countSolutions } from '../../solve/solve.js';
import type { CountOptions } from '../../solve/types.js';
import { InputError } from '../../support/input-error.js';
import { BatchCommand, type BatchFlags } from '../batch-command.js';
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

interface Flags extends BatchFlags, CountOptions {
  readonly format: ResultStyle['format'];
  readonly list?: boolean;
  readonly stats?: boolean;
}

/** Writes solutions as they are found, since there may be no end to them. */
function listAll(run: BatchCommand, flags: Flags, style: ResultStyle): Promise<void> {
  const list = async (puzzle: Puzzle, place: Place): Promise<CountResult> => {
    const found: string[] = [];
    const task = countSolutions(puzzle, flags, (grid) => found.push(listedText(grid, puzzle, place, style)));
    const count = await run.progress.run(task, () => run.output.write(found.splice(0).join('')));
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
  return BatchCommand.over(inputs, flags, async (run) => {
    const style = { format: flags.format, stats: flags.stats ?? false, colour: false };
    if (style.format === 'csv') await run.output.write(csvHeader(COUNT_FIELDS, style.stats));
    await run.withFormulas(
      () => (flags.list ? listAll(run, flags, style) : run.answer(jobType, { options: flags, style }, policy)),
      async (source) => (await import('./count-formula.js')).countFormula(run, source, flags, style),
    );
    if (style.format === 'line' || style.format === 'grid') run.sayTotals();
  });
}

export function define(command: Command): void {
  command
    .argument('[input...]', 'files, folders, - for standard input, or the puzzle, link or formula itself')
    .option('--limit <n>', 'stop counting here, and print "n+" if there are more', wholeNumber(1))
    .option('--list', 'print the solutions themselves')
    .addOption(formatOption(RESULT_FORMATS).default('line'))
    .option('--stats', 'report the work done')
    .addOption(jobsOption())
    .addOption(outputOption())
    .action(count);
  addReadOptions(addEngineOptions(command), { takesFormulas: true });
  addExamples(command, [
    ['count ................', 'all 288 grids of 4×4'],
    ['count puzzles/multiple.txt --list --limit 10', 'the first ten solutions'],
    ["count '(a <-> b) | c'", 'the models of a formula'],
  ]);
}
