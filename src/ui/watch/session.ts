// Everything that `watch` shows, apart from how it is drawn.
import { type Material, recordingOf, type Setting } from '../../explain/run/material.js';
import { PuzzleSubject } from '../../explain/words/puzzle-subject.js';
import type { Cell } from '../../puzzle/layout.js';
import { InputError } from '../../support/input-error.js';
import { Playback, SPEEDS } from './playback.js';

/** `why` and `assume` are about `digit` in the cursor's cell. `row` is the chosen row of a list. */
export type Mode =
  | { readonly name: 'run' | 'cursor' | 'help' }
  | { readonly name: 'assume'; readonly digit: number }
  | { readonly name: 'why'; readonly digit: number; readonly row: number }
  | { readonly name: 'list'; readonly row: number };

export class Session {
  mode: Mode = { name: 'run' };
  cursor: Cell = 0;
  /** A remark on the last key. */
  notice: string | undefined;
  playback: Playback;
  /** Which of the materials is on show. */
  index = 0;
  private speedIndex = SPEEDS.indexOf(1);

  /** Throws an `InputError` if the setting cannot take the first material. */
  constructor(
    readonly materials: readonly Material[],
    private setting: Setting,
    private readonly startsPaused: boolean,
  ) {
    this.playback = new Playback(recordingOf(materials[0], setting));
    this.playback.isPlaying = !startsPaused;
  }

  get speed(): number {
    return SPEEDS[this.speedIndex];
  }

  /** The subject, if it has a board. */
  get grid(): PuzzleSubject | undefined {
    const { subject } = this.playback.recording;
    return subject instanceof PuzzleSubject ? subject : undefined;
  }

  changeSpeed(by: number): void {
    this.speedIndex = Math.max(0, Math.min(SPEEDS.length - 1, this.speedIndex + by));
  }

  showList(): void {
    this.playback.pause();
    this.mode = { name: 'list', row: this.index };
  }

  open(index: number): void {
    if (index < 0 || index >= this.materials.length)
      this.notice = `There is no ${index < 0 ? 'earlier' : 'later'} puzzle.`;
    else if (this.load(index, this.setting) || this.load(index, { ...this.setting, algorithm: 'auto' })) {
      this.playback.isPlaying = !this.startsPaused;
    }
  }

  switchEncoding(): void {
    const isMinimal = this.setting.encoding === 'minimal';
    if (!this.reload({ ...this.setting, encoding: isMinimal ? 'extended' : 'minimal' })) return;
    this.notice = isMinimal
      ? 'Extended encoding: each digit is also somewhere in each house.'
      : 'Minimal encoding: no hidden singles. Press s to see propagation stall.';
  }

  switchAlgorithm(): void {
    const { algorithm, algorithms } = this.playback.recording;
    this.reload({ ...this.setting, algorithm: algorithms[(algorithms.indexOf(algorithm) + 1) % algorithms.length] });
  }

  private reload(setting: Setting): boolean {
    const { isPlaying } = this.playback;
    const isLoaded = this.load(this.index, setting);
    this.playback.isPlaying = isPlaying;
    return isLoaded;
  }

  private load(index: number, setting: Setting): boolean {
    try {
      this.playback = new Playback(recordingOf(this.materials[index], setting));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.notice = error.message;
      this.mode = { name: 'list', row: index };
      return false;
    }
    [this.index, this.setting, this.cursor, this.notice, this.mode] = [index, setting, 0, undefined, { name: 'run' }];
    return true;
  }
}
