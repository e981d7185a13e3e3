import type { Step, Steps } from './step.js';

/** The steps kept behind the newest one weigh between this and twice this, which is many thousands of steps. */
const KEPT_WEIGHT = 250_000;

/** Random access to a run in bounded memory. A step that has been dropped is made again by starting the run afresh. */
export class Tape {
  private run: Steps;
  private steps: Step[] = [];

  constructor(private readonly open: () => Steps) {
    this.run = open();
  }

  /** Step `index`, if it is at hand. */
  at(index: number): Step | undefined {
    return this.steps[index - (this.steps[0]?.index ?? 0)];
  }

  /** Does one small piece of the work towards having step `index`, which must not lie past the run's end. */
  approach(index: number): void {
    if (index < (this.steps[0]?.index ?? 0)) {
      this.run = this.open();
      this.steps = [];
    }
    const { value: step, done } = this.run.next();
    if (done) throw new Error(`the run has no step ${index}`);
    if (!step) return;
    this.steps.push(step);
    if (step.weight - this.steps[0].weight > 2 * KEPT_WEIGHT) {
      this.steps = this.steps.filter(({ weight }) => step.weight - weight <= KEPT_WEIGHT);
    }
  }
}
