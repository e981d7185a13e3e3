// All work that may be long. A job runs in a thread of its own: it gets a start, makes reports, and may take commands.
// All three are plain data.
import { hintJob } from './hint.js';
import { readJob, thumbnailsJob } from './read.js';
import { solveJob } from './solve.js';
import { watchJob } from './watch.js';

export const JOBS = { read: readJob, thumbnails: thumbnailsJob, solve: solveJob, hint: hintJob, watch: watchJob };

export type JobName = keyof typeof JOBS;
export type StartOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type ReportOf<Name extends JobName> = Parameters<Parameters<(typeof JOBS)[Name]>[1]>[0];

export type ToThread = { readonly job: JobName; readonly start: unknown } | { readonly command: unknown };
export type FromThread = { readonly report: unknown } | { readonly fault: string };
