// A line of the screen, as stretches of text in one tone each.
import { range } from '../../support/collections.js';

/** What a stretch of text is, which a front end turns into colours. */
export type Tone =
  | 'plain'
  | 'strong'
  | 'faint'
  | 'accent'
  | 'heading'
  | 'good'
  | 'assumed'
  | 'bad'
  | 'conflict'
  | 'cursor'
  /** The outlines and signs of a variant's rules. */
  | 'clue'
  /** The cells of the clause that fires. */
  | 'lit'
  | 'litFaint'
  /** What has just been made true. */
  | 'forced'
  /** What has just been ruled out. */
  | 'removed';

/** In columns and lines of text. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Span {
  readonly text: string;
  readonly tone: Tone;
}

export type Line = readonly Span[];

export const span = (text: string, tone: Tone = 'plain'): Span => ({ text, tone });

/** The lines one after another on a single line, with `separator` between them. */
export const joined = (parts: readonly Line[], separator: Span): Line =>
  parts.flatMap((part, index) => (index === 0 ? part : [separator, ...part]));

/** The first index of a window of `room` out of `count` that shows `focus`. It moves by half-windows, to stay calm. */
export function windowStart(focus: number, room: number, count: number): number {
  const stride = Math.max(1, Math.floor(room / 2));
  const start = Math.floor(focus / stride) * stride - Math.floor((room - stride) / 2);
  return Math.max(0, Math.min(start, count - room));
}

/** The indexes in that window. */
export const windowOf = (focus: number, room: number, count: number): number[] =>
  range(Math.min(room, count)).map((place) => place + (room < count ? windowStart(focus, room, count) : 0));

export const UNBOUNDED: Size = { width: Number.POSITIVE_INFINITY, height: Number.POSITIVE_INFINITY };
