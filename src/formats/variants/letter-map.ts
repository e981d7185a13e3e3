// Cages or regions as a map with a letter for each cell. Cages have a list of clues: "a=3 b=7", or "A 8x" a line.

import { HIGHEST_RULE_DIGIT } from '../../puzzle/digit-set.js';
import { type Cell, cellName, squareOf } from '../../puzzle/layout.js';
import { InputError } from '../../support/input-error.js';
import { isConnected, jigsawRegions } from '../text/beside.js';
import { areasOf } from './assemble.js';
import type { Rewriting } from './rewriting.js';

const SMALLEST_SIZE = 3;
const CLUE = /([a-z]\w?)\s*[=:\s]\s*(?:([-+x×*/÷]) ?(\d+)|(\d+) ?([-+×*/÷]|x(?!\s*[=:]|\s+\d))?)[\s,;.]*/giy;

interface Clue {
  readonly label: string;
  readonly number: string;
  readonly sign: string;
  readonly index: number;
}

interface LetterMap {
  /** The index of each row's line. */
  readonly indices: readonly number[];
  readonly labels: readonly string[];
  /** What shares each line with the map: a row of the givens, or nothing. */
  readonly rests: readonly string[];
}

function cluesIn(text: string, index: number): Clue[] {
  const list = text.replace(/^\s*(?:[-*.] )?/, '');
  const matches = [...list.matchAll(CLUE)];
  if (matches.reduce((length, [match]) => length + match.length, 0) < list.length) return [];
  return matches.map(([, label, before, first, second, after]) => ({
    label,
    number: first ?? second,
    sign: before ?? after ?? '',
    index,
  }));
}

/** The ways to find a row of a map in a line: all of it, or either half. Each comes with the rest of the line. */
function rowsIn(text: string): [row: string[], rest: string][] {
  const words = text.match(/[^\s,;|]+/g) ?? [];
  const cellsOf = (some: string[]): string[] => (some.length === 1 ? [...some[0]] : some);
  const left = words.slice(0, words.length / 2);
  const right = words.slice(words.length / 2);
  const isHalved = cellsOf(left).length === cellsOf(right).length;
  return [
    [cellsOf(words), ''],
    [isHalved ? cellsOf(right) : [], left.join(' ')],
    [isHalved ? cellsOf(left) : [], right.join(' ')],
  ];
}

/** The first square of labels that `accepts`. */
function findMap(lines: readonly string[], accepts: (labels: string[]) => boolean): LetterMap | undefined {
  const ways = lines.map(rowsIn);
  for (const start of lines.keys()) {
    for (const [way, [{ length: size }]] of ways[start].entries()) {
      if (size < SMALLEST_SIZE || size > HIGHEST_RULE_DIGIT) continue;
      const rows = ways.slice(start, start + size).map((line) => line[way]);
      const isSquare = rows.length === size && rows.every(([row]) => row.length === size);
      const labels = isSquare ? rows.flatMap(([row]) => row) : [''];
      if (!labels.every((label) => /^\w\w?$/.test(label)) || !accepts(labels)) continue;
      return { indices: rows.map((_, row) => start + row), labels, rests: rows.map(([, rest]) => rest) };
    }
  }
  return undefined;
}

function findCages(lines: readonly string[]): { map: LetterMap; clues: Clue[] } | undefined {
  const clues = lines.flatMap(cluesIn);
  const named = new Set(clues.map(({ label }) => label.toLowerCase()));
  const accepts = (labels: string[]): boolean =>
    labels.filter((label) => named.has(label.toLowerCase())).length > labels.length / 2;
  const map = named.size >= 2 ? findMap(lines, accepts) : undefined;
  return map && { map, clues: clues.filter(({ index }) => !map.indices.includes(index)) };
}

const findRegions = (lines: readonly string[]): LetterMap | undefined =>
  findMap(lines, (labels) => jigsawRegions(labels) !== undefined);

export const hasLetterMap = (lines: readonly string[]): boolean =>
  findCages(lines) !== undefined || findRegions(lines) !== undefined;

function rewriteCages(map: LetterMap, clues: readonly Clue[], rewriting: Rewriting): void {
  const size = map.indices.length;
  const names = (cells: readonly Cell[]): string => cells.map((cell) => cellName(cell, squareOf(size))).join(' ');
  const indexOf = (cell: Cell): number => map.indices[Math.floor(cell / size)];
  const unused = new Set(clues);
  for (const { index } of clues) rewriting.replace(index, []);
  for (const cells of areasOf(map.labels)) {
    const label = map.labels[cells[0]];
    const place = { line: indexOf(cells[0]) + 1 };
    // A digit in the map is a given.
    if (/^[1-9]\d?$/.test(label)) {
      rewriting.add(indexOf(cells[0]), `digits ${label} ${names(cells)}`);
      continue;
    }
    const [clue, second] = clues.filter((one) => one.label === label);
    if (!clue) throw new InputError(`the cage "${label}" has no clue`, place);
    if (second) throw new InputError(`the cage "${label}" has a second clue`, { line: second.index + 1 });
    if (!isConnected(cells, size))
      throw new InputError(`the cage "${label}" is in pieces; give each its own letter`, place);
    rewriting.add(clue.index, `cage ${clue.number}${clue.sign} ${names(cells)}`);
    unused.delete(clue);
  }
  for (const { label, index } of unused) throw new InputError(`the map has no cage "${label}"`, { line: index + 1 });
  const isKenKen = clues.some(({ sign }) => sign !== '') && !rewriting.mentions(/killer|sudoku/i);
  rewriting.add(map.indices[0], `${isKenKen ? 'kenken' : 'sudoku'} ${size}`);
}

/** Rewrites the map as `cage` or `regions` lines. */
export function rewriteLetterMap(lines: readonly string[], rewriting: Rewriting): void {
  const cages = findCages(lines);
  const map = cages?.map ?? findRegions(lines);
  if (!map) return;
  for (const [row, index] of map.indices.entries()) rewriting.replace(index, [map.rests[row]]);
  if (cages) {
    rewriteCages(map, cages.clues, rewriting);
    return;
  }
  const size = map.indices.length;
  const letters = [...new Set(map.labels)];
  const regions = map.labels.map((label) => letters.indexOf(label).toString(36)).join('');
  rewriting.add(map.indices[0], `regions ${regions}`);
  rewriting.add(map.indices[0], `size ${size}`);
}
