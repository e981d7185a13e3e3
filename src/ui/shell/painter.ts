import { EventEmitter } from 'node:events';

/** The private-use characters stand for rows. Each is followed by the blanks that Ink leaves for the rest of its row. */
const FIRST_TOKEN = 0xe000;
const TOKENS = /[\ue000-\uf8ff] */g;

/**
 * Stands in for standard output. Ink, in its debug mode, hands it whole frames, and it rewrites only the lines that
 * changed. Ink's own repainting erases the screen between frames, and at full height the scrollback too.
 */
export class Painter extends EventEmitter {
  private shown: readonly string[] = [];
  /** The rows of the frame that Ink is putting together. */
  private held: { text: string; width: number }[] = [];
  isOn = false;

  constructor(private readonly terminal: Pick<NodeJS.WriteStream, 'columns' | 'rows' | 'write'>) {
    super();
  }

  /** The last column stays empty: erasing after a full line would take its last character. */
  get columns(): number {
    return Math.max(1, (this.terminal.columns || 80) - 1);
  }

  get rows(): number {
    return this.terminal.rows || 24;
  }

  /** Makes the next frame a full one. */
  forget(): void {
    this.shown = [];
  }

  /**
   * One character for Ink to place instead of a styled row. Ink would take the row apart character by character, which
   * costs several times as much as all the rest of a frame.
   */
  tokenFor(text: string, width: number): string {
    return String.fromCharCode(FIRST_TOKEN + this.held.push({ text, width }) - 1);
  }

  write(frame: string): boolean {
    const { held } = this;
    this.held = [];
    if (!this.isOn || frame === '') return true;
    const lines = frame
      .replace(TOKENS, (match) => {
        const row = held[match.charCodeAt(0) - FIRST_TOKEN];
        return row ? row.text + ' '.repeat(Math.max(0, match.length - row.width)) : match;
      })
      .split('\n');
    const next = Array.from({ length: this.rows }, (_, row) => lines[row] ?? '');
    const changes = next
      .map((line, row) => (line === this.shown[row] ? '' : `\x1b[${row + 1};1H${line}\x1b[K`))
      .join('');
    this.shown = next;
    // The marks ask the terminal to show the changes all at once.
    if (changes !== '') this.terminal.write(`\x1b[?2026h${changes}\x1b[?2026l`);
    return true;
  }
}
