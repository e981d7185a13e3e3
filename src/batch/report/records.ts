// The JSON and CSV forms of a result: its place, the command's own fields, its message, and the work done.
import { csvField, printable } from '../../formats/plain-text.js';
import type { Stats } from '../../solve/types.js';
import type { Place } from './report.js';

const STATS_FIELDS = ['algorithm', 'splits', 'propagations', 'conflicts', 'milliseconds'] as const;

export interface Remarks {
  readonly message?: string;
  readonly stats?: Stats;
}

const rounded = (stats: Stats): Stats => ({ ...stats, milliseconds: Number(stats.milliseconds.toFixed(4)) });

export const statsText = (stats: Stats): string =>
  STATS_FIELDS.map((field) => `${field} ${rounded(stats)[field]}`).join(', ');

export function jsonRecord({ source, line }: Place, fields: object, { message, stats }: Remarks): string {
  const remarks = { message: message && printable(message), stats: stats && rounded(stats) };
  return `${JSON.stringify({ source: printable(source), line, ...fields, ...remarks })}\n`;
}

export const csvHeader = (fields: readonly string[], hasStats: boolean): string =>
  `${['source', 'line', ...fields, 'message', ...(hasStats ? STATS_FIELDS : [])].join(',')}\n`;

export function csvRecord(
  place: Place,
  fields: readonly (string | number)[],
  { message = '', stats }: Remarks,
  hasStats: boolean,
): string {
  const work = hasStats ? STATS_FIELDS.map((field) => (stats ? rounded(stats)[field] : '')) : [];
  return `${[place.source, place.line, ...fields, message, ...work].map((field) => csvField(String(field))).join(',')}\n`;
}
