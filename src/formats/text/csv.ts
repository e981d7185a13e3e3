// Cuts CSV into fields. Whatever has a quote in it is cut by the CSV library, which most files never need.
type Parse = typeof import('csv-parse/browser/esm/sync').parse;

let parse: Parse | undefined;

/** Must be awaited before a text with quotes is cut. */
export async function loadCsvParser(): Promise<void> {
  parse ??= (await import('csv-parse/browser/esm/sync')).parse;
}

export const needsCsvParser = (text: string): boolean => !parse && text.includes('"') && /[,;\t]/.test(text);

/** The fields of a line whose quotes may be stray, and so quote nothing. */
export const looseFields = (text: string, separator: string): string[] =>
  text.split(separator).map((field) => field.replace(/^\s*"|"\s*$/g, ''));

/** The fields of a record, or undefined if it ends inside quotes and so goes on in the next line. */
export function fieldsOf(text: string, separator: string): string[] | undefined {
  if (!parse || !text.includes('"')) return looseFields(text, separator);
  try {
    return parse(text, { delimiter: separator, ltrim: true, relax_quotes: true, record_delimiter: '\0' })[0] ?? [];
  } catch (error) {
    return (error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED' ? undefined : looseFields(text, separator);
  }
}
