// Worker threads, and the outputs that each still owes. A worker that fails is not replaced, since the next would most
// likely fail in the same way.
import { availableParallelism } from 'node:os';
import { isMainThread, Worker } from 'node:worker_threads';
import type { Reply, Request } from './job-type.js';

/** One running and the rest waiting, so that a worker does not idle while the main thread is busy. */
const INPUTS_A_WORKER = 3;

interface Member {
  readonly worker: Worker;
  /** In the order of the inputs, which is the order of a worker's replies. */
  readonly owed: { resolve(output: unknown): void; reject(error: Error): void }[];
}

export class WorkerPool {
  private static openCount = 0;
  private members: Member[] = [];

  /** Whether no other thread is at work, so that the cores are free. */
  static get isIdle(): boolean {
    return isMainThread && WorkerPool.openCount === 0;
  }

  /** The main thread is one of the `jobs`: what it does itself needs no copying, and it works while the others start. */
  constructor(jobs: number | undefined) {
    WorkerPool.openCount++;
    // Jobs beyond the cores would only cost memory.
    const cores = availableParallelism();
    const workers = Math.min(jobs ?? cores, Math.max(2, cores)) - 1;
    for (let started = 0; started < workers; started++) this.members.push(this.startWorker());
  }

  get size(): number {
    return this.members.length;
  }

  get hasRoom(): boolean {
    return this.members.some(({ owed }) => owed.length < INPUTS_A_WORKER);
  }

  get hasIdleWorker(): boolean {
    return this.members.some(({ owed }) => owed.length === 0);
  }

  /** Gives the request to the worker with the least to do. */
  run(request: Request): Promise<unknown> {
    const { worker, owed } = this.members.reduce((least, next) =>
      next.owed.length < least.owed.length ? next : least,
    );
    return new Promise((resolve, reject) => {
      worker.postMessage(request);
      owed.push({ resolve, reject });
    });
  }

  async close(): Promise<void> {
    WorkerPool.openCount--;
    await Promise.all(this.members.map(({ worker }) => worker.terminate()));
  }

  private startWorker(): Member {
    const member: Member = { worker: new Worker(new URL('./worker.js', import.meta.url)), owed: [] };
    const lose = (error: Error): void => {
      this.members = this.members.filter((other) => other !== member);
      for (const { reject } of member.owed.splice(0)) reject(error);
    };
    member.worker
      .on('message', (reply: Reply) => {
        const oldest = member.owed.shift();
        if ('error' in reply) oldest?.reject(new Error(reply.error));
        else oldest?.resolve(reply.output);
      })
      .on('error', lose)
      .on('exit', () => lose(new Error('it exited')));
    return member;
  }
}
