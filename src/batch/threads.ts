import type { Task } from '../support/task.js';
import type { JobType } from './job-type.js';
import type { WorkerPool } from './pool.js';

/** Starting the pool costs about a quarter of this, so shorter work stays on one thread unless more are asked for. */
const MILLISECONDS_BEFORE_POOL = 150;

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

/** Hands each input to a worker if one has room, and otherwise to this thread. */
export class Threads<Input, Output> {
  private pool: WorkerPool | undefined;
  private millisecondsToPool: number;
  /** The latest work on this thread. Pieces of work take turns, so that one lane kernel serves them all. */
  private here: Promise<unknown> = Promise.resolve();
  private waitingHere = 0;
  private hasRun = false;
  /** Whether the latest input done here was long. */
  private isLong = true;
  private onRoom = (): void => {};

  constructor(
    private readonly jobType: JobType<Input, Output>,
    private readonly schedule: Schedule,
  ) {
    this.millisecondsToPool =
      schedule.jobs === undefined ? (jobType.millisecondsBeforePool ?? MILLISECONDS_BEFORE_POOL) : 0;
  }

  get count(): number {
    return (this.pool?.size ?? 0) + 1;
  }

  private get isBusyHere(): boolean {
    return this.waitingHere > 0;
  }

  /** Whether the next input would have to wait for this thread. */
  get isAlone(): boolean {
    return this.count === 1 && this.millisecondsToPool > 0;
  }

  /** Waits until `run` would find a thread. A lone input starts no pool, since it may want the cores for its own helpers. */
  async room(): Promise<void> {
    if (this.hasRun && this.millisecondsToPool <= 0) {
      this.millisecondsToPool = Number.POSITIVE_INFINITY;
      this.pool = new (await import('./pool.js')).WorkerPool(this.schedule.jobs);
    }
    this.hasRun = true;
    while (this.isBusyHere && !this.pool?.hasRoom) await new Promise<void>((resolve) => (this.onRoom = resolve));
  }

  run(input: Input): Promise<Output> {
    // Short inputs queue for the workers first. A long one must not wait while this thread has nothing to do.
    const { pool } = this;
    const prefersHere = !this.isBusyHere && !pool?.hasIdleWorker && this.isLong;
    return pool?.hasRoom && !prefersHere ? this.runInPool(pool, input) : this.runHere(input);
  }

  async close(): Promise<void> {
    await this.pool?.close();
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
        if (this.count > 1) await new Promise(setImmediate);
        this.waitingHere--;
        this.onRoom();
      }
    });
    this.waitingHere++;
    this.here = output.catch(() => {});
    return output;
  }

  /** An input whose worker fails is done again here. */
  private async runInPool(pool: WorkerPool, input: Input): Promise<Output> {
    const fromWorker = pool.run({ name: this.jobType.name, input }) as Promise<Output>;
    const [settled] = await Promise.allSettled([this.schedule.progress.wait(fromWorker)]);
    this.onRoom();
    if (settled.status === 'fulfilled') return settled.value;
    const output = await this.runHere(input);
    this.schedule.warn(
      `a worker thread failed (${settled.reason?.message ?? settled.reason}); its work was done again`,
    );
    return output;
  }
}
