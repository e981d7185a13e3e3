// What every folder may use, and what knows nothing of clauses or puzzles: the error for bad input (input-error.ts),
// English (english.ts), seeded random numbers (random.ts), and tasks, which are how all long work is written. A task is
// a generator, so `yield*` calls one from another, and a bare `yield` is a pause.
//
// Read next: logic/literal.ts.

/**
 * Long work that yields every few milliseconds. Its caller can run it straight through, or use the pauses to watch
 * the clock, to show progress and to hear Ctrl-C.
 */
export type Task<Value> = Generator<undefined, Value>;

export function finish<Value>(task: Task<Value>): Value {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Runs a task, and gives it up at its first pause after `seconds`. The value is then undefined. */
export const withDeadline = <Value>(task: Task<Value>, seconds?: number): Task<Value | undefined> =>
  seconds === undefined ? task : untilDeadline(task, performance.now() + 1000 * seconds);

function* untilDeadline<Value>(task: Task<Value>, deadline: number): Task<Value | undefined> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    if (performance.now() > deadline) return undefined;
    yield;
  }
}

/** Like `withDeadline`, but by a count of pauses, so that the outcome is the same on every machine. */
export function* withinPauses<Value>(task: Task<Value>, pauses: number): Task<Value | undefined> {
  for (let paused = 0; paused <= pauses; paused++) {
    const step = task.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}

export const outOfTime = (seconds: number | undefined): string => `no answer within ${seconds} s`;

/** Whether `next` is still pending after `milliseconds`. */
export function staysQuiet(next: Promise<unknown>, milliseconds: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<boolean>((resolve) => {
    // The second timer lets input that came while this thread was busy arrive first.
    timer = setTimeout(() => {
      timer = setTimeout(resolve, 0, true);
    }, milliseconds);
  });
  const arrived = (): boolean => false;
  return Promise.race([silence, next.then(arrived, arrived)]).finally(() => clearTimeout(timer));
}

const MILLISECONDS_BETWEEN_YIELDS = 20;
const PIECE_BYTES = 1 << 18;

/** Runs long work without blocking: it lets the event loop turn now and then, and stops once `signal` is aborted. */
export class Runner {
  private nextYield = performance.now() + MILLISECONDS_BETWEEN_YIELDS;

  constructor(private readonly signal?: AbortSignal) {}

  /** Call between small pieces of work. */
  async yieldIfDue(): Promise<void> {
    if (performance.now() >= this.nextYield) {
      await new Promise((resolve) => setTimeout(resolve));
      this.nextYield = performance.now() + MILLISECONDS_BETWEEN_YIELDS;
    }
    this.signal?.throwIfAborted();
  }

  async run<Value>(task: Task<Value>): Promise<Value> {
    for (;;) {
      await this.yieldIfDue();
      const step = task.next();
      if (step.done) return step.value;
    }
  }

  /** Waits for something that is not ours to stop, but no longer than until the signal is aborted. */
  wait<Value>(pending: Promise<Value>): Promise<Value> {
    const { signal } = this;
    if (!signal) return pending;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason);
      if (signal.aborted) abort();
      signal.addEventListener('abort', abort);
      pending.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    });
  }

  /** Bytes for a reader, with pauses between the pieces. */
  async *inPieces(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      await this.yieldIfDue();
      yield bytes.subarray(start, start + PIECE_BYTES);
    }
  }
}
