// What a screen can show, and the spelling of text for one that has only ASCII.
import { type Line, span } from '../formats/drawing/line.js';

export interface Theme {
  readonly hasColour: boolean;
  readonly isAscii: boolean;
}

/** Each ASCII spelling, with the characters that it stands in for. */
const SPELLINGS = {
  '~': '¬',
  '|': '∨│║╎',
  '&': '∧',
  '->': '→',
  '<-': '←',
  '!=': '≠',
  T: '⊤',
  F: '⊥',
  x: '×✗',
  '/': '÷╱',
  '*': '✓●★☼✱',
  '.': '·░',
  '...': '…',
  '-': '─−╌',
  '=': '━═≡≣',
  '\\': '╲',
  '#': '┃█□▀▄▒',
  ':': '┇',
  '"': '┅',
  '>': '▶▸',
  '^': '↑▲',
  Y: '♣',
  C: '☾',
  _: '▁',
  v: '↓',
  o: '○•⁰¹²³⁴⁵⁶⁷⁸⁹',
};

const ASCII = new Map(Object.entries(SPELLINGS).flatMap(([ascii, all]) => [...all].map((one) => [one, ascii])));

export const toAscii = (text: string): string =>
  text
    .replace('←↑↓→', 'arrows')
    .replace('←→', 'left/right')
    .replace('↑↓', 'up/down')
    .replace(/[^\n -~]/gu, (character) => ASCII.get(character) ?? (/[─-╿]/.test(character) ? '+' : '?'));

/** A line as the theme spells it. Measure lines only after this, since ASCII needs two characters for an arrow. */
export const spelled = (line: Line, { isAscii }: Theme): Line =>
  isAscii ? line.map(({ text, tone }) => span(toAscii(text), tone)) : line;
