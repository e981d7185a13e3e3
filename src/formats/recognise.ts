// Tells the format of an input from its start.

import { MAX_SIZE } from '../puzzle/layout.js';
import { InputError } from '../support/input-error.js';
import { SAMURAI } from './cells/read-cells.js';
import { countOf } from './cells/spelling.js';
import { findCode, GAME_FORMATS } from './codes/recognise-code.js';
import { isLegend } from './drawing/legend.js';
import { GENRE_NAMES, genreOfHeading, isGenreFile, mayBeginGenreGrid } from './genres/names.js';
import { LINE_FEED, RETURN } from './plain-text.js';
import { isSingleReading } from './reading.js';
import { cleanLine } from './text/clean-line.js';
import { isComment, kindOf } from './text/line-kind.js';
import { readLines } from './text/line-reader.js';
import { findPuzzle } from './text/puzzle-line.js';
import { hasLetterMap } from './variants/letter-map.js';
import { statesUnusualBoard } from './words/keywords.js';
import { hasDrawnSigns, isRuleLine, mayDescribeGrid } from './words/line-meaning.js';

/** These are all read as `text` is, and `lines`, `sdm`, `grid` and `pencilmarks` settle a doubt too. */
const TEXT_FORMATS = ['text', 'lines', 'grid', 'pencilmarks', 'csv', 'sdk', 'sdm', 'ss'];

/** Every name that `--as` takes. `rules` is the typed format. */
export const FORMAT_NAMES: readonly string[] = [
  ...TEXT_FORMATS,
  'json',
  'opensudoku',
  'rules',
  'fpuzzles',
  'iss',
  ...GAME_FORMATS,
  ...GENRE_NAMES.keys(),
];

/** The formats in which a file is one puzzle. `signs` is a Futoshiki as it is drawn, and `map` a map of letters. */
export type DocumentFormat = 'rules' | 'iss' | 'signs' | 'map';
export type Format = DocumentFormat | 'json' | 'opensudoku' | 'text';

const HEAD_BYTES = 16_384;
/** A longer file is a collection, and no one puzzle with a map. */
const MOST_LINES_WITH_MAP = 400;

/** The clean lines of the head, without one that it cuts short. */
export function linesOf(head: Uint8Array): string[] {
  const lines = new TextDecoder().decode(head.subarray(0, HEAD_BYTES)).split(/\r\n?|\n/);
  return (head.length > HEAD_BYTES && lines.length > 1 ? lines.slice(0, -1) : lines).map(cleanLine);
}

/**
 * Any grid may have rules under it, but a program that pipes in a line waits for its answer. So the head ends at a
 * pause after a code, and at a long pause after a puzzle on one line.
 */
export function isRecognisable(head: Uint8Array, pauses: number): boolean {
  if (head.length >= HEAD_BYTES) return true;
  if (pauses === 0 || (head.at(-1) !== LINE_FEED && head.at(-1) !== RETURN)) return false;
  const line = linesOf(head).findLast((text) => text.trim() !== '') ?? '';
  if (findCode(line) || /^\{.*\}$|^\[\[.*\]\]$/.test(line)) return true;
  return pauses > 1 && findPuzzle(line, undefined) !== undefined;
}

/** A Samurai's rows cross two grids, three, and one. */
const SAMURAI_ROWS = '18 18 18 18 18 18 21 21 21 9 9 9 21 21 21 18 18 18 18 18 18';

/** The side of a grid that is over the limit. Its rows could otherwise pass for many damaged puzzles. */
function oversize(lines: readonly string[]): number | undefined {
  const rows = lines.filter((text) => /^[\d\s,;.|]{130}/.test(text)).slice(0, 5);
  const cells = rows.map((text) => text.match(/\d+|\./g) ?? []);
  const size = cells[0]?.length;
  const largest = (row: string[]): number => Math.max(...row.map((cell) => Number(cell) || 0));
  const areRows = cells.every((row) => row.length === size && largest(row) <= size);
  return size > MAX_SIZE && areRows && countOf(cells, (row) => largest(row) > 2 * Math.sqrt(size)) >= 3
    ? size
    : undefined;
}

