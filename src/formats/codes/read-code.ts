// Hands each code to the reader of its format, which is loaded when the first such code comes.
import { InputError } from '../../support/input-error.js';
import { type CodePart, invalid, type Part, type ReadOptions, type SingleReading, withWarning } from '../reading.js';
import { judgeBeside } from '../text/beside.js';
import { readLines } from '../text/line-reader.js';
import type { Found } from '../variants/assemble.js';
import type { CodeFormat } from './recognise-code.js';

/** A reader returns the reason why a link holds no puzzle, if it may be a mere address. */
type Reader = (code: string, options: ReadOptions) => Found | { readonly emptyLink: string };
type Settled = Exclude<Part, CodePart>;

/** Past its last piece a link may be followed by a word or two on lines of their own. */
const MOST_STRAY_PIECES = 2;

async function readerOf(format: Exclude<CodeFormat, 'json'>): Promise<Reader> {
  switch (format) {
    case 'fpuzzles':
      return (await import('../variants/fpuzzles/read-fpuzzles.js')).readFpuzzles;
    case 'iss':
      return (await import('../variants/iss/read-iss.js')).readIss;
    case 'drawing':
      return (await import('../drawing/read-drawing.js')).readDrawing;
    case 'genre':
      return (await import('../genres/read-code.js')).readGenreCode;
    case 'coach':
      return (await import('./coach.js')).readCoach;
    case 'hodoku':
    case 'sudokuwiki':
    case 'exchange':
    case 'other-site':
      return (await import('./sites.js')).SITE_READERS[format];
    default: {
      const { readGameId } = await import('../variants/tatham/read-game-id.js');
      return (code) => readGameId(code, format);
    }
  }
}

function readJoined(read: Reader, { pieces, line }: CodePart, count: number, options: ReadOptions): Settled {
  const code = pieces.slice(0, count).join('');
  try {
    const found = read(code, options);
    if ('emptyLink' in found) return { kind: 'text', line, text: code, fault: found.emptyLink };
    return { kind: 'puzzle', line, ...found };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return invalid(line, error.message);
  }
}

/** The reading that takes the most pieces, less those at its end that change nothing, and how many that leaves. */
function bestJoin(read: Reader, part: CodePart, options: ReadOptions): { settled: Settled; count: number } {
  const { length } = part.pieces;
  const counts = [...new Set([length, length - 1, length - MOST_STRAY_PIECES, 1])].filter((count) => count > 0);
  const joins = counts.map((count) => ({ settled: readJoined(read, part, count, options), count }));
  const sound = joins.filter(({ settled }) => settled.kind === 'puzzle');
  if (sound.length === 1) return sound[0];
  const longest = JSON.stringify(sound[0]?.settled);
  const shortest = sound.findLast(({ settled }) => JSON.stringify(settled) === longest);
  return shortest ?? joins[joins.length - 1];
}

/** The reading of a code, and the parts of any lines that turned out not to continue it. */
export async function readCode(part: CodePart, options: ReadOptions): Promise<Settled[]> {
  const { format, line, pieces, beside = '', warnings = [] } = part;
  const settleAll = async (parts: Iterable<Part>): Promise<Settled[]> => {
    const all: Settled[] = [];
    for (const one of parts) all.push(...(one.kind === 'code' ? await readCode(one, options) : [one]));
    return all;
  };
  if (format === 'json') {
    const { readValue } = await import('../json/read-json.js');
    return settleAll(readValue({ text: pieces[0], line, itemLines: new Map() }, options));
  }
  const { settled, count } = bestJoin(await readerOf(format), part, { ...options, as: part.as ?? options.as });
  const rest = count < pieces.length ? await settleAll(readLines(pieces.slice(count), options, line + count)) : [];
  if (settled.kind !== 'puzzle') return [settled, ...rest];
  return [judgeBeside(warnings.reduce<SingleReading>(withWarning, settled), beside), ...rest];
}
