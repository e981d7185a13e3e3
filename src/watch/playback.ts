import type { Recording } from '../explain/recording.js';
import { PuzzleWording } from '../explain/words/puzzle-wording.js';
import { isPositive, type Literal } from '../logic/literal.js';
import type { Cell } from '../puzzle/layout.js';
import type { Assignment } from '../record/assignment.js';
import { measurer } from '../record/measures.js';
import { recordTrial } from '../record/record.js';
import type { Step, Steps } from '../record/step.js';
import { cellView } from './cell-view.js';
import { Player } from './player.js';
import { type Sweep, sourceAt, sweepUpTo } from './sweep.js';

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16, 64, 1024] as const;

/** How long a step that is worth reading stays on the screen at speed 1. */
const BEAT_MILLISECONDS = 1200;
/** A grid's opening steps and its sweeps have little to read. The first digit comes after three of these. */
const SHORT_BEAT_MILLISECONDS = 650;
/** A technique takes several sentences. */
const TECHNIQUE_BEATS = 6;
const MOST_CELLS_AT_FULL_BEAT = 64;
/** The most work between two frames, which is what keeps the keys answering. */
const SLICE_MILLISECONDS = 12;

/** A what-if. A proof supposes the opposite of what a technique concludes. */
interface Trial {
  readonly supposed: Literal;
  readonly isProof: boolean;
}

/** Plays one recording, and the what-ifs that are stacked on it. */
export class Playback {
  isPlaying = false;
  /** The cells whose change stops the run. */
  readonly stops = new Set<Cell>();
  /** The cell that has just done so. */
  stoppedBy: Cell | undefined;
  /** That of the run, and then one for each what-if. */
  readonly players: Player[];
  readonly trials: Trial[] = [];
  /** Playing time not yet spent on steps. */
  private credit = 0;
  /** Whether playing led to this step. A key that moves shows single steps. */
  private isByBeats = false;

  readonly measure: ReturnType<typeof measurer>;

  constructor(readonly recording: Recording) {
    this.measure = measurer(recording.wording.problem.set);
    this.players = [new Player(recording.open, recording.wording.problem.set.variableCount)];
  }

  get player(): Player {
    return this.players[this.players.length - 1];
  }

  get step(): Step {
    return this.player.step;
  }

  get assignment(): Assignment {
    return this.player.assignment;
  }

  get isMoving(): boolean {
    return this.isPlaying || this.player.isSeeking;
  }

  /** The sweep to show in place of `step`, if there is one. */
  sweepAt(step: Step): Sweep | undefined {
    const { wording } = this.recording;
    return this.isByBeats && wording instanceof PuzzleWording ? sweepUpTo(step, wording.problem) : undefined;
  }

  pause(): void {
    this.isPlaying = false;
    this.stoppedBy = undefined;
    this.player.halt();
  }

  /** At the end, playing starts over. */
  togglePlay(): void {
    const wasMoving = this.isMoving;
    this.pause();
    if (wasMoving) return;
    if (this.player.isAtEnd) this.rewindTo(0);
    this.isPlaying = true;
    this.credit = 0;
  }

  rewindTo(index: number): void {
    this.pause();
    this.isByBeats = false;
    this.player.rewindTo(index);
    this.player.seek(SLICE_MILLISECONDS);
  }

  advanceUntil(stopsAt: (step: Step) => boolean): void {
    this.pause();
    this.isByBeats = false;
    this.advance(stopsAt);
  }

  goTo(index: number): void {
    if (index <= this.step.index) this.rewindTo(index);
    else this.advanceUntil((step) => step.index >= index);
  }

  /** A digit is written, or a letter marked. */
  isPlacement({ event }: Step): boolean {
    if (event.kind === 'deduce') return event.conclusions.some(isPositive);
    if (event.kind !== 'derive' && event.kind !== 'split') return false;
    const { literal } = event.kind === 'split' ? event : event.fact;
    const { wording } = this.recording;
    return wording instanceof PuzzleWording ? wording.problem.asPlacement(literal) !== undefined : isPositive(literal);
  }

