// A line of the screen, as stretches of text in one tone each.
import type { Tone } from './theme.js';

export interface Span {
  readonly text: string;
  readonly tone: Tone;
}

export type Line = readonly Span[];

export const span = (text: string, tone: Tone = 'plain'): Span => ({ text, tone });

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;

/** In terminal columns. Only names and titles from a file can hold wide characters. */
const textWidth = (text: string): number =>
  text.length + (/[\u2e80-\uffff]/.test(text) ? (text.match(WIDE)?.length ?? 0) : 0);

export const widthOf = (line: Line): number => line.reduce((width, { text }) => width + textWidth(text), 0);

/** Cut to `width`, ending in `mark` if anything was lost. */
export function clip(line: Line, width: number, mark = '…'): Line {
  if (widthOf(line) <= width) return line;
  const kept: Span[] = [];
  let room = width - mark.length;
  for (const { text, tone } of line) {
    let part = text.slice(0, Math.max(0, room));
    while (part !== '' && textWidth(part) > room) part = part.slice(0, -1);
    kept.push(span(part, tone));
    room -= textWidth(text);
  }
  return room + widthOf(line) < 0 ? [] : [...kept, span(mark, 'faint')];
}

/** Broken between words into lines of at most `width`. Lines after the first start with `indent` spaces. */
export function wrap(line: Line, width: number, indent = 0): Line[] {
  if (widthOf(line) <= width) return [line];
  const lines: Span[][] = [[]];
  let used = 0;
  for (const { text, tone } of line) {
    for (const word of text.match(/ +|[^ ]+/g) ?? []) {
      const isSpace = word.startsWith(' ');
      if (!isSpace && used > indent && used + textWidth(word) > width) {
        lines.push([span(' '.repeat(indent))]);
        used = indent;
      }
      if (!isSpace || used + word.length <= width) lines[lines.length - 1].push(span(word, tone));
      used += textWidth(word);
    }
  }
  return lines;
}

/** The lines one after another on a single line, with `separator` between them. */
export const joined = (parts: readonly Line[], separator: Span): Line =>
  parts.flatMap((part, index) => (index === 0 ? part : [separator, ...part]));

/** The first index of a window of `room` out of `count` that shows `focus`. It moves by half-windows, to stay calm. */
export function windowStart(focus: number, room: number, count: number): number {
  const stride = Math.max(1, Math.floor(room / 2));
  const start = Math.floor(focus / stride) * stride - Math.floor((room - stride) / 2);
  return Math.max(0, Math.min(start, count - room));
}
