// The line that the learner types an answer into.
import { type Line, span } from '../formats/drawing/line.js';
import type { Key } from '../view/frame.js';

export interface Field {
  readonly before: string;
  /** From the caret on. */
  readonly after: string;
}

export const fieldWith = (text: string): Field => ({ before: text, after: '' });
export const textOf = ({ before, after }: Field): string => before + after;

export function edited(field: Field, key: Key): Field {
  const { before, after } = field;
  switch (key) {
    case 'backspace':
      return { before: before.slice(0, -1), after };
    case 'delete':
      return { before, after: after.slice(1) };
    case 'left':
      return { before: before.slice(0, -1), after: before.slice(-1) + after };
    case 'right':
      return { before: before + after.slice(0, 1), after: after.slice(1) };
    case 'home':
    case 'ctrl-a':
      return { before: '', after: before + after };
    case 'end':
    case 'ctrl-e':
      return fieldWith(before + after);
    case 'ctrl-u':
      return fieldWith('');
    case 'space':
      return { before: `${before} `, after };
    default:
      return [...key].length === 1 ? { before: before + key, after } : field;
  }
}

/** A long answer slides left, so that the caret stays in view. */
export const fieldLine = ({ before, after }: Field, width: number): Line => [
  span('> ', 'accent'),
  span(before.slice(-Math.max(1, width - 4))),
  span(after.slice(0, 1) || '_', 'cursor'),
  span(after.slice(1)),
];
