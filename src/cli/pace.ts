import type { Task } from '../solve/task.js';
import { exitOnSignals } from './exit.js';
import { showProgress } from './messages.js';

const MILLISECONDS_BETWEEN_BREATHS = 30;
const MILLISECONDS_BEFORE_PROGRESS = 1000;
const MILLISECONDS_BETWEEN_PROGRESS = 200;

/** Keeps long work answerable: it lets the event loop hear Ctrl-C, and shows progress once a run has lasted. */
export class Pace {
  private readonly began = Date.now();
  private nextBreath = this.began + MILLISECONDS_BETWEEN_BREATHS;
  private nextProgress = this.began + MILLISECONDS_BEFORE_PROGRESS;

  constructor(private readonly describe: () => string) {
    exitOnSignals();
  }

  /** Call between small pieces of work. */
  async breathe(): Promise<void> {
    const now = Date.now();
    if (now < this.nextBreath) return;
    this.nextBreath = now + MILLISECONDS_BETWEEN_BREATHS;
    if (now >= this.nextProgress) {
      this.nextProgress = now + MILLISECONDS_BETWEEN_PROGRESS;
      showProgress(`${this.describe()} · ${Math.floor((now - this.began) / 1000)} s`);
    }
    await new Promise(setImmediate);
  }

  /** Runs a task to its end. `atPause` may write what the task has produced so far. */
  async run<Outcome>(task: Task<Outcome>, atPause?: () => Promise<void>): Promise<Outcome> {
    for (;;) {
      const step = task.next();
      await atPause?.();
      await this.breathe();
      if (step.done) return step.value;
    }
  }
}
