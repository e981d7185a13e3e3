// The fast path for large files. Once the line reader has read a puzzle, lines of the same pattern go straight from
// bytes into a block. Anything unusual is left to the line reader, which alone decides what a line means.

import { cellCount, type Layout, regionsOf } from '../../puzzle/layout.js';
import { BLANKS } from '../cells/spelling.js';
import { LINE_FEED, RETURN } from '../plain-text.js';
import type { Block } from '../reading.js';
import { VARIANT_STEMS } from '../words/keywords.js';
import { DELIMITERS } from './clean-line.js';
import { nextLine } from './whole-lines.js';

export const LARGEST_BULK_SIZE = 16;
const BLOCK_PUZZLES = 16_384;

/** What the lines of a run have in common. */
export interface Pattern {
  readonly layout: Layout;
  readonly symbols?: string;
  /** A word before the puzzle is passed over if it is no longer than this. */
  readonly longestId: number;
  /** Whether the puzzles have no blanks. Otherwise a full grid is a solution, and is passed over. */
  readonly isFull: boolean;
  /** The most bytes that may follow the puzzle on its line. */
  readonly longestTail: number;
  /** Whether givens that clash in a box need the line reader's advice on turning the boxes. */
  readonly checksBoxes: boolean;
}

// A character's code is its digit and these flags.
const VALID = 0x80;
const ZERO = 0x40;
const OTHER_BLANK = 0x20;
const DIGIT = 0x1f;
const EACH_BYTE = 0x01010101;
const UNREADABLE = -1;
/** Every letter has this bit, and no digit has. The next bit down makes a letter lower case. */
const LETTER = 0x40;
const LOWER_CASE = 0x20;

const [QUOTE, HASH, SLASH, SPACE] = [...'"#/ '].map((character) => character.charCodeAt(0));

const ENDS_WORD = new Uint8Array(256);
for (const character of `${DELIMITERS}\r\n`) ENDS_WORD[character.charCodeAt(0)] = 1;

/** The codes of every two characters, so that four cells take two look-ups. */
function pairCodes(symbols: string): Uint16Array {
  const codes = new Map([...BLANKS].map((blank) => [blank, VALID | (blank === '0' ? ZERO : OTHER_BLANK)]));
  for (const [index, symbol] of [...symbols].entries()) codes.set(symbol, VALID | (index + 1));
  const ascii = [...codes].map(([symbol, code]) => [symbol.charCodeAt(0), code]).filter(([byte]) => byte < 128);
  const pairs = new Uint16Array(1 << 16);
  for (const [low, lowCode] of ascii)
    for (const [high, highCode] of ascii) pairs[low | (high << 8)] = lowCode | (highCode << 8);
  return pairs;
}

export class BulkLines {
  /** The number of the last line taken. */
  line = 0;
  /** The puzzles taken since the last block. */
  count = 0;
  private readonly cells: number;
  private readonly pairs: Uint16Array;
  private readonly lines = new Float64Array(BLOCK_PUZZLES);
  private readonly givens: Uint8Array;
  private readonly givensView: DataView;
  /** The bytes that `endOfLine` last passed, joined by OR. */
  private passed = 0;

  constructor(public pattern: Pattern) {
    const { layout, symbols } = pattern;
    this.cells = cellCount(layout);
    this.pairs = pairCodes(symbols ?? '123456789'.slice(0, layout.valueCount));
    this.givens = new Uint8Array(BLOCK_PUZZLES * this.cells);
    this.givensView = new DataView(this.givens.buffer);
  }

  get isFull(): boolean {
    return this.count === BLOCK_PUZZLES;
  }

  /** The puzzles taken since the last call, on buffers of their own. */
  takeBlock(): Block[] {
    const { count, pattern } = this;
    if (count === 0) return [];
    this.count = 0;
    const lines = this.lines.slice(0, count);
    const givens = this.givens.slice(0, count * this.cells);
    return [{ kind: 'block', layout: pattern.layout, symbols: pattern.symbols, lines, givens }];
  }

  /** Takes lines from `start` until one is unusual or the block is full, and returns where it stopped. */
  scan(bytes: Uint8Array, start: number): number {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = start;
    while (at < bytes.length && this.count < BLOCK_PUZZLES) {
      const isSkipped = isEmptyOrComment(bytes, at);
      const end = isSkipped ? this.endOfLine(bytes, view, at) : this.readLine(bytes, view, at);
      if (end === UNREADABLE) break;
      this.line++;
      if (!isSkipped) this.lines[this.count++] = this.line;
      at = nextLine(bytes, end);
    }
    return at;
  }

