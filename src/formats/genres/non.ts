// The `.non` format of nonograms: lines of "key value", with the clues under `rows` and `columns`.
import type { Part } from '../reading.js';
import { attempt, type Found, refuse } from '../variants/assemble.js';
import { blankCells, COLOURS, checkedSize, foundOf } from './checked-clues.js';
import { refuseAt, runsIn, type TextLine } from './text-line.js';

interface Field {
  readonly heading: TextLine;
  readonly value: string;
  /** The lines under it, for a key that has some. */
  readonly below: TextLine[];
}

const KEY_LINE = /^[\s"]*([a-z]\w*)\b[\s:=",;]*(.*?)[\s",;]*$/i;
const KEYS_GIVEN_ONCE = ['rows', 'columns', 'width', 'height'];
const KEYS_WITH_LINES = ['rows', 'columns', 'goal', 'saved'];

const isFilled = ({ text }: TextLine): boolean => /[^\s",;]/.test(text);

/** The clues of `count` lines. A blank line is a line with no run, unless there are enough without it. */
function cluesIn({ heading, below }: Field, count: number): number[][] {
  const filled = below.filter(isFilled);
  const taken = filled.length >= count ? filled : below.slice(0, Math.max(count, below.findLastIndex(isFilled) + 1));
  const clues = taken.map(runsIn);
  if (taken.length !== count) refuseAt(heading, `${count} lines of clues must follow, and ${taken.length} do`);
  return clues;
}

/** `passOver` gets the lines that are no key, no clue and no goal. */
function fieldsIn(lines: readonly TextLine[], passOver: (line: TextLine) => void): Map<string, Field> {
  const fields = new Map<string, Field>();
  let below: TextLine[] | undefined;
  for (const line of lines.filter(({ text }) => !/^\s*#/.test(text))) {
    const [, written, value] = KEY_LINE.exec(line.text) ?? [];
    const key = written?.toLowerCase();
    if (key === 'color') refuseAt(line, COLOURS);
    if (key !== undefined) {
      if (fields.has(key) && KEYS_GIVEN_ONCE.includes(key))
        refuseAt(line, `a second "${key}"; a line "====" separates two puzzles`);
      below = KEYS_WITH_LINES.includes(key) ? [] : undefined;
      fields.set(key, { heading: line, value, below: below ?? [] });
    } else if (below && (!isFilled(line) || /[\d?]/.test(line.text))) below.push(line);
    else if (/^[\s"]*\d/.test(line.text)) refuseAt(line, 'these numbers stand under neither "rows" nor "columns"');
    else if (isFilled(line)) passOver(line);
  }
  return fields;
}

function nonogramOf(fields: ReadonlyMap<string, Field>): Found {
  const field = (key: string): Field => fields.get(key) ?? refuse(`the nonogram has no "${key}"`);
  const size = checkedSize(Number(field('height').value), Number(field('width').value));
  const ofRows = cluesIn(field('rows'), size.rows);
  const ofColumns = cluesIn(field('columns'), size.columns);
  return foundOf(
    { genre: 'nonogram', ...size, cells: blankCells(size), ofRows, ofColumns },
    fields.get('title')?.value,
  );
}

/** One puzzle, or several with a line "====" between each two. */
export function readNonpack(lines: readonly TextLine[]): Part[] {
  const pieces: TextLine[][] = [[]];
  for (const line of lines) {
    if (/^={4}/.test(line.text)) pieces.push([]);
    else pieces[pieces.length - 1].push(line);
  }
  return pieces
    .filter((piece) => piece.some(({ text }) => /\w/.test(text)))
    .flatMap((piece) => {
      const passed: Part[] = [];
      const passOver = (line: TextLine): void => void passed.push({ kind: 'text', ...line });
      return [attempt(piece[0].line, () => nonogramOf(fieldsIn(piece, passOver))), ...passed];
    });
}
