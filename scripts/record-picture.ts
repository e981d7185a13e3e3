// Makes docs/watch.svg from the frames of the built program in a real pseudo-terminal: npx tsx scripts/record-picture.ts
import { writeFileSync } from 'node:fs';
import { KEYS, openTerminal } from '../test/support/terminal.js';
import { type Frame, frameOf, pictureOf } from './terminal-svg.js';

const PALETTE = { ink: '#dcdfe4', paper: '#1b1d21' };

/** Each scene presses a key `times` times, and holds each frame for `seconds`. */
const SCENES: readonly (readonly [key: string, times: number, seconds: number])[] = [
  ['p', 1, 4],
  [KEYS.right, 5, 0.7],
  ['s', 2, 3],
  ['p', 3, 1.5],
  ['s', 1, 3],
  [KEYS.right, 1, 3],
  ['p', 2, 1.5],
  ['w', 1, 4],
  ['ccG', 1, 3],
];

const terminal = openTerminal(['watch', '--paused', 'puzzles/splits.txt'], { columns: 124, rows: 47 });
const frames: Frame[] = [];
let shown = await terminal.waitFor('q quit');
for (const [key, times, seconds] of SCENES) {
  for (let press = 0; press < times; press++) {
    terminal.press(key);
    shown = await terminal.waitFor(
      (screen) => screen !== shown && (key.endsWith('G') ? /finished/ : /paused/).test(screen),
    );
    frames.push(frameOf(terminal.emulator, PALETTE, seconds));
  }
}
terminal.press('q');
await terminal.exited;
writeFileSync('docs/watch.svg', pictureOf(frames, terminal.emulator, PALETTE, 'hornsplit watch solving a Sudoku'));