  /** Puts the line's puzzle in the next free place, and returns the index of the line's end. */
  private readLine(bytes: Uint8Array, view: DataView, start: number): number {
    const { cells, pattern } = this;
    if (bytes[start] === HASH) return UNREADABLE;
    let at = start;
    let quotes = 0;
    while (at + cells < bytes.length) {
      const blanks = ENDS_WORD[bytes[at + cells]] ? this.decode(view, at) : UNREADABLE;
      if (blanks === ZERO || blanks === OTHER_BLANK || (blanks === 0 && pattern.isFull)) {
        if (pattern.checksBoxes && this.clashesInBox()) return UNREADABLE;
        const end = this.endOfLine(bytes, view, at + cells, quotes);
        const hasLetters = (this.passed & (LETTER * EACH_BYTE)) !== 0;
        if (hasLetters && mayNameVariant(bytes, view, at + cells, end)) return UNREADABLE;
        return end - at - cells > pattern.longestTail ? UNREADABLE : end;
      }
      const word = at;
      if (startsVariantName(bytes, view, word)) break;
      while (at < bytes.length && !ENDS_WORD[bytes[at]]) at++;
      const mark = bytes[at++];
      if (at - word - 1 > pattern.longestId && blanks !== 0) break;
      if (mark === LINE_FEED || mark === RETURN || mark === HASH || mark === SLASH) break;
      if (mark === QUOTE) quotes++;
    }
    return UNREADABLE;
  }

  /** Translates one grid, four cells at a time. Returns the kinds of blank that it holds. */
  private decode(view: DataView, start: number): number {
    const { cells, pairs, givensView } = this;
    const place = this.count * cells;
    let all = -1;
    let any = 0;
    for (let cell = 0; cell < cells; cell += 4) {
      // The last step overlaps the one before it, so that nothing past the grid is read or written.
      const offset = Math.min(cell, cells - 4);
      const four = view.getInt32(start + offset, true);
      const codes = pairs[four & 0xffff] | (pairs[four >>> 16] << 16);
      all &= codes;
      any |= codes;
      givensView.setInt32(place + offset, codes & (DIGIT * EACH_BYTE), true);
    }
    // With no digit at all it may be a line of dashes.
    if ((~all & (VALID * EACH_BYTE)) !== 0 || (any & (DIGIT * EACH_BYTE)) === 0) return UNREADABLE;
    return (any | (any >> 8) | (any >> 16) | (any >> 24)) & (ZERO | OTHER_BLANK);
  }

  /** The index of the line's end. A line with an odd number of quotes is unreadable: its CSV record may go on. */
  private endOfLine(bytes: Uint8Array, view: DataView, start: number, quotesBefore = 0): number {
    let quotes = quotesBefore;
    let passed = 0;
    for (let at = start; at < bytes.length; ) {
      const byte = bytes[at];
      if (byte === LINE_FEED || byte === RETURN) {
        this.passed = passed;
        return quotes % 2 === 0 ? at : UNREADABLE;
      }
      if (byte === QUOTE) quotes++;
      passed |= byte;
      // Line ends and quotes all lie below HASH. Subtracting it from four bytes at once borrows only if one does.
      for (at++; at + 4 <= bytes.length; at += 4) {
        const four = view.getInt32(at, true);
        if (((four - HASH * EACH_BYTE) & ~four & (0x80 * EACH_BYTE)) !== 0) break;
        passed |= four;
      }
    }
    return UNREADABLE;
  }

  private clashesInBox(): boolean {
    const place = this.count * this.cells;
    for (const { cells } of regionsOf(this.pattern.layout)) {
      let seen = 0;
      for (const cell of cells) {
        const bit = (1 << this.givens[place + cell]) >> 1;
        if (seen & bit) return true;
        seen |= bit;
      }
    }
    return false;
  }
}

function isEmptyOrComment(bytes: Uint8Array, at: number): boolean {
  const first = bytes[at];
  if (first === HASH) return bytes[at + 1] <= SPACE || bytes[at + 1] === HASH || bytes[at + 1] > '9'.charCodeAt(0);
  return first === LINE_FEED || first === RETURN || (first === SLASH && bytes[at + 1] === SLASH);
}

const packed = (letters: string): number =>
  [...letters].reduceRight((four, letter) => (four << 8) | letter.charCodeAt(0), 0);
const STEMS = new Set(VARIANT_STEMS.map(packed));

const startsVariantName = (bytes: Uint8Array, view: DataView, at: number): boolean =>
  bytes[at] >= LETTER && at + 4 <= bytes.length && STEMS.has(view.getInt32(at, true) | (LOWER_CASE * EACH_BYTE));

/** Whether some word begins as the name of a variant does, so that the line reader must judge it. */
function mayNameVariant(bytes: Uint8Array, view: DataView, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++)
    if (bytes[at - 1] < LETTER && startsVariantName(bytes, view, at)) return true;
  return false;
}
