import type { Task } from '../support/task.js';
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
    if (Date.now() < this.nextBreath) return;
    this.showProgress();
    await new Promise(setImmediate);
    this.nextBreath = Date.now() + MILLISECONDS_BETWEEN_BREATHS;
  }

  /** Runs a task to its end. `atPause` may write what the task has produced so far. */
  async run<Outcome>(task: Task<Outcome>, atPause?: () => Promise<void>): Promise<Outcome> {
    for (;;) {
      const step = task.next();
      if (atPause) await atPause();
      if (Date.now() >= this.nextBreath) await this.breathe();
      if (step.done) return step.value;
    }
  }

  /** Shows progress while other threads do the work. */
  async wait<Outcome>(outcome: Promise<Outcome>): Promise<Outcome> {
    const timer = setInterval(() => this.showProgress(), MILLISECONDS_BETWEEN_PROGRESS);
    return outcome.finally(() => clearInterval(timer));
  }

  private showProgress(): void {
    const now = Date.now();
    if (now < this.nextProgress) return;
    this.nextProgress = now + MILLISECONDS_BETWEEN_PROGRESS;
    showProgress(`${this.describe()} · ${Math.floor((now - this.began) / 1000)} s`);
  }
}
