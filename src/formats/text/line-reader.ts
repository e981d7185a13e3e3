// Decides what each line of a text file is: a puzzle, a record, a row of a grid, or something to pass over.
import type { Puzzle } from '../../puzzle/puzzle.js';
import { readCells } from '../cells/read-cells.js';
import { cellShare, countOf, quoted } from '../cells/spelling.js';
import { GridReader } from '../grid/grid-reader.js';
import { invalid, type ReadOptions, type SingleReading, withWarning } from '../reading.js';
import type { Pattern } from './bulk-lines.js';
import { cleanLine, wordsOf } from './clean-line.js';
import { DataSet } from './data-set.js';
import { isComment, kindOf, type LineKind } from './line-kind.js';
import { patternOf } from './pattern.js';
import { findPuzzle, type PuzzleLine, WIDEST_ROW } from './puzzle-line.js';
import { isProgressSection } from './saved-games.js';

const LONGEST_ROW_TEXT = 2048;
const LONGEST_TITLE = 100;
const MOST_RECORD_LINES = 100;

function hasRepeat({ givens }: Puzzle): boolean {
  const digits = givens.filter(Boolean);
  return new Set(digits).size < digits.length;
}

export class LineReader {
  /** The number of the last line read. */
  line = 0;
  private readonly grids: GridReader;
  private dataSet: DataSet | undefined;
  /** The lines so far of a record with a line end inside its quotes. */
  private record: string[] = [];
  /** The last puzzle, if it had a line to itself and no title or row has come since. */
  private previous: Puzzle | undefined;
  private pattern: Pattern | undefined;
  private lastSize = 0;
  private linesToSkip = 0;

  constructor(private readonly options: ReadOptions) {
    this.grids = new GridReader(options);
  }

  /** What the next line must look like to go by the fast path, if it may. */
  get bulkPattern(): Pattern | undefined {
    return this.grids.isIdle && this.record.length === 0 && this.linesToSkip === 0 ? this.pattern : undefined;
  }

  get isInDataSet(): boolean {
    return this.dataSet !== undefined;
  }

  /** The readings that the next line completes. `isCut` says that the file ends in it, with no line end. */
  read(raw: string, isCut = false): SingleReading[] {
    this.line++;
    const text = cleanLine(raw);
    if (this.record.length > 0 || (!isComment(text) && this.dataSet?.continues(text))) return this.extendRecord(text);
    if (isCut && this.lastSize > 0 && this.grids.isIdle && this.linesToSkip === 0 && /^[\d.]{1,3}$/.test(text)) {
      return [invalid(this.line, `the input ends in ${quoted(text)}, which may be the start of a puzzle`)];
    }
    return text.split(/[\u0085\u2028\u2029]/).flatMap((part) => this.noted(this.readText(part, this.line)));
  }

  finish(): SingleReading[] {
    return [...this.abandonRecord(), ...this.grids.flush()];
  }

  private noted(readings: SingleReading[]): SingleReading[] {
    for (const reading of readings) if (reading.kind === 'puzzle') this.lastSize = reading.puzzle.layout.size;
    return readings;
  }

  private extendRecord(text: string): SingleReading[] {
    const record = [...this.record, text].join('\n');
    const start = this.line - this.record.length;
    this.record.push(text);
    if (this.dataSet?.continues(record)) return this.record.length < MOST_RECORD_LINES ? [] : this.abandonRecord();
    // Two stray quotes must not swallow the records between them.
    if (
      countOf(
        this.record,
        (line) => findPuzzle(line, this.options.symbols)?.around !== undefined && line.length > WIDEST_ROW,
      ) > 1
    )
      return this.abandonRecord();
    this.record = [];
    return this.readText(record, start);
  }

  /** A quote that never closes was a stray one, so each line is a record after all. */
  private abandonRecord(): SingleReading[] {
    const lines = this.record.splice(0);
    return lines.flatMap((text, index) => this.readText(text, this.line - lines.length + 1 + index));
  }

