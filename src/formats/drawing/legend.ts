// The comment above a drawn board. It states the board in the typed format, so that the drawing can be read back.

import { gridCells } from '../../puzzle/geometry.js';
import { highestDigit, housesOfKind, type Layout } from '../../puzzle/layout.js';
import { range } from '../../support/collections.js';
import type { Part, Passage } from '../reading.js';
import { NO_HOUSES } from '../words/keywords.js';

const PREFIX = '# board: ';
const SEPARATOR = '; ';
const LABELS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

function regionLabels(layout: Layout): string | undefined {
  const regions = housesOfKind(layout, 'region');
  const labels = gridCells(layout).map((cell) => LABELS[regions.findIndex(({ cells }) => cells.includes(cell))]);
  if (labels.some((label) => label === undefined)) return undefined;
  const { rows, columns } = layout;
  return range(rows)
    .map((row) => labels.slice(row * columns, (row + 1) * columns).join(''))
    .join(' ');
}

export function legendOf(layout: Layout): string {
  const { rows, columns, box, lowestDigit, valueCount } = layout;
  const regions = regionLabels(layout);
  const hasLines = housesOfKind(layout, 'row').length > 0;
  const statements = [
    `${box || regions || !hasLines ? 'size' : 'latin'} ${rows === columns ? rows : `${rows}x${columns}`}`,
  ];
  if (lowestDigit !== 1 || valueCount !== Math.max(rows, columns))
    statements.push(`digits ${lowestDigit}-${highestDigit(layout)}`);
  if (!hasLines) statements.push(NO_HOUSES);
  if (box) statements.push(`boxes ${box.rows}x${box.columns}`);
  if (regions) statements.push(`regions ${regions}`);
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
