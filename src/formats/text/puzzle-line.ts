// Finds a whole puzzle on one line, among ids, ratings, solutions and comments.
import { MAX_SIZE } from '../../puzzle/layout.js';
import type { Cells } from '../cells/read-cells.js';
import { BLANKS, cellShare, countOf, isBlank, isCell, isGridCount, MIN_SIZE, shareOf } from '../cells/spelling.js';
import { jigsawRegions } from './beside.js';
import { bareCells, wordsOf } from './clean-line.js';

/** A row of the largest grid, with labels and padding. More cells on a line can only be a whole puzzle. */
export const WIDEST_ROW = MAX_SIZE + 4;

export interface PuzzleLine extends Cells {
  /** The words of the line before and after the puzzle, if the puzzle is one word. */
  readonly around?: { readonly before: readonly string[]; readonly after: readonly string[] };
  /** The other text of the line. */
  readonly beside?: string;
  /** Whether the line holds a second puzzle with blanks. */
  readonly hasRival?: boolean;
}

const hasBlank = (word: string): boolean => shareOf(word, BLANKS) > 0;

/** Whether a word was meant as a puzzle, whole or damaged. */
function isRun(word: string, symbols: string | undefined): boolean {
  if (word.length < 16 || /^[-_*+~]+$/.test(word)) return false;
  const share = cellShare(word, symbols);
  const isSquare = isGridCount(word.length);
  if (word.length > WIDEST_ROW)
    return share >= 0.7 || shareOf(word, '.0_') >= 0.15 || (isSquare && /^[\w*?-]+$/.test(word));
  if (/^[a-h._*?0-]+$/i.test(word)) return isSquare;
  return share >= 0.9 && (isSquare || shareOf(word, BLANKS) >= 0.2);
}

/** Some programs join the rows with a dot or a dash, where blanks are zeros: `630070010.000008000.…`. */
function withoutRowSigns(run: string): string {
  const sign = /\D/.exec(run)?.[0];
  const rows = sign === undefined ? [] : run.split(sign);
  const isRows = rows.length >= MIN_SIZE && rows.every((row) => /^\d+$/.test(row) && row.length === rows.length);
  return isRows ? rows.join('') : run;
}

/** The longest run with blanks is the puzzle, even if damaged: a solution beside it must not take its place. */
function fromRun(words: readonly string[], symbols: string | undefined): PuzzleLine | undefined {
  const runs = words.filter((word) => isRun(word, symbols)).sort((a, b) => b.length - a.length);
  if (runs.length === 0) return undefined;
  const zeroIsDigit = (run: string): boolean => run.length > 81 && shareOf(run, BLANKS) <= 2 / Math.sqrt(run.length);
  const open = runs.filter(
    (run) => hasBlank(run) && !jigsawRegions(run) && !zeroIsDigit(run) && run.length >= runs[0].length / 4,
  );
  const run = open[0] ?? runs[0];
  const index = words.indexOf(run);
  const around = { before: words.slice(0, index), after: words.slice(index + 1) };
  const beside = [...around.before, ...around.after].join(' ');
  return {
    cells: [...withoutRowSigns(run)],
    isCompact: true,
    around,
    beside,
    hasRival: open[1]?.length === run.length,
  };
}

/** Rows or thirds of rows with something between them: `003020600/900305001/…`. Rising digits are pencil marks. */
function fromGroups(words: readonly string[], symbols: string | undefined): PuzzleLine | undefined {
  const length = words[0]?.length;
  if (words.length < 3 || length < 3 || words.some((word) => word.length !== length)) return undefined;
  if (!isGridCount(length * words.length) || (length >= 16 && length !== words.length)) return undefined;
  if (words.every((word) => /^1?2?3?4?5?6?7?8?9?$/.test(word))) return undefined;
  const joined = words.join('');
  return isRun(joined, symbols) ? { cells: [...joined], isCompact: true } : undefined;
}

/** Cells with spaces, commas or the like between them, perhaps with a name before or after. */
function fromList(text: string): PuzzleLine | undefined {
  const isName = (word: string): boolean => /\p{L}/u.test(word) && !isCell(word);
  const unnamed = (list: string[]): string[] =>
    list.slice(
      list.findIndex((word) => !isName(word)),
      list.findLastIndex((word) => !isName(word)) + 1,
    );
  const words = unnamed(wordsOf(text.replace(/^[^,;:]{1,40}:(?=[^:]*$)/, '')));
  const separator = /[,;\t]/.exec(text)?.[0];
  const fields = separator ? unnamed(text.split(separator).map((field) => field.trim())) : [];
  if (fields.at(-1) === '' && isGridCount(fields.length - 1)) fields.pop();
  const isPacked =
    countOf(words, isBlank) > Math.sqrt(fields.length) || (isGridCount(words.length) && !isGridCount(fields.length));
  const cells = fields.length > words.length && !isPacked ? fields : words;
  const isWhole = cells.length > WIDEST_ROW || isGridCount(cells.length);
  return isWhole && countOf(cells, isCell) >= 0.9 * cells.length
    ? { cells, beside: wordsOf(text).filter(isName).join(' ') }
    : undefined;
}

/** The cells of the puzzle that a line holds or was meant to hold. Up to `WIDEST_ROW`, they may be a row instead. */
export function findPuzzle(text: string, symbols: string | undefined): PuzzleLine | undefined {
  if (text.length < 15) return undefined;
  const bare = bareCells(text);
  const words = wordsOf(bare);
  return fromGroups(words, symbols) ?? fromRun(wordsOf(text.replace(/\s(?:#|\/\/).*/, '')), symbols) ?? fromList(bare);
}
