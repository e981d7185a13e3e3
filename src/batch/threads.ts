import type { Tinypool } from 'tinypool';
import type { Task } from '../support/task.js';

/** Starting the pool costs about a quarter of this, so shorter work stays on one thread unless more are asked for. */
const MILLISECONDS_BEFORE_POOL = 150;
/** One running and the rest waiting, so that a worker does not idle while this thread is busy. */
const INPUTS_A_WORKER = 3;

export interface Schedule {
  /** Default: every core, once the work has proved long. */
  readonly jobs?: number;
  /** Runs a task on this thread, or waits for one on another. */
  readonly progress: {
    run<Output>(task: Task<Output>): Promise<Output>;
    wait<Output>(output: Promise<Output>): Promise<Output>;
  };
  readonly warn: (message: string) => void;
}

/** This thread is one of the jobs: what it does itself needs no copying, and it works while the others start. */
async function startPool(jobs: number | undefined): Promise<Tinypool | undefined> {
  // Jobs beyond the cores would only cost memory.
  const cores = (await import('node:os')).availableParallelism();
  const workers = Math.min(jobs ?? cores, Math.max(2, cores)) - 1;
  if (workers === 0) return undefined;
  const { Tinypool } = await import('tinypool');
  const filename = new URL('./worker.js', import.meta.url).href;
  return new Tinypool({
    filename,
    minThreads: workers,
    maxThreads: workers,
    concurrentTasksPerWorker: INPUTS_A_WORKER,
  });
}

/** Resolves when a worker fails to start or exits. The pool itself would crash on the first, and wait for ever on the second. */
function failureOf(pool: Tinypool): Promise<Error> {
  return new Promise((resolve) => {
    pool.on('error', resolve);
    for (const worker of pool.threads) worker.on('exit', () => resolve(new Error('it exited')));
  });
}

/** Hands each input to a worker if one has room, and otherwise to this thread. */
export class Threads<Input, Output> {
  private pool: Tinypool | undefined;
  /** Rejects the outputs that the workers still owe. */
  private readonly owed = new Set<(error: Error) => void>();
  private workers = 0;
  private inPool = 0;
  private millisecondsToPool: number;
  /** The latest work on this thread. Pieces of work take turns, so that one lane kernel serves them all. */
  private here: Promise<unknown> = Promise.resolve();
  private waitingHere = 0;
  /** Whether the latest input done here was long. */
  private isLong = true;
  private onRoom = (): void => {};

  constructor(
    private readonly jobType: JobType<Input, Output>,
    private readonly schedule: Schedule,
  ) {
    this.millisecondsToPool = schedule.jobs === undefined ? MILLISECONDS_BEFORE_POOL : 0;
  }

  get count(): number {
    return this.workers + 1;
  }

  private get isBusyHere(): boolean {
    return this.waitingHere > 0;
  }

  private get hasRoomInPool(): boolean {
    return this.inPool < INPUTS_A_WORKER * this.workers;
  }

  /** Waits until `run` would find a thread. */
  async room(): Promise<void> {
    while (this.isBusyHere && !this.hasRoomInPool) await new Promise<void>((resolve) => (this.onRoom = resolve));
    if (this.millisecondsToPool > 0) return;
    this.millisecondsToPool = Number.POSITIVE_INFINITY;
    this.pool = await startPool(this.schedule.jobs);
    this.workers = this.pool?.options.maxThreads ?? 0;
    if (this.pool) failureOf(this.pool).then((error) => this.giveUpPool(error));
  }

  /** This thread then does all the work. */
  private giveUpPool(error: Error): void {
    this.workers = 0;
    for (const reject of this.owed) reject(error);
  }

  run(input: Input): Promise<Output> {
    // Short inputs queue for the workers first. A long one must not wait while this thread has nothing to do.
    const prefersHere = !this.isBusyHere && this.inPool >= this.workers && this.isLong;
    return this.pool && this.hasRoomInPool && !prefersHere ? this.runInPool(this.pool, input) : this.runHere(input);
  }

  async close(): Promise<void> {
    // A pool with a dead worker never finishes closing, and has nothing left that could keep the process alive.
    const closed = this.pool?.destroy().catch(() => {});
    if (this.workers > 0) await closed;
  }

  private runHere(input: Input): Promise<Output> {
    const output = this.here.then(async () => {
      const began = Date.now();
      try {
        return await this.schedule.progress.run(await this.jobType.start(input));
      } finally {
        this.millisecondsToPool -= Date.now() - began;
        this.isLong = Date.now() - began > MILLISECONDS_BEFORE_POOL;
        // The workers' outputs arrive only in the event loop.
        if (this.pool) await new Promise(setImmediate);
        this.waitingHere--;
        this.onRoom();
      }
    });
    this.waitingHere++;
    this.here = output.catch(() => {});
    return output;
  }

  /** An input whose worker fails is done again here. */
  private async runInPool(pool: Tinypool, input: Input): Promise<Output> {
    this.inPool++;
    const fromWorker = new Promise<Output>((resolve, reject) => {
      this.owed.add(reject);
      pool
        .run({ name: this.jobType.name, input })
        .then(resolve, reject)
        .finally(() => this.owed.delete(reject));
    });
    const [settled] = await Promise.allSettled([this.schedule.progress.wait(fromWorker)]);
    this.inPool--;
    this.onRoom();
    if (settled.status === 'fulfilled') return settled.value;
    const output = await this.runHere(input);
    this.schedule.warn(
      `a worker thread failed (${settled.reason?.message ?? settled.reason}); its work was done again`,
    );
    return output;
  }
}

export type JobName = 'solve' | 'count' | 'rate' | 'generate' | 'hint' | 'candidates';

/** A piece of work, under its name in the worker's table. Inputs and outputs must survive structured cloning. */
export interface JobType<Input, Output> {
  readonly name: JobName;
  readonly start: (input: Input) => Task<Output> | Promise<Task<Output>>;
  /** The buffers that an input or an output alone holds, which may be moved between threads or freed after use. */
  readonly inputBuffers?: (input: Input) => ArrayBuffer[];
  readonly outputBuffers?: (output: Output) => ArrayBuffer[];
}
