// Threads that help with the search of one puzzle.
import type { Findings } from '../lanes/tree.js';
import type { Helpers } from '../solve/tree-search.js';
import type { Task } from '../support/task.js';
import type { WorkerPool } from './pool.js';

/** Runs a task with helpers, on up to `jobs` threads in all. They start only if the task asks for them, and end with it. */
export function* withHelpers<Value>(jobs: number | undefined, task: (helpers: Helpers) => Task<Value>): Task<Value> {
  let pool: WorkerPool | undefined;
  let isAsked = false;
  let isOver = false;
  async function start(): Promise<void> {
    const { WorkerPool } = await import('./pool.js');
    if (!isOver && WorkerPool.isIdle) pool = new WorkerPool(jobs);
  }
  function hasRoom(): boolean {
    if (!isAsked) void start();
    isAsked = true;
    return pool?.hasRoom ?? false;
  }
  try {
    return yield* task({ hasRoom, explore: (input) => pool?.run({ name: 'share', input }) as Promise<Findings> });
  } finally {
    isOver = true;
    void pool?.close();
  }
}
