// What `explain` and `watch` share: their flags, and writing an explanation out.
import { type Command, Option } from 'commander';
import type { Entry, Explanation } from '../../explain/entries.js';
import type { RunOptions } from '../../explain/recording.js';
import { type ExplainFormat, entryText } from '../../explain/write-entries.js';
import type { ReadOptions } from '../../formats/reading.js';
import { FORMULA_ALGORITHMS } from '../../solve/plan.js';
import { outOfTime } from '../../support/task.js';
import { toAscii } from '../../view/theme.js';
import { EXIT } from '../exit.js';
import { say } from '../messages.js';
import { addReadOptions, EITHER_ARGUMENT, encodingOption } from '../options.js';
import type { Output } from '../output.js';
import { Progress } from '../progress.js';

export interface FollowFlags extends ReadOptions, RunOptions {
  readonly ascii?: boolean;
}

export function addFollowOptions(command: Command): Command {
  const algorithm = new Option(
    '--algorithm <name>',
    'the method to follow; a puzzle takes auto, split, learning or logic',
  );
  command
    .argument('[input]', EITHER_ARGUMENT)
    .addOption(algorithm.choices([...FORMULA_ALGORITHMS, 'logic']).default('auto'))
    .addOption(encodingOption())
    .option('--ascii', 'use only ASCII characters');
  return addReadOptions(command, { takesFormulas: true });
}

export interface WritingFlags {
  readonly format?: ExplainFormat;
  readonly ascii?: boolean;
  readonly timeout?: number;
}

const EXIT_CODES = { solved: EXIT.ok, unsolvable: EXIT.unsolvable, unknown: EXIT.unknown } as const;

/** Writes each entry as it comes, and sets the exit code. */
export async function writeExplanation(explanation: Explanation, output: Output, flags: WritingFlags): Promise<void> {
  const { format = 'text', ascii, timeout = Number.POSITIVE_INFINITY } = flags;
  const progress = new Progress(() => 'explaining');
  const deadline = performance.now() + 1000 * timeout;
  let previous: Entry | undefined;
  let next = explanation.next();
  for (; !next.done && performance.now() < deadline; next = explanation.next()) {
    if (next.value) {
      const text = entryText(next.value, format, previous);
      await output.write(ascii && format !== 'json' ? toAscii(text) : text);
      previous = next.value;
    }
    await progress.yieldIfDue();
  }
  await output.flush();
  if (!next.done) say(outOfTime(timeout));
  process.exitCode = EXIT_CODES[next.done ? next.value : 'unknown'];
}
