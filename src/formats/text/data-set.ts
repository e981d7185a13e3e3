// CSV data sets: a header that names a puzzle column, then a puzzle in each record.
import { countOf, isBlank, quoted } from '../cells/spelling.js';
import { isSolutionName, puzzleNamesFirst } from '../field-names.js';
import { findPuzzle, type PuzzleLine } from './puzzle-line.js';

type Split = (record: string, separator: string) => string[];

const splitPlain: Split = (record, separator) => record.replaceAll('"', '').split(separator);
let splitQuoted: Split | undefined;

/** Must be awaited before a data set reads a record with quotes. Most files never need the parser. */
export async function loadCsvParser(): Promise<void> {
  const { parse } = await import('csv-parse/browser/esm/sync');
  splitQuoted = (record, delimiter) => {
    try {
      return parse(record, { delimiter, ltrim: true, relax_quotes: true, record_delimiter: '\0' })[0] ?? [];
    } catch {
      return splitPlain(record, delimiter);
    }
  };
}

export class DataSet {
  private constructor(
    readonly separator: string,
    private readonly names: readonly string[],
    /** The columns that may hold the puzzle, likeliest first. */
    private readonly columns: readonly number[],
    /** Until then, the header may be a mere title such as "Sudoku, easy". */
    private isCertain: boolean,
  ) {}

  /** The data set that starts with this line, if it is a header. */
  static under(header: string): DataSet | undefined {
    const separator = /[,;\t]/.exec(header)?.[0];
    if (!separator || /[\d.]{16}/.test(header)) return undefined;
    const names = splitPlain(header, separator).map((name) => name.trim());
    const solutions = names.filter(isSolutionName);
    const puzzles = puzzleNamesFirst(names);
    const columns = (puzzles.length > 0 ? puzzles : solutions).map((name) => names.indexOf(name));
    if (columns.length === 0 || countOf(names, Boolean) < 2 || names.some((name) => /^\d+$/.test(name)))
      return undefined;
    return new DataSet(separator, names, columns, solutions.length > 0);
  }

  /** The record's puzzle, or why it has none. Undefined for a line that is no record. */
  read(record: string, symbols: string | undefined): PuzzleLine | string | undefined {
    const split = (record.includes('"') && splitQuoted) || splitPlain;
    const fields = split(record, this.separator).map((field) => field.trim());
    for (const column of this.columns) {
      const found = findPuzzle(fields[column] ?? '', symbols);
      this.isCertain ||= found !== undefined;
      if (found) return this.holdsTwo(fields, column, symbols) ? 'two records are on one line' : found;
    }
    if (!this.isCertain || fields.length < 2 || !fields.some(Boolean)) return undefined;
    const [name, field] = [quoted(this.names[this.columns[0]]), fields[this.columns[0]]];
    if (!field) return `column ${name} is empty`;
    const cause = /^[\d.,]+E\+\d+$/i.test(field) ? 'a puzzle that a spreadsheet rounded to a number' : 'not a puzzle';
    return `column ${name} holds ${quoted(field)}, which is ${cause}`;
  }

  /** A lost line end joins the last field of one record to the first of the next. */
  private holdsTwo(fields: readonly string[], column: number, symbols: string | undefined): boolean {
    const last = this.names.length - 1;
    if (fields.length !== 2 * last + 1) return false;
    return findPuzzle(fields[last + column].slice(-fields[column].length), symbols)?.cells.some(isBlank) ?? false;
  }
}
