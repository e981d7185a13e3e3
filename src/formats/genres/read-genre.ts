// The readers of the genres other than Sudoku. Each makes the clues of a puzzle (puzzle/genres/clues.ts). Links and
// game IDs are codes, and come through read-code.ts. This file reads the rest, and hands every line that it cannot use
// to the same accounting as the Sudoku readers do.
//
// Read next: token-grid.ts.
import { InputError } from '../../support/input-error.js';
import { findCode } from '../codes/recognise-code.js';
import { WrappedCode } from '../codes/wrapped-code.js';
import { quoted } from '../plain-text.js';
import { invalid, type Part } from '../reading.js';
import { cleanLine } from '../text/clean-line.js';
import type { Found } from '../variants/assemble.js';
import { foundOf } from './checked-clues.js';
import { readJanko } from './janko.js';
import { DRAWN_HEADING, GENRE_NAMES, genreOfHeading, isGenreFile, type Named } from './names.js';
import { readNon } from './non.js';
import { refuseAt, type TextLine, takeTokenGrid } from './token-grid.js';

function settled(line: number, read: () => Found): Part {
  try {
    return { kind: 'puzzle', line, ...read() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return invalid(error.line ?? line, error.message);
  }
}

/** The lines, cut before each one that `isStart` accepts. Pieces with no text are left out. */
function cutBefore(lines: readonly TextLine[], isStart: (text: string) => boolean): TextLine[][] {
  const pieces: TextLine[][] = [[]];
  for (const line of lines) {
    if (isStart(line.text)) pieces.push([]);
    pieces[pieces.length - 1].push(line);
  }
  return pieces.filter((piece) => piece.some(({ text }) => /\w/.test(text)));
}

/** A row of Akari may begin with `#`, so a comment needs a word. */
const isComment = (text: string): boolean => /^[\s",;]*$|^\s*(?:```|\/\/|#.*\p{L}{2}|#+\s*$(?<!##))/u.test(text);
/** Letters of one case, or with no vowel, may be a row of regions. */
const isWords = (text: string): boolean => /\p{Lu}\p{Ll}{2}|\p{L}{2}.*[ :]\S*\p{L}{2}|\p{L}{3}\W+\d/u.test(text);
const isGameId = (text: string): boolean => /^\s*\d+(?:x\d+)?\w*[:#]\S+\s*$/.test(text);

/** Grids that follow each other with no title between them. After a fault, nothing shows where the next one begins. */
function* gridsIn(lines: TextLine[], named: Named, title: string | undefined): Generator<Part> {
  while (lines.length > 0) {
    const { line } = lines[0];
    const part = settled(line, () => {
      const clues = takeTokenGrid(lines, named);
      const [next] = lines;
      if (next && !/^\W*\d+\D+\d+(?:\D+\d+)?\W*$/.test(next.text) && !next.followsGap)
        refuseAt(next, `${quoted(next.text.trim())} lies past the end of the puzzle`);
      return foundOf(clues, title);
    });
    yield part;
    if (part.kind === 'invalid') {
      const resumed = lines.findIndex(({ followsGap }) => followsGap);
      lines.splice(0, resumed < 0 ? lines.length : resumed);
      if (lines[0]?.line === line) lines.shift();
    }
  }
}

function* partsOfText(lines: readonly TextLine[], name: string): Generator<Part> {
  let named = GENRE_NAMES.get(name) as Named;
  let as = name;
  let title: string | undefined;
  let code: WrappedCode | undefined;
  const held: TextLine[] = [];
  function* flush(): Generator<Part> {
    yield* code?.parts().map((part) => ({ ...part, as })) ?? [];
    code = undefined;
    if (held.length === 0) return;
    yield* gridsIn(held, named, title);
    title = undefined;
  }
  for (const [index, { line, text }] of lines.entries()) {
    if (code?.take(text)) continue;
    const heading = genreOfHeading(text);
    const found = findCode(text) ?? (isGameId(text) ? { code: text.trim(), beside: '' } : undefined);
    if (!heading && isComment(text)) continue;
    if (heading || found || isWords(text) || code) yield* flush();
    // A title such as "Binairo 12" must not undo the finer choice of `--as unruly`.
    if (heading && GENRE_NAMES.get(heading)?.genre !== named.genre) {
      as = heading;
      named = GENRE_NAMES.get(heading) as Named;
    }
    if (heading) continue;
    const followsGap = index > 0 && isComment(lines[index - 1].text);
    if (found) code = new WrappedCode({ ...found, format: 'genre' }, line, text);
    else if (!isWords(text)) held.push({ line, text, followsGap });
    else {
      title = text.trim().replace(/[\s,;]+$/, '');
      yield { kind: 'text', line, text: title, followsGap };
    }
  }
  yield* flush();
}

/** `name` is the genre that `--as` or the first line names. Without one, the file's own format tells. */
export async function readGenre(whole: string, name: string | undefined): Promise<Part[]> {
  if (/<puzzleset\b|<clues type=/.test(whole)) return (await import('./webpbn.js')).readWebpbn(whole);
  const lines = whole.split(/\r\n?|\n/).map((text, index) => ({ line: index + 1, text: cleanLine(text) }));
  const drawn = lines.find(({ text }) => DRAWN_HEADING.test(text));
  if (drawn)
    return [invalid(drawn.line, 'this is a picture of a puzzle, which is not read back; give the puzzle itself')];
  if (name !== undefined && !isGenreFile(lines.map(({ text }) => text))) return [...partsOfText(lines, name)];
  const isBegin = (text: string): boolean => /^\[?begin\]?\s*$/.test(text);
  const pages = cutBefore(lines, isBegin).filter(([{ text }]) => isBegin(text));
  if (pages.length > 0) return pages.map((page) => settled(page[0].line, () => readJanko(page, name)));
  return cutBefore(lines, (text) => /^={4}/.test(text)).flatMap((piece) => {
    const own = piece.filter(({ text }) => !/^={4}/.test(text));
    const passed: Part[] = [];
    return [settled(own[0].line, () => readNon(own, (part) => passed.push(part))), ...passed];
  });
}
