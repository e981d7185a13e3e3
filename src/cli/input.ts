// Turns command-line arguments into streams of bytes: files, standard input, or the argument itself.
import { closeSync, constants, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { InputError } from '../logic/input-error.js';
import { fileError } from './messages.js';

const CHUNK_BYTES = 1 << 20;
const STDIN = 0;

export interface Source {
  /** For messages and the `source` field: the path, `stdin` or `argument`. */
  readonly name: string;
  /** The length of a regular file. */
  readonly bytes?: number;
  /** Throws an `InputError` that names the source if it cannot be read. */
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

async function* chunksOf(name: string, open: () => number): AsyncGenerator<Uint8Array> {
  try {
    const descriptor = open();
    const stats = fstatSync(descriptor);
    // A read that waits must not block the thread, or Ctrl-C would wait with it.
    if (descriptor === STDIN && !stats.isFile() && !stats.isDirectory()) yield* process.stdin;
    else if (stats.isFIFO()) yield* new (await import('node:net')).Socket({ fd: descriptor, writable: false });
    else yield* fileChunks(descriptor);
  } catch (error) {
    throw fileError('read', name, error);
  }
}

function* fileChunks(descriptor: number): Generator<Uint8Array> {
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}

/** For an argument that names no file: is it the input itself, or more likely a mistyped path? */
function looksLikeContent(argument: string): boolean {
  if (/:\/\/|\n|^N4Ig|^[[{]|~|->|[∧∨¬→&|]|^\d\w*[:#]|^(www\.)?[\w.-]+\.(com|app)\//.test(argument)) return true;
  return argument.length >= 16 && !/[/\\]|\.[a-z][a-z\d]*$/.test(argument.replace(/\.x+$/, ''));
}

export function sourceOf(argument: string): Source {
  if (argument === '-' || argument === '/dev/stdin') {
    const stats = fstatSync(STDIN);
    return { name: 'stdin', bytes: stats.isFile() ? stats.size : undefined, chunks: chunksOf('stdin', () => STDIN) };
  }
  const stats = statOf(argument);
  if (!stats && looksLikeContent(argument)) return { name: 'argument', chunks: [Buffer.from(argument)] };
  const open = (): number => openSync(argument, constants.O_RDONLY | (stats?.isFIFO() ? constants.O_NONBLOCK : 0));
  return { name: argument, bytes: stats?.size, chunks: chunksOf(argument, open) };
}

/** Thrown when a command has no input and standard input is a terminal. The command's usage is shown. */
export class NoInput extends InputError {}

/** The sources that the arguments name, or standard input when there are none. */
export function sourcesOf(inputs: readonly string[]): Source[] {
  if (inputs.length > 0) return inputs.map(sourceOf);
  if (fstatSync(STDIN).isCharacterDevice() && process.stdin.isTTY) {
    throw new NoInput('no input: name a file, or pipe one in');
  }
  return [sourceOf('-')];
}
