// Simon Tatham's game IDs for the genres: "WxH…:description", with the width first.
import { BLACK, type Clues, type GenreName, UNNUMBERED, USUAL_MOST_BRIDGES, WHITE } from '../../puzzle/genres/clues.js';
import { GENRES } from '../../puzzle/genres/genres.js';
import { quoted } from '../plain-text.js';
import { type Found, refuse } from '../variants/assemble.js';
import { gameIdIn, letterValue, refuseSeed } from '../variants/tatham/codes.js';
import { blankCells, blanks, checkedSize, type Fields, foundOf, type Size } from './checked-clues.js';
import type { Named } from './names.js';

const digitIn = (sign: string): number | undefined => (/\d/.test(sign) ? Number(sign) : undefined);
/** The cells that a description spells, sign by sign. Some games end with one cell past the last. */
function cellsOf(
  description: string,
  { rows, columns }: Size,
  spare: 0 | 1,
  cellsFor: (sign: string) => number[] | undefined,
): number[] {
  const wanted = rows * columns;
  const cells = [...description.slice(0, wanted + 2)].flatMap(
    (sign) => cellsFor(sign) ?? refuse(`${quoted(sign)} cannot stand in this game's ID`),
  );
  if (cells.length !== wanted + spare)
    refuse(`the ID describes ${cells.length > wanted ? 'more' : 'fewer'} than the ${wanted} cells of its board`);
  return cells.slice(0, wanted);
}

/** A small letter stands for so many blanks, and any other sign for one clue. */
const withSkips = (description: string, size: Size, clueFor: (sign: string) => number | undefined): number[] =>
  cellsOf(description, size, 0, (sign) => {
    if (/[a-z]/.test(sign)) return blanks(letterValue(sign));
    const clue = clueFor(sign);
    return clue === undefined ? undefined : [clue];
  });

/** A letter stands for some blanks and then a cell, which is black if the letter is a capital. */
const twoColours = (description: string, size: Size): number[] =>
  cellsOf(description, size, 1, (sign) => {
    if (!/[a-z]/i.test(sign)) return undefined;
    return /z/i.test(sign) ? blanks(25) : [...blanks(letterValue(sign) - 1), Number(/[A-Z]/.test(sign))];
  });

/** The numbers of the columns come first. */
function lineClues(texts: readonly string[], { rows, columns }: Size): Pick<Clues, 'ofRows' | 'ofColumns'> {
  if (texts.length !== rows + columns)
    refuse(`the ID has ${texts.length} clues, and its board has ${rows + columns} lines`);
  const clues = texts.map((text) =>
    /^(?:\d+(?:\.\d+)*)?$/.test(text)
      ? (text.match(/\d+/g) ?? []).map(Number)
      : refuse(`${quoted(text)} is not a clue`),
  );
  return { ofColumns: clues.slice(0, columns), ofRows: clues.slice(columns) };
}

const READERS: Partial<Record<GenreName, (description: string, size: Size, options: string) => Fields>> = {
  nonogram(description, size): Fields {
    const [runs, filled] = description.split(/,(.*)/);
    const texts = runs.split('/').map((text) => (text === '0' ? '' : text));
    return { ...lineClues(texts, size), cells: filled === undefined ? blankCells(size) : twoColours(filled, size) };
  },
  binairo: (description, size, options) => ({
    cells: twoColours(description, size),
    ...(options.includes('u') && { hasDistinctLines: true }),
  }),
  akari: (description, size) => ({
    cells: withSkips(description, size, (sign) => (sign === 'B' ? UNNUMBERED : digitIn(sign))),
  }),
  slitherlink(description, size, options): Fields {
    if (/t0*[1-9]/.test(options)) refuse('this Loopy is not on a grid of squares, and only those are solved');
    return { cells: withSkips(description, size, digitIn) };
  },
  masyu: (description, size) => ({ cells: withSkips(description, size, (sign) => ({ W: WHITE, B: BLACK })[sign]) }),
  hashi(description, size, options): Fields {
    const mostBridges = Number(/m(\d+)/.exec(options)?.[1] ?? USUAL_MOST_BRIDGES);
    if (mostBridges < 1 || mostBridges > 4)
      refuse(`the most bridges side by side must be from 1 to 4, and is ${mostBridges}`);
    const cells = withSkips(description, size, (sign) =>
      /[1-9A-G]/.test(sign) ? Number.parseInt(sign, 36) : undefined,
    );
    return { cells, mostBridges, hasNoCycle: options.includes('L') };
  },
  hitori: (description, size) => ({
    cells: cellsOf(description, size, 0, (sign) =>
      /[\da-z]/i.test(sign) ? [Number.parseInt(sign, 36) + (/[A-Z]/.test(sign) ? 26 : 0)] : undefined,
    ),
  }),
  tents(description, size): Fields {
    const [trees, ...counts] = description.split(',');
    const cells = cellsOf(trees, size, 1, (sign) => {
      if (sign === 'z') return blanks(25);
      return /[_a-y]/.test(sign) ? [...blanks(sign === '_' ? 0 : letterValue(sign)), UNNUMBERED] : undefined;
    });
    return { cells, ...lineClues(counts, size) };
  },
};

/** An ID, or a link to one. */
export function readGenreId(text: string, named: Named): Found {
  const id = gameIdIn(text);
  refuseSeed(id);
  if (named.genre === 'minesweeper')
    refuse('an ID of Mines holds the hidden mines, and no position; type the numbers that you see');
  const read = READERS[named.genre] ?? refuse(`${GENRES[named.genre].title} has no game IDs`);
  const [, width, height = width, options, description] =
    /^(\d+)(?:x(\d+))?(\w*):(\S*)$/.exec(id) ?? refuse(`${quoted(id)} is not a game ID, "WxH:description"`);
  const size = checkedSize(Number(height), Number(width));
  return foundOf({ ...named, ...size, ...read(description, size, options) });
}
