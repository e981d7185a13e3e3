// Blocks as plain text, Markdown, HTML or LaTeX.
import { latexNeeds } from '../../formats/latex.js';
import { escapeMarkup, printable } from '../../formats/plain-text.js';
import { tableLines } from '../../support/english.js';
import type { Block, BlockWriter } from './block.js';
import { LATEX } from './latex.js';

const detailsUnder = (number: number, details: readonly string[], mark: string): string[] =>
  details.map((detail) => `${' '.repeat(`${number}. `.length)}${mark} ${detail}`);

const TEXT: BlockWriter = {
  heading: ({ text }) => [text],
  paragraph: ({ text }) => [text],
  step: ({ number, text, details }) => [`${number}. ${text}`, ...detailsUnder(number, details, ' ')],
  row: ({ stem, text }) => [stem + text],
  list: ({ items }) => items,
  table: ({ rows, isContinued }) => tableLines(rows).slice(isContinued ? 1 : 0),
  picture: ({ lines }) => lines,
};

/** Markdown makes no sense of deeper lists. */
const DEEPEST_LIST = 12;

const inert = (text: string | number): string => `${text}`.replace(/[\\`*_[\]<>&|~$#]/g, '\\$&');

const MARKDOWN: BlockWriter = {
  heading: ({ text }) => [`## ${inert(text)}`],
  paragraph: ({ text }) => [inert(text)],
  step: ({ number, text, details }) => [`${number}. ${inert(text)}`, ...detailsUnder(number, details.map(inert), '-')],
  row: ({ depth, text }) => [`${'  '.repeat(Math.min(depth, DEEPEST_LIST))}- ${inert(text)}`],
  list: ({ items }) => items.map((item) => `* ${inert(item)}`),
  table: ({ rows: [header, ...rows], isContinued }) =>
    [...(isContinued ? [] : [header, header.map(() => '---')]), ...rows].map(
      (cells) => `| ${cells.map(inert).join(' | ')} |`,
    ),
  picture: ({ lines }) => ['```', ...lines, '```'],
};

const element = (tag: string, text: string | number): string => `<${tag}>${escapeMarkup(`${text}`)}</${tag}>`;
const htmlRow = (text: string, depth: number): string =>
  `<div style="margin-left: ${2 * depth}em">${escapeMarkup(text)}</div>`;

const HTML: BlockWriter = {
  heading: ({ text }) => [element('h2', text)],
  paragraph: ({ text }) => [element('p', text)],
  step: ({ number, text, details }) => [
    htmlRow(`${number}. ${text}`, 0),
    ...details.map((detail) => htmlRow(detail, 1)),
  ],
  row: ({ depth, text }) => [htmlRow(text, depth)],
  list: ({ items }) => ['<ul>', ...items.map((item) => element('li', item)), '</ul>'],
  table: ({ rows }) => [
    '<table>',
    ...rows.map((cells, index) => `<tr>${cells.map((cell) => element(index === 0 ? 'th' : 'td', cell)).join('')}</tr>`),
    '</table>',
  ],
  picture: ({ lines }) => [element('pre', lines.join('\n'))],
};

const WRITERS = { text: TEXT, markdown: MARKDOWN, html: HTML, latex: LATEX };

export type BlockFormat = keyof typeof WRITERS;

/** For a page, a slide or a terminal. */
export const PAGE_FORMATS = ['text', 'markdown', 'latex'] as const;
export type PageFormat = (typeof PAGE_FORMATS)[number];

/** Whether a block goes on with the list or the table of the one before it. */
const continues = (block: Block, previous: Block): boolean =>
  block.form === previous.form && (block.form === 'table' ? block.isContinued === true : block.form !== 'paragraph');

/** A block's lines, each with its line feed. A blank line parts it from a `previous` one that it does not continue. */
export function blockText(block: Block, format: BlockFormat, previous?: Block): string {
  const write = WRITERS[format][block.form] as (block: Block) => readonly string[];
  const opening = format === 'latex' ? latexNeeds() : '';
  const before = !previous ? opening : continues(block, previous) ? '' : '\n';
  return `${before}${printable(write(block).join('\n'))}\n`;
}

export const blocksText = (blocks: readonly Block[], format: BlockFormat): string =>
  blocks.map((block, index) => blockText(block, format, blocks[index - 1])).join('');
