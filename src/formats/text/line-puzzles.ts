// Puzzles with a line to themselves. The lines of a file tend to be alike, so each is judged by the one before.
import type { Puzzle } from '../../puzzle/puzzle.js';
import { readCells } from '../cells/read-cells.js';
import { cellShare, isGridCount } from '../cells/spelling.js';
import { MEBIBYTE, MOST_LINE_MEBIBYTES } from '../limits.js';
import { type ReadOptions, type SingleReading, withWarning } from '../reading.js';
import { judgeBeside, withRegionMap } from './beside.js';
import { LARGEST_BULK_SIZE, type Pattern } from './bulk-lines.js';
import { wordsOf } from './clean-line.js';
import { type PuzzleLine, WIDEST_ROW } from './puzzle-line.js';

/** Shorter than the smallest puzzle. */
const LONGEST_USUAL_ID = 15;

interface ReadLine extends PuzzleLine {
  readonly puzzle: Puzzle;
}

function hasRepeat({ givens }: Puzzle): boolean {
  const digits = givens.filter(Boolean);
  return new Set(digits).size < digits.length;
}

const isFull = ({ puzzle }: ReadLine): boolean => !puzzle.givens.includes(0);
const hasSolutionAfter = ({ around, cells }: ReadLine): boolean =>
  around?.after.some((word) => word.length === cells.length) ?? false;

/** After a full grid a run of any length may be its puzzle. After a puzzle, only a whole grid is a rival. */
function longestTail(read: ReadLine): number {
  if (isFull(read)) return LONGEST_USUAL_ID;
  const hasLongTail = (read.around?.after.join(' ').length ?? 0) >= read.cells.length / 2;
  return hasLongTail ? MOST_LINE_MEBIBYTES * MEBIBYTE : read.cells.length;
}

function patternOf(read: ReadLine, options: ReadOptions): Pattern | undefined {
  const { around, hasRival, puzzle } = read;
  const { layout, symbols, givens, excluded } = puzzle;
  const isJigsaw = layout.houses.at(-1)?.kind === 'region';
  if (!around || hasRival || excluded || isJigsaw || layout.valueCount > LARGEST_BULK_SIZE) return undefined;
  const ids = around.before.map((word) => word.length).filter((length) => length < givens.length);
  return {
    layout,
    symbols,
    longestId: ids.reduce((longest, length) => Math.max(longest, length), LONGEST_USUAL_ID),
    isFull: isFull(read),
    longestTail: longestTail(read),
    checksBoxes: !options.box && layout.box?.rows !== layout.box?.columns,
  };
}

function doubtAbout(read: ReadLine, previous: ReadLine | undefined): string | undefined {
  if (read.hasRival) return 'the line holds more than one puzzle, and only the first is read';
  if (!previous) return undefined;
  const size = read.puzzle.layout.valueCount;
  const before = previous.puzzle.layout.valueCount;
  if (size < before) return `this ${size}×${size} follows a ${before}×${before}: is the line cut short?`;
  const hasNoLargerDigit = read.puzzle.givens.every((digit) => digit <= before);
  if (size > before && hasNoLargerDigit)
    return `this ${size}×${size} follows a ${before}×${before}: is the line too long?`;
  const isSolutionAlone = isFull(read) && !hasSolutionAfter(read) && hasSolutionAfter(previous);
  return isSolutionAlone ? 'the line holds a solution, but not its puzzle' : undefined;
}

export class LinePuzzles {
  /** What the next line must look like to go by the fast path. */
  pattern: Pattern | undefined;
  private previous: ReadLine | undefined;

  constructor(private readonly options: ReadOptions) {}

  get hasPrevious(): boolean {
    return this.previous !== undefined;
  }

  /** How a line would read as a puzzle of its own. */
  preview(found: PuzzleLine, line: number): SingleReading {
    const reading = readCells({ ...found, usual: this.previous?.puzzle.symbols }, line, this.options);
    if (reading.kind === 'invalid') return reading;
    const { before = [], after = [] } = found.around ?? {};
    const doubted = withWarning(reading, doubtAbout({ ...found, puzzle: reading.puzzle }, this.previous));
    return judgeBeside(withRegionMap(doubted, [...before, ...after]), found.beside ?? '');
  }

  read(found: PuzzleLine, line: number): SingleReading {
    const reading = this.preview(found, line);
    if (reading.kind === 'invalid') return reading;
    this.previous = { ...found, puzzle: reading.puzzle };
    this.pattern = patternOf(this.previous, this.options);
    return reading;
  }

  /** Whether a line that could be a row of a grid is surely not. `alone` is how it reads as a puzzle. */
  claims({ cells, around }: PuzzleLine, alone: SingleReading): boolean {
    if (cells.length === this.previous?.cells.length) return true;
    if (alone.kind === 'puzzle') return hasRepeat(alone.puzzle);
    const isCutShort = around !== undefined && !isGridCount(cells.length) && cellShare(cells.join('')) === 1;
    return this.previous !== undefined && isCutShort;
  }

  /** What is left of a puzzle in a line that passes for a title: a few cells where the line before had its puzzle. */
  stumpIn(text: string, isLastLine: boolean): string | undefined {
    const place = this.previous?.around?.before.length;
    const words = wordsOf(text);
    if (place !== words.length - 1) return undefined;
    const isStump = isLastLine ? /^[\d.]+$/.test(words[place]) : /^(?=.*\.\.|0)[\d.]{5,}$/.test(words[place]);
    return isStump ? words[place] : undefined;
  }

  /** After a row, or for small puzzles after a title, the next line is in doubt again. */
  interrupt(kind: 'row' | 'title'): void {
    if (kind === 'title' && (this.previous?.cells.length ?? 0) > WIDEST_ROW) return;
    this.previous = undefined;
    this.pattern = undefined;
  }
}
