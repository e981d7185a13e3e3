// Links of puzz.link and pzv.jp: "…?genre/width/height/body". The body is never percent-decoded, since % and + are data.
import { type GenreName, NO_CLUE, UNNUMBERED } from '../../puzzle/genres/clues.js';
import { range } from '../../support/collections.js';
import { quoted } from '../plain-text.js';
import { type Found, refuse } from '../variants/assemble.js';
import { blankCells, blanks, checkedSize, type Fields, foundOf, HIDDEN_RUN, type Size } from './checked-clues.js';
import { GENRE_NAMES, genreNameIn } from './names.js';

/** Reads a body from left to right. A body that ends early leaves the rest blank. */
class Body {
  /** Whether it has ended before some list was full. */
  isShort = false;
  private at = 0;

  constructor(private readonly text: string) {}

  get isOver(): boolean {
    return this.at >= this.text.length;
  }

  get next(): string {
    return this.text[this.at] ?? '';
  }

  /** Moves past the next character if it is `sign`. */
  accept(sign: string): boolean {
    const isThere = this.next === sign;
    if (isThere) this.at++;
    return isThere;
  }

  digits(count: number, base: number): number {
    const text = this.text.slice(this.at, this.at + count);
    const isSound =
      text.length === count && [...text].every((sign) => /[\da-z]/.test(sign) && Number.parseInt(sign, 36) < base);
    if (!isSound)
      refuse(
        text.length < count
          ? 'the link is cut short'
          : `the link has ${quoted(text)} at character ${this.at + 1} of its body, where no such sign can stand`,
      );
    this.at += count;
    return Number.parseInt(text, base);
  }

  /** `count` places, of which `entries` gives the next few. */
  list(count: number, entries: () => readonly number[]): number[] {
    const list: number[] = [];
    while (list.length < count && !this.isOver) list.push(...entries());
    this.isShort ||= list.length < count;
    return range(count).map((place) => list[place] ?? NO_CLUE);
  }

  numbers(count: number): number[] {
    return this.list(count, () => {
      if (this.accept('.')) return [UNNUMBERED];
      if (this.accept('-')) return [this.digits(2, 16)];
      if (this.accept('+')) return [this.digits(3, 16)];
      const value = this.digits(1, 36);
      return value < 16 ? [value] : blanks(value - 15);
    });
  }

  /** Numbers up to 4, each of which may bring two blanks with it. */
  smallNumbers(count: number): number[] {
    return this.list(count, () => {
      if (this.accept('.')) return [UNNUMBERED];
      const value = this.digits(1, 36);
      return value < 15 ? [value % 5, ...blanks(Math.floor(value / 5))] : blanks(value - 15);
    });
  }

  numbersWithoutSkips(count: number): number[] {
    return this.list(count, () => {
      if (this.accept('.')) return [NO_CLUE];
      if (this.accept('%') || this.accept('@')) return [UNNUMBERED];
      return [this.digits(this.accept('-') ? 2 : 1, 36)];
    });
  }

  /** Each character holds `width` digits of base `base`, the highest first. */
  packed(count: number, base: number, width: number): number[] {
    return this.list(count, () =>
      [
        ...this.digits(1, base ** width)
          .toString(base)
          .padStart(width, '0'),
      ].map(Number),
    );
  }

  /** A sum of Kakuro. */
  sum(): number {
    this.isShort ||= this.isOver;
    if (this.accept('-') || this.isOver) return 0;
    const sign = this.next;
    if (!/[A-Z]/.test(sign)) return this.digits(1, 20);
    this.at++;
    return Number.parseInt(sign, 36) + 10;
  }
}

/** The areas that walls enclose, as a number for each cell. */
function regionsIn(body: Body, { rows, columns }: Size): number[] {
  const rightWalls = body.packed((columns - 1) * rows, 2, 5);
  const downWalls = body.packed(columns * (rows - 1), 2, 5);
  const hasWallAfter = (cell: number): boolean =>
    cell % columns === columns - 1 || rightWalls[cell - Math.floor(cell / columns)] === 1;
  const hasWallBelow = (cell: number): boolean => cell >= downWalls.length || downWalls[cell] === 1;
  const regions = blanks(rows * columns);
  for (const start of regions.keys()) {
    if (regions[start] !== NO_CLUE) continue;
    const reached = new Set([start]);
    for (const cell of reached) {
      regions[cell] = start;
      if (!hasWallAfter(cell)) reached.add(cell + 1);
      if (cell > 0 && !hasWallAfter(cell - 1)) reached.add(cell - 1);
      if (!hasWallBelow(cell)) reached.add(cell + columns);
      if (cell >= columns && !hasWallBelow(cell - columns)) reached.add(cell - columns);
    }
  }
  return regions;
}

function nonogram(body: Body, size: Size): Fields {
  const { rows, columns } = size;
  const [inColumn, inRow] = [rows, columns].map((length) => Math.ceil(length / 2));
  const places = body.numbers(columns * inColumn + rows * inRow);
  if (places.includes(UNNUMBERED)) refuse(HIDDEN_RUN);
  const runsOf = (count: number, room: number): number[][] =>
    range(count).map(() =>
      places
        .splice(0, room)
        .filter((run) => run > 0)
        .reverse(),
    );
  return { cells: blankCells(size), ofColumns: runsOf(columns, inColumn), ofRows: runsOf(rows, inRow) };
}

