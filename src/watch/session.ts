// Everything that `watch` shows, apart from how it is drawn.

import type { Encoding } from '../encode/encode.js';
import { firstLookAt, type Input, type Recording, type RunOptions, recordingOf } from '../explain/recording.js';
import { PuzzleWording } from '../explain/words/puzzle-wording.js';
import type { Cell } from '../puzzle/layout.js';
import { InputError } from '../support/input-error.js';
import { finish, type Task } from '../support/task.js';
import type { Key } from '../view/frame.js';
import { Playback, SPEEDS } from './playback.js';

/** After a longer gap, such as a suspension, playing does not rush to catch up. */
const LONGEST_TICK_MILLISECONDS = 250;

/** `why` and `assume` are about `value` in the cursor's cell. `row` is the chosen row of a list. */
export type Mode =
  | { readonly name: 'run' | 'cursor' | 'help' }
  | { readonly name: 'assume'; readonly value: number }
  | { readonly name: 'why'; readonly value: number; readonly row: number }
  | { readonly name: 'list'; readonly row: number };

export class Session {
  mode: Mode = { name: 'run' };
  cursor: Cell = 0;
  /** A remark on the last key. */
  notice: string | undefined;
  /** How a puzzle's clauses are written: with `p_{3,5}^8`, or with `r5c3=8`. */
  notation: 'lecture' | 'player' = 'lecture';
  playback: Playback;
  /** Which of the inputs is on show. */
  index = 0;
  private speedIndex = SPEEDS.indexOf(1);

  /** Throws an `InputError` if the options do not suit the first input. */
  constructor(
    readonly inputs: readonly Input[],
    private options: RunOptions,
    private readonly startsPaused: boolean,
    private readonly record: (input: Input, options: RunOptions) => Task<Recording> = recordingOf,
  ) {
    this.playback = new Playback(finish(record(inputs[0], finish(firstLookAt(inputs[0], options)))));
    this.playback.isPlaying = !startsPaused;
  }

  get encoding(): Encoding {
    return this.options.encoding;
  }

  get speed(): number {
    return SPEEDS[this.speedIndex];
  }

  /** The wording, if it is of a puzzle. */
  get grid(): PuzzleWording | undefined {
    const { wording } = this.playback.recording;
    return wording instanceof PuzzleWording ? wording : undefined;
  }

  /** Whether the run is the path of `hint`, which has no encoding to choose and makes no splits. */
  get isLogic(): boolean {
    return this.playback.recording.algorithm === 'logic';
  }

  /** Lets time pass. True if what is on show may have changed. */
  tick(milliseconds: number): boolean {
    const { playback } = this;
    const { step } = playback;
    playback.tick(Math.min(milliseconds, LONGEST_TICK_MILLISECONDS) * this.speed);
    return playback.step !== step || !playback.isMoving;
  }

  switchNotation(): void {
    this.notation = this.notation === 'lecture' ? 'player' : 'lecture';
    this.notice =
      this.notation === 'lecture'
        ? 'Clauses now say p_{3,5}^8 for: column 3, row 5 holds 8.'
        : 'Clauses now say r5c3=8 for: row 5, column 3 holds 8.';
  }

  prove(): void {
    if (this.playback.prove()) return;
    if (!this.isLogic) this.notice = 'Only the steps of the method "logic" have proofs to open.';
    else if (this.playback.trials.length > 0) this.notice = 'Press u to go back to the techniques.';
    else this.notice = 'This step is no technique. Press s to find one.';
  }

  changeSpeed(by: number): void {
    this.speedIndex = Math.max(0, Math.min(SPEEDS.length - 1, this.speedIndex + by));
  }

  showList(): void {
    this.playback.pause();
    this.mode = { name: 'list', row: this.index };
  }

  open(index: number): void {
    if (index < 0 || index >= this.inputs.length)
      this.notice = `There is no ${index < 0 ? 'earlier' : 'later'} puzzle.`;
    else if (this.load(index, this.options, true) || this.load(index, { ...this.options, algorithm: 'auto' })) {
      this.playback.isPlaying = !this.startsPaused;
    }
  }

  switchEncoding(): void {
    if (this.isLogic) {
      this.notice = 'The techniques use every rule. Press m for another method.';
      return;
    }
    const isMinimal = this.options.encoding === 'minimal';
    if (!this.reload({ ...this.options, encoding: isMinimal ? 'extended' : 'minimal' })) return;
    this.notice = isMinimal
      ? 'Extended encoding: each digit is also somewhere in each house.'
      : 'Minimal encoding: no hidden singles. Press s to see propagation stall.';
  }

  switchAlgorithm(): void {
    const { algorithm, algorithms } = this.playback.recording;
    this.chooseAlgorithm(algorithms[(algorithms.indexOf(algorithm) + 1) % algorithms.length]);
  }

  chooseAlgorithm(algorithm: RunOptions['algorithm']): void {
    this.reload({ ...this.options, algorithm });
  }

  private reload(options: RunOptions): boolean {
    const { isPlaying } = this.playback;
    const isLoaded = this.load(this.index, options);
    this.playback.isPlaying = isPlaying;
    return isLoaded;
  }

  private load(index: number, options: RunOptions, isFirstLook = false): boolean {
    try {
      const input = this.inputs[index];
      this.playback = new Playback(
        finish(this.record(input, isFirstLook ? finish(firstLookAt(input, options)) : options)),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.notice = error.message;
      this.mode = { name: 'list', row: index };
      return false;
    }
    this.index = index;
    this.options = options;
    this.cursor = 0;
    this.notice = undefined;
    this.mode = { name: 'run' };
    return true;
  }
}

/** What some keys do to a session. */
export interface Binding {
  readonly keys: readonly Key[];
  /** The keys as the help names them. */
  readonly label: string;
  readonly help: string;
  act(session: Session, key: Key): void;
}
