// From an f-puzzles link or payload to its JSON text.
import lzString from 'lz-string';
import { MOST_DECOMPRESSED_CHARACTERS } from '../../limits.js';
import { percentDecoded, refuse } from '../assemble.js';

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

const DAMAGED = 'the f-puzzles link is cut short or damaged; copy all of it again';
const EXPORT = 'open it in f-puzzles, choose Export, and give the long link, which holds "?load=" or "fpuzzles"';

function payloadOf(text: string): string {
  const payload = /[?&]load=([^&#]*)/.exec(text) ?? /(?:^|\/|puzzleid=)fpuz(?:zles)?(N4[^?&#]*)/.exec(text);
  if (payload) return payload[1];
  if (/(?:^|(?:app|sudoku)\/|puzzleid=)(?:scl|ctc|scf)\S{40}/.test(text)) {
    refuse(
      "this link is in SudokuPad's own format, which holds a drawing and no rules; give the puzzle's f-puzzles link",
    );
  }
  if (/^https?:|^[\w.-]+\.[a-z]+\//i.test(text)) {
    refuse(`this short link only names a puzzle on a server, and hornsplit does not use the network; ${EXPORT}`);
  }
  return text;
}

/** lz-string takes no limit, and n codes can expand to n² characters. So this follows the codes by length alone. */
function checkLength(payload: string): void {
  let position = 0;
  const take = (width: number): number => {
    let number = 0;
    for (let bit = 0; bit < width; bit++, position++) {
      const value = BASE64.indexOf(payload[Math.floor(position / 6)] ?? '?');
      if (value < 0) refuse(DAMAGED);
      number |= ((value >> (5 - (position % 6))) & 1) << bit;
    }
    return number;
  };
  const lengths = [0, 0, 0];
  let previous = 0;
  let total = 0;
  for (let code = take(2); code !== 2; code = take(32 - Math.clz32(lengths.length))) {
    if (code > lengths.length) refuse(DAMAGED);
    const length = code < 2 ? 1 : (lengths[code] ?? previous + 1);
    if (code < 2) {
      take(code === 0 ? 8 : 16);
      lengths.push(1);
    }
    if (previous > 0) lengths.push(previous + 1);
    previous = length;
    total += length;
    if (total > MOST_DECOMPRESSED_CHARACTERS)
      refuse(`the link expands to more than ${MOST_DECOMPRESSED_CHARACTERS} characters`);
  }
}

export function jsonTextOf(text: string): string {
  if (text.startsWith('{')) return text;
  // A query string turns each + into a space.
  const payload = percentDecoded(payloadOf(text)).trim().replaceAll(' ', '+');
  checkLength(payload);
  return lzString.decompressFromBase64(payload) || refuse(DAMAGED);
}
