// A quoted field of CSV may hold line ends, so a record can span lines.
import { countOf } from '../cells/spelling.js';

const MOST_LINES = 100;
const MOST_CHARACTERS = 1 << 16;

export interface Text {
  readonly text: string;
  readonly line: number;
}

const holdsPuzzle = ({ text }: Text): boolean => /[\d.]{69}/.test(text);

export class Records {
  private open: Text[] = [];

  get isOpen(): boolean {
    return this.open.length > 0;
  }

  /** The records that the next line completes. */
  add(next: Text, separator: string): Text[] {
    this.open.push(next);
    const text = this.open.map((line) => line.text).join('\n');
    const hasOpenQuote = countOf(text, (mark) => mark === '"') % 2 === 1;
    // Stray quotes must not swallow the records that follow them.
    const isTooLong = this.open.length === MOST_LINES || text.length > MOST_CHARACTERS;
    if (isTooLong || countOf(this.open, holdsPuzzle) > 1) return this.abandon();
    if (hasOpenQuote && `${separator}${text}`.includes(`${separator}"`)) return [];
    return [{ text, line: this.abandon()[0].line }];
  }

  /** The lines of the open record, each as a record of its own. */
  abandon(): Text[] {
    return this.open.splice(0);
  }
}
