// The split driver by hand, on a formula or a grid: propagate, split, and after a conflict take the second branch.

import { type Literal, negate } from '../../logic/literal.js';
import { plural } from '../../support/english.js';
import type { ManualPropagator } from '../manual-propagator.js';
import { panel, type Scene, type Script } from '../page.js';
import { askForSplit, askToGoBack, type ExerciseWords, isGo, nextUnit } from './by-hand-questions.js';

export interface Turns {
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

class SolvingByHand {
  private readonly propagator: ManualPropagator;
  private readonly splits: Split[] = [];
  private splitCount = 0;
  private latest: Literal | undefined;

  constructor(
    private readonly words: ExerciseWords,
    private readonly turns: Turns,
  ) {
    this.propagator = words.propagator;
  }

  *run(): Script {
    const { words, propagator, turns } = this;
    for (;;) {
      yield* this.propagate();
      if (propagator.hasFailed()) {
        if (yield* this.backtrack()) continue;
        const why =
          this.splitCount > 0 ? 'No assumption is left to take back' : 'Every step to the conflict was forced';
        return yield* this.say(`${why}, so there is no solution: unsatisfiable.`);
      }
      const isSolved = propagator.violated().length === 0;
      if (isSolved && (words.isGrid || turns.onlyPropagates)) break;
      if (turns.onlyPropagates)
        return yield* this.say('Unit propagation has stalled: these clauses force nothing more.');
      const answer = yield { scene: this.scene(), question: askForSplit(words) };
      if (isSolved) break;
      this.splitCount++;
      this.splits.push({ literal: words.read(answer), trailLength: propagator.core.trailLength, isSecond: false });
      this.assume(words.read(answer));
    }
    yield* this.say(words.solved(this.splitCount));
  }

  private *propagate(): Script {
    const { words, propagator } = this;
    const { asks = Number.POSITIVE_INFINITY, skips = Number.POSITIVE_INFINITY } = this.turns;
    let asked = 0;
    while (!propagator.hasFailed()) {
      const isStalled = propagator.units().length === 0;
      const isFilled = words.isGrid && propagator.violated().length === 0;
      if (isStalled && (isFilled || asked >= asks || !words.showsAll)) return;
      if (asked >= asks) {
        yield* this.handOver(skips);
        asked = 0;
        continue;
      }
      const answer = yield { scene: this.scene(), question: nextUnit(words) };
      asked++;
      if (isStalled) return;
      if (isGo(words, answer)) return yield* this.handOver(Number.POSITIVE_INFINITY);
      this.assume(words.read(answer));
    }
  }

  private *handOver(most: number): Script {
    const frames: Scene[] = [];
    while (frames.length < most && !this.propagator.hasFailed()) {
      const [unit] = this.propagator.units();
      if (!unit) break;
      frames.push(this.scene());
      this.assume(unit.literal);
    }
    yield { scene: this.scene(), frames, text: `The tutor places ${plural(frames.length, 'single')} for you.` };
  }

  /** False when there is no branch left to take. */
  private *backtrack(): Script<boolean> {
    yield { scene: this.scene(), standsAlone: true, ...this.words.conflict() };
    const depth = this.splits.findLastIndex(({ isSecond }) => !isSecond);
    if (depth < 0) return false;
    const split = this.splits[depth];
    yield { scene: this.scene(), standsAlone: true, question: askToGoBack(this.words, split.literal) };
    this.splits.length = depth + 1;
    split.isSecond = true;
    this.propagator.core.undo(split.trailLength);
    this.assume(negate(split.literal));
    return true;
  }

  private assume(literal: Literal): void {
    this.propagator.assume(literal);
    this.latest = literal;
  }

  private *say(text: string): Script {
    yield { scene: this.scene(), text };
  }

  private scene(): Scene {
    const { words, splits } = this;
    const scene = words.scene(this.latest);
    const rows = splits.map(({ literal, isSecond }) =>
      isSecond ? `${words.tag(negate(literal))}, 2nd branch` : `${words.tag(literal)}, 1st branch`,
    );
    return rows.length === 0 ? scene : { ...scene, panels: [...scene.panels, panel('Splits', rows)] };
  }
}

export const solveByHand = (words: ExerciseWords, turns: Turns): Script => new SolvingByHand(words, turns).run();
