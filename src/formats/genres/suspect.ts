// A bare grid does not name its genre, and many would pass for a Sudoku with few givens, or with none that fit.
import { listed } from '../../support/english.js';
import { InputError } from '../../support/input-error.js';
import { foundOf } from './checked-clues.js';
import { GENRE_NAMES } from './names.js';
import { type TextLine, takeTokenGrid } from './token-grid.js';

/** The names that only repeat another are left out. */
const TRIED = [...GENRE_NAMES.keys()].filter((name) => !['queens', 'takuzu', 'tango'].includes(name));

const SMALLEST_SUDOKU = 4;
/** No 9×9 with one solution has fewer than 17 givens. */
const LEAST_SHARE_GIVEN = 0.2;

export interface Suspicion {
  readonly message: string;
  /** Whether the grid cannot be a sound Sudoku. */
  readonly isCertain: boolean;
}

function isReadAs(name: string, lines: readonly TextLine[]): boolean {
  const rest = [...lines];
  try {
    const clues = takeTokenGrid(rest, GENRE_NAMES.get(name) ?? { genre: 'akari' });
    foundOf(clues);
    const hasItsRegions = clues.genre !== 'starbattle' || new Set(clues.cells).size === clues.rows;
    return rest.length === 0 && clues.rows > 1 && hasItsRegions;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** For the lines of a whole input, from its first row or its size on. Undefined if it is a Sudoku, or no genre's grid. */
export function suspicionOf(texts: readonly string[]): Suspicion | undefined {
  const lines = texts.map((text, index) => ({ line: index + 1, text })).filter(({ text }) => text.trim() !== '');
  const names = TRIED.filter((name) => isReadAs(name, lines));
  if (names.length === 0) return undefined;
  const hasSize = /^\s*\d+ +\d+(?: +\d+)?\s*$/.test(lines[0].text);
  const rows = lines
    .slice(hasSize ? 1 : 0)
    .map(({ text }) => (text.trim().includes(' ') ? text.trim().split(/ +/) : [...text.trim()]));
  const digitsIn = (row: readonly string[]): string[] => row.filter((token) => !/^[-._*0x]$/.test(token));
  const tokens = new Set(rows.flat());
  const isSquare = rows.every(({ length }) => length === rows.length);
  const repeating = rows.filter((row) => new Set(digitsIn(row)).size < digitsIn(row).length);
  const hasTwoBlanks = ['0', 'x'].some((blank) => tokens.has(blank)) && ['-', '.'].some((blank) => tokens.has(blank));
  const hasFewDigits =
    digitsIn([...tokens]).length < rows.length - 1 && digitsIn(rows.flat()).length > digitsIn([...tokens]).length;
  // A few rows of digits with no size above them may be Sudoku of one line each, or a damaged one.
  if (!isSquare && !hasSize && !hasTwoBlanks && !/[A-Za-z]/.test(lines[0].text)) return undefined;
  const isCertain =
    !isSquare ||
    rows.length < SMALLEST_SUDOKU ||
    (repeating.length > 1 && (hasFewDigits || hasTwoBlanks || 2 * repeating.length > rows.length));
  const isSparse = digitsIn(rows.flat()).length < LEAST_SHARE_GIVEN * rows.length ** 2;
  if (!isCertain && !hasTwoBlanks && !hasFewDigits && !(hasSize && (repeating.length > 0 || isSparse)))
    return undefined;
  const flags = listed(
    names.map((name) => `--as ${name}`),
    'or',
  );
  return {
    isCertain,
    message: isCertain
      ? `this grid does not look like a Sudoku; say what it is, with ${flags}`
      : `this is read as a Sudoku; if it is none, use ${flags}`,
  };
}
