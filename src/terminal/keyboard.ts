import { openSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import type { Key } from '../view/frame.js';

/** How long a lone Escape waits to see whether it starts an arrow key. */
const ESCAPE_MILLISECONDS = 40;

/** The keyboard, even when standard input is a pipe; or nothing, if this is no place for an interactive view. */
export function openKeyboard(isStdinFree = true): ReadStream | undefined {
  if (!process.stdout.isTTY || process.env.TERM === 'dumb') return undefined;
  if (isStdinFree && process.stdin.isTTY) return process.stdin;
  try {
    return new ReadStream(openSync(process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty', 'r+'));
  } catch {
    return undefined;
  }
}

export const wantsScreenReader = (): boolean => process.env.INK_SCREEN_READER === 'true';

/** The keys that send an escape sequence, by its last character or by the number before its `~`. */
const SEQUENCES: Readonly<Record<string, Key>> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  H: 'home',
  F: 'end',
  Z: 'tab',
  1: 'home',
  3: 'delete',
  4: 'end',
  5: 'pageup',
  6: 'pagedown',
  7: 'home',
  8: 'end',
};
const CONTROLS: Readonly<Record<string, Key>> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  ' ': 'space',
  '\b': 'backspace',
  '\x7f': 'backspace',
  '\x1b': 'escape',
};

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: they are what a terminal sends
/** A whole sequence, or one character. So Escape and a key typed at once after it stay two keys. */
const KEY = /\x1b(?:\[(\d*)[\d;]*([A-Z~])|O([A-S]))|./gsu;
const UNFINISHED = /\x1b(?:\[[\d;]*|O)?$/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: see above

export function keysIn(text: string): Key[] {
  return [...text.matchAll(KEY)].flatMap(([whole, number, last, other]) => {
    if (last ?? other) return SEQUENCES[last === '~' ? number : (last ?? other)] ?? [];
    return CONTROLS[whole] ?? (whole < ' ' ? `ctrl-${String.fromCharCode(whole.charCodeAt(0) + 0x60)}` : whole);
  });
}

/**
 * Passes on each key, in raw mode, until the function that it returns is called. Node's own decoder is not used: after
 * Escape and `[` it waits for ever for the rest of a sequence, and swallows the next key, even Ctrl-C.
 */
export function listenForKeys(keyboard: ReadStream, listener: (key: Key) => void): () => void {
  let unfinished = '';
  let timer: NodeJS.Timeout | undefined;
  const passOn = (text: string): void => {
    for (const key of keysIn(text)) listener(key);
  };
  const onData = (data: string): void => {
    clearTimeout(timer);
    const text = unfinished + data;
    unfinished = UNFINISHED.exec(text)?.[0] ?? '';
    if (unfinished !== '') timer = setTimeout(giveUpWaiting, ESCAPE_MILLISECONDS);
    passOn(text.slice(0, text.length - unfinished.length));
  };
  const giveUpWaiting = (): void => {
    const text = unfinished;
    unfinished = '';
    passOn(text);
  };
  keyboard.setRawMode(true).setEncoding('utf8').on('data', onData).resume().ref();
  return () => {
    clearTimeout(timer);
    // A paused terminal other than standard input goes on reading, and would keep the process alive.
    keyboard.off('data', onData).setRawMode(false).pause().unref();
  };
}
