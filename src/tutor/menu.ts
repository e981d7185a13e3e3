// The tutor, with no Ink and no DOM. A lesson (lessons/) is a list of exercises (exercises/), and each exercise is a
// script that yields pages and judges the answers to them (page.ts). In the exercises the learner makes the steps, and
// the real core keeps the counters (manual-propagator.ts). A session (session.ts) is one learner's way through a script,
// which page-view.ts shows on a screen and handout.ts prints. This file is the view that leads to all the lessons.
//
// Read next: lessons/marking.ts, then exercises/marking.ts.

import { type Line, span, windowStart } from '../formats/drawing/line.js';
import { type Frame, type Key, pane, type Screen, stacked, type View } from '../view/frame.js';
import { Course, lessonTitle, SIDE_TRIPS, WELCOME } from './course.js';
import { lessonRow, routeSentence } from './lessons/find.js';
import { LESSONS, SHORT_ROUTE } from './lessons/lessons.js';
import { PageView } from './page-view.js';

export class Menu implements View {
  isOver = false;
  private readonly course = new Course();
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
      ...WELCOME.map((sentence) => [span(sentence)]),
      [],
      ...entries,
      [],
      [span(' * ', 'accent'), span(routeSentence())],
      [span(`   ${SIDE_TRIPS}`)],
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
    const standing = this.course.standingOf(index);
    const isSelected = index === this.selected;
    const star = SHORT_ROUTE.includes(LESSONS[index]) ? '*' : ' ';
    return [
      span(`${isSelected ? '▸' : ' '}${star}${lessonRow(index)}`, isSelected ? 'cursor' : 'plain'),
      span(standing ? `  ${standing}` : '', 'good'),
    ];
  }

  private open(): void {
    this.openLesson = new PageView(lessonTitle(this.selected), this.course.open(this.selected), 'menu');
  }

  private close(): void {
    this.openLesson = undefined;
    this.news = this.course.resultOf(this.selected) ?? '';
    if (this.course.standingOf(this.selected) === 'done')
      this.selected = Math.min(this.selected + 1, LESSONS.length - 1);
  }
}
