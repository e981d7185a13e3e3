// The f-puzzles keys that hold a list of rules, each with the reader of one item.
import { cellAt, type Offset, ray } from '../../../puzzle/geometry.js';
import type { Cell } from '../../../puzzle/layout.js';
import type { Rule } from '../../../puzzle/rule.js';
import { quoted } from '../../plain-text.js';
import { checkedRule, refuse, wholeNumber } from '../assemble.js';
import { type Item, isNote, listOf } from './item.js';

type ItemReader = (item: Item, regions: readonly (readonly Cell[])[]) => Rule[];

const onCell =
  (kind: string): ItemReader =>
  (item) => [checkedRule(kind, [item.cell], item.layout)];
const onCells =
  (kind: string): ItemReader =>
  (item) =>
    item.cells().length > 0 ? [checkedRule(kind, item.cells(), item.layout)] : [];
const dot =
  (kind: string): ItemReader =>
  (item) => [checkedRule(kind, item.cells(), item.layout, { value: item.value })];
const onLines =
  (kind: string): ItemReader =>
  (item) =>
    item.lines.map((cells) => checkedRule(kind, cells, item.layout));

const DIAGONALS = new Map<unknown, Offset>([
  ['UL', [-1, -1]],
  ['UR', [-1, 1]],
  ['DL', [1, -1]],
  ['DR', [1, 1]],
]);

function diagonalStep(item: Item): Offset {
  const direction = item.required('direction');
  return DIAGONALS.get(direction) ?? refuse(`${quoted(direction)} is not a direction`);
}

function inwardStep({ place, layout }: Item): Offset {
  const [rows, columns] = place.map((index) => (index < 0 ? 1 : index >= layout.rows ? -1 : 0));
  return Math.abs(rows) + Math.abs(columns) === 1 ? [rows, columns] : refuse('the clue faces no row or column');
}

function outside(kind: string, stepOf: (item: Item) => Offset = inwardStep): ItemReader {
  return (item) => {
    if (isNote(item.fields.value)) return [];
    const { value, layout } = item;
    if (value === undefined) return [];
    const [row, column] = item.place;
    const step = stepOf(item);
    return [checkedRule(kind, ray(cellAt(row + step[0], column + step[1], layout), step, layout), layout, { value })];
  };
}

function killerCage(item: Item): Rule[] {
  const text = typeof item.fields.value === 'object' ? '' : String(item.fields.value).trim();
  const value = /^\d+$/.test(text) ? wholeNumber(text) : 0;
  return item.cells().length > 0 ? [checkedRule('cage', item.cells(), item.layout, { value })] : [];
}

function xv(item: Item): Rule[] {
  const { value } = item.fields;
  if (!value) return [];
  const isKnown = typeof value === 'string' && /^[xv]$/i.test(value);
  return [
    checkedRule(
      isKnown ? value.toLowerCase() : refuse(`${quoted(value)} is neither X nor V`),
      item.cells(),
      item.layout,
    ),
  ];
}

function quadruple(item: Item): Rule[] {
  const values = listOf(item.fields.values ?? [], 'values').map(wholeNumber);
  return values.length > 0 ? [checkedRule('quad', item.cells(), item.layout, { values })] : [];
}

function clone(item: Item): Rule[] {
  const cells = item.cells();
  const copies = item.cells('cloneCells');
  if (cells.length !== copies.length) refuse('"cells" and "cloneCells" differ in length');
  return cells.map((cell, index) => checkedRule('equal', [cell, copies[index]], item.layout));
}

function arrow(item: Item): Rule[] {
  const bulb = item.cells();
  const shafts = item.lines.map((line) => line.slice(1)).filter((shaft) => shaft.length > 0);
  return shafts.map((shaft) => checkedRule('arrow', [...bulb, ...shaft], item.layout, { value: bulb.length }));
}

export const KEYS: Readonly<Record<string, ItemReader>> = {
  killercage: killerCage,
  extraregion: onCells('distinct'),
  odd: onCell('odd'),
  even: onCell('even'),
  difference: dot('white'),
  ratio: dot('black'),
  xv,
  quadruple,
  clone,
  arrow,
  littlekillersum: outside('little-killer', diagonalStep),
  sandwichsum: outside('sandwich'),
  xsum: outside('x-sum'),
  skyscraper: outside('skyscraper'),
  rowindexer: onCells('row-indexer'),
  columnindexer: onCells('column-indexer'),
  boxindexer: onCells('box-indexer'),
  thermometer: onLines('thermo'),
  slowthermometer: onLines('slow-thermo'),
  palindrome: onLines('palindrome'),
  betweenline: onLines('between'),
  renban: onLines('renban'),
  whispers: (item) => item.lines.map((cells) => checkedRule('whisper', cells, item.layout, { value: item.value })),
  regionsumline: (item, groups) => item.lines.map((cells) => checkedRule('region-sum', cells, item.layout, { groups })),
  entropicline: onLines('entropic'),
  modularline: onLines('modular'),
  nabner: onLines('nabner'),
  doublearrow: onLines('double-arrow'),
  zipperline: onLines('zipper'),
  lockout: onLines('lockout'),
};
