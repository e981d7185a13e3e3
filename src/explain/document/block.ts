// What a document is made of. Traces, explanations and exercise sheets are all streams of blocks, and each format has
// one writer for them (write-blocks.ts). All text is plain: a writer keeps it from being read as markup.
import type { Box } from '../../puzzle/layout.js';

export type Block =
  | { readonly form: 'paragraph' | 'heading'; readonly text: string }
  /** A numbered step, with its details below it. */
  | { readonly form: 'step'; readonly number: number; readonly text: string; readonly details: readonly string[] }
  /** A row of a tree or of a list. In plain text, `stem` stands before it. */
  | { readonly form: 'row'; readonly depth: number; readonly stem: string; readonly text: string }
  /** One item a line. */
  | { readonly form: 'list'; readonly items: readonly string[] }
  /** The first row is the header. A continued table goes on from the one before it. */
  | { readonly form: 'table'; readonly rows: readonly (readonly (string | number)[])[]; readonly isContinued?: boolean }
  /** Lines of fixed width. If they draw a plain grid, a format may draw `grid` in its own way. */
  | {
      readonly form: 'picture';
      readonly lines: readonly string[];
      readonly grid?: { readonly cells: readonly (readonly string[])[]; readonly box: Box };
    };

export type BlockWriter = {
  readonly [Form in Block['form']]: (block: Block & { readonly form: Form }) => readonly string[];
};

/** Deep rows stop moving right, or the trace of a long chain would be quadratic. */
const DEEPEST_INDENT = 20;

export const paragraph = (text: string): Block => ({ form: 'paragraph', text });

export const row = (text: string, depth = 0): Block => ({
  form: 'row',
  depth,
  stem: '  '.repeat(Math.min(depth, DEEPEST_INDENT)),
  text,
});
