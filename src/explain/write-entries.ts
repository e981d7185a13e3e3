import { printable } from '../formats/plain-text.js';
import type { Entry } from './entries.js';

export const EXPLAIN_FORMATS = ['text', 'markdown', 'json'] as const;
export type ExplainFormat = (typeof EXPLAIN_FORMATS)[number];

/** Markdown makes no sense of deeper lists. */
const DEEPEST_LIST = 12;

function textLines(entry: Entry): readonly string[] {
  if (entry.form === 'paragraph') return [entry.text];
  if (entry.form === 'picture') return entry.lines;
  if (entry.form === 'row') return [entry.stem + entry.text];
  const number = `${entry.number}. `;
  return [number + entry.text, ...entry.details.map((detail) => `${' '.repeat(number.length + 2)}${detail}`)];
}

const inert = (text: string): string => text.replace(/[\\`*_[\]<>&|~$#]/g, '\\$&');

function markdownLines(entry: Entry): readonly string[] {
  if (entry.form === 'paragraph') return [inert(entry.text)];
  if (entry.form === 'picture') return ['```', ...entry.lines, '```'];
  if (entry.form === 'row') return [`${'  '.repeat(Math.min(entry.depth, DEEPEST_LIST))}- ${inert(entry.text)}`];
  const number = `${entry.number}. `;
  return [
    number + inert(entry.text),
    ...entry.details.map((detail) => `${' '.repeat(number.length)}- ${inert(detail)}`),
  ];
}

/** An entry's lines, each with its line feed. A blank line parts it from a `previous` one that is no part of its list. */
export function entryText(entry: Entry, format: ExplainFormat, previous?: Entry): string {
  if (format === 'json') return entry.records.map((record) => `${printable(JSON.stringify(record))}\n`).join('');
  const isApart = previous && (previous.form !== entry.form || entry.form === 'paragraph');
  const lines = format === 'text' ? textLines(entry) : markdownLines(entry);
  return `${isApart ? '\n' : ''}${printable(lines.join('\n'))}\n`;
}
