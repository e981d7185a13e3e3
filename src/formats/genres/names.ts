// What people call the genres. This is all of the folder that is loaded before an input is known to need it.
import type { Clues, GenreName } from '../../puzzle/genres/clues.js';

/** What a name settles. */
export type Named = Pick<Clues, 'genre' | 'hasDistinctLines' | 'style'>;

const named = (genre: GenreName, ...aliases: string[]): [string, Named][] =>
  [genre, ...aliases].map((name) => [name, { genre }]);

/** Every name that `--as` takes for a genre. */
export const GENRE_NAMES: ReadonlyMap<string, Named> = new Map([
  ...named('nonogram'),
  ...named('kakuro'),
  ...named('starbattle', 'queens'),
  ['binairo', { genre: 'binairo', hasDistinctLines: true }],
  ['takuzu', { genre: 'binairo', hasDistinctLines: true }],
  ['unruly', { genre: 'binairo' }],
  ['tango', { genre: 'binairo', style: 'tango' }],
  ...named('akari'),
  ...named('tents'),
  ...named('minesweeper'),
  ...named('slitherlink'),
  ...named('masyu'),
  ...named('hashi'),
  ...named('hitori'),
  ...named('nurikabe'),
]);

/** The names that other programs use, in links and in files. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  pattern: 'nonogram',
  nonograms: 'nonogram',
  picross: 'nonogram',
  lightup: 'akari',
  mines: 'minesweeper',
  tentsandtrees: 'tents',
  slither: 'slitherlink',
  loopy: 'slitherlink',
  mashu: 'masyu',
  pearl: 'masyu',
  hashikake: 'hashi',
  hashiwokakero: 'hashi',
  bridges: 'hashi',
  singles: 'hitori',
};

/** The name for `--as` of a genre that is written in any way: "Star Battle", "Light Up". */
export function genreNameIn(text: string): string | undefined {
  const word = text.toLowerCase().replace(/[\s_-]/g, '');
  if (GENRE_NAMES.has(word)) return word;
  return Object.hasOwn(OTHER_NAMES, word) ? OTHER_NAMES[word] : undefined;
}

const HEADING = /^[\s#"]*(?:(?:genre|puzzle|type) *[:=] *)?([a-z][a-z _-]*?)(?: *#?\d+| +\d+ ?[x×] ?\d+)?[\s:",;]*$/i;
/** These are words of Sudoku too, and head collections of them. */
const SUDOKU_WORDS = /^(?:singles|pattern|pearl)$/i;

/** The genre that a line names and says little else: "Akari", "# kakuro", "genre: tents", "Nonogram 12". */
export function genreOfHeading(text: string): string | undefined {
  const words = HEADING.exec(text)?.[1] ?? '';
  return SUDOKU_WORDS.test(words) ? undefined : genreNameIn(words);
}

export const WEBPBN_TAG = /<puzzleset\b|<clues type=/;
export const JANKO_START = /^\[?begin\]?\s*$/;
/** The first line of a board of a genre as we draw it. */
export const DRAWN_HEADING = /^# drawn: /;

/** Whether the lines are a file whose format tells its genre: `.non`, webpbn's XML, or a page of janko.at. */
export const isGenreFile = (lines: readonly string[]): boolean =>
  lines.some((text) => WEBPBN_TAG.test(text) || JANKO_START.test(text) || DRAWN_HEADING.test(text)) ||
  (lines.some((text) => /^\W*(?:width|height)\W+\d/i.test(text)) &&
    lines.some((text) => /^\W*(?:rows|columns)\W*$/i.test(text)));

/** Whether a line could begin a grid of a genre. A quick test, which most Sudoku fail. */
export const mayBeginGenreGrid = (text: string): boolean =>
  /^\d+ +\d+(?: +\d+)?$|^[A-Za-z*](?: ?[A-Za-z*]){3,40}$|^(?:[-.01] ?){4,40}$|^(?=.*[-x] )[-.\dxwb?,]+(?: +[-.\dxwb?,]+){2,}$/.test(
    text.trim(),
  );
