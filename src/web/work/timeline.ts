// How long a run is, and where its splits and conflicts lie. Steps are made on demand, so a second player runs ahead.
import type { Step } from '../../record/step.js';
import { Player } from '../../watch/player.js';

/** A run may have no end in sight. Past this, the time line grows only as the viewer goes on. */
const MOST_STEPS_AHEAD = 100_000;
/** More would run together, so a run that has more shows none. */
const MOST_LANDMARKS = 200;

export interface Landmark {
  readonly index: number;
  readonly kind: 'split' | 'conflict';
}

export interface Extent {
  /** The furthest step that is known. */
  readonly last: number;
  readonly isWhole: boolean;
  readonly landmarks: readonly Landmark[];
}

export class Timeline {
  private readonly ahead: Player;
  private readonly landmarks: Landmark[] = [];
  private furthest: Step;

  constructor(private readonly player: Player) {
    this.furthest = player.step;
    this.ahead = new Player(player.open, player.variableCount);
    this.ahead.advanceUntil(({ index, event: { kind } }) => {
      if (kind === 'split' || kind === 'conflict') this.landmarks.push({ index, kind });
      return index >= MOST_STEPS_AHEAD;
    });
  }

  get isGrowing(): boolean {
    return this.ahead.isSeeking;
  }

  grow(milliseconds: number): void {
    this.ahead.seek(milliseconds);
  }

  extent(): Extent {
    for (const { step } of [this.player, this.ahead]) if (step.index > this.furthest.index) this.furthest = step;
    const areShown = this.ahead.isAtEnd && this.landmarks.length <= MOST_LANDMARKS;
    return {
      last: this.furthest.index,
      isWhole: this.furthest.event.kind === 'end',
      landmarks: areShown ? this.landmarks : [],
    };
  }
}
