export const numeral = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** "1 split", "2 splits" */
export const plural = (count: number, noun: string): string => `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;

/** "a, b and c". Past `most` items, the rest are only counted. */
export function listed(
  items: readonly (string | number)[],
  conjunction = 'and',
  most = Number.POSITIVE_INFINITY,
): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** Rows as lines, with each column as wide as its widest cell. */
export function tableLines(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, `${row[column]}`.length), 0));
  return rows.map((row) =>
    row
      .map((cell, column) => `${cell}`.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const NUMBER_WORDS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

export const numberWord = (count: number): string => NUMBER_WORDS[count] ?? String(count);

/** Broken between words into lines of at most `width` characters. A longer word keeps a line to itself. */
export const wrappedText = (text: string, width: number): string[] =>
  text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
