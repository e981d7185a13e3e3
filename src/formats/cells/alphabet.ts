// Works out which symbols a grid uses for its digits.
import { countOf, isBlank, numberIn } from './spelling.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const FROM_ZERO = `0123456789${LETTERS}`;
const FROM_ONE = FROM_ZERO.slice(1);

export interface Alphabet {
  /** Missing for decimal numbers. */
  readonly symbols?: string;
  /** 0 for a blank, and NaN for a cell that is neither a blank nor a digit. */
  digitOf(cell: string): number;
  /** Why another reading is possible. */
  readonly doubt?: string;
}

export interface AlphabetHints {
  /** The cells had nothing between them, so each digit is one character. */
  readonly isCompact?: boolean;
  /** The symbols of the puzzle before. */
  readonly usual?: string;
}

export function alphabetOf(symbols: string): Alphabet {
  const find = (cell: string): number => (cell.length === 1 ? symbols.indexOf(cell) + 1 : 0);
  const digitOf = (cell: string): number =>
    find(cell) || (isBlank(cell) ? 0 : find(cell.toUpperCase()) || find(cell.toLowerCase()) || Number.NaN);
  return { symbols, digitOf };
}

function decimal(size: number): Alphabet {
  return { digitOf: (cell) => (isBlank(cell) ? 0 : numberIn(cell) <= size ? numberIn(cell) : Number.NaN) };
}

function decimalFromZero(size: number): Alphabet {
  return {
    symbols: FROM_ZERO.slice(0, size),
    digitOf: (cell) => (numberIn(cell) < size ? numberIn(cell) + 1 : isBlank(cell) ? 0 : Number.NaN),
    doubt: `0 is read as a digit, since blanks are written another way and there is no ${size}`,
  };
}

/** A digit is in a row once at most, while blanks crowd together. */
function couldBeDigit(symbol: string, cells: readonly string[], size: number): boolean {
  const rows = cells.flatMap((cell, index) => (cell === symbol ? [Math.floor(index / size)] : []));
  return new Set(rows).size === rows.length;
}

function letterAlphabets(cells: readonly string[], size: number, usual: string | undefined): Alphabet[] {
  const zeros = countOf(cells, (cell) => cell === '0');
  const isLowerCase = !cells.some((cell) => /^[A-WYZ]$/.test(cell)) && cells.some((cell) => /^[a-z]$/.test(cell));
  const cut = (symbols: string): string => {
    const first = symbols.slice(0, size);
    return isLowerCase && !first.includes('a') ? first.toLowerCase() : first;
  };
  const likeliestFirst = [
    zeros > 0 ? cut(FROM_ZERO) : '',
    usual ?? '',
    cells.some((cell) => /^[1-9]$/.test(cell)) ? '' : cut(LETTERS),
    cut(FROM_ONE),
  ];
  return likeliestFirst
    .filter((symbols) => symbols.length === size && !(symbols.includes('0') && zeros > size))
    .map(alphabetOf);
}

/** The likeliest alphabet. If none fits every cell, the nearest, so that a message can name the odd cell out. */
export function inferAlphabet(cells: readonly string[], size: number, { isCompact, usual }: AlphabetHints): Alphabet {
  const misfits = ({ digitOf }: Alphabet): number => countOf(cells, (cell) => Number.isNaN(digitOf(cell)));
  const hasOtherBlank = cells.some((cell) => numberIn(cell) !== 0 && isBlank(cell));
  const isZeroDigit =
    hasOtherBlank && cells.includes('0') && size <= FROM_ZERO.length && couldBeDigit('0', cells, size);
  const numbers = isZeroDigit ? [decimalFromZero(size), decimal(size)] : [decimal(size)];
  const isLettered = isCompact && size > 9;
  const fitting = isLettered ? undefined : numbers.find((alphabet) => misfits(alphabet) === 0);
  if (fitting) return fitting;

  const letters = letterAlphabets(cells, size, usual);
  const candidates = isLettered ? [...letters, decimal(size)] : [decimal(size), ...letters];
  const best = candidates.reduce((best, other) => (misfits(other) < misfits(best) ? other : best));
  const { symbols = '' } = best;
  const last = symbols.slice(-1);
  if (symbols[0] !== '1' || symbols === usual || cells.includes(last) || cells.includes('0')) return best;
  return { ...best, doubt: `neither 0 nor ${last} appears: the digits are taken to be ${symbols} (see --symbols)` };
}
