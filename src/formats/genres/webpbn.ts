// webpbn's XML. The parser expands no entity that a file declares, and fetches nothing.
import { SaxesParser } from 'saxes';
import { quoted } from '../plain-text.js';
import { invalid, type Part } from '../reading.js';
import { attempt, type Found, refuse } from '../variants/assemble.js';
import { blankCells, COLOURS, checkedSize, foundOf, HIDDEN_RUN } from './checked-clues.js';

interface Draft {
  readonly line: number;
  readonly attributes: Record<string, string>;
  readonly clues: Record<string, string[][]>;
  readonly colours: Set<string>;
  title?: string;
}

function runOf(count: string): number {
  if (count === '0') refuse(HIDDEN_RUN);
  return /^[1-9]\d*$/.test(count) ? Number(count) : refuse(`${quoted(count)} is not the length of a run`);
}

/** The site writes entities of HTML, such as &copy;, in its notes. Text above the first tag is emptied. */
const wellFormed = (xml: string): string =>
  xml
    .replace(/&(?!(?:amp|lt|gt|quot|apos|#\w+);)/g, '&amp;')
    .replace(/^[^<]*(?:<\?xml[^>]*>)?/, (start) => start.replace(/.+/g, ''));

function foundIn({ attributes, clues, colours, title }: Draft): Found {
  if ((attributes.type ?? 'grid') !== 'grid')
    refuse(`this is a ${attributes.type}, and only nonograms on a grid are solved`);
  if (colours.size > 1) refuse(COLOURS);
  const [ofRows, ofColumns] = ['rows', 'columns'].map((type) =>
    (clues[type] ?? refuse(`the puzzle has no clues for its ${type}`)).map((counts) => counts.map(runOf)),
  );
  const size = checkedSize(ofRows.length, ofColumns.length);
  return foundOf({ genre: 'nonogram', ...size, cells: blankCells(size), ofRows, ofColumns }, title);
}

export function readWebpbn(xml: string): Part[] {
  const parser = new SaxesParser();
  const parts: Part[] = [];
  let draft: Draft | undefined;
  let lines: string[][] = [];
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    if (name === 'puzzle') draft = { line: parser.line, attributes, clues: {}, colours: new Set() };
    else if (name === 'clues' && draft) {
      lines = [];
      draft.clues[attributes.type] = lines;
    } else if (name === 'line') lines.push([]);
    else if (name === 'count') draft?.colours.add(attributes.color ?? draft.attributes.defaultcolor ?? 'black');
  });
  parser.on('text', (more) => {
    text += more;
  });
  parser.on('closetag', ({ name }) => {
    const ended = draft;
    if (name === 'count') lines.at(-1)?.push(text.trim());
    else if (name === 'title' && draft) draft.title = text.trim();
    else if (name === 'puzzle' && ended) parts.push(attempt(ended.line, () => foundIn(ended)));
  });
  try {
    parser.write(wellFormed(xml)).close();
  } catch (error) {
    parts.push(invalid(parser.line, `the XML is damaged: ${(error as Error).message.replace(/^\d+:\d+: /, '')}`));
  }
  return parts;
}
