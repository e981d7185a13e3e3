// Drawn formats are read by rewriting them in the typed format. Messages still name the lines that the user wrote.
import { InputError } from '../../support/input-error.js';
import type { ReadContext } from '../reading.js';
import type { Found } from './assemble.js';
import { readTyped } from './typed/read-typed.js';

export class Rewriting {
  /** For each line of the input, the lines that stand for it. */
  private readonly replacements: string[][];
  private readonly added: { text: string; index: number }[] = [];

  constructor(private readonly lines: readonly string[]) {
    this.replacements = lines.map((text) => [text]);
  }

  replace(index: number, texts: readonly string[]): void {
    this.replacements[index] = [...texts];
  }

  /** Adds a statement that comes from line `index`. It goes last, so that it cannot part the rows of a grid. */
  add(index: number, text: string): void {
    this.added.push({ text, index });
  }

  mentions(pattern: RegExp): boolean {
    return this.lines.some((text) => pattern.test(text));
  }

  read(context: ReadContext): Found {
    const typed = [
      ...this.replacements.flatMap((texts, index) => texts.map((text) => ({ text, index }))),
      ...this.added,
    ];
    const lineOf = (line: number): number => typed[line - 1].index + 1;
    const texts = typed.map(({ text }) => text);
    try {
      return readTyped(texts, { ...context, warn: (line, message) => context.warn(lineOf(line), message) });
    } catch (error) {
      if (!(error instanceof InputError) || error.line === undefined) throw error;
      const line = lineOf(error.line);
      const isAsWritten = texts[error.line - 1] === this.lines[line - 1];
      throw new InputError(isAsWritten ? error.message : error.message.replace(/^column \d+: /, ''), { line });
    }
  }
}
