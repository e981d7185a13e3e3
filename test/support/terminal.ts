// Drives the built program in a real pseudo-terminal, and reads its screen through a terminal emulator.

import { resolve } from 'node:path';
import { spawn } from '@lydell/node-pty';
import headless from '@xterm/headless';

const LAUNCHER = resolve('bin/hornsplit.js');
/** Only a guard against hangs: a wait ends as soon as the screen is right. */
const PATIENCE_MILLISECONDS = 60_000;

const [FRAME_START, FRAME_END] = ['\x1b[?2026h', '\x1b[?2026l'];
// A mark may be cut in two by a read, so every `l` that could end one is a place to look.
const AFTER_FRAME_END = /(?<=2026l|^.{0,4}l)/s;

export const KEYS = {
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  home: '\x1b[H',
  end: '\x1b[F',
  enter: '\r',
  escape: '\x1b',
  ctrlC: '\x03',
};

export interface TerminalOptions {
  columns?: number;
  rows?: number;
  env?: Record<string, string>;
  /** A shell command in which `"$@"` is the program with its arguments, such as `cat file | "$@"`. */
  shell?: string;
}

/** Starts `hornsplit args`. Call `close` when done, as in `onTestFinished(terminal.close)`. */
export function openTerminal(args: string[], { columns = 80, rows = 24, env = {}, shell }: TerminalOptions = {}) {
  const emulator = new headless.Terminal({ cols: columns, rows, allowProposedApi: true });
  const program = [process.execPath, LAUNCHER, ...args];
  const [file, ...rest] = shell === undefined ? program : ['sh', '-c', shell, 'sh', ...program];
  const child = spawn(file, rest, {
    name: 'xterm-256color',
    cols: columns,
    rows,
    env: { PATH: process.env.PATH ?? '', ...env },
  });
  const watchers = new Set<() => void>();
  let output = '';
  let isRunning = true;
  let isSettled = true;
  let isInFrame = false;
  let lastCharacters = '';
  child.onData((data) => {
    output += data;
    // Frames and reads do not end together, and a frame is looked at only once it is whole.
    for (const piece of data.split(AFTER_FRAME_END)) {
      const text = lastCharacters + piece;
      lastCharacters = text.slice(-FRAME_END.length);
      if (text.includes(FRAME_START)) isInFrame = true;
      if (text.endsWith(FRAME_END)) isInFrame = false;
      const isWhole = !isInFrame;
      emulator.write(piece, () => {
        isSettled = isWhole;
        for (const watcher of watchers) watcher();
      });
    }
  });
  const exited = new Promise<number>((done) =>
    child.onExit(({ exitCode, signal }) => {
      isRunning = false;
      emulator.write('', () => done(signal ? 128 + signal : exitCode));
    }),
  );

  function screen() {
    const { active } = emulator.buffer;
    const lineAt = (row: number) => active.getLine(active.baseY + row)?.translateToString(true) ?? '';
    return Array.from({ length: emulator.rows }, (_, row) => lineAt(row)).join('\n');
  }

  /** Resolves with the screen once it holds the text, matches the pattern or passes the check. */
  function waitFor(wanted: string | RegExp | ((screen: string) => boolean)) {
    const isRight = (text: string) => {
      if (typeof wanted === 'function') return wanted(text);
      return typeof wanted === 'string' ? text.includes(wanted) : wanted.test(text);
    };
    return new Promise<string>((done, fail) => {
      const guard = setTimeout(
        () => fail(new Error(`no ${wanted} on the screen:\n${screen()}`)),
        PATIENCE_MILLISECONDS,
      );
      const look = () => {
        if (!isSettled || !isRight(screen())) return;
        clearTimeout(guard);
        watchers.delete(look);
        done(screen());
      };
      watchers.add(look);
      look();
    });
  }

  return {
    emulator,
    pid: child.pid,
    /** Resolves with the exit code. */
    exited,
    screen,
    waitFor,
    /** Every byte that the program has written. */
    output: () => output,
    isOnAlternateScreen: () => emulator.buffer.active.type === 'alternate',
    press: (keys: string) => child.write(keys),
    kill: (signal: string) => child.kill(signal),
    resize(newColumns: number, newRows: number) {
      emulator.resize(newColumns, newRows);
      child.resize(newColumns, newRows);
    },
    close() {
      if (isRunning) child.kill('SIGKILL');
    },
  };
}