  /** Lets `milliseconds` of playing time pass, or goes on with a long move. */
  tick(milliseconds: number): void {
    if (this.player.isSeeking) this.player.seek(SLICE_MILLISECONDS);
    else if (this.isPlaying) {
      this.credit += milliseconds;
      const isRestingAt = (step: Step): boolean => {
        const dwell = this.dwell(step) * this.paceOf(step);
        if (this.credit < dwell) return true;
        this.credit -= dwell;
        return false;
      };
      if (!isRestingAt(this.step)) {
        this.isByBeats = true;
        this.advance(isRestingAt);
      }
    }
    if (this.player.isAtEnd && !this.player.isSeeking) this.isPlaying = false;
  }

  assume(literal: Literal): void {
    const { step, recording } = this;
    this.openTrial({ supposed: literal, isProof: false }, () => recordTrial(recording.wording.problem, step, literal));
  }

  /** Opens the technique on show into its proof, as a what-if. False if the step is no technique. */
  prove(): boolean {
    const { event } = this.step;
    if (event.kind !== 'deduce') return false;
    this.openTrial({ supposed: event.supposed, isProof: true }, event.prove);
    return true;
  }

  private openTrial(trial: Trial, open: () => Steps): void {
    this.pause();
    this.trials.push(trial);
    this.players.push(new Player(open, this.recording.wording.problem.set.variableCount));
    this.togglePlay();
  }

  /** Returns to the step at which the latest assumption was made. */
  takeBack(): void {
    this.pause();
    this.isByBeats = false;
    if (this.trials.pop() !== undefined) this.players.pop();
  }

  /** A large board of a genre has too many steps to read, so it takes no longer in all than a small one. */
  private paceOf({ event }: Step): number {
    const { wording } = this.recording;
    const clues = wording instanceof PuzzleWording && event.kind !== 'deduce' ? wording.puzzle.clues : undefined;
    return clues ? Math.min(1, MOST_CELLS_AT_FULL_BEAT / (clues.rows * clues.columns)) : 1;
  }

  /** How long the current step stays. Of a sweep, only the last step does. */
  private dwell(step: Step): number {
    const { wording } = this.recording;
    const { kind } = step.event;
    if (!(wording instanceof PuzzleWording)) return BEAT_MILLISECONDS;
    if (kind === 'deduce' && !this.isPlacement(step)) return TECHNIQUE_BEATS * BEAT_MILLISECONDS;
    if (kind === 'start' || kind === 'givens') return SHORT_BEAT_MILLISECONDS;
    if (wording.layout.isTwoWay && this.isPlacement(step))
      return kind === 'deduce' ? SHORT_BEAT_MILLISECONDS : SHORT_BEAT_MILLISECONDS / 2;
    const source = sourceAt(step, wording.problem);
    if (source === undefined) return BEAT_MILLISECONDS;
    return source === sourceAt(this.player.peek(), wording.problem) ? 0 : SHORT_BEAT_MILLISECONDS;
  }

  private advance(stopsAt: (step: Step) => boolean): void {
    const before = Array.from(this.stops, (cell) => ({ cell, look: this.lookOf(cell) }));
    this.player.advanceUntil((step) => {
      this.stoppedBy = before.find(({ cell, look }) => look !== this.lookOf(cell))?.cell;
      if (this.stoppedBy === undefined) return stopsAt(step);
      this.isPlaying = false;
      this.isByBeats = false;
      return true;
    });
    this.player.seek(SLICE_MILLISECONDS);
  }

  private lookOf(cell: Cell): string {
    const { wording } = this.recording;
    if (!(wording instanceof PuzzleWording)) return '';
    const { value, candidates } = cellView(cell, wording, this.assignment);
    return value === 0 ? `open ${candidates}` : `filled ${value}`;
  }
}
