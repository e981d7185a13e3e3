// One session on the screen: its current page, or an earlier one that the learner looks back at.

import { type Line, type Size, span } from '../formats/drawing/line.js';
import { type Frame, type Key, pane, type Screen, stacked, type View } from '../view/frame.js';
import { Conversation, FRAME_MILLISECONDS } from './conversation.js';
import { dialogueLines } from './dialogue.js';
import { edited, fieldLine, fieldWith, textOf } from './field.js';
import type { Page } from './page.js';
import { fitted, sceneFrame, sceneSize } from './scene-frame.js';
import type { Session } from './session.js';

/** The title above and the keys below. */
const BAR_ROWS = 2;
/** With more rows than this for the dialogue, a scene counts as short. */
const AMPLE_ROOM = 11;
const SCROLL_ROWS = 3;
const ONWARD_KEYS: readonly Key[] = ['right', 'enter', 'space'];

function keysOf(page: Page, isPast: boolean): string[] {
  if (isPast) return ['Looking back', '→ forward'];
  return page.question ? ['Enter answer', '? hint', 'Tab show an answer'] : ['Enter go on'];
}

export class PageView implements View {
  private hasLeft = false;
  private readonly conversation: Conversation;
  private field = fieldWith('');
  /** How far the scene is scrolled, from 0 to 1, once the learner has scrolled it. */
  private scrolled: number | undefined;

  /** `wayOut` says in a word where Escape leads. */
  constructor(
    private readonly title: string,
    private readonly session: Session,
    private readonly wayOut: string,
  ) {
    this.conversation = new Conversation(session);
  }

  get isOver(): boolean {
    return this.hasLeft || this.session.isOver;
  }

  get tickMilliseconds(): number | undefined {
    return this.conversation.isAnimating ? FRAME_MILLISECONDS : undefined;
  }

  tick(): boolean {
    this.conversation.nextFrame();
    return true;
  }

  press(key: Key, screen: Screen): void {
    const { sceneHeight, hiddenRows } = this.arrange(screen);
    const rows = { up: -SCROLL_ROWS, down: SCROLL_ROWS, pageup: -sceneHeight, pagedown: sceneHeight }[key];
    if (key === 'escape') this.hasLeft = true;
    else if (rows === undefined) this.pressOnPage(key);
    else if (hiddenRows > 0) this.scrolled = Math.max(0, Math.min(1, (this.scrolled ?? 0) + rows / hiddenRows));
  }

  frame(screen: Screen): Frame {
    const { width, height, theme } = screen;
    const { page, number } = this.conversation.turn;
    const { whole, lines, sceneHeight, hiddenRows, margin } = this.arrange(screen);
    const { pageCount } = this.session;
    const heading = [
      span(this.title, 'strong'),
      span(`   page ${number}${pageCount ? ` of ${pageCount}` : ''}`, 'faint'),
    ];
    if (whole.width > width) heading.unshift(span(`Widen to ${whole.width + 1} columns to see it all. `, 'bad'));
    const keys = [
      ...keysOf(page, this.conversation.isLookingBack),
      hiddenRows > 0 ? '↑↓ scroll for more' : '← back',
      `Esc ${this.wayOut}`,
    ];
    const scene = fitted(this.conversation.scene, width, theme);
    const dialogueHeight = height - BAR_ROWS - sceneHeight;
    return stacked([
      pane({ width, height: 1 + margin }, { lines: [heading] }),
      sceneFrame(scene, { height: sceneHeight, scrolled: hiddenRows > 0 ? this.scrolled : undefined, theme }),
      pane({ width, height: dialogueHeight - margin }, { lines: lines.slice(-dialogueHeight) }),
      pane({ width, height: 1 }, { lines: [[span(keys.join('   '), 'faint')]] }),
    ]);
  }

  /** The words get the rows that they need, and the scene what is left. */
  private arrange({ width, height, theme }: Screen): {
    whole: Size;
    lines: Line[];
    sceneHeight: number;
    hiddenRows: number;
    margin: number;
  } {
    const { turn, remark, isLookingBack } = this.conversation;
    const whole = sceneSize(fitted(turn.page.scene, width, theme), theme);
    const field = isLookingBack ? [span('> ', 'accent'), span(turn.answer ?? '')] : fieldLine(this.field, width);
    const room = height - BAR_ROWS - whole.height;
    const lines = dialogueLines(turn, { theme, width, room, field, remark });
    const sceneHeight = Math.max(0, Math.min(whole.height, height - BAR_ROWS - lines.length));
    // Only a short scene gets a blank line above it, so that a board does not jump as the words below it change.
    const margin = room > AMPLE_ROOM && lines.length < room ? 1 : 0;
    return { whole, lines, sceneHeight, hiddenRows: whole.height - sceneHeight, margin };
  }

  private pressOnPage(key: Key): void {
    const { conversation } = this;
    const { question } = this.session.current.page;
    const typed = textOf(this.field);
    if (key === 'left' && typed === '') this.turnPages(-1);
    else if (conversation.isLookingBack) {
      if (ONWARD_KEYS.includes(key)) this.turnPages(1);
    } else if (!question) {
      if (ONWARD_KEYS.includes(key)) this.submit(typed);
    } else if (key === 'enter' && typed.trim() !== '') this.submit(typed);
    else if (key === '?') conversation.showHint();
    else if (key === 'tab') conversation.showAnswer();
    else this.field = edited(this.field, key);
  }

  private turnPages(by: number): void {
    this.conversation.turnPages(by);
    this.scrolled = undefined;
  }

  private submit(typed: string): void {
    this.conversation.submit(typed);
    this.field = fieldWith('');
  }
}
