// The readers of the genres other than Sudoku. Each makes the clues of a puzzle (puzzle/genres/clues.ts). Links and
// game IDs are codes, and come through read-code.ts. This file picks the reader for the rest. Each hands the lines that
// it cannot use to the same accounting as the Sudoku readers do.
//
// Read next: grid-text.ts, then token-grid.ts.
import { GENRES } from '../../puzzle/genres/genres.js';
import { invalid, type Part } from '../reading.js';
import { cleanLine } from '../text/clean-line.js';
import { readGridText } from './grid-text.js';
import { readJanko } from './janko.js';
import { DRAWN_HEADING, GENRE_NAMES, isGenreFile, JANKO_START, WEBPBN_TAG } from './names.js';
import { readNonpack } from './non.js';

/** A file that names its own genre must agree with `name`. */
function agreeing(part: Part, name = ''): Part {
  const asked = GENRE_NAMES.get(name)?.genre;
  const genre = part.kind === 'puzzle' ? part.puzzle.clues?.genre : undefined;
  if (part.kind !== 'puzzle' || !asked || !genre || genre === asked) return part;
  return invalid(part.line, `this file is of ${GENRES[genre].title}, and not of ${GENRES[asked].title}`);
}

/** `name` is the genre that `--as` or the first line names. Without one, the file's own format tells. */
export async function readGenre(whole: string, name: string | undefined): Promise<Part[]> {
  const checked = (parts: readonly Part[]): Part[] => parts.map((part) => agreeing(part, name));
  if (WEBPBN_TAG.test(whole)) return checked((await import('./webpbn.js')).readWebpbn(whole));
  const texts = whole.split(/\r\n?|\n/).map(cleanLine);
  const lines = texts.map((text, index) => ({ line: index + 1, text }));
  const drawn = lines.find(({ text }) => DRAWN_HEADING.test(text));
  if (drawn)
    return [invalid(drawn.line, 'this is a picture of a puzzle, which is not read back; give the puzzle itself')];
  if (name !== undefined && !isGenreFile(texts)) return readGridText(lines, name);
  return checked(texts.some((text) => JANKO_START.test(text)) ? readJanko(lines, name) : readNonpack(lines));
}
