// Reads an input as the commands do, and prepares it for a link and for the text field.
import type { Input } from '../../explain/recording.js';
import { peek, textOf, utf8Chunks } from '../../formats/bytes/bytes.js';
import { isEnoughToTell, looksLikeFormula, readFormula } from '../../formats/formula/read-formula.js';
import { offeredPuzzles } from '../../formats/offered-puzzles.js';
import { readPuzzles } from '../../formats/read-puzzles.js';
import type { Reading, ReadOptions } from '../../formats/reading.js';
import { faultText, InputError } from '../../support/input-error.js';
import { boardSvg, hasMeaningfulColours } from '../board-picture.js';
import { packed } from '../packing.js';

const CHUNK_BYTES = 1 << 18;
const MOST_WARNINGS = 20;
/** A longer text is not offered for editing. */
const MOST_TEXT_BYTES = 100_000;
/** Browsers take longer addresses, but little else does. */
const MOST_DATA_CHARACTERS = 60_000;
/** A larger file is not even tried for a link. */
const MOST_BYTES_TO_PACK = 2_000_000;

export interface Source {
  readonly name: string;
  readonly content: Blob;
  readonly options: ReadOptions;
}

export interface Contents {
  /** The formula, or every puzzle that can be read. */
  readonly inputs: readonly Input[];
  readonly warnings: readonly string[];
}

export interface ReadReport extends Contents {
  /** If it is short enough to edit. */
  readonly text?: string;
  /** If it is short enough for a link. */
  readonly data?: string;
  /** Why there are no inputs. */
  readonly fault?: string;
}

async function* chunksOf(content: Blob): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < content.size; start += CHUNK_BYTES) {
    yield new Uint8Array(await content.slice(start, start + CHUNK_BYTES).arrayBuffer());
  }
}

function named(name: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${name}: ${error.message}`, error) : error;
}

async function* readingsOf({ name, content, options }: Source, warn: (text: string) => void): AsyncGenerator<Reading> {
  let isEmpty = true;
  try {
    for await (const reading of readPuzzles(chunksOf(content), options, (line, text) =>
      warn(`${name}:${line}: ${text}`),
    )) {
      isEmpty = false;
      yield reading;
    }
    if (isEmpty) throw new InputError('no puzzle found');
  } catch (error) {
    throw named(name, error);
  }
}

async function formulaIn({ name, content, options }: Source): Promise<Contents | undefined> {
  if (options.as !== undefined && options.as !== 'formula') return undefined;
  const { head, chunks } = await peek(utf8Chunks(chunksOf(content)), isEnoughToTell);
  if (options.as === undefined && !looksLikeFormula(head)) return undefined;
  const formula = await readFormula(chunks);
  return { inputs: [{ name, formula }], warnings: formula.warnings.map((warning) => `${name}: ${warning}`) };
}

/** Throws an `InputError` that names the place and the cause. */
export async function contentsOf(source: Source): Promise<Contents> {
  const formula = await formulaIn(source).catch((error: unknown) => Promise.reject(named(source.name, error)));
  if (formula) return formula;
  const warnings: string[] = [];
  const inputs = await offeredPuzzles(
    source.name,
    readingsOf(source, (text) => warnings.push(text)),
    (text) => warnings.push(text),
  );
  // The last warnings say what was left out, so it is the middle ones that give way.
  const passedOver = warnings.length - MOST_WARNINGS;
  if (passedOver > 1) warnings.splice(MOST_WARNINGS / 2, passedOver, `${source.name}: ${passedOver} more warnings`);
  return { inputs, warnings };
}

async function shortTextOf({ content, options }: Source): Promise<string | undefined> {
  const { head, isWhole } = await peek(
    utf8Chunks(chunksOf(content), options.as),
    ({ length }) => length > MOST_TEXT_BYTES,
  );
  return isWhole ? textOf(head) : undefined;
}

async function shortDataOf(content: Blob): Promise<string | undefined> {
  if (content.size > MOST_BYTES_TO_PACK) return undefined;
  const data = packed(new Uint8Array(await content.arrayBuffer()));
  return data.length <= MOST_DATA_CHARACTERS ? data : undefined;
}

export async function readJob(source: Source, report: (report: ReadReport) => void): Promise<void> {
  let text: string | undefined;
  try {
    text = await shortTextOf(source).catch((error: unknown) => Promise.reject(named(source.name, error)));
    report({ ...(await contentsOf(source)), text, data: await shortDataOf(source.content) });
  } catch (error) {
    report({ inputs: [], warnings: [], text, fault: faultText(error) });
  }
}

interface Thumbnail {
  readonly svg: string;
  readonly isOnPaper: boolean;
}

function thumbnailOf({ inputs: [first] }: Contents): Thumbnail | undefined {
  if (!('puzzle' in first)) return undefined;
  const { puzzle } = first;
  return { svg: boardSvg(puzzle, { grid: puzzle.givens }), isOnPaper: hasMeaningfulColours(puzzle) };
}

/** A small board for each source, or nothing for a formula. */
export async function thumbnailsJob(
  sources: readonly Source[],
  report: (thumbnails: readonly (Thumbnail | undefined)[]) => void,
): Promise<void> {
  report((await Promise.all(sources.map(contentsOf))).map(thumbnailOf));
}
