// The base64url fields of ISS text: bit sets, byte strings and automata.

import type { Machine } from '../../../puzzle/rule.js';
import { range } from '../../../support/collections.js';
import { MOST_MOVES, MOST_STATES } from '../../limits.js';
import { quoted } from '../../plain-text.js';
import { refuse } from '../assemble.js';

const BASE64URL = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

function sixBitsOf(text: string): number[] {
  const wrong = /[^\w-]/.exec(text);
  return wrong
    ? refuse(`${quoted(wrong[0])} does not belong in base64url`)
    : [...text].map((character) => BASE64URL.indexOf(character));
}

/** The first `count` bits of a bit set, in which each character gives its lowest bit first. */
export function bitSet(text: string, count: number): number[] {
  const values = sixBitsOf(text);
  return range(count).map((bit) => ((values[Math.floor(bit / 6)] ?? 0) >> (bit % 6)) & 1);
}

/** The whole bytes of a text, taken as numbers of any width, highest bit first. */
class BitReader {
  private readonly values: number[];
  private position = 0;

  constructor(text: string) {
    this.values = sixBitsOf(text);
  }

  get left(): number {
    return ((6 * this.values.length) & ~7) - this.position;
  }

  take(width: number): number {
    if (width > this.left) refuse('the automaton is cut short');
    let number = 0;
    for (const end = this.position + width; this.position < end; this.position++) {
      number = 2 * number + ((this.values[Math.floor(this.position / 6)] >> (5 - (this.position % 6))) & 1);
    }
    return number;
  }

  /** The places, from the lowest, of the ones in the next `width` bits. */
  takeSet(width: number): number[] {
    const bits = range(width).map(() => this.take(1));
    return range(width).filter((place) => bits[width - 1 - place] === 1);
  }
}

export function textOfBytes(text: string): string {
  const bits = new BitReader(text.replace(/=+$/, ''));
  return range(bits.left / 8)
    .map(() => String.fromCharCode(bits.take(8)))
    .join('');
}

export function checkMachineSize(states: number, moves: number): void {
  if (states > MOST_STATES) refuse(`the automaton has more than ${MOST_STATES} states`);
  if (moves > MOST_MOVES) refuse(`the automaton has more than ${MOST_MOVES} moves`);
}

export function readMachine(text: string): Machine {
  const bits = new BitReader(text);
  const layout = bits.take(2);
  if (layout > 1) refuse(`the automaton has the unknown layout ${layout}`);
  const stateWidth = bits.take(4) + 1;
  const symbolCount = bits.take(4) + 1;
  const startCount = bits.take(stateWidth);
  const acceptCount = bits.take(stateWidth);
  checkMachineSize(startCount + acceptCount, 0);
  const accepting = [...bits.takeSet(startCount), ...range(acceptCount).map((index) => startCount + index)];
  // A state's record begins with a count of its moves in layout 0, and with the set of its symbols in layout 1.
  const headWidth = layout === 0 ? bits.take(4) : symbolCount;
  const symbolWidth = Math.ceil(Math.log2(symbolCount));
  const moves: number[][][] = [];
  let moveCount = 0;
  while (headWidth > 0 && bits.left >= headWidth) {
    const record =
      layout === 0
        ? range(bits.take(headWidth)).map(() => [bits.take(symbolWidth), bits.take(stateWidth)])
        : bits.takeSet(headWidth).map((symbol) => [symbol, bits.take(stateWidth)]);
    const targets: number[][] = [];
    for (const [symbol, target] of record) {
      targets[symbol] ??= [];
      targets[symbol].push(target);
    }
    moveCount += record.length;
    checkMachineSize(moves.push(targets), moveCount);
  }
  return { starts: range(startCount), accepting, moves };
}
