// An Excel workbook, as the CSV text of its sheets.
import { InputError } from '../../support/input-error.js';
import { MEBIBYTE, MOST_SHEET_MEBIBYTES } from '../limits.js';

const DIRECTORY_ENTRY = 0x02014b50;
const UNPACKED_SIZE_OFFSET = 24;
const USUAL_SIZE = 9;
const LARGEST_SMALLER_SIZE = 6;

/** The sum of the sizes in the archive's directory. */
function unpackedBytes(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let total = 0;
  for (let at = 0; at + UNPACKED_SIZE_OFFSET + 4 <= bytes.length; at++) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) total += view.getUint32(at + UNPACKED_SIZE_OFFSET, true);
  }
  return total;
}

function fieldOf(value: unknown): string {
  const text = value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? '');
  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A sheet ends with its last digit, so a 9×9 that starts in A1 gets back its empty last rows and columns. */
function padded(rows: readonly string[][]): readonly string[][] {
  const cells = rows.flat();
  const fits = rows.length <= USUAL_SIZE && rows[0]?.length <= USUAL_SIZE && cells.every((cell) => /^\d?$/.test(cell));
  const startsInCorner = fits && rows[0].some(Boolean) && rows.some(([first]) => first);
  const isSquare = rows.length === rows[0]?.length && cells.every((cell) => Number(cell) <= rows.length);
  if (!startsInCorner || isSquare || cells.every((cell) => Number(cell) <= LARGEST_SMALLER_SIZE)) return rows;
  const paddedRow = (row: number): string[] => Array.from({ length: USUAL_SIZE }, (_, at) => rows[row]?.[at] ?? '');
  return Array.from({ length: USUAL_SIZE }, (_, row) => paddedRow(row));
}

/** Line n of the text is row n of the first sheet. The other sheets follow, each after two empty lines. */
export async function workbookText(bytes: Uint8Array, mayBeSudoku: boolean): Promise<string> {
  if (unpackedBytes(bytes) > MOST_SHEET_MEBIBYTES * MEBIBYTE) {
    throw new InputError(`the workbook unpacks to more than ${MOST_SHEET_MEBIBYTES} MiB: save it as CSV`);
  }
  const { default: readWorkbook } = await import('read-excel-file/universal');
  // Numbers stay text, so that a puzzle that was stored as one is not rounded here.
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer, { parseNumber: (text) => text }).catch(() => {
    const advice = 'unpack it, or save it as .xlsx or CSV';
    throw new InputError(`this is a zip archive, and no Excel workbook that can be read: ${advice}`, {
      code: 'wrong-kind',
    });
  });
  function sheetText(rows: readonly unknown[][]): string {
    const fields = rows.map((row) => row.map(fieldOf));
    return (mayBeSudoku ? padded(fields) : fields).map((row) => `${row.join(',')}\n`).join('');
  }
  return sheets.map(({ data }) => sheetText(data)).join('\n\n');
}
