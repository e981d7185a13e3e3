// The `.non` format of nonograms: lines of "key value", with the clues under `rows` and `columns`.
import type { Part } from '../reading.js';
import { type Found, refuse } from '../variants/assemble.js';
import { blankCells, checkedSize, foundOf } from './checked-clues.js';
import { COLOURS, numbersOf, refuseAt, type TextLine } from './token-grid.js';

const isClueLine = (text: string): boolean => /^[\s",;]*(?:\d|$)/.test(text);

/** The runs of `count` lines. A blank line is a line with no run, unless there are enough without it. */
function runsIn(lines: readonly TextLine[], count: number, heading: TextLine): number[][] {
  const isFilled = ({ text }: TextLine): boolean => /\d/.test(text);
  const filled = lines.filter(isFilled);
  const taken = filled.length >= count ? filled : lines.slice(0, Math.max(count, lines.findLastIndex(isFilled) + 1));
  if (taken.length !== count) refuseAt(heading, `${count} lines of clues must follow, and ${taken.length} do`);
  return taken.map((line) => numbersOf(line).filter((run) => run > 0));
}

/** One puzzle. `passOver` gets the lines that are no key, no clue and no goal. */
export function readNon(lines: readonly TextLine[], passOver: (part: Part) => void): Found {
  const fields = new Map<string, { heading: TextLine; value: string; below: TextLine[] }>();
  let below: TextLine[] | undefined;
  for (const line of lines) {
    const [, written, value] = /^[\s"]*([a-z]\w*)\b[\s:=",;]*(.*?)[\s",;]*$/i.exec(line.text) ?? [];
    const key = written?.toLowerCase();
    if (key === 'color') refuseAt(line, COLOURS);
    if (key !== undefined) {
      if (fields.has(key) && /^(?:rows|columns|width|height)$/.test(key))
        refuseAt(line, `a second "${key}"; a line "====" separates two puzzles`);
      below = /^(?:rows|columns|goal|saved)$/.test(key) ? [] : undefined;
      fields.set(key, { heading: line, value, below: below ?? [] });
    } else if (below && isClueLine(line.text)) below.push(line);
    else if (/^[\s"]*\d/.test(line.text)) refuseAt(line, 'these numbers stand under neither "rows" nor "columns"');
    else if (/^\s*[^#\s,;]/.test(line.text)) passOver({ kind: 'text', ...line });
  }
  const field = (key: string): NonNullable<ReturnType<typeof fields.get>> =>
    fields.get(key) ?? refuse(`the nonogram has no "${key}"`);
  const size = checkedSize(Number(field('height').value), Number(field('width').value));
  const [ofRows, ofColumns] = (['rows', 'columns'] as const).map((key) =>
    runsIn(field(key).below, size[key], field(key).heading),
  );
  return foundOf(
    { genre: 'nonogram', ...size, cells: blankCells(size), ofRows, ofColumns },
    fields.get('title')?.value,
  );
}
