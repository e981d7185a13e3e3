import { Assignment } from '../record/assignment.js';
import type { Step, Steps } from '../record/step.js';
import { Tape } from '../record/tape.js';

/** Looking at the clock costs more than a step does. */
const STEPS_BETWEEN_LOOKS = 64;

/** A position in a run. A move may be long, so it is only aimed at here, and made a slice at a time by `seek`. */
export class Player {
  step: Step;
  private readonly tape: Tape;
  private readonly trail: Assignment;
  /** The next step to reach, and whether to stop there or go on to the one after. */
  private goal: { index: number; stopsAt: (step: Step) => boolean } | undefined;

  constructor(
    readonly open: () => Steps,
    readonly variableCount: number,
  ) {
    this.tape = new Tape(open);
    this.trail = new Assignment(variableCount);
    this.step = this.made(0);
  }

  get assignment(): Assignment {
    this.trail.moveTo(this.step.trail);
    return this.trail;
  }

  get isAtEnd(): boolean {
    return this.step.event.kind === 'end';
  }

  get isSeeking(): boolean {
    return this.goal !== undefined;
  }

  /** An earlier step, if it is still kept. */
  earlier(index: number): Step | undefined {
    return this.tape.at(index);
  }

  /** The step after the current one, which must not be the end. */
  peek(): Step {
    return this.made(this.step.index + 1);
  }

  /** Aims at an earlier step. */
  rewindTo(index: number): void {
    this.goal = { index: Math.max(0, index), stopsAt: () => true };
  }

  /** Aims at the next step that `stopsAt` accepts, or else at the end. */
  advanceUntil(stopsAt: (step: Step) => boolean): void {
    this.goal = this.isAtEnd ? undefined : { index: this.step.index + 1, stopsAt };
  }

  halt(): void {
    this.goal = undefined;
  }

  /** Moves towards the goal for about this long. */
  seek(milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    for (let turn = 1; this.goal; turn++) {
      const step = this.tape.at(this.goal.index);
      if (step) {
        this.step = step;
        this.goal.index++;
        if (this.goal.stopsAt(step) || this.isAtEnd) this.halt();
      } else this.tape.approach(this.goal.index);
      if (turn % STEPS_BETWEEN_LOOKS === 0 && performance.now() > deadline) return;
    }
  }

  private made(index: number): Step {
    for (;;) {
      const step = this.tape.at(index);
      if (step) return step;
      this.tape.approach(index);
    }
  }
}
