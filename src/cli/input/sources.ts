// Turns command-line arguments into streams of bytes: files, folders, standard input, or the argument itself.
import { closeSync, constants, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../support/input-error.js';
import { fileError, warn } from '../messages.js';
import { filesIn } from './folders.js';
import { isInline } from './inline.js';

const CHUNK_BYTES = 1 << 18;
const STDIN = 0;

/** The package's own puzzles, seen from dist/. */
export const BUNDLED_PUZZLES = fileURLToPath(new URL('../puzzles/', import.meta.url));

export interface Source {
  /** For messages and the `source` field: the path, `stdin` or `argument`. */
  readonly name: string;
  /** The length of a regular file. */
  readonly bytes?: number;
  /** Throws an `InputError` that names the source if it cannot be read. */
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Set if the file was found in a folder, not named. */
  readonly folder?: Folder;
}

/** Shared by the sources of one folder, which is at fault only if none of them holds a puzzle. */
interface Folder {
  readonly name: string;
  filesWithoutPuzzles: number;
  readonly files: number;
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

/** The examples name `puzzles/…`, and must work in any folder. */
function located(path: string): string {
  const bundled = path.replace(/^puzzles[/\\]/, () => BUNDLED_PUZZLES);
  return bundled !== path && !statOf(path) && statOf(bundled)?.isFile() ? bundled : path;
}

export const isInput = (argument: string): boolean => statOf(located(argument))?.isFile() || isInline(argument);

function sourceOf(argument: string): Source {
  if (argument === '-' || argument === '/dev/stdin') {
    const stats = fstatSync(STDIN);
    return { name: 'stdin', bytes: stats.isFile() ? stats.size : undefined, chunks: chunksOf('stdin', () => STDIN) };
  }
  const path = located(argument);
  const stats = statOf(path);
  if (!stats && isInline(argument)) return { name: 'argument', chunks: [Buffer.from(argument)] };
  const open = (): number => openSync(path, constants.O_RDONLY | (stats?.isFIFO() ? constants.O_NONBLOCK : 0));
  return { name: argument, bytes: stats?.size, chunks: chunksOf(argument, open) };
}

function sourcesIn(name: string): Source[] {
  const paths = filesIn(name).filter((path) => statOf(path)?.isFile());
  if (paths.length === 0) throw new InputError(`${name}: no puzzle found: the folder holds no files`);
  const folder = { name, files: paths.length, filesWithoutPuzzles: 0 };
  return paths.map((path) => ({ ...sourceOf(path), folder }));
}

/** The sources that the arguments name, or standard input when there are none. */
export function sourcesOf(inputs: readonly string[]): Source[] {
  if (inputs.length > 0) {
    return inputs.flatMap((input) => (statOf(input)?.isDirectory() ? sourcesIn(input) : [sourceOf(input)]));
  }
  if (fstatSync(STDIN).isCharacterDevice() && process.stdin.isTTY) {
    throw new InputError('no input: name a file, or pipe one in', { code: 'no-input' });
  }
  return [sourceOf('-')];
}

/** For a command that takes one input. Of a folder it takes the first file, and says so. */
export function oneSourceOf(input: string | undefined): Source {
  const [first, second] = sourcesOf(input === undefined ? [] : [input]);
  if (second) warn(`${input} holds more than one file; this is the first, ${first.name}`);
  return { ...first, folder: undefined };
}

/** A reader's error with its source's name. The error of a file that cannot be read has the name already. */
export function named({ name }: Source, error: unknown): unknown {
  const isUnnamed = error instanceof InputError && error.code !== 'missing' && error.code !== 'unreadable';
  return isUnnamed ? new InputError(`${name}: ${error.message}`, error) : error;
}
