// Blocks as LaTeX. Each stands alone, with no list environment around it, so that any of them can be copied to a slide.
import { latexText } from '../../formats/latex.js';
import { range } from '../../support/collections.js';
import type { Block, BlockWriter } from './block.js';

const DEEPEST_INDENT = 12;
/** A table cannot break across pages, so a long one is cut. */
const MOST_ROWS = 40;
/** A last column with longer text than this is wrapped. */
const LONGEST_UNWRAPPED = 40;

const indented = (text: string, ems: number): string =>
  `\\noindent\\hangindent=${ems + 2}em\\hspace*{${ems}em}${latexText(text)}\\par`;

const rowOf = (cells: readonly (string | number)[]): string =>
  `${cells.map((cell) => latexText(`${cell}`)).join(' & ')} \\\\`;

const tabular = (columns: string, rows: readonly string[]): string[] => [
  '\\begin{center}\\small',
  `\\begin{tabular}{${columns}}`,
  ...rows,
  '\\end{tabular}',
  '\\end{center}',
];

function tableLines({ rows: [header, ...rows] }: Block & { form: 'table' }): string[] {
  const isWide = rows.some((cells) => `${cells.at(-1)}`.length > LONGEST_UNWRAPPED);
  const columns = `${'l'.repeat(header.length - 1)}${isWide ? 'p{0.5\\linewidth}' : 'l'}`;
  return range(Math.max(1, Math.ceil(rows.length / MOST_ROWS))).flatMap((part) =>
    tabular(columns, [`${rowOf(header)} \\hline`, ...rows.slice(part * MOST_ROWS, (part + 1) * MOST_ROWS).map(rowOf)]),
  );
}

const withAsciiFrame = (line: string): string =>
  line
    .replace(/[─━═]/g, '-')
    .replace(/[│┃║]/g, '|')
    .replace(/[\u2500-\u257f]/g, '+')
    .replace(/·/g, '.');

function pictureLines({ lines, grid }: Block & { form: 'picture' }): string[] {
  if (!grid) {
    const typed = lines.map(
      (line) => `\\mbox{${latexText(withAsciiFrame(line)).replaceAll(' ', '~').replaceAll('-', '{-}')}}\\\\`,
    );
    return ['\\begin{flushleft}\\ttfamily\\scriptsize', ...typed, '\\end{flushleft}'];
  }
  const { cells, box } = grid;
  const columns = `|${`${'c'.repeat(box.columns)}|`.repeat(cells[0].length / box.columns)}`;
  const rows = cells.map((row, index) => `${rowOf(row)}${(index + 1) % box.rows === 0 ? ' \\hline' : ''}`);
  return tabular(columns, ['\\hline', ...rows]);
}

export const LATEX: BlockWriter = {
  heading: ({ text }) => [`\\subsection*{${latexText(text)}}`],
  paragraph: ({ text }) => [`\\smallskip\\noindent ${latexText(text)}\\par\\smallskip`],
  step: ({ number, text, details }) => [
    indented(`${number}. ${text}`, 0),
    ...details.map((detail) => indented(detail, 2)),
  ],
  row: ({ depth, text }) => [indented(text, Math.min(depth, DEEPEST_INDENT))],
  list: ({ items }) => [...items.map((item) => indented(item, 1)), '\\smallskip'],
  table: tableLines,
  picture: pictureLines,
};
