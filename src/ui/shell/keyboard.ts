import { openSync } from 'node:fs';
import { emitKeypressEvents, type Interface, type Key as Keypress } from 'node:readline';
import { ReadStream } from 'node:tty';
import type { Key } from './screen.js';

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

function keyName(text: string | undefined, { name = '', ctrl, meta }: Keypress): Key[] {
  if (ctrl) return [`ctrl-${name}`];
  if (name === 'return') return ['enter'];
  // Escape and a letter typed quickly after it arrive as one Alt key.
  if (meta && name.length === 1) return ['escape', name];
  return [text !== undefined && /^[^\p{C} ]$/u.test(text) ? text : name];
}

/** Passes on each key, in raw mode, until the function that it returns is called. */
export function listenForKeys(keyboard: ReadStream, listener: (key: Key) => void): () => void {
  const onKeypress = (text: string | undefined, keypress: Keypress): void => {
    for (const key of keyName(text, keypress)) listener(key);
  };
  emitKeypressEvents(keyboard, { escapeCodeTimeout: ESCAPE_MILLISECONDS } as unknown as Interface);
  keyboard.setRawMode(true).on('keypress', onKeypress).resume().ref();
  // A paused terminal other than standard input goes on reading, and would keep the process alive.
  return () => void keyboard.off('keypress', onKeypress).setRawMode(false).pause().unref();
}
