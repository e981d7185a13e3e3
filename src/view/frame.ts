// What a full-screen view shows, as plain data. A view turns keys into changes of its state, and its state into a
// frame: panes of text in rows and columns. Each line of a pane is stretches of text in a *tone*, which says what the
// text is and not how it looks. So watch/ and tutor/ need no Ink and no DOM, and a front end only has to draw frames.
//
// Read next: board.ts for the largest pane, then terminal/full-screen.ts for a front end.
import { type Line, type Size, type Span, span } from '../formats/drawing/line.js';
import { printable } from '../formats/plain-text.js';
import { range } from '../support/collections.js';
import { clip, widthOf, wrap } from './fit.js';
import { spelled, type Theme } from './theme.js';

/** Lines in a rectangle that they never leave. */
export interface Pane extends Size {
  readonly kind: 'pane';
  /** Takes the first row. */
  readonly title?: string;
  readonly lines: readonly Line[];
  /** Break long lines between words, in place of cutting them. */
  readonly isWrapped?: boolean;
  /** The spaces before the rest of a broken line. */
  readonly indent?: number;
}

/** Frames side by side with `gap` columns between them, or one above another. */
interface Stack extends Size {
  readonly kind: 'row' | 'column';
  readonly parts: readonly Frame[];
  readonly gap: number;
}

export type Frame = Pane | Stack;

/** A printable character, or `space`, `enter`, `escape`, `tab`, `backspace`, `left`, `home`, `pageup` and the like. */
export type Key = string;

/** The room to draw in, and what it can show. */
export interface Screen extends Size {
  readonly theme: Theme;
}

export interface View {
  frame(screen: Screen): Frame;
  press(key: Key, screen: Screen): void;
  /** Whether the user has left. */
  readonly isOver: boolean;
  /** While something moves, how often `tick` is wanted. */
  readonly tickMilliseconds: number | undefined;
  /** Lets time pass. True if the frame may have changed. */
  tick(milliseconds: number): boolean;
}

export const pane = ({ width, height }: Size, content: Omit<Pane, 'kind' | keyof Size>): Pane => ({
  kind: 'pane',
  width: Math.max(0, width),
  height: Math.max(0, height),
  ...content,
});

const widthsOf = (parts: readonly Frame[]): number[] => parts.map(({ width }) => width);
const heightsOf = (parts: readonly Frame[]): number[] => parts.map(({ height }) => height);

/** By default it is as tall as its tallest part. */
export function sideBySide(parts: readonly Frame[], gap: number, height = Math.max(0, ...heightsOf(parts))): Frame {
  const width = widthsOf(parts).reduce((sum, each) => sum + each + gap, -gap);
  return { kind: 'row', parts, gap, width: Math.max(0, width), height };
}

export function stacked(parts: readonly Frame[]): Frame {
  const height = heightsOf(parts).reduce((sum, each) => sum + each, 0);
  return { kind: 'column', parts, gap: 0, width: Math.max(0, ...widthsOf(parts)), height };
}

function heading(title: string, width: number, theme: Theme): Line {
  const start = spelled([span(`${title} `, 'heading')], theme);
  return [...start, ...spelled([span('─'.repeat(Math.max(0, width - widthOf(start))), 'faint')], theme)];
}

/** One span for each run of a tone, with no character that could steer a terminal. */
function tidied(line: Line): Line {
  const runs: Span[] = [];
  for (const { text, tone } of line) {
    const last = runs.at(-1);
    if (last?.tone === tone) runs[runs.length - 1] = span(last.text + text, tone);
    else runs.push(span(text, tone));
  }
  return runs.map(({ text, tone }) => span(printable(text).replaceAll('\n', ' '), tone));
}

/** Exactly what each row of a pane shows: spelled for the theme, wrapped, and cut to its width. */
export function paneRows({ title, lines, width, height, isWrapped, indent }: Pane, theme: Theme): Line[] {
  const body = lines.slice(0, height).map((line) => spelled(line, theme));
  const rows = [
    ...(title === undefined ? [] : [heading(title, width, theme)]),
    ...(isWrapped ? body.flatMap((line) => wrap(line, width, indent)) : body),
  ];
  return range(height).map((row) => tidied(clip(rows[row] ?? [], width, theme.isAscii ? '...' : '…')));
}

function frameRows(frame: Frame, theme: Theme): Line[] {
  if (frame.kind === 'pane') return paneRows(frame, theme);
  const parts = frame.parts.map((part) => frameRows(part, theme));
  if (frame.kind === 'column') return parts.flat();
  const padded = (line: Line, width: number): Line => [...line, span(' '.repeat(width + frame.gap - widthOf(line)))];
  return range(frame.height).map((row) =>
    parts.flatMap((rows, index) => padded(rows[row] ?? [], frame.parts[index].width)),
  );
}

export const textOfLine = (line: Line): string =>
  line
    .map(({ text }) => text)
    .join('')
    .trimEnd();

/** A frame without its tones, for a pipe or a printer. */
export const frameText = (frame: Frame, theme: Theme): string => frameRows(frame, theme).map(textOfLine).join('\n');
