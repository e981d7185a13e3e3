import type { Command } from 'commander';
import { csvHeader, placeName, RESULT_FORMATS, type ResultStyle, resultText } from '../../batch/result-text.js';
import { type ReadOptions, unpack } from '../../formats/reading.js';
import type { SolveOptions } from '../../solve/options.js';
import type { Result, Status } from '../../solve/result.js';
import { solving } from '../../solve/solve.js';
import { exitCodeFor } from '../exit.js';
import { sourcesOf } from '../input.js';
import { say } from '../messages.js';
import { addEngineOptions, addExamples, addReadOptions, formatOption, outputOption } from '../options.js';
import { withOutput } from '../output.js';
import { Pace } from '../pace.js';
import { readingsOf } from '../puzzles.js';

interface Flags extends ReadOptions, SolveOptions {
  readonly format?: ResultStyle['format'];
  readonly stats?: boolean;
  readonly output?: string;
}

async function solve(inputs: string[], flags: Flags): Promise<void> {
  const statuses = new Set<Status>();
  const pace = new Pace(() => 'solving');
  await withOutput(flags.output, inputs, async (output) => {
    const format = flags.format ?? (output.isTerminal ? 'grid' : 'line');
    const style = { format, stats: flags.stats ?? false, colour: output.hasColour };
    if (format === 'csv') await output.write(csvHeader(style));
    for (const source of sourcesOf(inputs)) {
      for await (const packed of readingsOf(source, flags)) {
        for (const reading of unpack(packed)) {
          const place = { source: source.name, line: reading.line };
          const puzzle = reading.kind === 'puzzle' ? reading.puzzle : undefined;
          const result: Result =
            reading.kind === 'puzzle'
              ? await pace.run(solving(reading.puzzle, flags))
              : { status: 'invalid', message: reading.message };
          statuses.add(result.status);
          await output.write(resultText(puzzle, result, place, style));
          if (result.message && format !== 'json') say(`${placeName(place)}: ${result.message}`);
        }
      }
    }
  });
  process.exitCode = exitCodeFor(statuses);
}

export function define(command: Command): void {
  command
    .argument('[input...]', 'files, - for standard input, or the puzzle itself')
    .addOption(formatOption(RESULT_FORMATS, 'how to write results (default: grid on a terminal, otherwise line)'))
    .option('--first', 'stop at the first solution, and leave uniqueness unchecked')
    .option('--stats', 'report the work done')
    .addOption(outputOption())
    .action(solve);
  addReadOptions(addEngineOptions(command));
  addExamples(command, [
    ['solve puzzles/lecture.txt', 'one puzzle'],
    ['solve many.txt --format csv -o results.csv', 'a file of puzzles'],
  ]);
}