function tents(body: Body, { rows, columns }: Size): Fields {
  const counts = body.numbers(columns + rows).map((count) => (count >= 0 ? [count] : []));
  const cells = body.list(rows * columns, () => {
    const value = body.digits(1, 36);
    return value <= 17 ? [UNNUMBERED, ...blanks(value)] : blanks(value - 17);
  });
  return { cells, ofColumns: counts.slice(0, columns), ofRows: counts.slice(columns) };
}

/** The link's size leaves out the first row and column, whose sums come last. */
function kakuro(body: Body, inner: Size): Fields {
  const size = checkedSize(inner.rows + 1, inner.columns + 1);
  const { rows, columns } = size;
  const cells = blankCells(size).map((clue, cell) => (cell < columns || cell % columns === 0 ? UNNUMBERED : clue));
  const down = cells.map(() => 0);
  const across = cells.map(() => 0);
  const inside = [...cells.keys()].filter((cell) => cells[cell] === NO_CLUE);
  for (let place = 0; place < inside.length && !body.isOver; ) {
    if (/[k-z]/.test(body.next)) {
      place += body.digits(1, 36) - 19;
      continue;
    }
    const cell = inside[place++];
    cells[cell] = UNNUMBERED;
    if (body.accept('.')) continue;
    down[cell] = body.sum();
    across[cell] = body.sum();
  }
  for (const column of range(columns)) if (cells[columns + column] === NO_CLUE) down[column] = body.sum();
  for (const row of range(rows)) if (cells[row * columns + 1] === NO_CLUE) across[row * columns] = body.sum();
  return { ...size, cells, down, across };
}

const numbers = (body: Body, { rows, columns }: Size): Fields => ({ cells: body.numbers(rows * columns) });
const smallNumbers = (body: Body, { rows, columns }: Size): Fields => ({ cells: body.smallNumbers(rows * columns) });

const READERS: Partial<Record<GenreName, (body: Body, size: Size) => Fields>> = {
  nonogram,
  kakuro,
  tents,
  starbattle: (body, size) => ({ cells: regionsIn(body, size) }),
  akari: smallNumbers,
  slitherlink: smallNumbers,
  minesweeper: numbers,
  nurikabe: numbers,
  hashi: numbers,
  masyu: (body, { rows, columns }) => ({ cells: body.packed(rows * columns, 3, 3).map((clue) => clue || NO_CLUE) }),
  hitori: (body, { rows, columns }) => ({ cells: body.numbersWithoutSkips(rows * columns) }),
};

/** What the parts between the genre and the width say. */
function optionsIn(parts: readonly string[], genre: GenreName): { isFull: boolean; warnings: string[] } {
  const isProse = (part: string): boolean => part.startsWith('v:');
  const flags = parts.filter((part) => !isProse(part)).join('');
  const isFull = flags === 'f' && (genre === 'slitherlink' || genre === 'masyu');
  if (flags !== '' && !isFull)
    refuse(`the link has the flag ${quoted(flags)}, which may change the rules, and is not known`);
  const warnings = parts.some(isProse) ? ['the author has changed the rules in prose; the usual rules are used'] : [];
  return { isFull, warnings };
}

export function readPzpr(link: string): Found | { readonly emptyLink: string } {
  const query = /\?(?:\w+=[^&/]*&)*(.+)/.exec(link)?.[1];
  if (!query) return { emptyLink: 'this link holds no puzzle' };
  // Some sites escape every slash of a link that they pass on.
  const [written, ...parts] = query.split(query.includes('/') ? '/' : /%2F/i);
  const name = written.replace(/_(?:edit|play)$/, '');
  if (name.startsWith('pzprv')) refuse('this link holds a saved game, which is not read; give the link of the puzzle');
  const genre = GENRE_NAMES.get(genreNameIn(name) ?? '')?.genre;
  const read = genre && READERS[genre];
  if (!read) {
    const advice = name === 'sudoku' ? ' from a link; paste its grid instead' : '';
    return refuse(`${quoted(name)} is a genre of puzz.link that is not solved here${advice}`);
  }
  const isNumber = (part: string): boolean => /^\d+$/.test(part);
  const start = Math.max(0, parts.findIndex(isNumber));
  const end = start + (genre === 'starbattle' ? 3 : 2);
  const { isFull, warnings } = optionsIn(parts.slice(0, start), genre);
  const [columns, rows, total] = parts.slice(start, end).map((part) => (isNumber(part) ? Number(part) : 0));
  if (!rows || !columns || total === 0 || !parts[end])
    refuse('the link is cut short: it needs a width, a height and a body');
  const size = checkedSize(rows, columns);
  const body = new Body(parts[end]);
  const fields = read(body, size);
  if (body.isShort)
    warnings.push('the link ends before the board does, and may be cut short; the rest is taken as blank');
  return foundOf({ genre, ...size, total, isFull, ...fields }, undefined, warnings);
}
