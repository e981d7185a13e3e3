// Finds the puzzles in a JSON value. It recurses on nesting, which the splitter has bounded.
import { MAX_SIZE } from '../../puzzle/layout.js';
import { readCells } from '../cells/read-cells.js';
import { isCell, isGridCount, MIN_SIZE } from '../cells/spelling.js';
import { MEBIBYTE, MOST_LINE_MEBIBYTES } from '../limits.js';
import { quoted } from '../plain-text.js';
import { invalid, type Part, type ReadOptions, type SingleReading } from '../reading.js';
import { cleanLine } from '../text/clean-line.js';
import { readLines } from '../text/line-reader.js';
import type { Fields } from '../variants/fpuzzles/item.js';
import { isDecorationName, isRuleName, isSolutionName, puzzleNamesFirst } from '../words/fields.js';
import { boxIn, hasCages, judgeKeys, withFindings, withRuleKeys } from './fields.js';
import type { JsonText } from './splitter.js';

interface Place {
  readonly line: number;
  /** The key of the value, or undefined inside a list. */
  readonly key?: string;
  /** Whether a puzzle belongs here. Elsewhere, what cannot be read is taken for other data. */
  readonly isExpected: boolean;
  readonly json: JsonText;
  readonly options: ReadOptions;
}

type Parts = Iterable<Part>;

/** More short strings than this are no rows of grids, and are read one by one. */
const MOST_SHORT_TEXTS = 10_000;

const isScalar = (value: unknown): boolean =>
  value === null || typeof value === 'number' || (typeof value === 'string' && value.length <= 2);
const isFlat = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isScalar);
/** A cell of a row may be a list of pencil marks. */
const isRow = (value: unknown): value is unknown[] =>
  Array.isArray(value) &&
  (isFlat(value) || (value.some(isScalar) && value.every((cell) => isScalar(cell) || isFlat(cell))));
const cellText = (value: unknown): string =>
  Array.isArray(value) ? value.join('') : cleanLine(String(value ?? '')).trim();

function readFlat(cells: readonly unknown[], { line, options }: Place): SingleReading {
  if (cells.length > MAX_SIZE ** 2)
    return invalid(line, `${cells.length} cells are over the limit of ${MAX_SIZE}×${MAX_SIZE}`);
  return readCells({ cells: cells.map(cellText) }, line, options);
}

function readRows(rows: readonly unknown[][], place: Place): SingleReading {
  const odd = rows.findIndex((row) => row.length !== rows.length);
  if (odd < 0) return readFlat(rows.flat(), place);
  return invalid(place.line, `row ${odd + 1} has ${rows[odd].length} cells, but the grid has ${rows.length} rows`);
}

/** Lists of cells are the rows of one grid, unless they are too long for rows or each is a small puzzle. */
function isOneGrid(rows: readonly unknown[][], place: Place): boolean {
  const width = rows[0].length;
  if (width > MAX_SIZE || rows.length > 2 * MAX_SIZE) return false;
  return rows.length === width || !isGridCount(width) || rows.some((row) => readFlat(row, place).kind === 'invalid');
}

/** Text that holds no puzzle is other data, and is judged by its key. */
function readStrings(lines: readonly string[], { line, options, isExpected }: Place): Part[] {
  const parts = readLines(lines, options).map((part) => ('line' in part ? { ...part, line } : part));
  const couldBeOtherData = !isExpected && lines.join('').length <= MAX_SIZE;
  const isMeant = ({ kind }: Part): boolean =>
    kind === 'puzzle' || (kind === 'code' && isExpected) || (kind !== 'text' && !couldBeOtherData);
  return parts.some(isMeant) ? parts : [];
}

/** Where one item of a list is a puzzle, all should be. */
function* inItems(items: readonly unknown[], place: Place): Generator<Part> {
  const lines = place.key === undefined ? undefined : place.json.itemLines.get(place.key);
  const lineOf = (index: number): number => (lines?.length === items.length ? lines[index] : place.line);
  const missing = (index: number): SingleReading =>
    invalid(lineOf(index), `item ${index + 1} of the list holds no puzzle`);
  // The items before this one have their results.
  let answered = 0;
  for (const [index, item] of items.entries()) {
    for (const part of inValue(item, { ...place, line: lineOf(index), key: undefined, isExpected: answered > 0 })) {
      while (answered < index) yield missing(answered++);
      answered = index + 1;
      yield part;
    }
  }
  while (answered > 0 && answered < items.length) yield missing(answered++);
}

