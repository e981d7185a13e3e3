// Fits lines into a width, counted in the columns of a terminal.
import stringWidth from 'string-width';
import { type Line, type Span, span } from '../formats/drawing/line.js';

/** Latin letters, and the signs of logic and of boards. Each takes one column, and measuring them is slow. */
const NARROW = /^[ -\u02ff\u2010-\u2027\u2070-\u22ff\u2500-\u25fc\u2713\u2717]*$/;

const textWidth = (text: string): number => (NARROW.test(text) ? text.length : stringWidth(text));

export const widthOf = (line: Line): number => line.reduce((width, { text }) => width + textWidth(text), 0);

/** Cut to `width`, ending in `ellipsis` if anything was lost. */
export function clip(line: Line, width: number, ellipsis = '…'): Line {
  if (widthOf(line) <= width) return line;
  const kept: Span[] = [];
  let room = width - ellipsis.length;
  for (const { text, tone } of line) {
    let part = text.slice(0, Math.max(0, room)).replace(/\p{Cs}$/u, '');
    while (part !== '' && textWidth(part) > room) part = part.replace(/.$/su, '');
    kept.push(span(part, tone));
    room -= textWidth(text);
  }
  return room + widthOf(line) < 0 ? [] : [...kept, span(ellipsis, 'faint')];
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
