// Gathers lines into top-level JSON values, and refuses those too large or deep to parse safely.
import { InputError } from '../../support/input-error.js';
import { MEBIBYTE, MOST_JSON_MEBIBYTES, MOST_JSON_PARTS, MOST_NESTING } from '../limits.js';
import { isComment } from '../text/line-kind.js';

export interface JsonText {
  readonly text: string;
  readonly line: number;
  /** The line of each list, object or string in the outermost lists, under the key of its list. */
  readonly itemLines: ReadonlyMap<string, readonly number[]>;
  /** Whether the value was made from the literals of a program. */
  readonly isProgram?: boolean;
}

function stringEnd(text: string, quote: number): number {
  let at = quote + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

export class JsonSplitter {
  /** The number of the last line added. */
  line = 0;
  private text = '';
  private firstLine = 0;
  private lastMark = '';
  private open: string[] = [];
  private parts = 0;
  private lastString = '';
  private items: number[] = [];
  private itemLines = new Map<string, number[]>();
  /** After a value on one line, each line is a value, so a damaged one cannot swallow those after it. */
  private isJsonLines = false;

  /** The values that the next line ends. */
  add(line: string): JsonText[] {
    this.line++;
    const content = line.replace(/^[\s>]+/, '').trimEnd();
    if (this.text === '' && (content === '' || content === '\x1a' || isComment(content))) return [];
    // Other text between values goes to the text reader, a line at a time.
    if (this.text === '' && !/^[[{"\]},]/.test(content)) return [{ text: line, line: this.line, itemLines: new Map() }];
    const cannotFollow = line.startsWith('{') && !',[:'.includes(this.lastMark);
    const ended = cannotFollow ? this.take() : [];
    if (this.text === '') this.firstLine = this.line;
    this.text += this.text === '' ? line : `\n${line}`;
    this.lastMark = content.at(-1) ?? this.lastMark;
    if (this.text.length > MOST_JSON_MEBIBYTES * MEBIBYTE) this.refuse(`${MOST_JSON_MEBIBYTES} MiB in one value`);
    if (this.line - this.firstLine >= MOST_JSON_PARTS) this.refuse(`${MOST_JSON_PARTS} lines in one value`);
    this.scan(content);
    if (this.open.length > 0 && !(this.isJsonLines && content.length > 1 && this.firstLine === this.line)) return ended;
    this.isJsonLines = this.firstLine === this.line;
    return [...ended, ...this.take()];
  }

  /** The value under way, complete or not. */
  take(): JsonText[] {
    const { text, firstLine, itemLines } = this;
    if (text === '') return [];
    this.text = '';
    this.lastString = '';
    this.open = [];
    this.parts = 0;
    this.itemLines = new Map();
    return [{ text, line: firstLine, itemLines }];
  }

  private refuse(limit: string): never {
    throw new InputError(`line ${this.line}: the JSON is over the limit of ${limit}`);
  }

  private scan(text: string): void {
    for (let at = 0; at < text.length; at++) {
      const mark = text[at];
      if (mark === ']' || mark === '}') this.open.pop();
      if (mark !== '"' && mark !== '[' && mark !== '{') continue;
      this.parts++;
      if (this.parts > MOST_JSON_PARTS) this.refuse(`${MOST_JSON_PARTS} lists, objects and strings in one value`);
      const outermostList = this.open.indexOf('[');
      if (outermostList >= 0 && outermostList === this.open.length - 1) this.items.push(this.line);
      if (mark === '"') {
        const start = at;
        at = stringEnd(text, start);
        if (outermostList < 0) this.lastString = text.slice(start + 1, at);
      } else this.enter(mark, outermostList < 0);
    }
  }

  private enter(mark: string, isOutsideLists: boolean): void {
    this.open.push(mark);
    if (this.open.length > MOST_NESTING) this.refuse(`${MOST_NESTING} levels of nesting`);
    if (mark !== '[' || !isOutsideLists) return;
    this.items = [];
    // A value on one line needs no table of lines.
    if (this.line > this.firstLine || this.open.length === 1) this.itemLines.set(this.lastString, this.items);
  }
}
