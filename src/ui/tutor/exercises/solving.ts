// The split driver by hand, on a formula or a grid: propagate, split, and after a conflict take the second branch.

import { type Literal, negate } from '../../../logic/literal.js';
import { counted } from '../../../support/english.js';
import type { Desk } from '../desk.js';
import { panel, type Scene, type Script } from '../page.js';
import { choosingSplit, goingBack, isGo, nextUnit, type Voice } from './solving-questions.js';

export interface Pace {
  /** By turns, the learner finds `asks` units and the engine `skips`. By default the learner finds them all. */
  readonly asks?: number;
  readonly skips?: number;
  /** End where propagation does, with no split. */
  readonly onlyPropagates?: boolean;
}

interface Split {
  readonly literal: Literal;
  readonly trailLength: number;
  isSecond: boolean;
}

class Solving {
  private readonly desk: Desk;
  private readonly splits: Split[] = [];
  private splitCount = 0;
  private latest: Literal | undefined;

  constructor(
    private readonly voice: Voice,
    private readonly pace: Pace,
  ) {
    this.desk = voice.desk;
  }

  *run(): Script {
    const { voice, desk, pace } = this;
    for (;;) {
      yield* this.propagate();
      if (desk.hasFailed()) {
        if (yield* this.backtrack()) continue;
        return yield* this.say('No assumption is left to take back, so there is no solution: unsatisfiable.');
      }
      const isSolved = desk.violated().length === 0;
      if (isSolved && (voice.isGrid || pace.onlyPropagates)) break;
      if (pace.onlyPropagates)
        return yield* this.say('Unit propagation has stalled: these clauses force nothing more.');
      const answer = yield { scene: this.scene(), question: choosingSplit(voice) };
      if (isSolved) break;
      this.splitCount++;
      this.splits.push({ literal: voice.read(answer), trailLength: desk.core.trailLength, isSecond: false });
      this.assume(voice.read(answer));
    }
    yield* this.say(voice.solved(this.splitCount));
  }

  private *propagate(): Script {
    const { voice, desk } = this;
    const { asks = Number.POSITIVE_INFINITY, skips = Number.POSITIVE_INFINITY } = this.pace;
    for (let asked = 0; !desk.hasFailed(); asked++) {
      const isStalled = desk.units().length === 0;
      const isFull = voice.isGrid && desk.violated().length === 0;
      if (isStalled && (isFull || asked >= asks || !voice.showsAll)) return;
      if (asked >= asks) {
        yield* this.handOver(skips);
        asked = -1;
        continue;
      }
      const answer = yield { scene: this.scene(), question: nextUnit(voice) };
      if (isStalled) return;
      if (isGo(voice, answer)) return yield* this.handOver(Number.POSITIVE_INFINITY);
      this.assume(voice.read(answer));
    }
  }

  private *handOver(most: number): Script {
    const frames: Scene[] = [];
    while (frames.length < most && !this.desk.hasFailed()) {
      const [unit] = this.desk.units();
      if (!unit) break;
      frames.push(this.scene());
      this.assume(unit.literal);
    }
    yield { scene: this.scene(), frames, text: `The engine places ${counted(frames.length, 'single')} for you.` };
  }

  /** False when there is no branch left to take. */
  private *backtrack(): Script<boolean> {
    const conflict = this.voice.conflict();
    yield { scene: this.scene(), ...(typeof conflict === 'string' ? { text: conflict } : { question: conflict }) };
    const depth = this.splits.findLastIndex(({ isSecond }) => !isSecond);
    if (depth < 0) return false;
    const split = this.splits[depth];
    yield { scene: this.scene(), question: goingBack(this.voice, split.literal) };
    this.splits.length = depth + 1;
    split.isSecond = true;
    this.desk.core.undo(split.trailLength);
    this.assume(negate(split.literal));
    return true;
  }

  private assume(literal: Literal): void {
    this.desk.assume(literal);
    this.latest = literal;
  }

  private *say(text: string): Script {
    yield { scene: this.scene(), text };
  }

  private scene(): Scene {
    const { voice, splits } = this;
    const scene = voice.scene(this.latest);
    const rows = splits.map(({ literal, isSecond }) =>
      isSecond ? `${voice.tag(negate(literal))}, 2nd branch` : `${voice.tag(literal)}, 1st branch`,
    );
    return rows.length === 0 ? scene : { ...scene, panels: [...scene.panels, panel('Splits', rows)] };
  }
}

export const solving = (voice: Voice, pace: Pace): Script => new Solving(voice, pace).run();