/** Why an input that is none of ours cannot be read, if it can be named. */
function foreignFormat(lines: readonly string[]): string | undefined {
  const has = (sign: RegExp): boolean => lines.some((text) => sign.test(text));
  if (has(/^p cnf /)) return 'this is a DIMACS formula, not a puzzle: use sat';
  if (has(/^SAVEFILE:\d+:Simon Tatham/))
    return "this is a save of Simon Tatham's puzzles: give its game ID (Game, Specific)";
  if (has(/^\s*<(?:!DOCTYPE )?ksudoku/i)) return 'this is a KSudoku save, which is not read: give its grid as text';
  if (has(/^\s*<(?:!DOCTYPE )?html/i)) return 'this is a web page, which is not read: copy the grid out of it as text';
  if (has(/^\{\\rtf/)) return 'this is a rich-text file: save it as plain text';
  if (countOf(lines, (text) => /^\s*(?:[a-z]\w*\(\s*\d+\s*,\s*\d+\s*,\s*\d+\s*\)\s*\.\s*)+$/.test(text)) >= 2) {
    return 'this is a list of facts, which does not say which number is the row and which the column: write "r1c2 = 9" for each';
  }
  const widths = lines.filter((text) => /^[\d.\s|]{9,90}$/.test(text)).map((text) => text.replace(/[\s|]/g, '').length);
  if (widths.filter(Boolean).join(' ').includes(SAMURAI_ROWS)) return SAMURAI;
  const size = oversize(lines);
  return size ? `this grid is ${size}×${size}, over the limit of ${MAX_SIZE}×${MAX_SIZE}` : undefined;
}

const JSON_START = /^(?:\{\s*["}]|\[\s*(?:[[{"\]\d]|-1|null))/;
/** One row in brackets is a line of a grid, as much as one without. */
const BRACKETED_ROW = /^(?:\[[^[\]{}"\n]*\]|\[(?: *"[^"]{0,2}",?)+ *\]),? *\n/;
const XML_START = /^<(?:\?xml|!DOCTYPE|!--|opensudoku|game\b)/i;
/** ".Cage~3~R1C1", ".AntiKnight" */
export const ISS_ITEM = /^ *(?:(?:\.[A-Za-z]*)+~|\.(?:Anti|Strict|Global|Disjoint|Dutch|NoBoxes|Windoku|Doppel|Chaos))/;
/** A long killer that goes on in the next line. */
const CUT_KILLER = /^ *3x3:(?:d?:)?k:(?:\d+:){0,79}\d*$/;

/** From the first line that is neither a comment nor a title. */
function bodyOf(lines: readonly string[]): string {
  const isTitle = (text: string): boolean =>
    /^\s*[\p{L}\d(*]/u.test(text) && !/[[{]\s*$/.test(text) && kindOf(text, undefined) === 'title';
  const isAbove = (text: string): boolean =>
    text.trim() === '' || isComment(text) || (isTitle(text) && !findPuzzle(text, undefined) && !findCode(text));
  const first = lines.findIndex((text) => !isAbove(text));
  return lines.slice(first).join('\n').trimStart();
}

/** Whether a line that could be a title says what the first grid, as the usual readers take it, does not fit. */
function statesOtherBoard(lines: readonly string[]): boolean {
  const stated = lines.filter((text) => mayDescribeGrid(text) && statesUnusualBoard(text));
  if (stated.length === 0) return false;
  const [first] = readLines(lines.slice(0, MOST_LINES_WITH_MAP), {}).filter(isSingleReading);
  const sideIn = (text: string): number =>
    (text.match(/\d+/g) ?? []).slice(0, 2).reduce((side, number) => side * Number(number), 1);
  return first?.kind !== 'puzzle' || sideIn(stated[0]) !== first.puzzle.layout.rows;
}

/** If the input is of another genre than Sudoku: the name that `--as` or its first line gives, if either does. */
export function genreIn(lines: readonly string[], as: string | undefined): { readonly name?: string } | undefined {
  if (as !== undefined) return GENRE_NAMES.has(as) ? { name: as } : undefined;
  const name = genreOfHeading(lines.find((text) => /\w/.test(text)) ?? '');
  return name !== undefined || isGenreFile(lines) ? { name } : undefined;
}

/** The lines from the first grid on, if that could be of another genre. */
export function doubtfulGridIn(lines: readonly string[]): readonly string[] | undefined {
  // Unicode's classes take a millisecond to compile, so a row of digits is kept from them.
  const isWords = (text: string): boolean => /[^ -@|]/.test(text) && /\p{L}\p{Ll}{2}.*\W|\p{Lu}\p{Ll}{2}/u.test(text);
  const first = lines.findIndex((text) => !isComment(text) && /\w|[-.*]{2}/.test(text) && !isWords(text));
  // A typed line above the grid, such as "latin 3", has said what it is.
  const isDoubtful = first >= 0 && mayBeginGenreGrid(lines[first]) && !lines.slice(0, first).some(isRuleLine);
  return isDoubtful ? lines.slice(first) : undefined;
}

/** Throws an `InputError` for an input that is known and cannot be read. */
export function recognise(lines: readonly string[], as: string | undefined): Format {
  if (as === 'rules' || as === 'json' || as === 'opensudoku' || as === 'text') return as;
  if (lines.some(isLegend)) return 'text';
  const body = bodyOf(lines);
  const isJson = JSON_START.test(body) && !BRACKETED_ROW.test(body);
  const isIss = lines.some((text) => ISS_ITEM.test(text) || CUT_KILLER.test(text));
  if (as === 'iss') return isIss || !findCode(body.split('\n', 1)[0]) ? 'iss' : 'text';
  if (as !== undefined && !TEXT_FORMATS.includes(as)) return as === 'fpuzzles' && isJson ? 'json' : 'text';
  const foreign = foreignFormat(lines);
  if (foreign) throw new InputError(foreign, { code: 'wrong-kind' });
  if (as === undefined && XML_START.test(body)) return 'opensudoku';
  if (isIss) return 'iss';
  if (lines.some(hasDrawnSigns)) return 'signs';
  const hasRules = lines.some((text) => /[a-z]/i.test(text) && isRuleLine(text)) || statesOtherBoard(lines);
  if (hasRules && !lines.some((text) => /^\s*"?\w+"\s*:/.test(text))) return mayHaveMap(lines) ? 'map' : 'rules';
  if (as === undefined && isJson) return 'json';
  return mayHaveMap(lines) ? 'map' : 'text';
}

const mayHaveMap = (lines: readonly string[]): boolean => lines.length <= MOST_LINES_WITH_MAP && hasLetterMap(lines);
