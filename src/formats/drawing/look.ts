// How the sites of a genre look as text.
import type { Clues } from '../../puzzle/genres/clues.js';
import type { Glyph } from '../../puzzle/genres/genre.js';
import { genreFor, stateText } from '../../puzzle/genres/genres.js';
import { digitOfValue, valuesOf } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import type { Tone } from './line.js';

export type GenrePuzzle = Puzzle & { readonly clues: Clues };

/** How one cell is to be shown. */
export interface Look {
  /** 0 for an open cell. */
  readonly value: number;
  readonly tone?: Tone;
  /** For an open edge, whether it is known to have at least one bridge. */
  readonly hasSome?: boolean;
  /** Takes the place of the value's own picture. */
  readonly text?: string;
  /** The two characters that go round it. */
  readonly brackets?: string;
}

export const GLYPHS: Readonly<Record<Glyph, string>> = {
  empty: '·',
  shaded: '█',
  star: '★',
  lamp: '☼',
  tent: '▲',
  mine: '✱',
  sun: '☼',
  moon: '☾',
  white: '○',
  black: '●',
  pearl: '○',
  island: '?',
  line: '━',
  double: '═',
  triple: '≡',
  quadruple: '≣',
  tree: '♣',
  block: '▒',
  number: '?',
};

export const NO_LINE = '×';

/** By the lines that meet: up is 1, down 2, left 4 and right 8. */
export const JUNCTIONS = ' │││─┘┐┤─└┌├─┴┬┼';

export const glyphText = (value: number, { clues, layout }: GenrePuzzle): string => {
  const { states, cellsAre } = genreFor(clues);
  if (value === 0) return '';
  if (!states) return `${digitOfValue(value, layout)}`;
  if (layout.lattice && value === 1) return NO_LINE;
  return cellsAre === 'island' && value === 2 ? '─' : GLYPHS[states[value - 1].glyph];
};

/** Each value's picture and its words, the marks first. */
export const glyphMeanings = (puzzle: GenrePuzzle): [glyph: string, words: string][] =>
  valuesOf(puzzle.layout)
    .reverse()
    .map((value) => [
      genreFor(puzzle.clues).cellsAre === 'labels' && value === 1 ? '(1)' : glyphText(value, puzzle),
      stateText(value, puzzle),
    ]);

/** The numbers that are printed beside the lines. A nonogram's line with no run has a 0. */
export function numbersBeside({
  genre,
  ofRows = [],
  ofColumns = [],
}: Clues): Required<Pick<Clues, 'ofRows' | 'ofColumns'>> {
  const printed = (numbers: readonly number[]): readonly number[] =>
    numbers.length === 0 && genre === 'nonogram' ? [0] : numbers;
  return { ofRows: ofRows.map(printed), ofColumns: ofColumns.map(printed) };
}
