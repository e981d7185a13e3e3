// Everything that goes to standard error.
import { printable } from '../formats/plain-text.js';
import { faultText, InputError } from '../support/input-error.js';

const CLEAR_LINE = '\r\x1b[K';
let isProgressShown = false;

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

/** One line that rewrites itself, on a terminal only. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  if (!process.listeners('exit').includes(clearProgress)) process.on('exit', clearProgress);
  process.stderr.write(CLEAR_LINE + printable(text).slice(0, (process.stderr.columns || 80) - 1));
  isProgressShown = true;
}

export function say(message: string): void {
  clearProgress();
  // With nobody left to read the messages, the results still matter.
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => {});
  process.stderr.write(`${printable(message)}\n`);
}

export const warn = (message: string): void => say(`warning: ${message}`);

export const sayError = (error: unknown): void => say(`error: ${faultText(error)}`);

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** A failed system call as "cannot read FILE: no such file or directory". */
export function fileError(action: 'read' | 'write', name: string, error: unknown): InputError {
  const message = error instanceof Error ? error.message : String(error);
  const code = errorCode(error) === 'ENOENT' ? 'missing' : 'unreadable';
  return new InputError(`cannot ${action} ${name}: ${/^[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message}`, { code });
}