function inList(items: readonly unknown[], place: Place): Parts {
  if (items.length === 0) return [];
  if (isFlat(items)) {
    const isLong = items.length > MAX_SIZE || (place.json.isProgram && isGridCount(items.length));
    const isMeant = place.isExpected || (isLong && items.every((cell) => isCell(cellText(cell))));
    return isMeant ? [readFlat(items, place)] : [];
  }
  if (items.every(isRow) && isOneGrid(items, place)) {
    return place.isExpected || Math.min(items.length, items[0].length) >= MIN_SIZE ? [readRows(items, place)] : [];
  }
  if (items.every(isFlat) && isGridCount(items[0].length)) return items.map((cells) => readFlat(cells, place));
  const isShortText = (item: unknown): item is string => typeof item === 'string' && item.length <= MAX_SIZE;
  return items.length <= MOST_SHORT_TEXTS && items.every(isShortText)
    ? readStrings(items, place)
    : inItems(items, place);
}

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isFpuzzles = ({ size, grid }: Fields): boolean =>
  size !== undefined && Array.isArray(grid) && Array.isArray(grid[0]) && isObject(grid[0][0]);
const isGnomeSave = ({ cells }: Fields): boolean =>
  Array.isArray(cells) && isObject(cells[0]) && 'earmarks' in cells[0];

/** The parts, if there are any. Only the first is read to find that out. */
function unlessEmpty(parts: Parts): Parts | undefined {
  const rest = parts[Symbol.iterator]();
  const first = rest.next();
  function* all(): Generator<Part> {
    for (let next = first; !next.done; next = rest.next()) yield next.value;
  }
  return first.done ? undefined : all();
}

/** The keys that hold puzzles: one that names a puzzle, even if its value is damaged, or else any that has one. */
function puzzleKeys(fields: Fields, under: (key: string, isExpected: boolean) => Parts): Map<string, Parts> {
  const keys = Object.keys(fields);
  const named = puzzleNamesFirst(keys);
  const found = new Map<string, Parts>();
  for (const key of named) {
    const parts = unlessEmpty(under(key, true));
    if (parts) return found.set(key, parts);
  }
  for (const key of keys) {
    const isOther = !/solution|answer|solved/i.test(key) && !named.includes(key);
    const parts = isOther && (!isRuleName(key) || isObject(fields[key])) && unlessEmpty(under(key, false));
    if (parts) found.set(key, parts);
  }
  return found;
}

/** Our own output has only a solution. Beside any key that may state a puzzle, a solution is no answer. */
function* inSolution(fields: Fields, place: Place): Generator<Part> {
  const keys = Object.keys(fields);
  const solution = keys.find(isSolutionName);
  if (solution === undefined || puzzleNamesFirst(keys).length > 0) return;
  const isSlight = (key: string): boolean =>
    !isRuleName(key) && /^[\w .-]{0,15}$/.test(JSON.stringify(fields[key]).replaceAll('"', ''));
  const unread = keys.find((key) => !isDecorationName(key) && !isSlight(key));
  if (unread === undefined) yield* inValue(fields[solution], { ...place, key: undefined, isExpected: true });
  else yield invalid(place.line, `the key ${quoted(unread)} is not read, so the stored solution is no answer to it`);
}

function* inFields(fields: Fields, outer: Place): Generator<Part> {
  const { line, json } = outer;
  if (isFpuzzles(fields) || outer.options.as === 'fpuzzles') {
    yield { kind: 'code', format: 'fpuzzles', line, pieces: [JSON.stringify(fields)] };
    return;
  }
  if (isGnomeSave(fields)) {
    yield invalid(line, 'this is a save of GNOME Sudoku, which is not read: give its grid as text');
    return;
  }
  const options = { ...outer.options, box: outer.options.box ?? boxIn(fields) };
  const place = { ...outer, options };
  const under = (key: string, isExpected: boolean): Parts =>
    inValue(fields[key], { ...place, key: place.key === undefined ? undefined : key, isExpected });
  const holders = puzzleKeys(fields, under);
  const findings = judgeKeys(
    fields,
    Object.keys(fields).filter((key) => !holders.has(key)),
    json.isProgram,
  );
  if (holders.size === 0 && hasCages(fields))
    yield withFindings(withRuleKeys(fields, undefined, line, options), findings);
  else if (holders.size === 0) yield* inSolution(fields, place);
  for (const parts of holders.values()) {
    for (const part of parts) {
      yield withFindings(part.kind === 'puzzle' ? withRuleKeys(fields, part, part.line, options) : part, findings);
    }
  }
}

function* inValue(value: unknown, place: Place): Generator<Part> {
  if (typeof value === 'string') {
    // Most strings in a data set are just this, and need no search.
    if (/^(?=.*[0.])[\d.]{81}$/.test(value)) {
      yield readCells({ cells: [...value], isCompact: true }, place.line, place.options);
      return;
    }
    const couldBePuzzle = value.length >= MIN_SIZE ** 2 && value.length <= MOST_LINE_MEBIBYTES * MEBIBYTE;
    if (couldBePuzzle) yield* readStrings(value.split(/\r\n?|\n/), place);
  } else if (Array.isArray(value)) yield* inList(value, place);
  else if (isObject(value)) yield* inFields(value, place);
}

/** A top-level value gives one result at least. */
export function* puzzlesIn(value: unknown, json: JsonText, options: ReadOptions): Generator<Part> {
  const parts = unlessEmpty(inValue(value, { line: json.line, key: '', isExpected: true, json, options }));
  yield* parts ?? [invalid(json.line, 'this JSON value holds no puzzle')];
}
