import { readFileSync } from 'node:fs';
import type { Input, RunOptions } from '../../src/explain/recording.js';
import { frameText } from '../../src/view/frame.js';
import { Session } from '../../src/watch/session.js';
import { Watch } from '../../src/watch/watch.js';
import { puzzleIn } from '../support/rules.js';

const SCREEN = { width: 79, height: 24, theme: { hasColour: true, isAscii: false } };

export const bundled = async (name: string): Promise<Input> => ({
  name,
  puzzle: await puzzleIn(readFileSync(`puzzles/${name}.txt`, 'utf8')),
});

/** A paused `watch` at 80×24, whose clock the test turns. */
export class Watching {
  readonly session: Session;
  private readonly view: Watch;

  constructor(input: Input, algorithm: RunOptions['algorithm'] = 'auto') {
    this.session = new Session([input], { algorithm, encoding: 'extended' }, true);
    this.view = new Watch(this.session);
  }

  get screen(): string {
    return frameText(this.view.frame(SCREEN), SCREEN.theme);
  }

  press(...keys: string[]): string {
    for (const key of keys) {
      this.view.press(key);
      this.settle();
    }
    return this.screen;
  }

  /** Lets time pass a frame at a time. */
  wait(milliseconds: number): void {
    for (let left = milliseconds; left > 0; left -= 25) {
      this.view.tick(25);
      this.settle();
    }
  }

  private settle(): void {
    while (this.session.playback.player.isSeeking) this.view.tick(0);
  }
}
