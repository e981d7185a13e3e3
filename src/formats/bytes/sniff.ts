// Tells from its first bytes how a file was saved.
import { LINE_FEED } from '../plain-text.js';

export type TextEncoding =
  | { readonly kind: 'utf-8' | 'marked utf-8' | 'utf-16le' | 'utf-16be' | 'gzip' | 'zip' }
  | { readonly kind: 'binary'; readonly name: string; readonly advice: string };

const SNIFFED_BYTES = 512;
const LONGEST_SIGNATURE = 8;

const binary = (name: string, advice: string): TextEncoding => ({ kind: 'binary', name, advice });
const packed = (name: string, command: string): TextEncoding =>
  binary(`packed with ${name}`, `pipe it in through ${command}`);
const picture = (name: string): TextEncoding => binary(name, 'pictures are not read, so type the grid in');

const SIGNATURES: readonly (readonly [string, TextEncoding])[] = [
  ['\x1f\x8b', { kind: 'gzip' }],
  ['\xef\xbb\xbf', { kind: 'marked utf-8' }],
  ['\xff\xfe\0\0', binary('UTF-32', 'save it as UTF-8')],
  ['\0\0\xfe\xff', binary('UTF-32', 'save it as UTF-8')],
  ['\xff\xfe', { kind: 'utf-16le' }],
  ['\xfe\xff', { kind: 'utf-16be' }],
  ['PK\x03\x04', { kind: 'zip' }],
  ['\xfd7zXZ\0', packed('xz', '"xz -dc"')],
  ...[...'123456789'].map((level) => [`BZh${level}1AY`, packed('bzip2', '"bzip2 -dc"')] as const),
  ['\x28\xb5\x2f\xfd', packed('Zstandard', '"zstd -dc"')],
  ['7z\xbc\xaf', binary('a 7-Zip archive', 'unpack it first')],
  ['Rar!\x1a', binary('a RAR archive', 'unpack it first')],
  ['PAR1\x15', binary('a Parquet file', 'export its puzzle column as CSV')],
  ['SQLite f', binary('an SQLite database', 'export its puzzles as CSV')],
  ['\x93NUMPY', binary('a NumPy array', 'write it with numpy.savetxt')],
  ['\xd0\xcf\x11\xe0', binary('an old Excel or Word file', 'save it as .xlsx, CSV or text')],
  ['%PDF', binary('a PDF file', 'copy the grid out as text')],
  ['\x89PNG', picture('a PNG image')],
  ['\xff\xd8\xff', picture('a JPEG image')],
];

/** Whether the head settles the encoding. A typed line must, since nothing more may come until it is answered. */
export const isSniffable = (head: Uint8Array): boolean =>
  head.length >= SNIFFED_BYTES ||
  (head.length >= 4 && head.at(-1) === LINE_FEED && head.every((byte) => byte >= 9 && byte < 128));

/** Control characters other than white space, escape and the end-of-file mark of DOS. */
const isControl = (code: number): boolean => code < 9 || (code > 13 && code < 32 && code !== 26 && code !== 27);

/** ASCII and box drawing. A `%` is left out, since it is what `─` turns into when its bytes are swapped. */
const isUsual = (code: number): boolean => (code < 128 && code !== 0x25) || code >> 7 === 0x2500 >> 7;

/** The share of usual characters that the head has as UTF-16, or 0 if it has a control character. */
function utf16Fit(head: Uint8Array, isLittleEndian: boolean): number {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const units = Array.from({ length: head.length >> 1 }, (_, index) => view.getUint16(2 * index, isLittleEndian));
  return units.some(isControl) ? 0 : units.filter(isUsual).length / units.length;
}

export function encodingOf(bytes: Uint8Array): TextEncoding {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const start = String.fromCharCode(...head.subarray(0, LONGEST_SIGNATURE));
  const signed = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (signed) return signed[1];
  if (head.includes(0)) {
    const little = utf16Fit(head, true);
    const big = utf16Fit(head, false);
    if (Math.max(little, big) > 1 / 8) return { kind: little > big ? 'utf-16le' : 'utf-16be' };
  }
  // A stray control character, such as a zero at the very end, does not make text binary.
  const controls = head.filter(isControl).length;
  return controls > 2 && controls > head.length / 32
    ? binary('a binary file', 'only text and Excel workbooks are read')
    : { kind: 'utf-8' };
}
