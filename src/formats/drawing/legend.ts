// The comment above a drawn board. It states the board in the typed format, so that the drawing can be read back.
import type { Layout } from '../../puzzle/layout.js';
import { range } from '../../support/collections.js';
import type { Part, Passage } from '../reading.js';

const PREFIX = '# board: ';
const SEPARATOR = '; ';
const LABELS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

export function legendOf({ size, box, houses }: Layout): string {
  const regions = houses.filter(({ kind }) => kind === 'region');
  const labelOf = (cell: number): string => LABELS[regions.findIndex(({ cells }) => cells.includes(cell))];
  const rowOf = (row: number): string =>
    range(size)
      .map((column) => labelOf(row * size + column))
      .join('');
  let statements = [`latin ${size}`];
  if (box) statements = [`size ${size}`, `boxes ${box.rows}x${box.columns}`];
  if (regions.length === size) statements = [`size ${size}`, `regions ${range(size).map(rowOf).join(' ')}`];
  return PREFIX + statements.join(SEPARATOR);
}

export const isLegend = (text: string): boolean => /^# board: (?:size|latin) \d+(?:$|[;x])/.test(text);

export const statementsIn = (legend: string): string[] => legend.slice(PREFIX.length).split(SEPARATOR);

/** Gathers a legend and the drawing under it, which ends at a comment or an empty line. */
export class Drawing implements Passage {
  private readonly lines: string[];

  constructor(
    legend: string,
    private readonly line: number,
  ) {
    this.lines = [legend];
  }

  take(text: string): boolean {
    const isOver = text.trim() === '' || text.startsWith('#') || this.lines.length > 4 * LABELS.length;
    if (!isOver) this.lines.push(text);
    return !isOver;
  }

  parts(): Part[] {
    return [{ kind: 'code', format: 'drawing', line: this.line, pieces: [this.lines.join('\n')] }];
  }
}
