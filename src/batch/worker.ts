// The entry point of a worker thread.
import { parentPort } from 'node:worker_threads';
import { finish } from '../support/task.js';
import { free } from './free.js';
import type { JobName, JobType, Reply, Request } from './job-type.js';

const MODULES: Record<JobName, () => Promise<{ jobType: unknown }>> = {
  solve: () => import('./jobs/solve.js'),
  count: () => import('./jobs/count.js'),
  rate: () => import('./jobs/rate.js'),
  hint: () => import('./jobs/hint.js'),
  candidates: () => import('./jobs/candidates.js'),
  share: () => import('./jobs/share.js'),
  generate: () => import('./jobs/generate.js'),
};

const reply = (message: Reply, buffers?: ArrayBuffer[]): void => parentPort?.postMessage(message, buffers);

async function answer({ name, input }: Request): Promise<void> {
  const jobType = (await MODULES[name]()).jobType as JobType<unknown, unknown>;
  const output = finish(await jobType.start(input));
  free(jobType.inputBuffers?.(input) ?? []);
  reply({ output }, jobType.outputBuffers?.(output));
}

// Each request waits for the one before it, so the replies come in order.
let latest = Promise.resolve();
parentPort?.on('message', (request: Request) => {
  latest = latest.then(() => answer(request)).catch((error: Error) => reply({ error: error.message }));
});
