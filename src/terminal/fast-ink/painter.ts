import { EventEmitter } from 'node:events';

/** A token for a row, and the blanks that Ink leaves after it. It is ASCII, which Ink measures fastest. */
const TOKENS = /`\^(\d+) */g;

/** Stands in for standard output, and rewrites only the lines that changed. See the note in render.tsx. */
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

  /** A short token for Ink to place instead of a styled row that takes `width` columns. */
  tokenFor(text: string, width: number): string {
    return `\`^${this.held.push({ text, width }) - 1}`;
  }

  write(frame: string): boolean {
    const { held } = this;
    this.held = [];
    if (!this.isOn || frame === '') return true;
    const lines = frame
      .replace(TOKENS, (match, index: string) => {
        const row = held[Number(index)];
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
