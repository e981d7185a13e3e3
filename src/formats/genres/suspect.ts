// A bare grid does not name its genre, and many would pass for a Sudoku with few givens, or with none that fit.
import { listed } from '../../support/english.js';
import { InputError } from '../../support/input-error.js';
import { foundOf } from './checked-clues.js';
import { GENRE_NAMES, type Named } from './names.js';
import type { TextLine } from './text-line.js';
import { takeTokenGrid } from './token-grid.js';

/** The names that only repeat another are left out. */
const TRIED = [...GENRE_NAMES].filter(([name]) => !['queens', 'takuzu', 'tango'].includes(name));

const SMALLEST_SUDOKU = 4;
/** No 9×9 with one solution has fewer than 17 givens. */
const LEAST_SHARE_GIVEN = 0.2;

export interface Suspicion {
  readonly message: string;
  /** Whether the grid cannot be a sound Sudoku. */
  readonly isCertain: boolean;
}

function isReadAs(named: Named, lines: readonly TextLine[]): boolean {
  const rest = [...lines];
  try {
    const clues = takeTokenGrid(rest, named);
    foundOf(clues);
    return rest.length === 0 && clues.rows > 1;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

const digitsIn = (tokens: readonly string[]): string[] => tokens.filter((token) => !/^[-._*0x]$/.test(token));

function tokensIn({ text }: TextLine): string[] {
  const row = text.trim();
  return row.includes(' ') ? row.split(/ +/) : [...row];
}

/** A whole Sudoku on one line, with x for its blanks. */
const isSudokuWithCrosses = (tokens: readonly string[]): boolean =>
  tokens.length >= SMALLEST_SUDOKU ** 2 &&
  Number.isInteger(Math.sqrt(tokens.length)) &&
  tokens.every((token) => /^[1-9x]$/.test(token));

/** How sure it is that a grid is no Sudoku. */
function doubtOf(lines: readonly TextLine[]): 'none' | 'some' | 'certain' {
  const hasSize = /^\s*\d+ +\d+(?: +\d+)?\s*$/.test(lines[0].text);
  const rows = lines.slice(hasSize ? 1 : 0).map(tokensIn);
  const tokens = new Set(rows.flat());
  const hasTwoBlanks = ['0', 'x'].some((blank) => tokens.has(blank)) && ['-', '.'].some((blank) => tokens.has(blank));
  if (rows.some(({ length }) => length !== rows.length)) {
    // A few rows of digits with no size above them may be Sudoku of one line each, or a damaged one.
    if (!hasSize && !hasTwoBlanks && !/[A-Za-z]/.test(lines[0].text)) return 'none';
    return !hasSize && rows.every(isSudokuWithCrosses) ? 'some' : 'certain';
  }
  const givens = digitsIn(rows.flat()).length;
  const differentDigits = digitsIn([...tokens]).length;
  const hasOddTokens = hasTwoBlanks || (differentDigits < rows.length - 1 && givens > differentDigits);
  const repeating = rows.map(digitsIn).filter((digits) => new Set(digits).size < digits.length).length;
  if (rows.length < SMALLEST_SUDOKU || (repeating > 1 && (hasOddTokens || 2 * repeating > rows.length)))
    return 'certain';
  const isSparse = givens < LEAST_SHARE_GIVEN * rows.length ** 2;
  return hasOddTokens || (hasSize && (repeating > 0 || isSparse)) ? 'some' : 'none';
}

/** For the lines of a whole input, from its first row or its size on. Undefined if it is a Sudoku, or no genre's grid. */
export function suspicionOf(texts: readonly string[]): Suspicion | undefined {
  const lines = texts.map((text, index) => ({ line: index + 1, text })).filter(({ text }) => text.trim() !== '');
  const doubt = doubtOf(lines);
  // Trying the genres takes longer than solving a Sudoku, so it comes last.
  const names = doubt === 'none' ? [] : TRIED.filter(([, named]) => isReadAs(named, lines)).map(([name]) => name);
  if (names.length === 0) return undefined;
  const isCertain = doubt === 'certain';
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
