// `watch`, with no Ink and no DOM. A session (session.ts) holds what is on show, and a playback (playback.ts) moves
// through the recorded run. Keys change them by tables (keys.ts, cell-keys.ts), and panes/ says what each part of the
// screen shows for the current step. This file joins those into a view, which a front end can run.
//
// Read next: session.ts, then panes/step.ts.

import { type Line, span } from '../formats/drawing/line.js';
import { type Frame, type Key, pane, type Screen, stacked, type View } from '../view/frame.js';
import { press } from './keys.js';
import { footerLine, headerLine } from './panes/bars.js';
import { helpPage, inputList } from './panes/pages.js';
import { runFrame } from './panes/run.js';
import type { Session } from './session.js';

const FRAME_MILLISECONDS = 25;
const SMALLEST = { columns: 60, rows: 16 };

export class Watch implements View {
  isOver = false;

  constructor(private readonly session: Session) {}

  get tickMilliseconds(): number | undefined {
    return this.session.playback.isMoving ? FRAME_MILLISECONDS : undefined;
  }

  tick(milliseconds: number): boolean {
    return this.session.tick(milliseconds);
  }

  press(key: Key): void {
    if (key === 'q') this.isOver = true;
    else press(this.session, key);
  }

  frame(screen: Screen): Frame {
    const { session } = this;
    const { width, height } = screen;
    // The terminal keeps its last column empty.
    if (width + 1 < SMALLEST.columns || height < SMALLEST.rows) {
      const plea = `Make the terminal at least ${SMALLEST.columns}×${SMALLEST.rows}, or press q to quit.`;
      return pane(screen, { lines: [[span(plea)]], isWrapped: true });
    }
    const bar = (line: Line): Frame => pane({ width, height: 1 }, { lines: [line] });
    const body = this.body({ ...screen, height: height - 2 });
    return stacked([bar(headerLine(session, screen)), body, bar(footerLine(session, screen))]);
  }

  private body(room: Screen): Frame {
    const { mode, inputs } = this.session;
    if (mode.name === 'help') return helpPage(room);
    return mode.name === 'list' ? inputList(inputs, mode.row, room) : runFrame(this.session, room);
  }
}
