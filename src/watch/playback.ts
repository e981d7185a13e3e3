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

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16, 64, 1024] as const;

/** How long a step that is worth reading stays on the screen at speed 1. */
const BEAT_MILLISECONDS = 1200;
/** A technique takes several sentences. */
const TECHNIQUE_BEATS = 6;
/** The most work between two frames, which is what keeps the keys answering. */
const SLICE_MILLISECONDS = 12;

/** Plays one recording, and the what-ifs that are stacked on it. */
export class Playback {
  isPlaying = false;
  /** The cells whose change stops the run. */
  readonly stops = new Set<Cell>();
  /** The cell that has just done so. */
  stoppedBy: Cell | undefined;
  private readonly players: Player[];
  /** The assumption of each what-if. */
  readonly trials: Literal[] = [];
  /** Playing time not yet spent on steps. */
  private credit = 0;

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
    this.player.rewindTo(index);
    this.player.seek(SLICE_MILLISECONDS);
  }

  advanceUntil(stopsAt: (step: Step) => boolean): void {
    this.pause();
    this.advance(stopsAt);
  }

  /** A digit is written, or a letter marked. */
  isPlacement({ event }: Step): boolean {
    if (event.kind === 'deduce') return event.conclusions.some(isPositive);
    const literal = event.kind === 'derive' ? event.fact.literal : event.kind === 'split' ? event.literal : undefined;
    return literal !== undefined && isPositive(literal) && !this.recording.wording.problem.isAuxiliary(literal);
  }

  /** Lets `milliseconds` of playing time pass, or goes on with a long move. */
  tick(milliseconds: number): void {
    if (this.player.isSeeking) this.player.seek(SLICE_MILLISECONDS);
    else if (this.isPlaying) {
      this.credit += milliseconds;
      const isRestingAt = (step: Step): boolean => {
        if (this.credit < this.dwell(step)) return true;
        this.credit -= this.dwell(step);
        return false;
      };
      if (!isRestingAt(this.step)) this.advance(isRestingAt);
    }
    if (this.player.isAtEnd && !this.player.isSeeking) this.isPlaying = false;
  }

  assume(literal: Literal): void {
    const { step, recording } = this;
    this.openTrial(literal, () => recordTrial(recording.wording.problem, step, literal));
  }

  /** Opens the technique on show into its proof, as a what-if. */
  prove(): void {
    const { event } = this.step;
    if (event.kind === 'deduce') this.openTrial(event.supposed, event.prove);
  }

  private openTrial(supposed: Literal, open: () => Steps): void {
    this.pause();
    this.trials.push(supposed);
    this.players.push(new Player(open, this.recording.wording.problem.set.variableCount));
    this.togglePlay();
  }

  /** Returns to the step at which the latest assumption was made. */
  takeBack(): void {
    this.pause();
    if (this.trials.pop() !== undefined) this.players.pop();
  }

  /** A grid has many eliminations to each placement, so they pass quickly. */
  private dwell(step: Step): number {
    const { wording } = this.recording;
    if (step.event.kind === 'deduce' && !this.isPlacement(step)) return TECHNIQUE_BEATS * BEAT_MILLISECONDS;
    const isElimination = step.event.kind === 'derive' && !this.isPlacement(step);
    return (
      BEAT_MILLISECONDS / (isElimination && wording instanceof PuzzleWording ? 1.5 * wording.layout.valueCount : 1)
    );
  }

  private advance(stopsAt: (step: Step) => boolean): void {
    const before = Array.from(this.stops, (cell) => ({ cell, look: this.lookOf(cell) }));
    this.player.advanceUntil((step) => {
      this.stoppedBy = before.find(({ cell, look }) => look !== this.lookOf(cell))?.cell;
      if (this.stoppedBy !== undefined) this.isPlaying = false;
      return this.stoppedBy !== undefined || stopsAt(step);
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
