// What a learner sees of a session: its current page or an earlier one, and the tutor's latest remark.
import type { Tone } from '../formats/drawing/line.js';
import { quoted } from '../formats/plain-text.js';
import type { Scene } from './page.js';
import type { Session, Turn } from './session.js';

/** How long each scene of an animation stays. */
export const FRAME_MILLISECONDS = 120;

/** Only the opening takes the tone: whole sentences in red or green are hard to read. */
export interface Remark {
  readonly opening: string;
  readonly tone: Tone;
  readonly text: string;
}

export const praiseRemark = (praise: string): Remark => ({ opening: 'Right.', tone: 'good', text: praise });

export class Conversation {
  remark: Remark | undefined;
  /** How many pages back the learner is looking. */
  private back = 0;
  /** How many scenes of the page's animation have passed. */
  private played = 0;

  constructor(readonly session: Session) {}

  get turn(): Turn {
    const { turns } = this.session;
    return turns[turns.length - 1 - this.back];
  }

  get isLookingBack(): boolean {
    return this.back > 0;
  }

  get isAnimating(): boolean {
    return this.played < (this.turn.page.frames?.length ?? 0);
  }

  get scene(): Scene {
    const { frames, scene } = this.turn.page;
    return frames?.[this.played] ?? scene;
  }

  nextFrame(): void {
    this.played++;
  }

  /** Moves among the pages that have been reached. A negative `by` goes back. */
  turnPages(by: number): void {
    const back = Math.max(0, Math.min(this.back - by, this.session.turns.length - 1));
    if (back !== this.back) this.played = 0;
    this.back = back;
    this.remark = undefined;
  }

  submit(typed: string): void {
    const why = this.session.submit(typed);
    this.remark =
      why === undefined ? undefined : { opening: `Not quite (${quoted(typed.trim())}).`, text: why, tone: 'bad' };
    if (why === undefined) this.played = 0;
  }

  showHint(): void {
    this.help('Hint:', this.turn.page.question?.hint);
  }

  showAnswer(): void {
    this.help('One right answer:', this.turn.page.question?.answer);
  }

  private help(opening: string, text: string | undefined): void {
    if (text === undefined) return;
    this.session.help();
    this.remark = { opening, text, tone: 'assumed' };
  }
}
