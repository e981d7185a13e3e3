import { Box, Transform } from 'ink';
import type { ReactElement } from 'react';
import type { Size } from '../formats/drawing/line.js';
import { type Line, type Span, span } from '../formats/drawing/line.js';
import { printable } from '../formats/plain-text.js';
import { clip, widthOf, wrap } from '../view/fit.js';
import { type Screen, useScreen } from './screen.js';
import { styled, type Theme, toAscii } from './theme.js';

interface PaneProps extends Size {
  /** Takes the first row. */
  readonly title?: string;
  readonly lines: readonly Line[];
  /** Break long lines between words, in place of cutting them. */
  readonly isWrapped?: boolean;
  /** The spaces before the rest of a broken line. */
  readonly indent?: number;
}

/** A line as the theme spells it. Measure lines only after this, since ASCII needs two characters for an arrow. */
export const spelled = (line: Line, { isAscii }: Theme): Line =>
  isAscii ? line.map(({ text, tone }) => span(toAscii(text), tone)) : line;

function paint(line: Line, width: number, { theme, tokenFor }: Screen): string {
  const runs: Span[] = [];
  for (const { text, tone } of clip(line, width, theme.isAscii ? '...' : '…')) {
    const last = runs.at(-1);
    if (last?.tone === tone) runs[runs.length - 1] = span(last.text + text, tone);
    else runs.push(span(text, tone));
  }
  const row = runs.map(({ text, tone }) => styled(printable(text).replaceAll('\n', ' '), tone, theme)).join('');
  return row === '' ? row : (tokenFor?.(row, widthOf(runs)) ?? row);
}

function heading(title: string, width: number, theme: Theme): Line {
  const start = spelled([span(`${title} `, 'heading')], theme);
  return [...start, ...spelled([span('─'.repeat(Math.max(0, width - widthOf(start))), 'faint')], theme)];
}

/** Lines in a rectangle that they never leave. Text from a file cannot steer the terminal through it. */
export function Pane({ title, lines, width, height, isWrapped = false, indent }: PaneProps): ReactElement | null {
  const screen = useScreen();
  const { theme } = screen;
  if (width < 1 || height < 1) return null;
  const body = lines.slice(0, height).map((line) => spelled(line, theme));
  const rows = [
    ...(title === undefined ? [] : [heading(title, width, theme)]),
    ...(isWrapped ? body.flatMap((line) => wrap(line, width, indent)) : body),
  ];
  // Ink keeps every text that it measures for ever, so it measures blank rows and the text goes in as they are drawn.
  return (
    <Box width={width} height={height} flexShrink={0}>
      <Transform transform={(_, row) => paint(rows[row] ?? [], width, screen)}>
        {' \n'.repeat(height).slice(0, -1)}
      </Transform>
    </Box>
  );
}
