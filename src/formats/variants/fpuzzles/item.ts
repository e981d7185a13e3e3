// Checked access to the JSON of an f-puzzles rule.
import { cellAt } from '../../../puzzle/geometry.js';
import type { Cell, Dimensions } from '../../../puzzle/layout.js';
import { quoted } from '../../plain-text.js';
import { refuse, wholeNumber } from '../assemble.js';

export type Fields = Readonly<Record<string, unknown>>;

export const fieldsOf = (value: unknown): Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? (value as Fields)
    : refuse(`${quoted(value)} is not an object`);

export const listOf = (value: unknown, name: string): unknown[] =>
  Array.isArray(value) ? value : refuse(`"${name}" is not a list`);

/** Setters also write notes such as "?" or "<10" in place of a number, which leave the clue open. */
export const isNote = (value: unknown): boolean => typeof value === 'string' && !/^[\d\s]*$/.test(value);

export class Item {
  constructor(
    readonly fields: Fields,
    readonly layout: Dimensions,
  ) {}

  /** Undefined when it is missing or empty. */
  get value(): number | undefined {
    const { value } = this.fields;
    return value === undefined || value === null || value === '' ? undefined : wholeNumber(value);
  }

  get cell(): Cell {
    return this.cellNamed(this.required('cell'));
  }

  /** The row and column of `cell`, counted from 0, where it may lie in the margin. */
  get place(): [number, number] {
    return this.placeNamed(this.required('cell'));
  }

  get lines(): Cell[][] {
    const lines = listOf(this.fields.lines ?? [], 'lines').map((line) => listOf(line, 'lines'));
    return lines.filter((line) => line.length > 0).map((line) => line.map((name) => this.cellNamed(name)));
  }

  cells(key = 'cells'): Cell[] {
    return listOf(this.fields[key], key).map((name) => this.cellNamed(name));
  }

  required(key: string): unknown {
    return this.fields[key] ?? refuse(`it has no "${key}"`);
  }

  private placeNamed(name: unknown): [number, number] {
    const match = (typeof name === 'string' && /^R(\d+)C(\d+)$/i.exec(name)) || refuse(`${quoted(name)} is not a cell`);
    return [Number(match[1]) - 1, Number(match[2]) - 1];
  }

  private cellNamed(name: unknown): Cell {
    return cellAt(...this.placeNamed(name), this.layout) ?? refuse(`${quoted(name)} is outside the grid`);
  }
}
