// The words and signs of a typed formula, and where each stands.
import { InputError } from '../../support/input-error.js';
import { TOKEN_TYPES, type TokenType } from './spellings.js';
import type { TidyText } from './tidy.js';

const GAP = /[^\S\n]*/y;
/** Braces may follow `_` or `^`, and hold commas: `p_{3,5}^8` is one name. Any other `^` is a typed ∧. */
const NAME = /[\p{L}_](?:(?<=[_^])\{[\p{L}\p{N}, +_-]*\}|(?<=\})\^|\^(?=[{\d])|\\_|[\p{L}\p{N}\p{M}_'′]){0,1000}/uy;
/** The arguments of a Prolog atom, such as `(tom, bob)`. */
const ARGUMENTS = /\( *\w+(?: *, *\w+)* *\)/y;
const SIGN = /<?(?:--?|==?)>|<--?|<=|[:?]-|[:|]=|&&|\|\||\/\\|\\(?:[a-zA-Z]+|[\\/{}&+])|\d+|[\s\S]|$/uy;
/** A full stop follows its sentence directly, or ends the line. Any other dot may be a product or a slip. */
const FULL_STOP = /(?<=\S)\.(?=\s|$)|\.(?=[ \t]*(?:\n|$))/y;
/** From here to the full stop, if no other rule begins on the way. */
const REST_OF_RULE = /(?:(?![:?]-)[^.])*\./y;
const STOP_IN_LINE = /[^\n.]*\./y;
const EXCERPT_REACH = 40;

interface Token {
  readonly type: TokenType;
  readonly text: string;
}

export class Tokens {
  type: TokenType = 'break';
  text = '';
  /** Where the current token starts. */
  offset = 0;

  constructor(readonly source: TidyText) {
    this.advance();
  }

  /** The current name, with `P_{1}` as `P_1`. */
  get name(): string {
    return /[{\\(]/.test(this.text)
      ? this.text.replace(/[ \\]/g, '').replace(/\{([\p{L}\p{N}]+)\}/gu, '$1')
      : this.text;
  }

  get isAtLineEnd(): boolean {
    return this.text === '\n' || this.text === '\\\\';
  }

  /** Whether a Prolog rule goes on from here to a full stop, so that a `;` on the way is its "or". */
  get isWithinRule(): boolean {
    return this.source.isProlog && this.match(REST_OF_RULE) !== undefined;
  }

  /** Whether a full stop comes later in this line. */
  get isBeforeFullStop(): boolean {
    return this.match(STOP_IN_LINE) !== undefined;
  }

  advance(): void {
    this.offset += this.text.length;
    this.offset += this.match(GAP)?.length ?? 0;
    const name = this.match(NAME);
    this.text = name ?? this.match(SIGN) ?? '';
    const type = TOKEN_TYPES.get(name?.toLowerCase() ?? this.text);
    this.type = type ?? (name ? 'name' : this.text === '' ? 'end' : 'other');
    const isSuperscript = this.text === '^' && this.source.isLatex;
    if (isSuperscript || (this.text === '.' && !this.match(FULL_STOP))) this.type = 'other';
    if (this.type === 'name' && this.source.isProlog) this.text += this.match(ARGUMENTS, this.text.length) ?? '';
  }

  moveTo(offset: number): void {
    this.offset = offset;
    this.text = '';
    this.advance();
  }

  isAt(...types: TokenType[]): boolean {
    return types.includes(this.type);
  }

  /** Moves past the current token if it is of this type. */
  accept(type: TokenType): boolean {
    if (this.type !== type) return false;
    this.advance();
    return true;
  }

  skipLineEnds(): void {
    while (this.isAtLineEnd) this.advance();
  }

  /** The token after the current one. */
  get next(): Token {
    return this.ahead(() => this.advance());
  }

  /** The first token that is no line end. */
  get pastLineEnds(): Token {
    return this.ahead(() => this.skipLineEnds());
  }

  /** What was written from `start` up to the current token, on one line. */
  since(start: number): string {
    return this.source.text.slice(start, this.offset).replace(/\s+/g, ' ').trim();
  }

  hasLineEndSince(start: number): boolean {
    return /\n|\\\\/.test(this.source.text.slice(start, this.offset));
  }

  /** `line 2, column 7`, counting characters from 1. */
  place(offset: number): string {
    const lines = this.source.text.slice(0, offset).split('\n');
    return `line ${lines.length}, column ${[...lines[lines.length - 1]].length + 1}`;
  }

  /** An error that shows the line, with a caret under `offset`. */
  fault(cause: string, offset: number = this.offset): InputError {
    const { text } = this.source;
    const before = text.slice(Math.max(0, offset - EXCERPT_REACH), offset).replace(/^[\s\S]*\n/, '');
    const [after] = text.slice(offset, offset + EXCERPT_REACH).split('\n');
    const line = text.slice(0, offset).split('\n').length;
    return new InputError(
      `${this.place(offset)}: ${cause}\n  ${before}${after}\n  ${' '.repeat([...before].length)}^`,
      { line },
    );
  }

  /** An error for the current token, with advice for the signs that people often try. */
  unexpected(wanted: string): InputError {
    const { text } = this;
    const found = this.isAt('end') || this.isAtLineEnd ? 'the end of the line' : `"${text.slice(0, 20)}"`;
    const advice = ADVICE.find(([pattern]) => pattern.test(text))?.[1];
    return this.fault(`expected ${wanted}, but found ${found}${advice ? `; ${advice}` : ''}`);
  }

  /** The token that `move` comes to. The current one stays as it is. */
  private ahead(move: () => void): Token {
    const { offset } = this;
    move();
    const seen = { type: this.type, text: this.text };
    this.moveTo(offset);
    return seen;
  }

  private match(pattern: RegExp, skipped = 0): string | undefined {
    const start = this.offset + skipped;
    pattern.lastIndex = start;
    return pattern.test(this.source.text) ? this.source.text.slice(start, pattern.lastIndex) : undefined;
  }
}

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^\d/, 'a name starts with a letter'],
  [/^(?:[∀∃]|\\forall|\\exists)$/, 'only propositional formulas are read, with no quantifiers'],
  [/^\\\+$/, "Prolog's negation as failure has no meaning in a formula"],
  [/^=$/, 'write an equivalence as ↔ or <->'],
  [/^[+*·]$/, 'write ∨ or | for "or", and ∧ or & for "and"'],
];
