// E-mail breaks a long link into lines of one width.
import type { Part, Passage } from '../reading.js';
import { isAttempt } from '../words/line-meaning.js';
import { type Code, findCode } from './recognise-code.js';

const NARROWEST_WRAP = 30;
const MOST_PIECES = 20_000;

/** Gathers the lines that may continue a code. Its reader then finds out how many of them do. */
export class WrappedCode implements Passage {
  private readonly pieces: string[];
  private isOpen: boolean;

  constructor(
    private readonly found: Code,
    private readonly line: number,
    text: string,
  ) {
    this.pieces = [found.code];
    this.isOpen = text.length >= NARROWEST_WRAP && text.trimEnd().endsWith(found.code) && found.format !== 'json';
  }

  take(text: string): boolean {
    const piece = text.trim().replace(/(?<=[\w=])[>)"]\.?$/, '');
    if (!this.isOpen || piece === '' || /\s|^#/.test(piece) || this.pieces.length === MOST_PIECES) return false;
    if (findCode(piece) || (!/[~%]/.test(piece) && isAttempt(piece))) return false;
    this.pieces.push(piece);
    this.isOpen = piece.length >= NARROWEST_WRAP;
    return true;
  }

  parts(): Part[] {
    const { format, beside } = this.found;
    return [{ kind: 'code', format, line: this.line, pieces: this.pieces, beside }];
  }
}
