/** How often to restart and to forget. Tests make both small. */
export interface RestartPolicy {
  /** The conflicts between restarts are this many times the terms of Luby's sequence. */
  readonly restartUnit: number;
  /** The learnt clauses that the store holds at first. It grows to `GROWTH_LIMIT` times as many. */
  readonly storeSize: number;
}

const DEFAULT_POLICY: RestartPolicy = { restartUnit: 512, storeSize: 2000 };
const GROWTH_LIMIT = 20;
/** Each round of forgetting adds this share of the first size. */
const GROWTH_STEP = 0.05;

/** Says when to restart and when to forget, going by counts alone, so that a run can be repeated exactly. */
export class Schedule {
  private sinceRestart = 0;
  /** Luby's sequence 1 1 2 1 1 2 4 … by Knuth's reluctant doubling: the current term, and the number of its run. */
  private term = 1;
  private run = 1;
  private roundsOfForgetting = 0;

  constructor(private readonly policy: RestartPolicy = DEFAULT_POLICY) {}

  /** Counts a conflict, and says whether a restart is due. */
  isRestartDue(): boolean {
    this.sinceRestart++;
    if (this.sinceRestart < this.term * this.policy.restartUnit) return false;
    this.sinceRestart = 0;
    if ((this.run & -this.run) === this.term) {
      this.run++;
      this.term = 1;
    } else this.term *= 2;
    return true;
  }

  isForgettingDue(stored: number): boolean {
    const growth = Math.min(1 + GROWTH_STEP * this.roundsOfForgetting, GROWTH_LIMIT);
    if (stored < growth * this.policy.storeSize) return false;
    this.roundsOfForgetting++;
    return true;
  }
}
