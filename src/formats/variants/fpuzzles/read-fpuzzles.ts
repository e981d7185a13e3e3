import {
  boxLayout,
  type Cell,
  cellName,
  columnOf,
  defaultBox,
  type Layout,
  regionLayout,
  rowOf,
  squareOf,
} from '../../../puzzle/layout.js';
import type { Rule } from '../../../puzzle/rule.js';
import { withEntries, withPencilMarks } from '../../progress.js';
import {
  areasOf,
  assemble,
  checkedRule,
  checkedSize,
  DOTS,
  diagonalRule,
  extremes,
  type Found,
  noOtherXv,
  refuse,
  unmarked,
  wholeNumber,
  within,
} from '../assemble.js';
import { type Fields, fieldsOf, Item, listOf } from './item.js';
import { KEYS } from './keys.js';
import { jsonTextOf } from './payload.js';
import { warningsOf } from './warnings.js';

const FLAGS: Readonly<Record<string, (size: number, groups: readonly Cell[][]) => Rule>> = {
  'diagonal+': (size) => diagonalRule(true, squareOf(size)),
  'diagonal-': (size) => diagonalRule(false, squareOf(size)),
  antiknight: (size) => checkedRule('anti-knight', [], squareOf(size)),
  antiking: (size) => checkedRule('anti-king', [], squareOf(size)),
  disjointgroups: (size, groups) => checkedRule('disjoint-groups', [], squareOf(size), { groups }),
};
const NO_REGION = -1;
const EXTREMES = ['maximum', 'minimum'] as const;
const NEGATIVES: readonly unknown[] = ['ratio', 'xv', 'difference'];
const RULE_KEYS = [...Object.keys(KEYS), ...Object.keys(FLAGS), ...EXTREMES, 'nonconsecutive', 'negative'];

function parse(text: string): Fields {
  try {
    return fieldsOf(JSON.parse(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return refuse('the f-puzzles data is not valid JSON');
  }
}

function cellsOf(json: Fields, size: number): Fields[] {
  const rows = listOf(json.grid, 'grid').map((row) => listOf(row, 'grid'));
  if (rows.length !== size || rows.some((row) => row.length !== size))
    refuse(`"grid" is not ${size} rows of ${size} cells`);
  return rows.flat().map((cell) => within('grid', () => fieldsOf(cell ?? {})));
}

function cluesOf({ value, given, givenPencilMarks }: Fields, cell: Cell, size: number): Rule[] {
  const lists = [given && value ? [value] : [], listOf(givenPencilMarks ?? [], 'givenPencilMarks')];
  return lists
    .filter((list) => list.length > 0)
    .map((list) => checkedRule('digits', [cell], squareOf(size), { values: list.map(wholeNumber) }));
}

function regionsIn(cells: readonly Fields[], size: number): { layout: Layout; regions: Cell[][] } {
  const box = defaultBox(size);
  const usual = (cell: Cell): number =>
    Math.floor(rowOf(cell, squareOf(size)) / box.rows) * box.rows +
    Math.floor(columnOf(cell, squareOf(size)) / box.columns);
  const labels = cells.map(({ region }, cell) =>
    region === undefined ? usual(cell) : within('region', () => wholeNumber(region ?? NO_REGION)),
  );
  const regions = areasOf(labels).filter(([first]) => labels[first] > NO_REGION);
  const isUsual = labels.every((label, cell) => label === usual(cell));
  return {
    regions,
    layout: isUsual
      ? boxLayout(box)
      : regionLayout(
          size,
          regions.filter(({ length }) => length === size),
        ),
  };
}

/** Reads each item under `key`, naming it in any refusal. */
function eachItem<Value>(json: Fields, key: string, size: number, read: (item: Item) => Value[]): Value[] {
  return listOf(json[key] || [], key).flatMap((item, index) =>
    within(`${key} ${index + 1}`, () => read(new Item(fieldsOf(item), squareOf(size)))),
  );
}

function negativesOf(json: Fields, negative: readonly unknown[], rules: readonly Rule[], size: number): Rule[] {
  const used = (kind: string): number[] => [
    ...new Set(rules.filter((rule) => rule.kind === kind).map(({ value = 0 }) => value)),
  ];
  const differences = [...(json.nonconsecutive ? [1] : []), ...(negative.includes('difference') ? used('white') : [])];
  const ratios = used('black').length > 0 ? used('black') : [2];
  return [
    ...(differences.length > 0
      ? [unmarked('no-difference', [...new Set(differences)], rules, DOTS, squareOf(size))]
      : []),
    ...(negative.includes('ratio') ? [unmarked('no-ratio', ratios, rules, DOTS, squareOf(size))] : []),
    ...(negative.includes('xv') ? noOtherXv(rules, squareOf(size)) : []),
  ];
}

/** A link, a bare payload, or the JSON itself. */
export function readFpuzzles(text: string): Found {
  const json = parse(jsonTextOf(text.trim()));
  const size = within('size', () => checkedSize(wholeNumber(json.size)));
  const cells = cellsOf(json, size);
  const { layout, regions } = regionsIn(cells, size);
  const misfits = regions.filter(({ length }) => length !== size);
  const rules = [
    ...cells.flatMap((fields, cell) => within(cellName(cell, squareOf(size)), () => cluesOf(fields, cell, size))),
    ...misfits.map((region) => checkedRule('distinct', region, squareOf(size))),
    ...Object.keys(FLAGS).flatMap((key) => (json[key] ? [FLAGS[key](size, regions)] : [])),
    ...EXTREMES.flatMap((key) =>
      extremes(
        key,
        eachItem(json, key, size, (item) => [item.cell]),
        squareOf(size),
      ),
    ),
    ...Object.keys(KEYS).flatMap((key) => eachItem(json, key, size, (item) => KEYS[key](item, regions))),
  ];
  if (misfits.length > 0 && rules.some(({ kind }) => kind === 'box-indexer')) {
    refuse(`box indexers need regions of ${size} cells`);
  }
  const negative = listOf(json.negative || [], 'negative');
  const title = typeof json.title === 'string' ? json.title : undefined;
  const puzzle = assemble(layout, [...rules, ...negativesOf(json, negative, rules, size)], title);
  const entries = cells.map(({ value }) => Number(value));
  const marks = cells.map(({ centerPencilMarks: marks }) => (Array.isArray(marks) ? marks.map(Number) : []));
  return {
    puzzle: withPencilMarks(withEntries(puzzle, entries), marks),
    warnings: [
      ...misfits.map(
        (region) => `the region at ${cellName(region[0], squareOf(size))} has ${region.length} cells, not ${size}`,
      ),
      ...warningsOf(
        json,
        RULE_KEYS,
        negative.filter((name) => !NEGATIVES.includes(name)),
      ),
    ],
  };
}
