// The words and signs of a typed formula, and where each stands.
import { InputError } from '../../support/input-error.js';
import { plainCharacters } from '../text/clean-line.js';

const SPELLINGS = {
  and: ['∧', '&', '&&', '^', '/\\', 'and'],
  or: ['∨', '|', '||', '\\/', 'or'],
  not: ['¬', '~', '!', '-', 'not'],
  arrow: ['→', '⇒', '⟶', '⟹', '->', '-->', '=>', '==>'],
  true: ['⊤', 'true'],
  false: ['⊥', 'false'],
  comma: [','],
  open: ['(', '['],
  close: [')', ']'],
  break: ['\n', ';'],
  end: [''],
} as const;

export type TokenType = keyof typeof SPELLINGS | 'name' | 'other';

const RULE_TYPES = new Map(
  Object.entries(SPELLINGS).flatMap(([kind, words]) =>
    words.map((word): [string, TokenType] => [word, kind as TokenType]),
  ),
);

const GAP = /[^\S\n]*(?:(?:#|%|\/\/)[^\n]*)?/y;
/** Braces may follow `_` or `^`, and hold commas: `p_{3,5}^8` is one name. Any other `^` is a typed ∧. */
const NAME = /[\p{L}_](?:(?<=[_^])\{[\p{L}\p{N},+_-]*\}|(?<=\})\^|\^(?=[{\d])|[\p{L}\p{N}\p{M}_'′]){0,1000}/uy;
const SIGN = /<?(?:--?|==?)>|&&|\|\||\/\\|\\\/|\d+|[\s\S]|$/uy;
const EXCERPT_REACH = 40;
const LONGEST_HEADING = 4096;

const blanked = (text: string): string => ' '.repeat(text.length);

/** A line of words with no sign among them, such as "Exercise 3" or "Is this satisfiable?". */
export const isProse = (text: string): boolean =>
  /^\s*\p{L}{2}[\p{L}\d .,:?!'()]*$/u.test(text) &&
  /[\p{L}\d] +[\p{L}\d]|[:?]\s*$/u.test(text) &&
  !/^[\s(]*(?:not |!)|\b(?:and|or)\b(?![^.:?]*[:?]\s*$)/i.test(text);

/** Without a title, bullets or closing full stops. Everything else keeps its line and its column. */
function tidied(source: string): string {
  const text = plainCharacters(source.replace(/\r\n?/g, '\n'));
  const [first] = /^(?:[ \t]*(?:[#%].*)?\n)*.*(?=\n[\s\S]*\S)/.exec(text.slice(0, LONGEST_HEADING)) ?? [''];
  const heading = first.replace(/.*$/, (line) => (isProse(line) ? blanked(line) : line));
  return (heading + text.slice(first.length)).replace(
    /^[ \t]*(?:[•◦‣▪*]|\d{1,3}[.)]|>) |(?<=[\p{L}\d)])\.[ \t]*$/gmu,
    blanked,
  );
}

export class Tokens {
  kind: TokenType = 'break';
  text = '';
  /** Where the current token starts. */
  offset = 0;
  private readonly source: string;

  constructor(source: string) {
    this.source = tidied(source);
    this.advance();
  }

  advance(): void {
    this.offset += this.text.length;
    this.offset += this.match(GAP)?.length ?? 0;
    const name = this.match(NAME);
    this.text = name ?? this.match(SIGN) ?? '';
    this.kind = RULE_TYPES.get(this.text.toLowerCase()) ?? (name ? 'name' : 'other');
  }

  isAt(...kinds: TokenType[]): boolean {
    return kinds.includes(this.kind);
  }

  /** Moves past the current token if it is of this kind. */
  accept(kind: TokenType): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  /** `line 2, column 7`, counting characters from 1. */
  place(offset: number): string {
    const lines = this.source.slice(0, offset).split('\n');
    return `line ${lines.length}, column ${[...lines[lines.length - 1]].length + 1}`;
  }

  /** An error that shows the line, with a caret under `offset`. */
  fault(cause: string, offset: number = this.offset): InputError {
    const before = this.source.slice(Math.max(0, offset - EXCERPT_REACH), offset).replace(/^[\s\S]*\n/, '');
    const [after] = this.source.slice(offset, offset + EXCERPT_REACH).split('\n');
    const line = this.source.slice(0, offset).split('\n').length;
    return new InputError(
      `${this.place(offset)}: ${cause}\n  ${before}${after}\n  ${' '.repeat([...before].length)}^`,
      { line },
    );
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.test(this.source) ? this.source.slice(this.offset, pattern.lastIndex) : undefined;
  }
}
