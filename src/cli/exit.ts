import type { Status } from '../solve/types.js';

export const EXIT = {
  ok: 0,
  unsolvable: 1,
  badInput: 2,
  unknown: 3,
  hungUp: 129,
  interrupted: 130,
  terminated: 143,
} as const;

/** With several puzzles, the first of these that applies. */
export function exitCodeFor(statuses: ReadonlySet<Status>): number {
  if (statuses.has('invalid')) return EXIT.badInput;
  if (statuses.has('unknown')) return EXIT.unknown;
  return statuses.has('unsolvable') ? EXIT.unsolvable : EXIT.ok;
}

/**
 * Turns Ctrl-C, SIGTERM and SIGHUP into an orderly exit, which runs the `exit` listeners. Signals are then heard only in the
 * event loop, so this is for work that pauses; any other work is better left to be killed outright.
 */
export function exitOnSignals(): void {
  if (process.listenerCount('SIGINT') > 0) return;
  process.on('SIGINT', () => process.exit(EXIT.interrupted));
  process.on('SIGHUP', () => process.exit(EXIT.hungUp));
  process.on('SIGTERM', () => process.exit(EXIT.terminated));
}
