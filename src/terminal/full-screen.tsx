// Runs a view on the alternate screen, and gives the terminal back however the view ends.
import { constants } from 'node:os';
import type { ReadStream } from 'node:tty';
import { Box, render } from 'ink';
import type { ReactElement } from 'react';
import { listenForKeys } from './keyboard.js';
import { Painter } from './painter.js';
import { type Key, ScreenContext } from './screen.js';

/** The alternate screen, with no cursor and no wrapping of long lines. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l';
const LEAVE = '\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l';

const exitBy = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);

class FullScreen {
  private readonly painter = new Painter(process.stdout);
  private readonly keyListeners = new Set<(key: Key) => void>();
  private readonly ending = new AbortController();
  private ink: ReturnType<typeof render> | undefined;
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly view: ReactElement,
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
      const stdout = this.painter as unknown as NodeJS.WriteStream;
      this.ink = render(this.tree(), { stdout, debug: true, patchConsole: false, isScreenReaderEnabled: false });
      await Promise.race([this.ink.waitUntilExit(), ended]);
      if (this.ending.signal.reason) throw this.ending.signal.reason;
    } finally {
      this.leave();
      this.ink?.unmount();
      for (const [emitter, event, hook] of hooks) emitter.off(event, hook);
    }
  }

  private quit(): void {
    this.ending.abort(null);
  }

  private tree(): ReactElement {
    const { keyListeners, isAscii, painter } = this;
    const { columns, rows } = painter;
    const theme = { hasColour: !process.env.NO_COLOR, isAscii };
    const tokenFor = painter.tokenFor.bind(painter);
    return (
      <ScreenContext value={{ columns, rows, theme, keyListeners, quit: () => this.quit(), tokenFor }}>
        <Box width={columns} height={rows} flexDirection="column">
          {this.view}
        </Box>
      </ScreenContext>
    );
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
    this.ink?.rerender(this.tree());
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
      for (const listener of [...this.keyListeners]) listener(key);
      this.ink?.rerender(this.tree());
    }
  }
}

/** Shows `view` until it calls `quit`. A fault in it is thrown after the terminal has been restored. */
export const showFullScreen = (view: ReactElement, keyboard: ReadStream, isAscii = false): Promise<void> =>
  new FullScreen(view, keyboard, isAscii).run();
