import type { Cell } from '../puzzle/layout.js';

export const SYMMETRIES = ['none', 'rotate180', 'rotate90', 'mirror', 'flip', 'diagonal'] as const;
export type Symmetry = (typeof SYMMETRIES)[number];

/** Where each symmetry takes a row and a column. `last` is the index of the last of either. */
const IMAGES: Record<Symmetry, (row: number, column: number, last: number) => [number, number]> = {
  none: (row, column) => [row, column],
  rotate180: (row, column, last) => [last - row, last - column],
  rotate90: (row, column, last) => [column, last - row],
  mirror: (row, column, last) => [row, last - column],
  flip: (row, column, last) => [last - row, column],
  diagonal: (row, column) => [column, row],
};

/** Cells that a symmetry takes to one another, so that they are given or left blank together. */
export type Orbit = readonly Cell[];

export function orbitsOf(symmetry: Symmetry, size: number): Orbit[] {
  const orbits: Orbit[] = [];
  const seen = new Set<Cell>();
  for (let first = 0; first < size * size; first++) {
    const orbit: Cell[] = [];
    for (let cell = first; !seen.has(cell); ) {
      seen.add(cell);
      orbit.push(cell);
      const [row, column] = IMAGES[symmetry](Math.floor(cell / size), cell % size, size - 1);
      cell = row * size + column;
    }
    if (orbit.length > 0) orbits.push(orbit);
  }
  return orbits;
}
