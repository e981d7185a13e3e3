// A genre as plain text: after the size (grid-rows.ts), perhaps some lines of numbers, and then a token for each cell.
import { BLACK, type Clues, type GenreName, NO_CLUE, type Sign, UNNUMBERED, WHITE } from '../../puzzle/genres/clues.js';
import { GENRES } from '../../puzzle/genres/genres.js';
import { quoted } from '../plain-text.js';
import { blankCells, type Fields, type Size } from './checked-clues.js';
import { rowOf, SIGN_LINE, takeSize } from './grid-rows.js';
import type { Named } from './names.js';
import { numberIn, refuseAt, runsIn, type TextLine } from './text-line.js';

const isBlank = (token: string): boolean => /^[-._]?$/.test(token);
const numberOr =
  (sign: RegExp) =>
  (token: string): number | undefined =>
    sign.test(token) ? UNNUMBERED : numberIn(token);

interface Spelling {
  /** For a message. */
  readonly tokens: string;
  /** For a token that is not blank. `all` are the tokens of the whole grid. */
  clueOf(token: string, all: ReadonlySet<string>): number | undefined;
}

const NUMBERS: Spelling = { tokens: '-, ? or a number', clueOf: numberOr(/^\?$/) };

const CIRCLES = new Map([
  ...[...'w1○'].map((sign) => [sign, WHITE] as const),
  ...[...'b2●'].map((sign) => [sign, BLACK] as const),
]);

const SPELLINGS: Record<Exclude<GenreName, 'nonogram' | 'kakuro' | 'starbattle'>, Spelling> = {
  akari: { tokens: '-, x or a number', clueOf: numberOr(/^[x#]$/i) },
  minesweeper: NUMBERS,
  slitherlink: NUMBERS,
  hashi: NUMBERS,
  nurikabe: NUMBERS,
  hitori: NUMBERS,
  masyu: { tokens: '-, w or b', clueOf: (token) => CIRCLES.get(token.toLowerCase()) },
  tents: { tokens: '- or x', clueOf: (token) => (/^[xt]$/i.test(token) ? UNNUMBERED : undefined) },
  binairo: {
    tokens: '-, and 1 and 2, or 0 and 1, or S and M',
    clueOf(token, all): number | undefined {
      if (token === '*') return NO_CLUE;
      const spelling = [all.has('0') ? '01' : '12', 'SM', 'WB'].find((pair) => [...pair].includes(token.toUpperCase()));
      return spelling?.indexOf(token.toUpperCase());
    },
  },
};

/** The lines of one puzzle, taken from the front. */
class Lines {
  private last: TextLine;

  constructor(private readonly lines: TextLine[]) {
    this.last = lines[0];
  }

  take(count: number, what: string): TextLine[] {
    const taken = this.lines.splice(0, count);
    this.last = taken.at(-1) ?? this.last;
    return taken.length < count
      ? refuseAt(this.last, `the puzzle ends after ${taken.length} of its ${count} ${what}`)
      : taken;
  }
}

interface Token {
  readonly text: string;
  refuse(expected: string): never;
}

function gridOf(lines: Lines, { rows, columns }: Size, genre: GenreName): Token[] {
  return lines.take(rows, 'rows').flatMap((line) =>
    rowOf(line, columns, genre).map((text, column) => ({
      text,
      refuse: (expected: string): never =>
        refuseAt(
          line,
          /^[@#]$/.test(text)
            ? 'the board has holes, and only rectangular ones are read'
            : `column ${column + 1} has ${quoted(text)}; a cell of ${GENRES[genre].title} is ${expected}`,
        ),
    })),
  );
}

function kakuroOf(tokens: readonly Token[]): Fields {
  const sums = tokens.map(({ text, refuse }) =>
    /^[0._]$/.test(text)
      ? undefined
      : (/^(?:[-x#*]|(\d{0,2})[,\\](\d{0,2}))$/i.exec(text) ?? refuse('0, - or "down,across"')),
  );
  const cells = sums.map((sum) => (sum ? UNNUMBERED : NO_CLUE));
  return { cells, down: sums.map((sum) => Number(sum?.[1] ?? 0)), across: sums.map((sum) => Number(sum?.[2] ?? 0)) };
}

function regionsOf(tokens: readonly Token[]): number[] {
  const names = tokens.map(({ text, refuse }) =>
    /^[\p{L}\d]+$/u.test(text) ? text : refuse('the number or the letter of its region'),
  );
  return names.map((name) => names.indexOf(name));
}

function signOf(line: TextLine, { rows, columns }: Size): Sign {
  const [, ...parts] = SIGN_LINE.exec(line.text) as RegExpExecArray;
  const [row, column, , otherRow, otherColumn] = parts.map((part) => Number(part) - 1);
  const isInside =
    Math.min(row, column, otherRow, otherColumn) >= 0 &&
    Math.max(row, otherRow) < rows &&
    Math.max(column, otherColumn) < columns;
  if (!isInside || Math.abs(row - otherRow) + Math.abs(column - otherColumn) !== 1)
    refuseAt(line, 'a sign stands between two neighbouring cells of the board');
  return { cells: [row * columns + column, otherRow * columns + otherColumn], isAlike: parts[2] === '=' };
}

/** Takes one puzzle from the front of `all`. */
export function takeTokenGrid(all: TextLine[], named: Named): Clues {
  const { genre } = named;
  const lines = new Lines(all);
  const start = { ...named, ...takeSize(all, genre) };
  const { rows, columns } = start;
  if (genre === 'nonogram') {
    const clues = lines.take(columns + rows, 'lines of clues').map(runsIn);
    return { ...start, cells: blankCells(start), ofColumns: clues.slice(0, columns), ofRows: clues.slice(columns) };
  }
  const [ofColumns, ofRows] = (genre === 'tents' ? [columns, rows] : []).map((length) =>
    gridOf(lines, { rows: 1, columns: length }, genre).map(({ text, refuse }) =>
      isBlank(text) ? [] : [numberIn(text) ?? refuse('a count or -, in the two lines above the grid')],
    ),
  );
  const tokens = gridOf(lines, start, genre);
  if (genre === 'kakuro') return { ...start, ...kakuroOf(tokens) };
  if (genre === 'starbattle') return { ...start, cells: regionsOf(tokens) };
  const spelling = SPELLINGS[genre];
  const used = new Set(tokens.map(({ text }) => text));
  const cells = tokens.map(({ text, refuse }) =>
    isBlank(text) ? NO_CLUE : (spelling.clueOf(text, used) ?? refuse(spelling.tokens)),
  );
  const signs: Sign[] = [];
  while (genre === 'binairo' && all.length > 0 && SIGN_LINE.test(all[0].text))
    signs.push(signOf(all.shift() as TextLine, start));
  return { ...start, cells, ofColumns, ofRows, ...(signs.length > 0 && { signs }) };
}
