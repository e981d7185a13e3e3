// Writes grids as the programs and people of each format do. A grid is rows of cell texts, where '' is a blank.
type Rows = string[][];
interface Style {
  blank: string;
  box: { rows: number; columns: number };
}
type Writer = (grids: Rows[], style: Style) => string;

const filled = (rows: Rows, blank: string) => rows.map((row) => row.map((cell) => cell || blank));
const groups = <Item>(items: Item[], length: number) =>
  Array.from({ length: items.length / length }, (_, index) => items.slice(index * length, (index + 1) * length));
const each =
  (write: (rows: Rows, style: Style, index: number) => string, between = '\n\n'): Writer =>
  (grids, style) =>
    grids.map((rows, index) => write(rows, style, index)).join(between);
const lines = (rows: Rows, separator: string) => rows.map((row) => row.join(separator)).join('\n');
const run = (rows: Rows, { blank }: Style) => filled(rows, blank).flat().join('');
const numbered = (rows: Rows) => [
  ['', ...rows.map((_, at) => `${at + 1}`)],
  ...rows.map((row, at) => [`${at + 1}`, ...row]),
];
const numbers = (rows: Rows, blank: unknown) =>
  rows.map((row) => row.map((cell) => (cell ? Number(cell) || cell : blank)));

function boxed(rows: Rows, { blank, box }: Style, gap: string, bar: string, rule: string) {
  const texts = filled(rows, blank).map((row) =>
    groups(row, box.columns)
      .map((cells) => cells.join(gap))
      .join(bar),
  );
  return groups(texts, box.rows)
    .map((band) => band.join('\n'))
    .join(`\n${rule}\n`);
}

function ruled(rows: Rows) {
  const rule = (left: string, right: string) => `${left}${rows.map(() => '────').join('┼')}${right}`;
  const texts = rows.map((row) => `│${row.map((cell) => ` ${cell.padStart(2)} `).join('│')}│`);
  return [rule('┌', '┐'), texts.join(`\n${rule('├', '┤')}\n`), rule('└', '┘')].join('\n');
}

function markdown(rows: Rows) {
  const [header, ...body] = numbered(rows).map((row) => `| ${row.join(' | ')} |`);
  return [header, `|${':---:|'.repeat(rows.length + 1)}`, ...body].join('\n');
}

/** These need one character for each cell. */
export const COMPACT: Record<string, Writer> = {
  lines: each(run, '\n'),
  'lines with ids and ratings': each((rows, style, index) => `id${index}f3 ${run(rows, style)}  7.${index}`, '\n'),
  'lines with comments': each((rows, style) => `// next\n${run(rows, style)} #Medium`, '\n'),
  'data set': (grids, style) =>
    `id,puzzle,clues\n${grids.map((rows, id) => `${id},${run(rows, style)},20`).join('\n')}`,
  'quoted data set': (grids, style) =>
    `"note";"quizzes"\n${grids.map((rows) => `"a ""b"";\nc";"${run(rows, style)}"`).join('\n')}`,
  'Project Euler': each((rows, { blank }, index) => `Grid 0${index + 1}\n${lines(filled(rows, blank), '')}`, '\n'),
  'packed boxes': each((rows, style) => boxed(rows, style, '', '|', '======+======')),
  'spaced boxes': each((rows, style) => boxed(rows, style, '', ' ', '')),
  SadMan: each(
    (rows, { blank }) =>
      `#AAuthor\n[Puzzle]\n${lines(filled(rows, blank), '')}\n[State]\n${lines(filled(rows, '1'), '')}`,
  ),
  OpenSudoku: (grids, style) =>
    `<opensudoku>\n${grids.map((rows) => `<game data="${run(rows, style)}"/>`).join('\n')}</opensudoku>`,
  'JSON strings': (grids, style) =>
    JSON.stringify({ puzzles: grids.map((rows) => ({ id: 7, quiz: run(rows, style) })) }, null, 1),
  'JSON rows of text': each((rows, { blank }) => JSON.stringify(lines(filled(rows, blank), '').split('\n')), '\n'),
};

export const SEPARATED: Record<string, Writer> = {
  spaces: each((rows, { blank }) => `${rows.length}\n${lines(filled(rows, blank), ' ')}`),
  'spaces on one line': each((rows, { blank }) => filled(rows, blank).flat().join(' '), '\n'),
  'bands and bars': each((rows, style) => boxed(rows, style, ' ', ' | ', '')),
  'grids back to back': each((rows, { blank }) => lines(filled(rows, blank), ','), '\n'),
  'tabs after each cell': each((rows, { blank }) =>
    lines(
      filled(rows, blank).map((row) => [...row, '']),
      '\t',
    ),
  ),
  'empty cells': each((rows) => lines(rows, ',')),
  'empty cells with tabs': each((rows) => lines(rows, '\t')),
  'quoted cells under a title': each(
    (rows) =>
      `Puzzle of 3 May;;;\n${lines(
        rows.map((row) => row.map((cell) => `"${cell}"`)),
        ';',
      )}`,
  ),
  'header and index': each((rows) => lines(numbered(rows), ',')),
  'ruled table': each(ruled),
  Markdown: each(markdown),
  'JSON with nulls': (grids) => JSON.stringify(grids.map((rows) => numbers(rows, null))),
  'JSON Lines': each(
    (rows, { blank }) => JSON.stringify({ solution: numbers(rows, 1), puzzle: numbers(rows, blank === '0' ? 0 : -1) }),
    '\n',
  ),
  'wrapped JSON': each((rows, { blank }) => JSON.stringify({ data: { value: filled(rows, blank) } }, null, 2), '\n'),
};
