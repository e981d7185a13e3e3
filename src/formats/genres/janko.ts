// The pages of janko.at wrap a token grid in sections: [begin] with the size, then [problem] or [areas].
import { quoted } from '../plain-text.js';
import type { Part } from '../reading.js';
import { attempt, type Found, refuse } from '../variants/assemble.js';
import { foundOf } from './checked-clues.js';
import { GENRE_NAMES, genreNameIn, JANKO_START } from './names.js';
import { refuseAt, type TextLine } from './text-line.js';
import { takeTokenGrid } from './token-grid.js';

const HEADING = /^\[?(begin|problem|areas|solution|moves|end|[a-z]labels)\]?$/;

function sectionsOf(page: readonly TextLine[]): Map<string, TextLine[]> {
  const sections = new Map<string, TextLine[]>();
  let section: TextLine[] = [];
  for (const line of page) {
    const heading = HEADING.exec(line.text.trim())?.[1];
    if (heading) {
      section = [];
      sections.set(heading, section);
    } else section.push(line);
  }
  return sections;
}

function readPage(page: readonly TextLine[], as: string | undefined): Found {
  const sections = sectionsOf(page);
  const fields = new Map(sections.get('begin')?.map(({ text }) => text.trim().split(/\s+(.*)/, 2) as [string, string]));
  const written = fields.get('puzzle') ?? as ?? refuse('this page does not name its genre');
  const [name, suffix] = written.split(/\s*,\s*(.*)/);
  // Only the genre is kept of what the name settles, since the site's Binairo may have equal lines.
  const genre =
    GENRE_NAMES.get(genreNameIn(name) ?? '')?.genre ??
    refuse(`this is a page of ${quoted(written)}, which is not solved here`);
  const grid = sections.get(genre === 'starbattle' ? 'areas' : 'problem');
  if (!grid?.length || genre === 'kakuro' || genre === 'nonogram' || genre === 'tents')
    refuse('this page holds only the solution, and not the clues; type those instead');
  const side = (key: string): string =>
    fields.get(key) ?? fields.get('size') ?? refuse(`this page has neither "size" nor "${key}"`);
  const totals: Partial<Record<string, string>> = { minesweeper: fields.get('mines'), starbattle: fields.get('depth') };
  const rest = [{ line: page[0].line, text: `${side('rows')} ${side('cols')} ${totals[genre] ?? ''}` }, ...grid];
  const clues = takeTokenGrid(rest, { genre });
  if (rest.length > 0) refuseAt(rest[0], 'the grid has more rows than its size says');
  const variants = [suffix, fields.get('variant')].filter((text): text is string => !!text && !genreNameIn(text));
  const warnings = variants.map((text) => `the page names the variant ${quoted(text)}; the usual rules are used`);
  return foundOf(clues, undefined, warnings);
}

/** Each page runs from its [begin] to its [end]. The lines outside the pages are handed on as text. */
export function readJanko(lines: readonly TextLine[], as: string | undefined): Part[] {
  const pieces: TextLine[][] = [[]];
  for (const line of lines.filter(({ text }) => text.trim() !== '')) {
    if (JANKO_START.test(line.text)) pieces.push([]);
    pieces[pieces.length - 1].push(line);
    if (HEADING.exec(line.text.trim())?.[1] === 'end') pieces.push([]);
  }
  return pieces.flatMap((piece): Part[] =>
    JANKO_START.test(piece[0]?.text ?? '')
      ? [attempt(piece[0].line, () => readPage(piece, as))]
      : piece.map((line) => ({ kind: 'text', ...line })),
  );
}
