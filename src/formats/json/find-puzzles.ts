// Finds the puzzles in a JSON value. It recurses on nesting, which the splitter has bounded.
import { MAX_SIZE } from '../../puzzle/layout.js';
import { readCells } from '../cells/read-cells.js';
import { isCell, isGridCount, MIN_SIZE } from '../cells/spelling.js';
import { isSolutionName, puzzleNamesFirst } from '../field-names.js';
import { MEBIBYTE, MOST_LINE_MEBIBYTES } from '../limits.js';
import { invalid, type ReadOptions, type SingleReading, withWarning } from '../reading.js';
import { cleanLine } from '../text/clean-line.js';
import { readLines } from '../text/read-grid.js';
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

type Readings = Iterable<SingleReading>;

/** More short strings than this are no rows of grids, and are read one by one. */
const MOST_SHORT_TEXTS = 10_000;

const RULE_KEYS = /^(?:cages|regions|thermos|thermometers|arrows|constraints|dots)$/i;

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

function readStrings(lines: readonly string[], { line, options, isExpected }: Place): SingleReading[] {
  const readings = readLines(lines, options).map((reading) => ({ ...reading, line }));
  const couldBeOtherData = !isExpected && lines.join('').length <= MAX_SIZE;
  return readings.filter(({ kind }) => kind === 'puzzle' || !couldBeOtherData);
}

/** Passes the readings on, and returns whether there were any. */
function* any(readings: Readings): Generator<SingleReading, boolean> {
  let isFound = false;
  for (const reading of readings) {
    isFound = true;
    yield reading;
  }
  return isFound;
}

/** Where one item of a list is a puzzle, all should be. */
function* inItems(items: readonly unknown[], place: Place): Generator<SingleReading> {
  const lines = place.key === undefined ? undefined : place.json.itemLines.get(place.key);
  const lineOf = (index: number): number => (lines?.length === items.length ? lines[index] : place.line);
  const missing = (index: number): SingleReading =>
    invalid(lineOf(index), `item ${index + 1} of the list holds no puzzle`);
  // The items before this one have their results.
  let answered = 0;
  for (const [index, item] of items.entries()) {
    for (const reading of inValue(item, { ...place, line: lineOf(index), key: undefined, isExpected: answered > 0 })) {
      while (answered < index) yield missing(answered++);
      answered = index + 1;
      yield reading;
    }
  }
  while (answered > 0 && answered < items.length) yield missing(answered++);
}

function inList(items: readonly unknown[], place: Place): Readings {
  if (items.length === 0) return [];
  if (isFlat(items)) {
    const isMeant = place.isExpected || (items.length > MAX_SIZE && items.every((cell) => isCell(cellText(cell))));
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

/** A key that names a puzzle wins, even if its value is damaged; then any other key; then the solution. */
function* inFields(fields: Record<string, unknown>, place: Place): Generator<SingleReading> {
  const keys = Object.keys(fields);
  const under = (key: string, isExpected: boolean): Readings =>
    inValue(fields[key], { ...place, key: place.key === undefined ? undefined : key, isExpected });
  const named = puzzleNamesFirst(keys);
  for (const key of named) if (yield* any(under(key, true))) return;
  let isFound = false;
  for (const key of keys.filter((key) => !/solution|answer|solved/i.test(key) && !RULE_KEYS.test(key))) {
    if (!named.includes(key) && (yield* any(under(key, false)))) isFound = true;
  }
  if (isFound || named.length > 0) return;
  for (const key of keys.filter(isSolutionName)) if (yield* any(under(key, true))) return;
}

function* inValue(value: unknown, place: Place): Generator<SingleReading> {
  if (typeof value === 'string') {
    const couldBePuzzle = value.length >= MIN_SIZE ** 2 && value.length <= MOST_LINE_MEBIBYTES * MEBIBYTE;
    if (couldBePuzzle) yield* readStrings(value.split(/\r\n?|\n/), place);
  } else if (Array.isArray(value)) yield* inList(value, place);
  else if (typeof value === 'object' && value !== null) {
    const rules = Object.keys(value).find((key) => RULE_KEYS.test(key));
    const warning = rules && `the key "${rules}" is not read: only the grid is`;
    for (const reading of inFields(value as Record<string, unknown>, place)) yield withWarning(reading, warning);
  }
}

/** A top-level value gives one result at least. */
export function* puzzlesIn(value: unknown, json: JsonText, options: ReadOptions): Generator<SingleReading> {
  const isFound = yield* any(inValue(value, { line: json.line, key: '', isExpected: true, json, options }));
  if (!isFound) yield invalid(json.line, 'this JSON value holds no puzzle');
}
