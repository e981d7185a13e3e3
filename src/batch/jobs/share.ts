import type { Findings } from '../../lanes/tree.js';
import { exploreShare, type Share } from '../../solve/tree-search.js';
import type { Task } from '../../support/task.js';
import type { JobType } from '../job-type.js';

/** A share of the search of one puzzle. */
export const jobType: JobType<Share, Findings> = {
  name: 'share',
  *start(share): Task<Findings> {
    // A share is one piece of work, so its only pause comes first.
    yield;
    return exploreShare(share);
  },
  outputBuffers: ({ left }) => [left.buffer],
};
