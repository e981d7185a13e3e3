// The bulk path's output: solutions go from the kernel's bytes to the report's with no string or object for each.
import { csvField, printable } from '../../formats/plain-text.js';
import { valueName } from '../../puzzle/puzzle.js';
import type { RuleSet } from '../../solve/rule-set.js';
import type { Status } from '../../solve/types.js';
import { range } from '../../support/collections.js';
import type { ReportBuilder } from './report.js';
import type { ResultStyle } from './result-text.js';

const ZERO = 0x30;
const MOST_LINE_DIGITS = 16;

/** Short texts, each packed into a 32-bit word so that one store writes it. */
class Words {
  readonly words: Int32Array;
  readonly lengths: Uint8Array;

  constructor(texts: readonly string[]) {
    this.words = Int32Array.from(texts, (text) => Buffer.from(`${text}\0\0\0\0`).readInt32LE());
    this.lengths = Uint8Array.from(texts, (text) => Buffer.byteLength(text));
  }
}

/** A record is `opening`, its line number (unless the format is `line`), `beforeGrid`, the grid and `afterGrid`. */
interface Frame {
  readonly opening: Buffer;
  readonly beforeGrid: Buffer;
  readonly afterGrid: Buffer;
}

function frameOf(format: ResultStyle['format'], source: string, status: Status, hasCommas: boolean): Frame {
  const quote = hasCommas ? '"' : '';
  let texts = ['', '', status === 'multiple' ? ' multiple\n' : '\n'];
  if (format === 'csv') texts = [`${csvField(source)},`, `,${status},${quote}`, `${quote},\n`];
  if (format === 'json') {
    texts = [`{"source":${JSON.stringify(printable(source))},"line":`, `,"status":"${status}","solution":[[`, ']]}\n'];
  }
  const [opening, beforeGrid, afterGrid] = texts.map((text) => Buffer.from(text));
  return { opening, beforeGrid, afterGrid };
}

/** Whether `SolutionWriter` gives what `resultText` would. Other symbols may need quoting in CSV. */
export const isBulkStyle = ({ format, stats }: ResultStyle, { symbols = '' }: RuleSet): boolean =>
  format !== 'grid' && !stats && /^[\dA-Za-z]*$/.test(symbols);

export class SolutionWriter {
  private readonly cellCount: number;
  private readonly single: Frame;
  private readonly multiple: Frame;
  private readonly hasLineNumber: boolean;
  /** Each cell is one decimal digit, with nothing between cells. */
  private readonly isPlain: boolean;
  private readonly values: Words;
  private readonly separators: Words;
  private readonly longest: number;
  private readonly grids: DataView;
  private output: DataView = new DataView(new ArrayBuffer(0));

  constructor(
    private readonly report: ReportBuilder,
    grids: Uint8Array,
    ruleSet: RuleSet,
    { format, source, singleStatus }: { format: ResultStyle['format']; source: string; singleStatus: Status },
  ) {
    const size = ruleSet.layout.valueCount;
    const isJson = format === 'json';
    const names = range(size + 1).map((value) => (isJson ? String(value) : valueName(value, ruleSet)));
    const hasCommas = isJson || names[size].length > 1;
    const separatorBefore = (cell: number): string => {
      if (cell === 0 || !hasCommas) return '';
      return isJson && cell % size === 0 ? '],[' : ',';
    };
    this.cellCount = size * size;
    this.single = frameOf(format, source, singleStatus, hasCommas);
    this.multiple = frameOf(format, source, 'multiple', hasCommas);
    this.hasLineNumber = format !== 'line';
    this.isPlain = !hasCommas && names.every((name, value) => name === String(value));
    this.values = new Words(names);
    this.separators = new Words(range(this.cellCount).map(separatorBefore));
    this.grids = new DataView(grids.buffer, grids.byteOffset);
    const { opening, beforeGrid, afterGrid } = this.multiple;
    const gridBytes = this.separators.lengths.reduce((sum, length) => sum + length + names[size].length, 0);
    // The 4 is for the last word, which is written whole.
    this.longest = opening.length + MOST_LINE_DIGITS + beforeGrid.length + gridBytes + afterGrid.length + 4;
  }

  /** Makes room for `count` more records. */
  reserve(count: number): void {
    this.report.reserve(count * this.longest);
    this.output = new DataView(this.report.buffer.buffer);
  }

  /** Writes grid number `index`, into room that has been reserved since the report was last written to otherwise. */
  write(index: number, line: number, isMultiple: boolean): void {
    const frame = isMultiple ? this.multiple : this.single;
    let at = this.report.length;
    if (this.hasLineNumber)
      at = this.writeBytes(frame.beforeGrid, this.writeNumber(line, this.writeBytes(frame.opening, at)));
    at = this.isPlain ? this.writePlainGrid(index, at) : this.writeGrid(index, at);
    this.report.length = this.writeBytes(frame.afterGrid, at);
    this.report.puzzleCount++;
  }

  private writeBytes(bytes: Buffer, at: number): number {
    const { output } = this;
    for (let i = 0; i < bytes.length; i++) output.setUint8(at + i, bytes[i]);
    return at + bytes.length;
  }

  private writeNumber(value: number, at: number): number {
    let end = at + 1;
    for (let power = 10; power <= value; power *= 10) end++;
    for (let i = end - 1, rest = value; i >= at; i--) {
      const tens = Math.floor(rest / 10);
      this.output.setUint8(i, ZERO + rest - 10 * tens);
      rest = tens;
    }
    return end;
  }

  /** Four cells at a time. */
  private writePlainGrid(index: number, at: number): number {
    const { output, grids, cellCount } = this;
    const first = index * cellCount;
    for (let cell = 0; cell < cellCount; cell += 4) {
      output.setInt32(at + cell, grids.getInt32(first + cell, true) | (ZERO * 0x01010101), true);
    }
    return at + cellCount;
  }

  private writeGrid(index: number, start: number): number {
    const { output, grids, cellCount, values, separators } = this;
    const first = index * cellCount;
    let at = start;
    for (let cell = 0; cell < cellCount; cell++) {
      const value = grids.getUint8(first + cell);
      output.setInt32(at, separators.words[cell], true);
      at += separators.lengths[cell];
      output.setInt32(at, values.words[value], true);
      at += values.lengths[value];
    }
    return at;
  }
}
