// CSV data sets: a header that names a puzzle column, then a puzzle in each record.
import { countOf, isBlank } from '../cells/spelling.js';
import { type Code, findCode } from '../codes/recognise-code.js';
import { quoted } from '../plain-text.js';
import {
  type Finding,
  isDecorationName,
  isRuleName,
  isSolutionName,
  judgeField,
  puzzleNamesFirst,
} from '../words/fields.js';
import { cleanLine } from './clean-line.js';
import { fieldsOf, looseFields } from './csv.js';
import { findPuzzle, type PuzzleLine } from './puzzle-line.js';

const MOST_LINES_IN_RECORD = 100;
const MOST_CHARACTERS_IN_RECORD = 1 << 16;

/** One line, or several if a quoted field holds line ends. `text` is as it was saved. */
export interface CsvRecord {
  readonly text: string;
  readonly line: number;
  readonly fields: readonly string[];
}

/** What a record holds. */
export type Content =
  | { readonly kind: 'puzzle'; readonly found: PuzzleLine; readonly warnings: readonly string[] }
  | { readonly kind: 'code'; readonly found: Code; readonly warnings: readonly string[] }
  | { readonly kind: 'fault'; readonly message: string };

const cleanField = (field: string): string => cleanLine(field.replaceAll('\n', ' ')).trim();
const fault = (message: string): Content => ({ kind: 'fault', message });

export class DataSet {
  /** The lines of a record that ends inside quotes so far. */
  private open: { readonly text: string; readonly line: number }[] = [];
  /** The columns that are neither the puzzle nor decoration by their name. */
  private readonly others: readonly number[];
  /** Whether some column is named for rules, so that no record may go by the fast path. */
  readonly hasRuleColumn: boolean;

  private constructor(
    private readonly separator: string,
    private readonly names: readonly string[],
    /** The columns that may hold the puzzle, likeliest first. */
    private readonly columns: readonly number[],
    private readonly symbols: string | undefined,
    /** Until then, the header may be a mere title such as "Sudoku, easy". */
    private isCertain: boolean,
  ) {
    this.others = [...names.keys()].filter((column) => !columns.includes(column) && !isDecorationName(names[column]));
    this.hasRuleColumn = names.some(isRuleName);
  }

  /** The data set that starts with this line, if it is a header. */
  static under(header: string, symbols: string | undefined): DataSet | undefined {
    if (/[\d.]{16}/.test(header)) return undefined;
    for (const separator of new Set(header.match(/[,;\t]/g))) {
      const names = (fieldsOf(header, separator) ?? []).map((name) => cleanField(name).replaceAll('"', ''));
      const solutions = names.filter(isSolutionName);
      const puzzles = puzzleNamesFirst(names);
      const columns = (puzzles.length > 0 ? puzzles : solutions).map((name) => names.indexOf(name));
      const isHeader = columns.length > 0 && countOf(names, Boolean) >= 2 && !names.some((name) => /^\d+$/.test(name));
      if (isHeader) return new DataSet(separator, names, columns, symbols, solutions.length > 0);
    }
    return undefined;
  }

  get isOpen(): boolean {
    return this.open.length > 0;
  }

  /** The records that the next line completes. */
  add(text: string, line: number): CsvRecord[] {
    // A stray quote must not swallow the records that follow it.
    const isStray = this.isOpen && this.isWholeRecord(this.open[0].text) && this.isWholeRecord(text);
    const abandoned = isStray ? this.abandon() : [];
    this.open.push({ text, line });
    const joined = this.open.map((part) => part.text).join('\n');
    const fields = fieldsOf(joined, this.separator);
    if (fields) return [...abandoned, { text: joined, line: this.open.splice(0)[0].line, fields }];
    const isTooLong = this.open.length === MOST_LINES_IN_RECORD || joined.length > MOST_CHARACTERS_IN_RECORD;
    return isTooLong ? [...abandoned, ...this.abandon()] : abandoned;
  }

  /** The lines of the open record, each as a record of its own. */
  abandon(): CsvRecord[] {
    return this.open.splice(0).map((part) => ({ ...part, fields: looseFields(part.text, this.separator) }));
  }

  /** Undefined for a line that is no record. */
  read(record: CsvRecord): Content | undefined {
    const fields = record.fields.map(cleanField);
    const isSolution = isSolutionName(this.names[this.columns[0]]);
    // Beside a solution, a column of any name that holds a grid with blanks is the puzzle.
    const unnamed = isSolution ? [...fields.keys()].filter((column) => this.hasBlanks(fields[column])) : [];
    for (const column of [...unnamed, ...this.columns]) {
      const code = findCode(fields[column] ?? '');
      const found = code ? undefined : findPuzzle(fields[column] ?? '', this.symbols);
      if (!code && !found) continue;
      this.isCertain = true;
      if (this.holdsTwo(fields, column)) return fault('two records are on one line');
      const findings = this.findingsIn(fields, column);
      const refusal = findings.find(({ kind }) => kind === 'rule');
      if (refusal) return fault(refusal.message);
      const unread = isSolution && !unnamed.includes(column) ? this.unreadColumn(fields) : undefined;
      if (unread) return fault(`column ${quoted(unread)} is not read, so the stored solution is no answer to it`);
      const warnings = findings.map(({ message }) => message);
      if (code) return { kind: 'code', found: code, warnings };
      if (found) return { kind: 'puzzle', found, warnings };
    }
    return this.isCertain && fields.length >= 2 && fields.some(Boolean) ? this.whyNoPuzzle(fields) : undefined;
  }

  private findingsIn(fields: readonly string[], puzzleColumn: number): Finding[] {
    return this.others
      .filter((column) => column !== puzzleColumn && fields[column])
      .flatMap(
        (column) => judgeField(`column ${quoted(this.names[column])}`, this.names[column], fields[column]) ?? [],
      );
  }

  /** The name of a column that may state the puzzle, since it holds more than a word or a number. */
  private unreadColumn(fields: readonly string[]): string | undefined {
    const column = this.others.find(
      (other) => isRuleName(this.names[other]) || !/^[\w.-]{0,15}$/.test(fields[other] ?? ''),
    );
    return column === undefined ? undefined : this.names[column];
  }

  private whyNoPuzzle(fields: readonly string[]): Content {
    const name = quoted(this.names[this.columns[0]]);
    const field = fields[this.columns[0]];
    if (!field) return fault(`column ${name} is empty`);
    const cause = /^[\d.,]+E\+?\d+$/i.test(field) ? 'a puzzle that a spreadsheet rounded to a number' : 'not a puzzle';
    return fault(`column ${name} holds ${quoted(field)}, which is ${cause}`);
  }

  private hasBlanks(field: string | undefined): boolean {
    return findPuzzle(field ?? '', this.symbols)?.cells.some(isBlank) ?? false;
  }

  private isWholeRecord(text: string): boolean {
    const fields = looseFields(text, this.separator);
    return fields.length >= this.names.length && this.columns.some((column) => this.hasBlanks(fields[column]));
  }

  /** A lost line end joins the last field of one record to the first of the next. */
  private holdsTwo(fields: readonly string[], column: number): boolean {
    const last = this.names.length - 1;
    return fields.length === 2 * last + 1 && this.hasBlanks(fields[last + column].slice(-fields[column].length));
  }
}
