// Where results go: standard output, or a file that is replaced only on completion.
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../support/input-error.js';
import { exitOnSignals } from './exit.js';
import { statOf } from './input/sources.js';
import { clearProgress, errorCode, fileError } from './messages.js';

const STDOUT = 1;
const STDERR = 2;
const MOST_LINKS = 40;
const PIPE_BYTES = 4096;
const BUFFERED_CHARACTERS = 1 << 16;

type Send = (data: string | Uint8Array) => void | Promise<void>;

export class Output {
  private pending = '';
  private lastSend: Promise<void> = Promise.resolve();

  constructor(
    private readonly send: Send,
    readonly isTerminal: boolean,
  ) {}

  get hasColour(): boolean {
    return this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  }

  /** Waits while the reader is behind, so memory stays bounded. Text is gathered, and sent when the work pauses. */
  async write(data: string | Uint8Array): Promise<void> {
    if (typeof data !== 'string') {
      await this.flush();
      await this.enqueue(data);
      return;
    }
    // A failure here stays in `lastSend`, where the next write or flush meets it.
    if (this.pending === '') setImmediate(() => this.flush().catch(() => {}));
    this.pending += data;
    await (this.isTerminal || this.pending.length >= BUFFERED_CHARACTERS ? this.flush() : this.lastSend);
  }

  async writeLines(lines: Iterable<string>): Promise<void> {
    for (const line of lines) {
      this.pending += `${line}\n`;
      if (this.pending.length < BUFFERED_CHARACTERS) continue;
      await this.flush();
      // Sending may never have waited, and Ctrl-C is heard only in the event loop.
      await new Promise(setImmediate);
    }
    await this.flush();
  }

  flush(): Promise<void> {
    const text = this.pending;
    this.pending = '';
    return text === '' ? this.lastSend : this.enqueue(text);
  }

  private enqueue(data: string | Uint8Array): Promise<void> {
    if (this.isTerminal) clearProgress();
    this.lastSend = this.lastSend.then(() => this.send(data));
    return this.lastSend;
  }
}

function writeFailure(name: string, error: unknown): InputError {
  // The reader has what it wanted, as with `| head`.
  if (errorCode(error) === 'EPIPE') process.exit();
  return fileError('write', name, error);
}

function attempt<Value>(name: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw writeFailure(name, error);
  }
}

const sendToDescriptor =
  (descriptor: number, name: string): Send =>
  (data) =>
    attempt(name, () => writeFileSync(descriptor, data));

function sendToStream(data: string | Uint8Array): Promise<void> {
  // Each write's own callback hears of its failure.
  if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => {});
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => (error ? reject(writeFailure('standard output', error)) : resolve()));
  });
}

/** A first short write fits in any pipe, and spares a short run the loading of Node's streams. */
function sendToPipe(): Send {
  let room = PIPE_BYTES;
  return (data) => {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    let written = 0;
    room -= bytes.length;
    try {
      if (room >= 0) written = writeSync(STDOUT, bytes);
    } catch {
      // The stream meets the same fault and reports it, or waits for a pipe that is only full.
    }
    return written === bytes.length ? undefined : sendToStream(bytes.subarray(written));
  };
}

function standardOutput(): Output {
  const stats = fstatSync(STDOUT);
  if (stats.isFile()) return new Output(sendToDescriptor(STDOUT, 'standard output'), false);
  if (stats.isFIFO() || stats.isSocket()) return new Output(sendToPipe(), false);
  return new Output(sendToStream, process.stdout.isTTY === true);
}

async function fill<Value>(output: Output, work: (output: Output) => Promise<Value>): Promise<Value> {
  try {
    return await work(output);
  } finally {
    await output.flush();
  }
}

function refuseToReplaceInput(path: string, existing: Stats, inputs: readonly string[]): void {
  const inputStats = (inputs.length > 0 ? inputs : ['-']).map((input) =>
    input === '-' ? fstatSync(0) : statOf(input),
  );
  if (inputStats.some((stats) => stats?.dev === existing.dev && stats.ino === existing.ino)) {
    throw new InputError(`cannot write ${path}: it is also the input, which would be lost`);
  }
}

/**
 * Runs `work` with standard output or, given a path, with a new file beside it that takes its place only if `work`
 * returns. So an error, a full disk or a kill leaves the old file whole.
 */
export async function withOutput<Value>(
  path: string | undefined,
  inputs: readonly string[],
  work: (output: Output) => Promise<Value>,
): Promise<Value> {
  if (path === undefined || path === '-' || path === '/dev/stdout') return fill(standardOutput(), work);
  const existing = statOf(path);
  const descriptor = existing && openInPlace(path, existing);
  if (descriptor !== undefined) return fill(new Output(sendToDescriptor(descriptor, path), false), work);
  return replaceFile(path, existing, inputs, work);
}

/**
 * A device or a pipe has no old content to keep, and must not be replaced. Nor must a file that the shell has opened
 * for this process, as `-o /dev/stderr 2>>log` names it.
 */
function openInPlace(path: string, existing: Stats): number | undefined {
  const inherited = path === '/dev/stderr' ? `${STDERR}` : /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  if (inherited !== undefined && (existing.isFile() || existing.isSocket())) return Number(inherited);
  return existing.isFile() ? undefined : attempt(path, () => openSync(path, 'w'));
}

/** Where a chain of links ends, even if no file is there yet. */
function targetOf(path: string): string {
  let target = path;
  for (let links = 0; lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); links++) {
    if (links === MOST_LINKS) throw new Error('its links go round in a circle');
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

async function replaceFile<Value>(
  path: string,
  existing: Stats | undefined,
  inputs: readonly string[],
  work: (output: Output) => Promise<Value>,
): Promise<Value> {
  if (existing) {
    refuseToReplaceInput(path, existing, inputs);
    attempt(path, () => accessSync(path, constants.W_OK));
  }
  const target = attempt(path, () => targetOf(path));
  const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}-${Date.now()}.part`);
  // The draft is no more readable than the file that it will replace.
  const descriptor = attempt(path, () => openSync(draft, 'wx', existing?.mode));
  process.on('exit', () => rmSync(draft, { force: true }));
  exitOnSignals();
  const value = await fill(new Output(sendToDescriptor(descriptor, path), false), work);
  attempt(path, () => {
    if (existing) {
      fchmodSync(descriptor, existing.mode);
      // The new content must be on the disk before the old content leaves it.
      fsyncSync(descriptor);
    }
    closeSync(descriptor);
    renameSync(draft, target);
  });
  return value;
}
