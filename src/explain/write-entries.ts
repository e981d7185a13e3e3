import { printable } from '../formats/plain-text.js';
import { blockText, PAGE_FORMATS } from './document/write-blocks.js';
import type { Entry } from './entries.js';

export const EXPLAIN_FORMATS = [...PAGE_FORMATS, 'json'] as const;
export type ExplainFormat = (typeof EXPLAIN_FORMATS)[number];

export function entryText(entry: Entry, format: ExplainFormat, previous?: Entry): string {
  if (format !== 'json') return blockText(entry, format, previous);
  return entry.records.map((record) => `${printable(JSON.stringify(record))}\n`).join('');
}
