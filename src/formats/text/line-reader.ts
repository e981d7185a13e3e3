// Decides what each line of a text file is: a puzzle, a code, a record, a row of a grid, or other text.
import { type Code, type CodeFormat, findCode, GAME_FORMATS } from '../codes/recognise-code.js';
import { WrappedCode } from '../codes/wrapped-code.js';
import { Drawing, isLegend } from '../drawing/legend.js';
import { GridReader } from '../grid/grid-reader.js';
import { quoted } from '../plain-text.js';
import { invalid, type Part, type Passage, type ReadOptions, type SingleReading, withWarning } from '../reading.js';
import { isAttempt } from '../words/line-meaning.js';
import type { Pattern } from './bulk-lines.js';
import { cleanLine, wordsOf } from './clean-line.js';
import { type Content, type CsvRecord, DataSet } from './data-set.js';
import { isComment, kindOf } from './line-kind.js';
import { LinePuzzles } from './line-puzzles.js';
import { findPuzzle, type PuzzleLine, WIDEST_ROW } from './puzzle-line.js';
import { progressSection, SadManSection, simpleSudokuMove } from './saved-games.js';

const LONGEST_ROW_TEXT = 2048;
const LONGEST_TITLE = 100;

/** What `solve --format line` prints in place of a grid. */
const RESULT_WORD = /^(?:unsolvable|unknown|invalid)$/;
const CODE_FORMATS: readonly CodeFormat[] = [...GAME_FORMATS, 'fpuzzles', 'iss'];

export class LineReader {
  private readonly grids: GridReader;
  private readonly puzzles: LinePuzzles;
  /** The format of every code, if `--as` names one. */
  private readonly codeFormat: CodeFormat | undefined;
  private dataSet: DataSet | undefined;
  private passage: Passage | undefined;
  private lastSize = 0;
  private lastGap = -1;
  private isCut = false;

  /** `line` is the number of the last line read. */
  constructor(
    private readonly options: ReadOptions,
    public line = 0,
  ) {
    this.grids = new GridReader(options);
    this.puzzles = new LinePuzzles(options);
    this.codeFormat = CODE_FORMATS.find((format) => format === options.as);
  }

  /** What the next line must look like to go by the fast path, if it may. */
  get bulkPattern(): Pattern | undefined {
    const isBusy = this.passage || this.dataSet?.isOpen || this.dataSet?.hasRuleColumn || !this.grids.isEmpty;
    return isBusy ? undefined : this.puzzles.pattern;
  }

  /** The parts that the next line completes. `isCut` says that the input stops in it, with no line end. */
  read(raw: string, isCut = false): Part[] {
    const line = ++this.line;
    this.isCut = isCut;
    return raw.split(/[\u0085\u2028\u2029]/).flatMap((piece) => this.noteSize(this.readRaw(piece, line)));
  }

  /** The source has gone quiet. Whoever sent a whole puzzle on one line may be waiting for its answer. */
  pause(): Part[] {
    const parts = this.passage instanceof WrappedCode ? this.endPassage() : [];
    return parts.length > 0 || this.puzzles.hasPrevious ? [...parts, { kind: 'pause' }] : [];
  }

  finish(): Part[] {
    const records = this.dataSet?.abandon() ?? [];
    return [...this.endPassage(), ...records.flatMap((record) => this.readRecord(record)), ...this.grids.flush()];
  }

  private noteSize(parts: Part[]): Part[] {
    for (const part of parts) if (part.kind === 'puzzle') this.lastSize = part.puzzle.layout.valueCount;
    return parts;
  }

  private endPassage(): Part[] {
    const parts = this.passage?.parts() ?? [];
    this.passage = undefined;
    return parts;
  }

