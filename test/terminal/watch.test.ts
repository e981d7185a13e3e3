// The built program in a real pseudo-terminal.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { hornsplit, scratchFolder } from '../support/cli.js';
import { KEYS, openTerminal } from '../support/terminal.js';

const PAUSED = ['watch', '--paused', 'puzzles/lecture.txt'];
const FULL_MARKS = '┃ 1 2 3 │';

function start(args: string[], options = {}) {
  const terminal = openTerminal(args, options);
  onTestFinished(terminal.close);
  return terminal;
}

/** Runs the program between two lines of a shell session, the second of which says whether the modes are as before. */
const inSession = (command: string) => ({
  shell: `echo earlier; modes=$(stty -g); ${command}; code=$?; [ "$modes" = "$(stty -g)" ] && echo "restored $code"`,
});

async function expectRestored(terminal, code: number) {
  expect(await terminal.waitFor(/restored \d+/)).toMatch(new RegExp(`^earlier\\n.*restored ${code}\\b`, 's'));
  expect(terminal.isOnAlternateScreen()).toBe(false);
  expect(terminal.output().lastIndexOf('\x1b[?25h')).toBeGreaterThan(terminal.output().lastIndexOf('\x1b[?25l'));
}

it('takes a piped puzzle and keys at 80×24, and leaves the scrollback alone', async () => {
  const terminal = start(['watch'], inSession('cat puzzles/lecture.txt | "$@"'));
  await terminal.waitFor(/playing.*Step 1 /s);
  terminal.press(' g...,');
  await terminal.waitFor(/paused.*Step 2 /s);
  terminal.press('p');
  await terminal.waitFor('r5c9 is 1');
  terminal.press(KEYS.end);
  await terminal.waitFor('Solved by unit propagation');
  terminal.press('q');
  await expectRestored(terminal, 0);
  expect(terminal.output()).not.toMatch(/\[[23]J/);
});

it('shows pencil marks at 160×50, follows a resize, and ends on Ctrl-C', async () => {
  const terminal = start(PAUSED, { columns: 160, rows: 50, ...inSession('"$@"') });
  await terminal.waitFor(FULL_MARKS);
  terminal.resize(80, 24);
  await terminal.waitFor((screen) => screen.includes('│[4]') && /q quit *$/.test(screen));
  terminal.resize(40, 10);
  await terminal.waitFor('Make the terminal at least');
  terminal.resize(160, 50);
  await terminal.waitFor(FULL_MARKS);
  terminal.press(`${KEYS.right}?`);
  await terminal.waitFor('next split, conflict');
  terminal.press(KEYS.escape);
  await terminal.waitFor('Step 1 ');
  terminal.press(KEYS.ctrlC);
  await expectRestored(terminal, 130);
});

it.each([
  ['SIGTERM', "process.kill(process.pid, 'SIGTERM')", 143],
  ['a crash', "throw new Error('planted')", 2],
])('restores the terminal after %s', async (_, fault, code) => {
  const preload = join(scratchFolder(), 'fault.cjs');
  writeFileSync(preload, `process.stdout.on('resize', () => { ${fault}; });`);
  const terminal = start(PAUSED, { env: { NODE_OPTIONS: `--require "${preload}"` }, ...inSession('"$@"') });
  await terminal.waitFor('q quit');
  terminal.resize(90, 30);
  await expectRestored(terminal, code);
  expect(terminal.screen()).not.toMatch(/\bat .*:\d+/);
});

it('offers the bundled puzzles from any folder, in ASCII and without colour', async () => {
  const terminal = start(['watch', '--ascii'], { env: { NO_COLOR: '1', CI: 'true' }, shell: 'cd /; exec "$@"' });
  await terminal.waitFor(/small\.txt.*formulas.example-1\.txt/s);
  terminal.press(`${KEYS.down}${KEYS.enter}`);
  await terminal.waitFor(/singles\.txt.*playing/);
  terminal.press('q');
  expect(await terminal.exited).toBe(0);
  expect(terminal.output()).not.toMatch(/[\u0080-\uffff]|\[[34]8;/);
});

it('gives a screen reader one sentence a step', async () => {
  const terminal = start(['watch', 'puzzles/small.txt'], { env: { INK_SCREEN_READER: 'true' } });
  await terminal.waitFor('Step 0.');
  terminal.press('  q');
  await terminal.waitFor(/\nStep 2\. r1c1 is not 2: it already holds 1\.\n/);
  expect(await terminal.exited).toBe(0);
  expect(terminal.output()).not.toContain('\x1b[?1049h');
});

it('prints what explain prints when there is no terminal', () => {
  const watched = hornsplit(['watch', 'puzzles/unsolvable.txt']);
  expect(watched).toEqual(hornsplit(['explain', 'puzzles/unsolvable.txt']));
  expect(watched).toMatchObject({ code: 1, stdout: expect.stringContaining('givens cannot hold together') });
});

it('plays the path of hints, and opens a step into its proof', async () => {
  const puzzle = hornsplit(['generate', '--seed', '3', '--technique', 'pointing', '--givens', '34']).stdout.trim();
  const terminal = start(['watch', '--paused', '--algorithm', 'logic', puzzle]);
  await terminal.waitFor('Step 0');
  terminal.press('s');
  await terminal.waitFor('Pointing. In box');
  terminal.press('x');
  await terminal.waitFor('Suppose that');
  terminal.press('s');
  await terminal.waitFor(/conflict/i);
  terminal.press('u');
  await terminal.waitFor('Pointing. In box');
});
