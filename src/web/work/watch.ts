// A session of `watch` with a clock. It sends the page a snapshot whenever there is news and the last one is drawn.
import { type Input, type Recording, type RunOptions, recordingOf } from '../../explain/recording.js';
import { remembered } from '../../support/collections.js';
import { InputError } from '../../support/input-error.js';
import type { Task } from '../../support/task.js';
import type { Player } from '../../watch/player.js';
import { Session } from '../../watch/session.js';
import type { Moment } from '../place.js';
import { type Command, obey } from './commands.js';
import { hintRecording } from './hint.js';
import { movesTo } from './moment.js';
import { type Snapshot, snapshotOf } from './snapshot.js';
import { Timeline } from './timeline.js';

const TICK_MILLISECONDS = 4;
const FRAME_MILLISECONDS = 14;
const TIMELINE_MILLISECONDS = 8;
/** Nobody can read a search as it runs, and drawing it less often leaves the page free for a click. */
const SEARCH_SNAPSHOT_MILLISECONDS = 125;
/** The first snapshot waits this long for the moment of a link, so that the steps on the way do not flash by. */
const OPENING_MILLISECONDS = 300;

export interface WatchStart {
  readonly input: Input;
  readonly moment?: Moment;
  /** Follow the steps of the hint for the puzzle's position, in place of a method. */
  readonly isOfHint?: boolean;
  /** For a viewer who wants less motion, a what-if does not play by itself. */
  readonly isStill?: boolean;
}

export type WatchCommand = Command | { readonly kind: 'drawn' };

class Watcher {
  private readonly session: Session;
  private readonly timelines = new WeakMap<Player, Timeline>();
  /** What is left to do to reach the moment of a link. */
  private moves: (() => void)[] = [];
  private sent: Snapshot | undefined;
  private sentAt = 0;
  private isDrawn = true;
  private hasNews = true;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private lastTick = performance.now();

  constructor(
    private readonly start: WatchStart,
    private readonly report: (snapshot: Snapshot) => void,
  ) {
    const { input, moment } = start;
    const options = { algorithm: moment?.algorithm ?? 'auto', encoding: moment?.encoding ?? 'extended' };
    this.session = new Session([input], options, true, (input, options) => this.record(input, options));
    // A first look may have chosen another method for `auto`, and a link names the one that was on show.
    if (moment?.algorithm === 'auto' && this.session.isLogic) this.session.chooseAlgorithm('auto');
    if (moment?.isPlayerNotation) this.session.notation = 'player';
    if (moment) this.moves = movesTo(moment, this.session);
    const deadline = performance.now() + OPENING_MILLISECONDS;
    while (this.isOnItsWay && performance.now() < deadline) this.work();
    this.timeline.grow(TIMELINE_MILLISECONDS);
    this.carryOn();
  }

  hear(command: WatchCommand): void {
    if (command.kind === 'drawn') this.isDrawn = true;
    else {
      const { trials } = this.session.playback;
      const trialsBefore = trials.length;
      // Time that has passed at rest is no playing time.
      if (!this.isOnItsWay) this.lastTick = performance.now();
      this.moves = [];
      obey(this.session, command);
      if (this.start.isStill && trials.length > trialsBefore) this.session.playback.pause();
      this.hasNews = true;
    }
    this.carryOn();
  }

  private get timeline(): Timeline {
    const { player } = this.session.playback;
    return remembered(this.timelines, player, () => new Timeline(player));
  }

  private get isOnItsWay(): boolean {
    return this.session.playback.isMoving || this.moves.length > 0;
  }

  /** The least time from one snapshot to the next. The start and the end of a move are shown at once. */
  private get gap(): number {
    const { sent, session } = this;
    if (!sent?.isMoving || !session.playback.isMoving) return 0;
    return sent.isSearching ? SEARCH_SNAPSHOT_MILLISECONDS : FRAME_MILLISECONDS;
  }

  /** This can take long and has no snapshots of its own, so the page is told to offer a way to stop it. */
  private record(input: Input, options: RunOptions): Task<Recording> {
    if (this.sent) this.report({ ...this.sent, isPreparing: true });
    return this.start.isOfHint && 'puzzle' in input ? hintRecording(input.puzzle) : recordingOf(input, options);
  }

  private work(): void {
    const { session, timeline } = this;
    const now = performance.now();
    if (session.playback.isMoving) {
      const hasMoved = session.tick(now - this.lastTick);
      this.hasNews ||= hasMoved;
    } else if (this.moves.length > 0) this.makeMove();
    this.lastTick = now;
    if (!timeline.isGrowing || session.playback.player.isSeeking) return;
    timeline.grow(TIMELINE_MILLISECONDS);
    this.hasNews ||= !timeline.isGrowing || now - this.sentAt > SEARCH_SNAPSHOT_MILLISECONDS;
  }

  private makeMove(): void {
    this.hasNews = true;
    try {
      this.moves.shift()?.();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.session.notice = `The link was followed only this far: ${error.message}.`;
      this.moves = [];
    }
  }

  private carryOn(): void {
    const isTooSoon = performance.now() - this.sentAt < this.gap;
    if (this.hasNews && this.isDrawn && !isTooSoon) {
      this.sent = snapshotOf(this.session, this.timeline.extent());
      this.sentAt = performance.now();
      this.hasNews = false;
      this.isDrawn = false;
      this.report(this.sent);
    }
    const hasWork = this.isOnItsWay || this.timeline.isGrowing;
    if (this.timer !== undefined || !hasWork) return;
    const tick = (): void => {
      this.timer = undefined;
      this.work();
      this.carryOn();
    };
    this.timer = setTimeout(tick, this.session.playback.player.isSeeking ? 0 : TICK_MILLISECONDS);
  }
}

export function watchJob(start: WatchStart, report: (snapshot: Snapshot) => void): (command: WatchCommand) => void {
  const watcher = new Watcher(start, report);
  return (command) => watcher.hear(command);
}