  private readRaw(raw: string, line: number): Part[] {
    const text = cleanLine(raw);
    if (this.passage?.take(text)) return [];
    const ended = this.endPassage();
    const { dataSet } = this;
    if (dataSet?.isOpen) return dataSet.add(raw, line).flatMap((record) => this.readRecord(record));
    const header = isComment(text) ? undefined : DataSet.under(raw, this.options.symbols);
    if (header) this.dataSet = header;
    if (header || !dataSet || /^\s*(?:#|\/\/)/.test(text)) return [...ended, ...this.readText(text, line, !!header)];
    return [...ended, ...dataSet.add(raw, line).flatMap((record) => this.readRecord(record))];
  }

  private readRecord(record: CsvRecord): Part[] {
    const text = cleanLine(record.text);
    const content = this.dataSet?.read(record);
    return content ? this.afterGrids(this.partOf(content, text, record.line)) : this.readText(text, record.line);
  }

  private partOf(content: Content, text: string, line: number): Part {
    if (content.kind === 'fault') return invalid(line, content.message);
    const { warnings } = content;
    if (content.kind === 'code')
      return { kind: 'code', format: content.found.format, line, pieces: [content.found.code], warnings };
    // The fast path knows no columns, so it may learn only from a line whose looks lead to the same puzzle.
    const found = findPuzzle(text, this.options.symbols);
    const isPlain = found?.cells.join('') === content.found.cells.join('') && !found.hasRival;
    const reading = this.puzzles.read(
      isPlain ? { ...found, beside: '' } : { ...content.found, around: undefined },
      line,
    );
    return warnings.reduce<SingleReading>(withWarning, reading);
  }

  private readText(text: string, line: number, isHeader = false): Part[] {
    if (isLegend(text)) return this.startPassage(() => new Drawing(text, line));
    const section = progressSection(text);
    if (section) return this.startPassage(() => new SadManSection(section, this.lastSize));
    // `#12 0030…` is a numbered puzzle. After any other `#` a puzzle has been commented out.
    const unnumbered = text.replace(/^#(?=\d{1,9}[\s:,;])/, '');
    const isCommentedOut = isComment(unnumbered);
    const code = isCommentedOut ? undefined : this.codeIn(unnumbered);
    if (code) return this.startPassage(() => new WrappedCode(code, line, text));
    const found = isCommentedOut ? undefined : findPuzzle(unnumbered, this.options.symbols);
    if (!found && (isComment(text) || text === '')) return this.readGap(line);
    if (RESULT_WORD.test(text)) return this.afterGrids(invalid(line, `the result "${text}" holds no grid`));
    const move = simpleSudokuMove(text);
    if (move && (!this.grids.isEmpty || this.lastSize > 0)) return [...this.grids.flush(), move];
    // A header is accounted for column by column.
    return this.readPlain(text, line, found).filter((part) => !isHeader || part.kind !== 'text');
  }

  private codeIn(text: string): Code | undefined {
    const found = findCode(text);
    const { codeFormat } = this;
    if (!codeFormat) return found;
    if (found) return found.format === 'json' ? found : { ...found, format: codeFormat };
    const isWord = /^\s*\S*[\d/]\S*\s*$/.test(text);
    return isWord ? { format: codeFormat, code: text.trim(), beside: '' } : undefined;
  }

  private startPassage(make: () => Passage): Part[] {
    const parts = this.noteSize(this.grids.flush());
    this.grids.title = undefined;
    this.puzzles.interrupt('row');
    this.passage = make();
    return parts;
  }

  private readGap(line: number): Part[] {
    this.lastGap = line;
    return this.grids.add({ kind: 'gap', line, text: '' });
  }

  private readPlain(text: string, line: number, found: PuzzleLine | undefined): Part[] {
    const { as, symbols } = this.options;
    const take = (puzzle: PuzzleLine): Part[] => this.afterGrids(this.puzzles.read(puzzle, line));
    if (found && found.cells.length > WIDEST_ROW) return take(found);
    if (!found?.around && text.length <= LONGEST_ROW_TEXT && isAttempt(text)) {
      this.puzzles.interrupt('row');
      return this.readOther(text, line);
    }
    // Among rows with dashes for blanks, "--- 56 ---" is a damaged row and no title.
    const kind = /^--- \d\d ---$/.test(text) && this.grids.hasDashRows ? 'row' : kindOf(text, symbols);
    if (kind === 'gap' || kind === 'rule') return this.grids.add({ kind, line, text: text.slice(0, LONGEST_ROW_TEXT) });
    if (kind === 'title') return found ? take(found) : this.readTitle(text, line);
    const isNoRow = as === 'lines' || as === 'sdm' || text.length > LONGEST_ROW_TEXT;
    if (isNoRow) return take(found ?? { cells: [...wordsOf(text).join('')] });
    const alone = found && as !== 'grid' ? this.puzzles.preview(found, line) : undefined;
    if (found && alone && !this.grids.isUnderWay && this.puzzles.claims(found, alone)) return take(found);
    this.puzzles.interrupt(kind);
    return this.grids.add({ kind, line, text, alone });
  }

  private readTitle(text: string, line: number): Part[] {
    const stump = this.puzzles.stumpIn(text, this.isCut);
    if (stump) return this.afterGrids(invalid(line, `${quoted(stump)} looks like a puzzle that was cut short`));
    const parts = this.readOther(text, line);
    const title = text.slice(0, LONGEST_TITLE).replace(/^[\s",;]+|[\s",;]+$/g, '');
    if (/\p{L}{3}/u.test(title) && !title.startsWith('[')) this.grids.title = title;
    this.puzzles.interrupt('title');
    return parts;
  }

  private readOther(text: string, line: number): Part[] {
    const other = text.slice(0, LONGEST_ROW_TEXT).replace(/[\s,;]+$/, '');
    return [...this.grids.flush(), { kind: 'text', line, text: other, followsGap: this.lastGap === line - 1 }];
  }

  /** A part of one line comes after those of the rows held before it. */
  private afterGrids(part: Part): Part[] {
    if (this.lastSize === 0) this.grids.dropCount();
    const parts = [...this.grids.flush(), part];
    this.grids.title = undefined;
    return parts;
  }
}

/** The parts of some lines of text, of which the first has the number `firstLine`. */
export function readLines(lines: readonly string[], options: ReadOptions, firstLine = 1): Part[] {
  const reader = new LineReader(options, firstLine - 1);
  return [...lines.flatMap((line) => reader.read(line)), ...reader.finish()];
}
