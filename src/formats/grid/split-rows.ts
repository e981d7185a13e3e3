// Cuts the rows of a grid into cells. One row can be cut in several ways, so the rows choose together.
import type { Box } from '../../puzzle/layout.js';
import { marksIn } from '../cells/pencil-marks.js';
import { BLANKS, countOf, isBlank, MIN_SIZE, numberIn, shareOf } from '../cells/spelling.js';
import { bareCells } from '../text/clean-line.js';

type Splitter = (row: string) => string[];

const trimmed = (cells: readonly string[]): string[] => cells.map((cell) => cell.trim());
const by =
  (separator: string): Splitter =>
  (row) =>
    trimmed(row.split(separator));
const framed: Splitter = (row) => by('|')(row.trim().replace(/^\||\|$/g, ''));
/** Two bars between boxes, and one between cells. */
const doubleFramed: Splitter = (row) => framed(row.replaceAll('||', '|'));
const words: Splitter = (row) => row.match(/[^\s,;|+]+/g) ?? [];
const characters: Splitter = (row) => [...words(row).join('')];
/** Packed cells after a row number, which may have two digits. */
const labelled: Splitter = (row) => {
  const [label = '', ...groups] = words(row);
  return /^\w{1,2}$/.test(label) ? [label, ...groups.join('')] : [];
};

/** Bars between boxes and spaces for blanks, as in `| 5 3   |   7   |       |`: only its place tells a cell. */
const byPlace: Splitter = (row) => {
  const parts = row.split('|');
  if (parts.length < 3 || shareOf(row, BLANKS) > 0) return [];
  const { length } = parts[1];
  const ends = [parts[0].padStart(length).slice(-length), parts[1], parts[2].trimEnd().padEnd(length)];
  const boxes = parts.length === 3 ? ends : parts.slice(1, -1);
  const isSpaced = length >= 5 && boxes.every((box) => /^(?: .)* $/.test(box));
  if (boxes.some((box) => box.length !== length) || (!isSpaced && length > 4)) return [];
  return trimmed(boxes.flatMap((box) => [...box].filter((_, index) => !isSpaced || index % 2 === 1)));
};

/** Two columns a cell, as `%2d` prints them, so that 10 touches the cell before it. Bars between boxes take none. */
const twoColumns: Splitter = (row) => {
  const bare = row.replace(/ ?\|/g, '').trim();
  const pairs = (bare.length % 2 === 0 ? bare : ` ${bare}`).match(/../g) ?? [];
  return pairs.length > 9 && pairs.every((pair) => /^(?: \S|[1-6]\d)$/.test(pair)) ? trimmed(pairs) : [];
};

/** Of two that fit equally, the earlier wins. */
const SPLITTERS = [
  by(','),
  by(';'),
  by('\t'),
  framed,
  doubleFramed,
  by('|'),
  words,
  twoColumns,
  characters,
  labelled,
  byPlace,
];

export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, other) => (other[1] > best[1] ? other : best), [0, 0])[0];
}

/** From 0 to 1: how far the rows agree on a width, and hold what the cells of a grid that wide could. */
function fitOf(rows: readonly (readonly string[])[]): number {
  const width = commonest(rows.map((cells) => cells.length));
  if (width < MIN_SIZE) return 0;
  const fits = (cell: string): boolean =>
    isBlank(cell) || numberIn(cell) <= width || /^\D$/.test(cell) || marksIn(cell, width) !== undefined;
  const scores = rows.map((cells) => (cells.length === width ? 1 + countOf(cells, fits) / width : 0));
  return scores.reduce((sum, score) => sum + score) / (2 * rows.length);
}

const withBars = (row: string): string => bareCells(row).replace(/[!:]/g, '|');

export interface Cutting {
  split(row: string): string[];
  readonly isCompact: boolean;
  /** The box that evenly spaced bars mark out in a row. */
  boxIn(row: string, size: number): Box | undefined;
}

export function chooseCutting(texts: readonly string[]): Cutting {
  const rows = texts.map(withBars);
  let best = characters;
  let bestFit = 0;
  for (const splitter of SPLITTERS) {
    const fit = fitOf(rows.map(splitter));
    if (fit > bestFit) {
      best = splitter;
      bestFit = fit;
    }
    if (fit === 1) break;
  }
  const isCompact = best === characters || best === labelled;
  const boxIn = (row: string, size: number): Box | undefined => {
    const counts = withBars(row)
      .split('|')
      .map((part) => (isCompact ? characters : words)(part).length);
    const widths = counts.filter((count) => count > 1);
    const isEven = widths.length > 1 && widths.every((width) => width * widths.length === size);
    return isEven ? { rows: widths.length, columns: widths[0] } : undefined;
  };
  return { split: (row) => best(withBars(row)), isCompact, boxIn };
}
