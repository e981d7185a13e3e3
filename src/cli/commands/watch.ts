import type { Command } from 'commander';
import { openKeyboard, wantsScreenReader } from '../../terminal/keyboard.js';
import { Session } from '../../watch/session.js';
import { Watch } from '../../watch/watch.js';
import { EXIT } from '../exit.js';
import { bundledInputs, readInput, readInputs } from '../input/read-either.js';
import { addExamples } from '../options.js';
import { withOutput } from '../output.js';
import { addFollowOptions, type FollowFlags, writeExplanation } from './explain-output.js';

interface Flags extends FollowFlags {
  readonly paused?: boolean;
}

async function explainInstead(input: string | undefined, flags: Flags): Promise<void> {
  const { explanationOf } = await import('../../explain/explanation.js');
  const explanation = explanationOf(await readInput(input, flags), flags);
  await withOutput(undefined, [], (output) => writeExplanation(explanation, output, flags));
}

async function watch(input: string | undefined, flags: Flags): Promise<void> {
  // A puzzle that is typed in uses up standard input, so the keys then come from the terminal's own device.
  const keyboard = openKeyboard(input !== '-');
  if (!keyboard) return explainInstead(input, flags);
  const isBrowsing = input === undefined && process.stdin.isTTY;
  const inputs = isBrowsing ? await bundledInputs() : await readInputs(input, flags);
  const isSpoken = wantsScreenReader();
  const session = new Session(inputs, flags, isSpoken || flags.paused === true);
  if (isBrowsing) session.showList();
  if (isSpoken) {
    const { speakWatch } = await import('../../terminal/spoken.js');
    if ((await speakWatch(session, keyboard)) === 'ctrl-c') process.exitCode = EXIT.interrupted;
  } else {
    const { showFullScreen } = await import('../../terminal/full-screen.js');
    await showFullScreen(new Watch(session), keyboard, flags.ascii);
  }
}

export function define(command: Command): void {
  command.option('--paused', 'wait for a key before playing').action(watch);
  addExamples(addFollowOptions(command), [
    ['watch', 'choose from the bundled puzzles; ? lists the keys'],
    ['watch --paused puzzles/small.txt', 'a 4×4, step by step'],
    ['watch --encoding minimal puzzles/lecture.txt', 'see propagation stall, and the splits that follow'],
    ['watch --algorithm marking puzzles/formulas/example-1.txt', 'a formula, by any method of sat'],
  ]);
}
