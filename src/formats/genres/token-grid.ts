// A genre as plain text: a line "rows columns", perhaps some lines of numbers, and a token for each cell. The first
// line may be left out where the grid shows its size, and the spaces where each token is one character.
import { BLACK, type Clues, type GenreName, NO_CLUE, type Sign, UNNUMBERED, WHITE } from '../../puzzle/genres/clues.js';
import { GENRES } from '../../puzzle/genres/genres.js';
import { plural } from '../../support/english.js';
import { InputError } from '../../support/input-error.js';
import { quoted } from '../plain-text.js';
import { blankCells, checkedSize, type Size } from './checked-clues.js';
import type { Named } from './names.js';

export interface TextLine {
  readonly line: number;
  readonly text: string;
  readonly followsGap?: boolean;
}

/** An error that names its own line. */
export function refuseAt({ line }: TextLine, cause: string): never {
  throw new InputError(cause, { line });
}

const isBlank = (token: string): boolean => /^[-._]?$/.test(token);
const numberIn = (token: string): number | undefined => (/^\d{1,4}$/.test(token) ? Number(token) : undefined);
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

/** Cells of a spreadsheet keep their places. A Kakuro's own commas are not separators. */
function tokensOf(text: string, genre: GenreName): string[] {
  const separator = /\t|;/.exec(text)?.[0] ?? (genre !== 'kakuro' && text.includes(',') ? ',' : undefined);
  if (separator) return text.split(separator).map((token) => token.trim().replace(/^"(.*)"$/, '$1'));
  return text.trim().split(/ +/);
}

export function numbersOf(line: TextLine): number[] {
  const tokens = line.text.split(/[\s,;"]+/).filter(Boolean);
  return tokens.map(
    (token) =>
      numberIn(token) ?? refuseAt(line, /^\d+[a-z]/i.test(token) ? COLOURS : `${quoted(token)} is not a number`),
  );
}

export const COLOURS = 'this is a colour nonogram, and only black and white ones are solved';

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

function rowOf(line: TextLine, columns: number, genre: GenreName): string[] {
  const spaced = tokensOf(line.text, genre);
  const tokens = spaced.length === 1 && genre !== 'kakuro' ? [...spaced[0]] : spaced;
  if (tokens.length >= columns && tokens.slice(columns).every((token) => token === '')) return tokens.slice(0, columns);
  return refuseAt(
    line,
    `this row has ${plural(tokens.length, 'cell')}, and the board has ${plural(columns, 'column')}`,
  );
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

function kakuroOf(tokens: readonly Token[]): Partial<Clues> {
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

/** "1,2,x,2,2" */
const SIGN_LINE = /^\s*(\d+)[\s,;]+(\d+)[\s,;]+([=x×])[\s,;]+(\d+)[\s,;]+(\d+)[\s,;]*$/i;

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

const SIZE_LINE = /^\W*(\d+)(?:[\s,;"]+| ?[x×] ?)(\d+)(?:[\s,;"]+(\d+))?[\s,;"]*$/;

/** The size that the first line states, or else that the grid shows, and the third number of that line. */
function takeSize(lines: TextLine[], genre: GenreName): Size & { total?: number } {
  const [first] = lines;
  const [, rows, columns, total] = (SIZE_LINE.exec(first.text) ?? []).map(Number);
  const isStated = rows !== undefined && !/^\s*-/.test(first.text);
  if (isStated && total >= 0 && genre !== 'starbattle' && genre !== 'minesweeper')
    refuseAt(first, 'the first line is "rows columns", with no third number');
  if (isStated) {
    lines.shift();
    return { ...checkedSize(rows, columns), ...(total >= 0 && { total }) };
  }
  if (genre === 'nonogram' || genre === 'tents') refuseAt(first, 'the first line must give the size: "rows columns"');
  const gridEnd = lines.findIndex(({ line, text }, index) => line !== first.line + index || SIGN_LINE.test(text));
  const tokens = tokensOf(first.text, genre);
  return checkedSize(gridEnd < 0 ? lines.length : gridEnd, tokens.length === 1 ? tokens[0].length : tokens.length);
}

/** Takes one puzzle from the front of `all`. */
export function takeTokenGrid(all: TextLine[], named: Named): Clues {
  const { genre } = named;
  const lines = new Lines(all);
  const start = { ...named, ...takeSize(all, genre) };
  const { rows, columns } = start;
  if (genre === 'nonogram') {
    const clues = lines.take(columns + rows, 'lines of clues').map((line) => numbersOf(line).filter((run) => run > 0));
    return { ...start, cells: blankCells(start), ofColumns: clues.slice(0, columns), ofRows: clues.slice(columns) };
  }
  const [ofColumns, ofRows] = (genre === 'tents' ? [columns, rows] : []).map((length) =>
    gridOf(lines, { rows: 1, columns: length }, genre).map(({ text, refuse }) =>
      isBlank(text) ? [] : [numberIn(text) ?? refuse('in this line a count, or -')],
    ),
  );
  const tokens = gridOf(lines, start, genre);
  if (genre === 'kakuro') return { ...start, cells: [], ...kakuroOf(tokens) };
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
