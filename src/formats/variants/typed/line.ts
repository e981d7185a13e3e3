import { cellAt, offsetBetween, ray } from '../../../puzzle/geometry.js';
import { type Cell, type Dimensions, sizeName } from '../../../puzzle/layout.js';
import { InputError } from '../../../support/input-error.js';
import { MOST_CELLS_IN_RULE } from '../../limits.js';
import { quoted } from '../../plain-text.js';

interface Word {
  readonly text: string;
  readonly column: number;
}

const CELLS = /^r(\d+)c(\d+)(?:-r(\d+)c(\d+))?$/;

const blanked = (text: string): string => ' '.repeat(text.length);

/** A line without its comment, bullet, label, brackets and closing full stop. Its words keep their columns. */
const tidied = (text: string): string =>
  text
    .replace(/#.*/, '')
    .replace(/^\s*(?:(?:[-*+.]|\d{1,3}[.)]) +|[-*.](?=[a-z]{3}))(?=[a-z*"`])/i, blanked)
    .replace(/^\s*(?:extra )?(?:rules?|constraints?|variant) *:/i, blanked)
    .replace(/(?<=[a-z\d)\]"*`])[.;!]\s*$/i, '')
    .replace(/\*\*|[()[\]{}"`]/g, blanked);

const wordsIn = (text: string): Word[] =>
  [...tidied(text).matchAll(/[<>=]|[^\s,:;<>=]+/g)].map((match) => ({
    text: match[0].toLowerCase(),
    column: match.index + 1,
  }));

/** The words of a line as a rule would have them, in lower case. */
export const ruleWords = (text: string): string[] => wordsIn(text).map((word) => word.text);

/** The words of one typed line, in lower case, taken from left to right. */
export class TypedLine {
  private readonly words: Word[];
  private readonly keyword: string;

  /** The first `taken` words are the keyword. */
  constructor(
    private readonly text: string,
    readonly number: number,
    private taken = 0,
  ) {
    this.words = wordsIn(text);
    this.keyword =
      taken > 0
        ? this.words
            .slice(0, taken)
            .map((word) => word.text)
            .join(' ')
        : '';
  }

  /** What follows the keyword, untouched. */
  restAsTyped(): string {
    const { column, text } = this.words[0];
    return this.text.slice(column - 1 + text.length).replace(/^:/, '');
  }

  /** A word still to come, or '' past the end. */
  peek(ahead = 0): string {
    return this.words[this.taken + ahead]?.text ?? '';
  }

  take(): string {
    return this.words[this.taken++].text;
  }

  /** Takes words for as long as they match. */
  takeAll(pattern: RegExp): string[] {
    const words: string[] = [];
    while (this.peek() !== '' && pattern.test(this.peek())) words.push(this.take());
    return words;
  }

  /** One cell, or the straight run of cells "r1c1-r1c4". */
  takeCells(layout: Dimensions): Cell[] {
    const numbers = (
      CELLS.exec(this.peek()) ?? this.expected(`a cell such as r1c2${this.keyword && ` after ${quoted(this.keyword)}`}`)
    )
      .slice(1)
      .map(Number);
    const [first, last] = [0, Number.isNaN(numbers[2]) ? 0 : 2].map(
      (at) =>
        cellAt(numbers[at] - 1, numbers[at + 1] - 1, layout) ??
        this.fail(`${quoted(this.peek())} is outside the ${sizeName(layout)} grid`),
    );
    const [rows, columns] = offsetBetween(first, last, layout);
    if (rows * columns !== 0 && Math.abs(rows) !== Math.abs(columns))
      this.fail(`${quoted(this.peek())} is not a straight line`);
    this.take();
    if (first === last) return [first];
    const cells = ray(first, [Math.sign(rows), Math.sign(columns)], layout);
    return cells.slice(0, cells.indexOf(last) + 1);
  }

  /** All the remaining words, as cells. */
  takeRest(layout: Dimensions): Cell[] {
    const lists = [this.takeCells(layout)];
    while (this.peek() !== '' && lists.length <= MOST_CELLS_IN_RULE) lists.push(this.takeCells(layout));
    return lists.flat();
  }

  end(): void {
    if (this.peek() !== '') this.expected('the end of the line');
  }

  expected(what: string): never {
    return this.fail(`expected ${what}, found ${this.peek() === '' ? 'the end of the line' : quoted(this.peek())}`);
  }

  /** Refuses the line at the next word. */
  fail(message: string): never {
    const last = this.words.at(-1) ?? { column: 1, text: '' };
    return this.failAt(this.words[this.taken]?.column ?? last.column + last.text.length, message);
  }

  /** Runs `read`, and places at the line's first word any refusal that has no place yet. */
  guard<Value>(read: () => Value): Value {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError) || error.line !== undefined) throw error;
      return this.failAt(this.words[0].column, `${quoted(this.words[0].text)}: ${error.message}`);
    }
  }

  private failAt(column: number, message: string): never {
    throw new InputError(`column ${column}: ${message}`, { line: this.number });
  }
}

/** "0-8", for a line such as "digits 0-8" or "Values 0 to 8". */
export function digitRangeIn(text: string): string | undefined {
  const [, least, most] =
    /^\W*(?:digits|values):? +(?:from +)?(\d+) *(?:-|to|\.\.) *(\d+)[\s.]*(?:#.*)?$/i.exec(text) ?? [];
  return most && `${least}-${most}`;
}
