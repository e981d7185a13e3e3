// The pages of janko.at wrap a token grid in sections: [begin] with the size, then [problem] or [areas].
import { type Found, refuse } from '../variants/assemble.js';
import { foundOf } from './checked-clues.js';
import { GENRE_NAMES, genreNameIn } from './names.js';
import { refuseAt, type TextLine, takeTokenGrid } from './token-grid.js';

const HEADING = /^\[?(begin|problem|areas|solution|moves|end|[a-z]labels)\]?$/;

export function readJanko(lines: readonly TextLine[], as: string | undefined): Found {
  const sections = new Map<string, TextLine[]>();
  let section: TextLine[] = [];
  for (const line of lines.filter(({ text }) => text.trim() !== '')) {
    const heading = HEADING.exec(line.text.trim())?.[1];
    if (heading) section = [];
    if (heading) sections.set(heading, section);
    else section.push(line);
  }
  const fields = new Map(sections.get('begin')?.map(({ text }) => text.trim().split(/\s+(.*)/, 2) as [string, string]));
  const written = fields.get('puzzle') ?? as ?? '';
  // Its Binairo may have equal lines.
  const { genre } =
    GENRE_NAMES.get(genreNameIn(written.replace(/,.*/, '')) ?? '') ??
    refuse(`this is a page of "${written}", which is not solved here`);
  const grid = sections.get(genre === 'starbattle' ? 'areas' : 'problem');
  if (!grid?.length || genre === 'kakuro' || genre === 'nonogram' || genre === 'tents')
    refuse('this page holds only the solution, and not the clues; type those instead');
  const size = [
    fields.get('rows') ?? fields.get('size'),
    fields.get('cols') ?? fields.get('size'),
    fields.get('mines') ?? fields.get('depth') ?? '',
  ];
  const rest = [{ line: lines[0].line, text: size.join(' ') }, ...grid];
  const clues = takeTokenGrid(rest, { genre });
  if (rest.length > 0) refuseAt(rest[0], 'the grid has more rows than its size says');
  return foundOf(clues);
}
