// Decides what each line of a text file is: a puzzle, a record, a row of a grid, or something to pass over.

import { quoted } from '../cells/spelling.js';
import { GridReader } from '../grid/grid-reader.js';
import { invalid, type ReadOptions, type SingleReading } from '../reading.js';
import { recogniseVariant } from '../variants/recognise.js';
import type { Pattern } from './bulk-lines.js';
import { cleanLine, wordsOf } from './clean-line.js';
import { DataSet } from './data-set.js';
import { isComment, kindOf } from './line-kind.js';
import { LinePuzzles } from './line-puzzles.js';
import { findPuzzle, type PuzzleLine, WIDEST_ROW } from './puzzle-line.js';
import { Records, type Text } from './records.js';
import { isProgressSection } from './saved-games.js';

const LONGEST_ROW_TEXT = 2048;
const LONGEST_TITLE = 100;

/** What `solve --format line` prints in place of a grid. */
const RESULT_WORD = /^(?:unsolvable|unknown|invalid)$/;

export class LineReader {
  /** The number of the last line read. */
  line = 0;
  private readonly grids: GridReader;
  private readonly puzzles: LinePuzzles;
  private readonly records = new Records();
  private dataSet: DataSet | undefined;
  private lastSize = 0;
  private linesToSkip = 0;
  private isCut = false;

  constructor(private readonly options: ReadOptions) {
    this.grids = new GridReader(options);
    this.puzzles = new LinePuzzles(options);
  }

  /** What the next line must look like to go by the fast path, if it may. */
  get bulkPattern(): Pattern | undefined {
    return this.grids.isEmpty && !this.records.isOpen && this.linesToSkip === 0 ? this.puzzles.pattern : undefined;
  }

  get isInDataSet(): boolean {
    return this.dataSet !== undefined;
  }

  /** The readings that the next line completes. `isCut` says that the input stops in it, with no line end. */
  read(raw: string, isCut = false): SingleReading[] {
    const line = ++this.line;
    this.isCut = isCut;
    const parts = raw.split(/[\u0085\u2028\u2029]/).map((part) => ({ text: cleanLine(part), line }));
    return parts.flatMap((part) => {
      const isRecord = this.records.isOpen || (part.text.includes('"') && !/^\s*(?:#|\/\/)/.test(part.text));
      return this.readAll(this.dataSet && isRecord ? this.records.add(part, this.dataSet.separator) : [part]);
    });
  }

  finish(): SingleReading[] {
    return [...this.readAll(this.records.abandon()), ...this.grids.flush()];
  }

  private readAll(texts: readonly Text[]): SingleReading[] {
    return texts.flatMap((text) => this.noteSize(this.readText(text)));
  }

  private noteSize(readings: SingleReading[]): SingleReading[] {
    for (const reading of readings) if (reading.kind === 'puzzle') this.lastSize = reading.puzzle.layout.size;
    return readings;
  }

  private readText({ text, line }: Text): SingleReading[] {
    if (isProgressSection(text)) return this.skipSection();
    if (this.linesToSkip > 0 && !/^\s*[[#]/.test(text)) {
      if (text !== '') this.linesToSkip--;
      return [];
    }
    this.linesToSkip = 0;
    // `#12 0030…` is a numbered puzzle. After any other `#` a puzzle has been commented out.
    const unnumbered = text.replace(/^#(?=\d{1,9}[\s:,;])/, '');
    const found = isComment(unnumbered) ? undefined : findPuzzle(unnumbered, this.options.symbols);
    if (!found && isComment(text)) return this.grids.add({ kind: 'gap', line, text: '' });
    if (RESULT_WORD.test(text)) return this.afterGrids(invalid(line, `the result "${text}" holds no grid`));
    return this.readRecord({ text, line }, found) ?? this.readPlain({ text, line }, found);
  }

  /** Undefined unless the line belongs to a data set. */
  private readRecord({ text, line }: Text, found: PuzzleLine | undefined): SingleReading[] | undefined {
    const header = found ? undefined : DataSet.under(text);
    this.dataSet = header ?? this.dataSet;
    const record = header ? undefined : this.dataSet?.read(text, this.options.symbols);
    if (record === undefined) return undefined;
    if (typeof record === 'string') return this.afterGrids(invalid(line, record));
    // The fast path knows no columns, so it may learn only from a line whose looks lead to the same puzzle.
    const isPlain = found?.cells.join('') === record.cells.join('') && !found.hasRival;
    return this.afterGrids(this.puzzles.read(isPlain ? found : { ...record, around: undefined }, line));
  }

  private readPlain({ text, line }: Text, found: PuzzleLine | undefined): SingleReading[] {
    const { as, symbols } = this.options;
    const take = (puzzle: PuzzleLine): SingleReading[] => this.afterGrids(this.puzzles.read(puzzle, line));
    if (found && found.cells.length > WIDEST_ROW) return take(found);
    const kind = kindOf(text, symbols);
    if (kind === 'gap' || kind === 'rule') return this.grids.add({ kind, line, text: text.slice(0, LONGEST_ROW_TEXT) });
    if (kind === 'title') return found ? take(found) : this.readTitle({ text, line });
    const isNoRow = as === 'lines' || as === 'sdm' || text.length > LONGEST_ROW_TEXT;
    if (isNoRow) return take(found ?? { cells: [...wordsOf(text).join('')] });
    const alone = found && as !== 'grid' ? this.puzzles.preview(found, line) : undefined;
    if (found && alone && !this.grids.isUnderWay && this.puzzles.claims(found, alone)) return take(found);
    this.puzzles.interrupt(kind);
    return this.grids.add({ kind, line, text, alone });
  }

  private readTitle({ text, line }: Text): SingleReading[] {
    const stump = this.puzzles.stumpIn(text, this.isCut);
    if (stump) return this.afterGrids(invalid(line, `${quoted(stump)} looks like a puzzle that was cut short`));
    const title = text.slice(0, LONGEST_TITLE).replace(/^[\s",;]+|[\s",;]+$/g, '');
    const variant = this.options.as === undefined ? recogniseVariant(title) : undefined;
    if (variant) {
      const advice = `read it with --as ${variant}, or pass over it with --as text`;
      return this.afterGrids(invalid(line, `${quoted(title)} is in the ${variant} format: ${advice}`));
    }
    const readings = this.grids.flush();
    if (/\p{L}{3}/u.test(title) && !title.startsWith('[')) this.grids.title = title;
    this.puzzles.interrupt('title');
    return readings;
  }

  private skipSection(): SingleReading[] {
    const readings = this.noteSize(this.grids.flush());
    this.linesToSkip = this.lastSize;
    return readings;
  }

  /** A reading of one line comes after those of the rows held before it. */
  private afterGrids(reading: SingleReading): SingleReading[] {
    if (this.lastSize === 0) this.grids.dropCount();
    const readings = [...this.grids.flush(), reading];
    this.grids.title = undefined;
    return readings;
  }
}
