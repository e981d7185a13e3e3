import type { Command } from '../../work/commands.js';
import type { Snapshot } from '../../work/snapshot.js';

export interface Sending {
  readonly send: (command: Command) => void;
}

/** What most parts of the live view are given. */
export interface PartProps extends Sending {
  readonly snapshot: Snapshot;
}
