// The terminal front end. It runs a view (view/frame.ts) on the alternate screen: it passes on keys (keyboard.ts) and
// the ticks of a clock, draws each frame with Ink (frame-view.tsx), and gives the terminal back however the view ends.
// spoken.ts is the same for a screen reader.
//
// Read next: frame-view.tsx. Why Ink is driven in an unusual way is told once, in fast-ink/render.tsx.
import { constants } from 'node:os';
import type { ReadStream } from 'node:tty';
import type { ReactElement } from 'react';
import type { Key, Screen, View } from '../view/frame.js';
import { Painter } from './fast-ink/painter.js';
import { renderThrough } from './fast-ink/render.js';
import { screenView } from './frame-view.js';
import { listenForKeys } from './keyboard.js';

/** The alternate screen, with no cursor and no wrapping of long lines. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l';
const LEAVE = '\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l';

const exitBy = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);

class FullScreen {
  private readonly painter = new Painter(process.stdout);
  private readonly ending = new AbortController();
  private ink: ReturnType<typeof renderThrough> | undefined;
  private stopListening: (() => void) | undefined;
  private clock: NodeJS.Timeout | undefined;

  constructor(
    private readonly view: View,
    private readonly keyboard: ReadStream,
    private readonly isAscii: boolean,
  ) {}

  async run(): Promise<void> {
    const hooks: [NodeJS.EventEmitter, string, (signal: NodeJS.Signals) => void][] = [
      [process, 'exit', () => this.leave()],
      [process, 'SIGINT', exitBy],
      [process, 'SIGTERM', exitBy],
      [process, 'SIGHUP', exitBy],
      [process, 'uncaughtException', (error) => this.ending.abort(error)],
      [process.stdout, 'resize', () => this.resize()],
      [this.keyboard, 'end', () => this.quit()],
    ];
    for (const [emitter, event, hook] of hooks) emitter.on(event, hook);
    try {
      const ended = new Promise((resolve) => this.ending.signal.addEventListener('abort', resolve));
      this.enter();
      this.ink = renderThrough(this.painter, this.tree());
      this.setClock();
      await Promise.race([this.ink.waitUntilExit(), ended]);
      if (this.ending.signal.reason) throw this.ending.signal.reason;
    } finally {
      clearInterval(this.clock);
      this.leave();
      this.ink?.unmount();
      for (const [emitter, event, hook] of hooks) emitter.off(event, hook);
    }
  }

  private quit(): void {
    this.ending.abort(null);
  }

  private get screen(): Screen {
    const theme = { hasColour: !process.env.NO_COLOR, isAscii: this.isAscii };
    return { width: this.painter.columns, height: this.painter.rows, theme };
  }

  private tree(): ReactElement {
    return screenView(this.view.frame(this.screen), this.screen);
  }

  private draw(): void {
    this.ink?.rerender(this.tree());
  }

  /** The clock runs only while the view moves, so a paused view costs nothing. */
  private setClock(): void {
    const { tickMilliseconds } = this.view;
    if (tickMilliseconds === undefined) {
      clearInterval(this.clock);
      this.clock = undefined;
      return;
    }
    let last = performance.now();
    this.clock ??= setInterval(() => {
      const now = performance.now();
      if (this.view.tick(now - last)) this.draw();
      last = now;
      this.setClock();
    }, tickMilliseconds);
  }

  private enter(): void {
    if (this.painter.isOn) return;
    this.painter.isOn = true;
    process.stdout.write(ENTER);
    this.stopListening = listenForKeys(this.keyboard, (key) => this.press(key));
    this.resize();
  }

  private leave(): void {
    if (!this.painter.isOn) return;
    this.painter.isOn = false;
    process.stdout.write(LEAVE);
    this.stopListening?.();
  }

  private resize(): void {
    this.painter.forget();
    this.draw();
  }

  private press(key: Key): void {
    if (this.ending.signal.aborted) return;
    // In raw mode the terminal leaves these keys to the program.
    if (key === 'ctrl-c') exitBy('SIGINT');
    else if (key === 'ctrl-l') this.resize();
    else if (key === 'ctrl-z' && process.platform !== 'win32') {
      this.leave();
      process.kill(0, 'SIGTSTP');
      // The program stands still in the call above, unless no shell is there to stop it.
      this.enter();
    } else {
      this.view.press(key, this.screen);
      if (this.view.isOver) this.quit();
      else this.draw();
      this.setClock();
    }
  }
}

/** Shows `view` until it is over. A fault in it is thrown after the terminal has been restored. */
export const showFullScreen = (view: View, keyboard: ReadStream, isAscii = false): Promise<void> =>
  new FullScreen(view, keyboard, isAscii).run();
