import type { Task } from '../support/task.js';
import { exitOnSignals } from './exit.js';
import { showProgress } from './messages.js';

const MILLISECONDS_BETWEEN_YIELDS = 30;
const MILLISECONDS_BEFORE_PROGRESS = 1000;
const MILLISECONDS_BETWEEN_PROGRESS = 200;

/** Keeps long work answerable: it lets the event loop hear Ctrl-C, and shows progress once a run has lasted. */
export class Progress {
  private readonly began = Date.now();
  private nextYield = this.began + MILLISECONDS_BETWEEN_YIELDS;
  private nextProgress = this.began + MILLISECONDS_BEFORE_PROGRESS;

  constructor(private readonly describe: () => string) {
    exitOnSignals();
  }

  /** Call between small pieces of work. */
  async yieldIfDue(): Promise<void> {
    if (Date.now() < this.nextYield) return;
    this.showProgress();
    await new Promise(setImmediate);
    this.nextYield = Date.now() + MILLISECONDS_BETWEEN_YIELDS;
  }

  /** Runs a task to its end. `atPause` may write what the task has produced so far. */
  async run<Value>(task: Task<Value>, atPause?: () => Promise<void>): Promise<Value> {
    for (;;) {
      const step = task.next();
      if (atPause) await atPause();
      if (Date.now() >= this.nextYield) await this.yieldIfDue();
      if (step.done) return step.value;
    }
  }

  /** Shows progress while other threads do the work. */
  async wait<Value>(value: Promise<Value>): Promise<Value> {
    const timer = setInterval(() => this.showProgress(), MILLISECONDS_BETWEEN_PROGRESS);
    return value.finally(() => clearInterval(timer));
  }

  private showProgress(): void {
    const now = Date.now();
    if (now < this.nextProgress) return;
    this.nextProgress = now + MILLISECONDS_BETWEEN_PROGRESS;
    showProgress(`${this.describe()} · ${Math.floor((now - this.began) / 1000)} s`);
  }
}
