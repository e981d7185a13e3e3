// One session on the screen: its current page, or an earlier one that the learner looks back at.

import type { Line, Size } from '../formats/drawing/line.js';
import { span } from '../formats/drawing/line.js';
import { quoted } from '../formats/plain-text.js';
import type { Frame, Key, Screen, View } from '../view/frame.js';
import { pane, stacked } from '../view/frame.js';
import type { Remark } from './dialogue.js';
import { dialogueLines } from './dialogue.js';
import { edited, fieldLine, fieldWith, textOf } from './field.js';
import type { Page } from './page.js';
import { fitted, sceneFrame, sceneSize } from './scene-frame.js';
import type { Session, Turn } from './session.js';

const FRAME_MILLISECONDS = 120;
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
  /** How many pages back the learner is looking. */
  private back = 0;
  private field = fieldWith('');
  private remark: Remark | undefined;
  /** How far the scene is scrolled, from 0 to 1, once the learner has scrolled it. */
  private scrolled: number | undefined;
  /** How many scenes of the page's animation have passed. */
  private played = 0;

  /** `wayOut` says in a word where Escape leads. */
  constructor(
    private readonly title: string,
    private readonly session: Session,
    private readonly wayOut: string,
  ) {}

  get isOver(): boolean {
    return this.hasLeft || this.session.isOver;
  }

  get tickMilliseconds(): number | undefined {
    return this.played < (this.turn.page.frames?.length ?? 0) ? FRAME_MILLISECONDS : undefined;
  }

  tick(): boolean {
    this.played++;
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
    const { page, number } = this.turn;
    const { whole, lines, sceneHeight, hiddenRows, margin } = this.arrange(screen);
    const { pageCount } = this.session;
    const heading = [
      span(this.title, 'strong'),
      span(`   page ${number}${pageCount ? ` of ${pageCount}` : ''}`, 'faint'),
    ];
    if (whole.width > width) heading.unshift(span(`Widen to ${whole.width + 1} columns to see it all. `, 'bad'));
    const keys = [
      ...keysOf(page, this.back > 0),
      hiddenRows > 0 ? '↑↓ scroll for more' : '← back',
      `Esc ${this.wayOut}`,
    ];
    const scene = fitted(page.frames?.[this.played] ?? page.scene, width, theme);
    const dialogueHeight = height - BAR_ROWS - sceneHeight;
    return stacked([
      pane({ width, height: 1 + margin }, { lines: [heading] }),
      sceneFrame(scene, { height: sceneHeight, scrolled: hiddenRows > 0 ? this.scrolled : undefined, theme }),
      pane({ width, height: dialogueHeight - margin }, { lines: lines.slice(-dialogueHeight) }),
      pane({ width, height: 1 }, { lines: [[span(keys.join('   '), 'faint')]] }),
    ]);
  }

  private get turn(): Turn {
    return this.session.turns[this.session.turns.length - 1 - this.back];
  }

  /** The words get the rows that they need, and the scene what is left. */
  private arrange({ width, height, theme }: Screen): {
    whole: Size;
    lines: Line[];
    sceneHeight: number;
    hiddenRows: number;
    margin: number;
  } {
    const { turn, remark } = this;
    const whole = sceneSize(fitted(turn.page.scene, width, theme), theme);
    const field = this.back > 0 ? [span('> ', 'accent'), span(turn.answer ?? '')] : fieldLine(this.field, width);
    const room = height - BAR_ROWS - whole.height;
    const lines = dialogueLines(turn, { theme, width, room, field, remark });
    const sceneHeight = Math.max(0, Math.min(whole.height, height - BAR_ROWS - lines.length));
    // Only a short scene gets a blank line above it, so that a board does not jump as the words below it change.
    const margin = room > AMPLE_ROOM && lines.length < room ? 1 : 0;
    return { whole, lines, sceneHeight, hiddenRows: whole.height - sceneHeight, margin };
  }

  private pressOnPage(key: Key): void {
    const { session } = this;
    const { question } = session.current.page;
    const typed = textOf(this.field);
    if (key === 'left' && typed === '') this.lookBack(Math.min(this.back + 1, session.turns.length - 1));
    else if (this.back > 0) {
      if (ONWARD_KEYS.includes(key)) this.lookBack(this.back - 1);
    } else if (!question) {
      if (ONWARD_KEYS.includes(key)) this.submit(typed);
    } else if (key === 'enter' && typed.trim() !== '') this.submit(typed);
    else if (key === '?') this.help('Hint:', question.hint);
    else if (key === 'tab') this.help('One right answer:', question.answer);
    else this.field = edited(this.field, key);
  }

  private lookBack(pages: number): void {
    if (pages !== this.back) this.played = 0;
    this.back = pages;
    this.remark = undefined;
    this.scrolled = undefined;
  }

  private submit(typed: string): void {
    const why = this.session.submit(typed);
    this.field = fieldWith('');
    this.remark =
      why === undefined ? undefined : { opening: `Not quite (${quoted(typed.trim())}).`, text: why, tone: 'bad' };
    if (why === undefined) this.played = 0;
  }

  private help(opening: string, text: string): void {
    this.session.help();
    this.remark = { opening, text, tone: 'assumed' };
  }
}
