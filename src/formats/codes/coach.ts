// The exports of sudoku.coach: "SCv7_32_", and then JSON that is deflated and written in base32hex.
import { unzlibSync } from 'fflate/browser';
import { boxLayout, defaultBox, squareOf } from '../../puzzle/layout.js';
import { MOST_DECOMPRESSED_CHARACTERS } from '../limits.js';
import { quoted } from '../plain-text.js';
import { digitsInBits, withEntries, withPencilMarks } from '../progress.js';
import { assemble, checkedSize, type Found, givenRules, refuse, wholeNumber } from '../variants/assemble.js';
import { type Fields, fieldsOf } from '../variants/fpuzzles/item.js';
import { isRuleName } from '../words/fields.js';

const LARGEST_SIZE = 9;
const DAMAGED = 'the sudoku.coach export is cut short or damaged; copy all of it again';
/** The player's own work, and the look of the board. */
const DECORATION = /^(?:gridSize|givenDigits|user\w+|colours|meta\w*|solution\w*|time\w*|title|author)$/;

function bytesOf(base32: string): Uint8Array {
  const bits = [...base32].map((sign) => Number.parseInt(sign, 32).toString(2).padStart(5, '0')).join('');
  return Uint8Array.from(bits.match(/.{8}/g) ?? [], (byte) => Number.parseInt(byte, 2));
}

function unpack(base32: string): Fields {
  if (/[^\da-v]/i.test(base32)) refuse(DAMAGED);
  try {
    const bytes = unzlibSync(bytesOf(base32), { out: new Uint8Array(MOST_DECOMPRESSED_CHARACTERS) });
    return fieldsOf(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return refuse(DAMAGED);
  }
}

const digitsOf = (text: unknown): number[] => [...String(text ?? '')].map((sign) => Number(sign) || 0);
const isEmpty = (value: unknown): boolean => !value || (typeof value === 'object' && Object.keys(value).length === 0);

export function readCoach(code: string): Found | { readonly emptyLink: string } {
  const [, version, base32] = /SC(v\d+_\d*)_?([^&#=]*)/i.exec(code) ?? [];
  if (version === undefined) {
    const advice = 'hornsplit does not use the network; export the puzzle there as text, which begins "SCv7"';
    return { emptyLink: `this sudoku.coach link only names a puzzle on a server, and ${advice}` };
  }
  if (version.toLowerCase() !== 'v7_32') refuse('of the exports of sudoku.coach only "SCv7_32_" is read');
  const json = unpack(base32);
  const others = Object.keys(json).filter((key) => !DECORATION.test(key) && !isEmpty(json[key]));
  const rules = others.find(isRuleName);
  if (rules) refuse(`this sudoku.coach puzzle has variant rules (${quoted(rules)}), which are not read; type them`);
  const size = checkedSize(wholeNumber(json.gridSize ?? LARGEST_SIZE), LARGEST_SIZE);
  const givens = digitsOf(json.givenDigits);
  if (givens.length !== size * size) refuse(`"givenDigits" has ${givens.length} cells, and needs ${size * size}`);
  const puzzle = assemble(boxLayout(defaultBox(size)), givenRules(givens, squareOf(size)));
  // Digit d is bit d of a cell's number.
  const marks = String(json.userCellCandidates ?? '')
    .split('-')
    .map((bits) => digitsInBits(Number(bits) >> 1));
  return {
    puzzle: withPencilMarks(withEntries(puzzle, digitsOf(json.userDigits)), marks),
    warnings: others.map((key) => `the key ${quoted(key)} is not understood, so any rules in it are not applied`),
  };
}
