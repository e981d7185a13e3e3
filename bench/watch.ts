// `watch` in a real pseudo-terminal: the first frame, the frame rate, and keys and memory during a long search.
// Usage: npx tsx bench/watch.ts [millions of steps]

import { readFileSync, writeFileSync } from 'node:fs';
import { openTerminal } from '../test/support/terminal.js';
import { median, printTable, scratchPath } from './measure.js';
import { pigeonholes } from './pigeonholes.js';

type Terminal = ReturnType<typeof openTerminal>;

const LONG_SEARCH_STEPS = 1e6 * Number(process.argv[2] ?? 5);
const ROUNDS = LONG_SEARCH_STEPS < 1e6 ? 1 : 15;
const HOLES = 12;
const FULL_VIEW = { columns: 160, rows: 50 };
const FRAME_MARK = '\x1b[?2026h';

const stepOn = (screen: string): number => Number(/Step ([\d,]+)/.exec(screen)?.[1].replaceAll(',', '') ?? -1);

async function timed(action: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await action();
  return performance.now() - began;
}

async function quit(terminal: Terminal): Promise<void> {
  terminal.press('q');
  if ((await terminal.exited) !== 0) throw new Error(`watch failed:\n${terminal.screen()}`);
}

/** Both go through a shell in a pseudo-terminal, so they pay the same for it. */
async function startUp(): Promise<{ node: number; watch: number }> {
  const [node, watch]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    node.push(await timed(() => openTerminal([], { shell: 'exec "$1" -e 0' }).exited));
    const began = performance.now();
    const terminal = openTerminal(['watch', 'puzzles/lecture.txt'], { ...FULL_VIEW, shell: 'exec "$@"' });
    await terminal.waitFor('q quit');
    watch.push(performance.now() - began);
    await quit(terminal);
  }
  return { node: median(node), watch: median(watch) };
}

/** A search that has a new step, and so a new board, for every frame. */
async function framesPerSecond(): Promise<number> {
  const terminal = openTerminal(['watch', '--encoding', 'minimal', 'puzzles/lecture.txt'], FULL_VIEW);
  await terminal.waitFor('playing');
  terminal.press('++++');
  await terminal.waitFor((screen) => stepOn(screen) > 200);
  const frames = (): number => terminal.output().split(FRAME_MARK).length;
  const before = frames();
  const milliseconds = await timed(() => terminal.waitFor((screen) => stepOn(screen) > 200 + 150 * ROUNDS));
  const rate = (1000 * (frames() - before)) / milliseconds;
  await quit(terminal);
  return rate;
}

async function longSearch(): Promise<{ steps: number; slowestKey: number; megabytes: number }> {
  const formula = scratchPath('pigeons.txt');
  writeFileSync(formula, pigeonholes(HOLES));
  const terminal = openTerminal(['watch', '--paused', '--algorithm', 'split', formula], FULL_VIEW);
  await terminal.waitFor('paused');
  const answers: number[] = [];
  const answer = async (key: string, wanted: string | ((screen: string) => boolean)): Promise<void> => {
    terminal.press(key);
    answers.push(await timed(() => terminal.waitFor(wanted)));
  };
  for (let round = 1; round <= ROUNDS; round++) {
    await answer('G', 'searching');
    await terminal.waitFor((screen) => stepOn(screen) > (LONG_SEARCH_STEPS * round) / ROUNDS);
    await answer(' ', 'paused');
    const step = stepOn(terminal.screen());
    await answer(',', (screen) => stepOn(screen) === step - 1);
  }
  const steps = stepOn(terminal.screen());
  await answer('g', (screen) => stepOn(screen) === 0);
  const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${terminal.pid}/status`, 'utf8'));
  await quit(terminal);
  return { steps, slowestKey: Math.max(...answers), megabytes: (Number(peak?.[1]) * 1024) / 1e6 };
}

const { node, watch } = await startUp();
const rate = await framesPerSecond();
const { steps, slowestKey, megabytes } = await longSearch();
printTable(
  ['watch at 160×50', 'measured', 'aim'],
  [
    ['first frame, ms', watch, ''],
    ['first frame ÷ node -e 0', watch / node, 'at most 5'],
    ['frames a second, full 9×9 view', rate, 'at least 30'],
    [`slowest key over ${steps} steps, ms`, slowestKey, 'at most 100'],
    ['peak memory in that search, MB', megabytes, 'at most 300'],
  ],
);
