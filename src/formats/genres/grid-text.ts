// A text whose genre is named. Its lines are sorted into headings, comments, titles, codes and the rows of grids.
import type { GenreName } from '../../puzzle/genres/clues.js';
import { type Code, findCode } from '../codes/recognise-code.js';
import { WrappedCode } from '../codes/wrapped-code.js';
import { quoted } from '../plain-text.js';
import type { Part } from '../reading.js';
import { attempt } from '../variants/assemble.js';
import { foundOf } from './checked-clues.js';
import { isEmptyRow, isSizeLine } from './grid-rows.js';
import { GENRE_NAMES, genreOfHeading, type Named } from './names.js';
import { refuseAt, type TextLine } from './text-line.js';
import { takeTokenGrid } from './token-grid.js';

/** A board of these has no row of empty cells, so such a row of a spreadsheet is a gap. */
const WITHOUT_EMPTY_ROWS: readonly GenreName[] = ['nonogram', 'kakuro', 'starbattle'];

/** The letters that stand for cells, as in "xxx-1", make no word. */
const hasOnlyCellLetters = (text: string): boolean => !/[^\P{L}xwbsmt]/iu.test(text);
/** A row of Akari may begin with `#`, so a comment needs a word, or is a lone `#`. */
const isComment = (text: string): boolean =>
  /^[\s",;]*$|^\s*(?:```|\/\/|#\s*$)/.test(text) || (/^\s*#.*\p{L}{2}/u.test(text) && !hasOnlyCellLetters(text));
/** One word in letters of one case may be a row of regions. */
const isTitle = (text: string): boolean =>
  /\p{Lu}\p{Ll}{2}|\p{L}{2}.*[ :]\S*\p{L}{2}|\p{L}{3}\W+\d/u.test(text) && !hasOnlyCellLetters(text);
const isGameId = (text: string): boolean => /^\s*\d+(?:x\d+)?\w*[:#]\S+\s*$/.test(text);
const codeIn = (text: string): Code | undefined =>
  findCode(text) ?? (isGameId(text) ? { format: 'genre', code: text.trim(), beside: '' } : undefined);
/** "10 mines", "stars: 2" */
const statesTotal = ({ text }: TextLine): boolean =>
  /\d[ -]?(?:mines|stars?)\b|\b(?:mines|stars|total) *[:=]? *\d+(?![\dx×])/i.test(text);

/** Removes the lines before the first that `isStart` accepts, or all of them. */
function skipTo(lines: TextLine[], isStart: (line: TextLine) => boolean): void {
  const start = lines.findIndex(isStart);
  lines.splice(0, start < 0 ? lines.length : start);
}

/** Empty rows are only a gap above a size, or at the end. */
function skipGap(lines: TextLine[]): void {
  const next = lines.find((line) => !isEmptyRow(line));
  if (!next || isSizeLine(next)) skipTo(lines, (line) => line === next);
}

/** Grids that follow each other with no title between them. It empties `lines`. */
function* gridsIn(lines: TextLine[], named: Named, title: string | undefined): Generator<Part> {
  for (skipGap(lines); lines.length > 0; skipGap(lines)) {
    const [first] = lines;
    const part = attempt(first.line, () => {
      const clues = takeTokenGrid(lines, named);
      skipGap(lines);
      const [next] = lines;
      if (next && !isSizeLine(next) && !next.followsGap)
        refuseAt(next, `${quoted(next.text.trim())} lies past the end of the puzzle`);
      return foundOf(clues, title);
    });
    yield part;
    // After a fault, only a gap shows where the next grid begins.
    if (part.kind === 'invalid') skipTo(lines, (line) => line !== first && line.followsGap === true);
  }
}

function* sortedParts(lines: readonly TextLine[], name: string): Generator<Part> {
  const namedBy = (word: string): Named => GENRE_NAMES.get(word) as Named;
  let as = name;
  let title: string | undefined;
  let code: WrappedCode | undefined;
  const held: TextLine[] = [];
  function* flush(): Generator<Part> {
    yield* code?.parts().map((part) => ({ ...part, as })) ?? [];
    code = undefined;
    if (held.length === 0) return;
    const isGap = held.every(isEmptyRow);
    yield* gridsIn(held, namedBy(as), title);
    if (!isGap) title = undefined;
  }
  const isFirstNamed = genreOfHeading(lines.find(({ text }) => /\w/.test(text))?.text ?? '') === name;
  const isSkipped = (text: string): boolean =>
    isComment(text) && (!isEmptyRow({ text }) || WITHOUT_EMPTY_ROWS.includes(namedBy(as).genre));
  for (const [index, { line, text }] of lines.entries()) {
    if (code?.take(text)) continue;
    const heading = genreOfHeading(text);
    if (heading) {
      yield* flush();
      // A title such as "Binairo 12" must not undo the finer choice of `--as unruly`.
      as = !isFirstNamed && namedBy(heading).genre === namedBy(name).genre ? name : heading;
      continue;
    }
    if (isSkipped(text)) continue;
    const found = codeIn(text);
    if (found || code || isTitle(text)) yield* flush();
    const followsGap = index > 0 && isSkipped(lines[index - 1].text);
    if (found) code = new WrappedCode({ ...found, format: 'genre' }, line, text);
    else if (!isTitle(text)) held.push({ line, text, followsGap });
    else {
      title = text.trim().replace(/[\s,;]+$/, '');
      yield { kind: 'text', line, text: title, followsGap };
    }
  }
  yield* flush();
}

/** `name` is the genre that `--as` or the first line names. */
export function readGridText(lines: readonly TextLine[], name: string): Part[] {
  const total = lines.find(statesTotal);
  return Array.from(sortedParts(lines, name), (part) => {
    if (!total || part.kind !== 'puzzle') return part;
    const { clues } = part.puzzle;
    const lacksTotal = (clues?.genre === 'minesweeper' || clues?.genre === 'starbattle') && clues.total === undefined;
    const warning = `no number is read from ${quoted(total.text.trim())}; it goes third in the size, after the rows and columns`;
    return lacksTotal ? { ...part, warnings: [warning] } : part;
  });
}
