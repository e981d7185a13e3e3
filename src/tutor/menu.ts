// The tutor, with no Ink and no DOM. A lesson (lessons/) is a list of exercises (exercises/), and each exercise is a
// script that yields pages and judges the answers to them (page.ts). In the exercises the learner makes the steps, and
// the real core keeps the counters (manual-propagator.ts). A session (session.ts) is one learner's way through a script,
// which page-view.ts shows on a screen and handout.ts prints. This file is the view that leads to all the lessons.
//
// Read next: lessons/marking.ts, then exercises/marking.ts.

import type { Line } from '../formats/drawing/line.js';
import { span, windowStart } from '../formats/drawing/line.js';
import type { Frame, Key, Screen, View } from '../view/frame.js';
import { pane, stacked } from '../view/frame.js';
import { lessonRow, routeSentence } from './lessons/find.js';
import { LESSONS, SHORT_ROUTE } from './lessons/lessons.js';
import { PageView } from './page-view.js';
import { scriptOf } from './script.js';
import { Session } from './session.js';

export class Menu implements View {
  isOver = false;
  /** For each lesson that has been opened, how far it has come. */
  private readonly sessions = new Map<number, Session>();
  private selected: number;
  private openLesson: PageView | undefined;
  private news = '';
  /** A lesson's number can take two keys. */
  private lastKey: Key = '';

  /** It starts in the lesson with the index `first`, if there is one. */
  constructor(first?: number) {
    this.selected = first ?? 0;
    if (first !== undefined) this.open();
  }

  get tickMilliseconds(): number | undefined {
    return this.openLesson?.tickMilliseconds;
  }

  tick(): boolean {
    return this.openLesson?.tick() ?? false;
  }

  press(key: Key, screen: Screen): void {
    const count = LESSONS.length;
    if (this.openLesson) {
      this.openLesson.press(key, screen);
      if (this.openLesson.isOver) this.close();
    } else if (key === 'escape' || key === 'q') this.isOver = true;
    else if (key === 'enter' || key === 'space') this.open();
    else if (key === 'up' || key === 'k') this.selected = (this.selected + count - 1) % count;
    else if (key === 'down' || key === 'j') this.selected = (this.selected + 1) % count;
    else if (/^\d$/.test(key)) this.selected = this.numberTyped(key) - 1;
    this.lastKey = key;
  }

  frame(screen: Screen): Frame {
    if (this.openLesson) return this.openLesson.frame(screen);
    const { width, height } = screen;
    const entries = LESSONS.map((_, index) => this.entry(index));
    const lines = [
      [span('hornsplit tutor', 'strong')],
      [],
      [span('Learn how a program solves Sudoku by logic, by making its steps yourself.')],
      [span('You need no background, and each lesson takes a few minutes.')],
      [],
      ...entries,
      [],
      [span(' * ', 'accent'), span(routeSentence())],
      [span('   Lessons 3 to 6 are side trips, and each needs only 1 and 2.')],
      [],
      [span(this.news, 'good')],
      [span('For more exercises, run: hornsplit tutor --practice', 'faint')],
    ];
    const first = windowStart(lines.indexOf(entries[this.selected]), height - 1, lines.length);
    return stacked([
      pane({ width, height: height - 1 }, { lines: lines.slice(first) }),
      pane({ width, height: 1 }, { lines: [[span('↑↓ choose   Enter start   Esc quit', 'faint')]] }),
    ]);
  }

  /** 0 alone stands for 10. */
  private numberTyped(digit: Key): number {
    const withLast = Number(this.lastKey + digit);
    return withLast >= 10 && withLast <= LESSONS.length ? withLast : Number(digit) || 10;
  }

  private entry(index: number): Line {
    const session = this.sessions.get(index);
    const isSelected = index === this.selected;
    const star = SHORT_ROUTE.includes(LESSONS[index]) ? '*' : ' ';
    return [
      span(`${isSelected ? '▸' : ' '}${star}${lessonRow(index)}`, isSelected ? 'cursor' : 'plain'),
      span(session ? (session.isOver ? '  done' : '  begun') : '', 'good'),
    ];
  }

  /** A lesson that was left goes on where it was, and a finished one starts again. */
  private open(): void {
    const { title, exercises } = LESSONS[this.selected];
    const earlier = this.sessions.get(this.selected);
    const session = earlier && !earlier.isOver ? earlier : new Session(scriptOf(exercises), () => scriptOf(exercises));
    this.sessions.set(this.selected, session);
    this.openLesson = new PageView(`Lesson ${this.selected + 1}: ${title}`, session, 'menu');
  }

  private close(): void {
    const session = this.sessions.get(this.selected);
    this.openLesson = undefined;
    this.news = session?.isOver ? `Lesson ${this.selected + 1} is done: ${session.score}.` : '';
    if (session?.isOver) this.selected = Math.min(this.selected + 1, LESSONS.length - 1);
  }
}