  private readText(text: string, line: number): SingleReading[] {
    if (isProgressSection(text)) return this.skipSection();
    if (this.linesToSkip > 0 && !/^\s*[[#]/.test(text)) {
      if (text !== '') this.linesToSkip--;
      return [];
    }
    this.linesToSkip = 0;
    // `#12 0030…` is a numbered puzzle. After any other `#` a puzzle has been commented out.
    const uncommented = text.replace(/^#(?=\d{1,9}[\s:,;])/, '');
    const { symbols } = this.options;
    if (isComment(uncommented)) return this.grids.add({ kind: 'gap', line, text: '' });
    const found = findPuzzle(uncommented, symbols);
    const header = found ? undefined : DataSet.under(text);
    if (header) this.dataSet = header;
    const record = header || isComment(text) ? undefined : this.dataSet?.read(text, symbols);
    if (typeof record === 'string') return this.afterGrids(invalid(line, record));
    if (record)
      return this.takePuzzle(record, line, found?.cells.join('') === record.cells.join('') ? found : undefined);
    if (/^(?:unsolvable|unknown|invalid)$/.test(text))
      return this.afterGrids(invalid(line, `the result "${text}" holds no grid`));
    return this.readOther(text, line, found);
  }

  private readOther(text: string, line: number, found: PuzzleLine | undefined): SingleReading[] {
    const { as, symbols } = this.options;
    if (found && found.cells.length > WIDEST_ROW) return this.takePuzzle(found, line, found);
    const kind = kindOf(text, symbols);
    const isLines = as === 'lines' || as === 'sdm';
    const alone = found && as !== 'grid' ? readCells(found, line, this.options) : undefined;
    if (found && kind !== 'rule' && (kind !== 'row' || isLines || this.isWholePuzzle(found, alone)))
      return this.takePuzzle(found, line, found);
    if (kind === 'row' && (isLines || text.length > LONGEST_ROW_TEXT))
      return this.takePuzzle({ cells: [...wordsOf(text).join('')] }, line, undefined);
    return kind === 'title' ? this.takeTitle(text) : this.takeTableLine(kind, text, line, alone);
  }

  /** For a line that could be a row too: a row holds no digit twice, and lines tend to be like the one before. */
  private isWholePuzzle({ cells }: PuzzleLine, alone: SingleReading | undefined): boolean {
    if (!alone || this.grids.isUnderWay) return false;
    const count = this.previous?.givens.length;
    if (
      cells.length === count ||
      (count && cellShare(cells.join('')) === 1 && alone.kind === 'invalid' && cells.length > 25)
    )
      return true;
    return alone.kind === 'puzzle' && hasRepeat(alone.puzzle);
  }

  private takeTableLine(kind: LineKind, text: string, line: number, alone: SingleReading | undefined): SingleReading[] {
    if (kind === 'row') this.previous = this.pattern = undefined;
    return this.grids.add({ kind, line, text: text.slice(0, LONGEST_ROW_TEXT), alone });
  }

  private takeTitle(text: string): SingleReading[] {
    const readings = this.grids.flush();
    const title = text.slice(0, LONGEST_TITLE).replace(/^[\s",;]+|[\s",;]+$/g, '');
    if (/\p{L}{3}/u.test(title) && !title.startsWith('[')) this.grids.title = title;
    // After a title, a short line is in doubt again.
    if (this.previous && this.previous.givens.length <= WIDEST_ROW) this.previous = this.pattern = undefined;
    return readings;
  }

  private skipSection(): SingleReading[] {
    const readings = this.noted(this.grids.flush());
    this.linesToSkip = this.lastSize;
    return readings;
  }

  private afterGrids(reading: SingleReading): SingleReading[] {
    if (this.lastSize === 0) this.grids.dropCount();
    const readings = [...this.grids.flush(), reading];
    this.grids.title = undefined;
    return readings;
  }

  /** `inLine` is the same puzzle as the fast path would find it, by its looks alone. */
  private takePuzzle(found: PuzzleLine, line: number, inLine: PuzzleLine | undefined): SingleReading[] {
    let reading = readCells({ ...found, usual: this.previous?.symbols }, line, this.options);
    if (reading.kind === 'invalid') return this.afterGrids(reading);
    const { puzzle } = reading;
    const [size, sizeBefore] = [puzzle.layout.size, this.previous?.layout.size ?? 0];
    if (size < sizeBefore)
      reading = withWarning(
        reading,
        `this ${size}×${size} follows a ${sizeBefore}×${sizeBefore}: is the line cut short?`,
      );
    if (found.hasRival)
      reading = withWarning(reading, 'the line holds more than one puzzle, and only the first is read');
    this.previous = puzzle;
    this.pattern = inLine && patternOf(inLine, puzzle, this.options);
    return this.afterGrids(reading);
  }
}
