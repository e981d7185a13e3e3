// The JSON and CSV forms of a result: its place, the command's own fields, its message, and the work done.
import { csvField, printable } from '../../formats/plain-text.js';
import type { Stats } from '../../solve/types.js';
import { remembering } from '../../support/collections.js';
import type { Place } from './report.js';

const STATS_FIELDS = ['algorithm', 'splits', 'propagations', 'conflicts', 'milliseconds'] as const;

export interface Remarks {
  readonly message?: string;
  readonly stats?: Stats;
}

const rounded = (stats: Stats): Stats => ({ ...stats, milliseconds: Number(stats.milliseconds.toFixed(4)) });

export const statsText = (stats: Stats): string =>
  STATS_FIELDS.map((field) => `${field} ${rounded(stats)[field]}`).join(', ');

const printableSource = remembering(printable);

export function jsonRecord({ source, line }: Place, fields: object, { message, stats }: Remarks): string {
  const remarks = { message: message && printable(message), stats: stats && rounded(stats) };
  return `${JSON.stringify({ source: printableSource(source), line, ...fields, ...remarks })}\n`;
}

export const csvHeader = (fields: readonly string[], hasStats: boolean, last: readonly string[] = []): string =>
  `${['source', 'line', ...fields, 'message', ...(hasStats ? STATS_FIELDS : []), ...last].join(',')}\n`;

export function csvRecord(
  place: Place,
  fields: readonly (string | number)[],
  { message = '', stats }: Remarks,
  hasStats: boolean,
  last: readonly string[] = [],
): string {
  const work = hasStats ? STATS_FIELDS.map((field) => (stats ? rounded(stats)[field] : '')) : [];
  return `${[place.source, place.line, ...fields, message, ...work, ...last].map((field) => csvField(String(field))).join(',')}\n`;
}
