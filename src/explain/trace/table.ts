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
