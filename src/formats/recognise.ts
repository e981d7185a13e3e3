// Tells the family of a format from the start of the input.
import { WrongKindOfFile } from './bytes.js';
import { isComment } from './text/line-kind.js';
import { findPuzzle } from './text/puzzle-line.js';
import { CR, LF } from './text/whole-lines.js';

const HEAD_BYTES = 16_384;

export const headText = (head: Uint8Array): string => new TextDecoder().decode(head.subarray(0, HEAD_BYTES));

/** A grid of rows may have rules under it, but a program that pipes in a line waits for its answer. */
export function isRecognisable(head: Uint8Array): boolean {
  if (head.length >= HEAD_BYTES) return true;
  if (head.at(-1) !== LF && head.at(-1) !== CR) return false;
  const line =
    headText(head)
      .trimEnd()
      .split(/[\r\n]/)
      .pop() ?? '';
  return /^\{.*\}$|^\[\[.*\]\]$/.test(line) || findPuzzle(line, undefined) !== undefined;
}

export function recognisePlain(head: string): 'json' | 'opensudoku' | 'text' {
  const lines = head.split(/[\r\n]/);
  const first = lines.findIndex((line) => line.trim() !== '' && !isComment(line));
  const start = lines.slice(first).join('\n').trimStart();
  if (lines.some((line) => line.startsWith('p cnf ')))
    throw new WrongKindOfFile('this is a DIMACS formula, not a puzzle: use sat');
  if (/^<(?:\?xml|!DOCTYPE|!--|opensudoku|game\b)/i.test(start)) return 'opensudoku';
  // One row in brackets is a line of a grid, as much as one without.
  if (/^(?:\[[^[\]{}"\r\n]*\]|\[(?: *"[^"]{0,2}",?)+ *\]),? *[\r\n]/.test(start)) return 'text';
  return /^(?:\{\s*["}]|\[\s*(?:[[{"\]\d]|-1|null))/.test(start) ? 'json' : 'text';
}
