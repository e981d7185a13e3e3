import { type Line, span, type Tone } from '../formats/drawing/line.js';
import { wrap } from '../view/fit.js';
import { spelled, type Theme } from '../view/theme.js';

/** As the theme spells it. A value follows its letter directly, where the shell's `x` would pass for more letters. */
export function lineOf(text: string, tone: Tone, theme: Theme): Line {
  return spelled([span(theme.isAscii ? text.replaceAll('✓', '[T]').replaceAll('✗', '[F]') : text, tone)], theme);
}

/** Prose is hard to read in longer lines than this. */
const WIDEST_PROSE = 100;

export const wrapped = (line: Line, width: number): Line[] => wrap(line, Math.min(width, WIDEST_PROSE));

/** Wrapped, with a blank line between paragraphs. */
export function proseOf(text: string | undefined, tone: Tone, theme: Theme, width: number): Line[] {
  return (text?.split('\n') ?? [])
    .flatMap((paragraph) => [[], ...wrapped(lineOf(paragraph, tone, theme), width)])
    .slice(1);
}
