// JSON and JSON Lines. Only one top-level value is held at a time.
import { type Chunks, textOf } from '../bytes/bytes.js';
import { MEBIBYTE, MOST_JSON_MEBIBYTES } from '../limits.js';
import { invalid, type Part, type ReadOptions } from '../reading.js';
import { cleanLine } from '../text/clean-line.js';
import { readLines } from '../text/line-reader.js';
import { lineEnd, nextLine, wholeLines } from '../text/whole-lines.js';
import { puzzlesIn } from './find-puzzles.js';
import { readProgram } from './program.js';
import { JsonSplitter, type JsonText } from './splitter.js';

/** Programs print grids in near-JSON, with single quotes, `None` or no commas. The text reader knows those. */
function readBroken({ text, line }: JsonText, error: unknown, options: ReadOptions): Part[] {
  const isNearJson = !text.includes('"') || (!text.includes(':') && /\][\s;]*$/.test(text.slice(-100)));
  if (isNearJson && text.length <= MEBIBYTE) {
    const parts = readProgram(text, options, line) ?? readLines(text.split('\n'), options, line);
    if (parts.some(({ kind }) => kind !== 'text')) return parts;
  }
  const cause = error instanceof Error ? error.message : String(error);
  const before = text.slice(0, Number(/position (\d+)/.exec(cause)?.[1] ?? 0));
  const message = `the JSON is damaged: ${cause.replace(/(?: in JSON)? at position.*|, (?:\.{3})?".*/s, '')}`;
  return [invalid(line + before.split('\n').length - 1, message)];
}

/** A word processor may have curled the quotes, and e-mail may have quoted the lines. */
function parse(text: string): unknown {
  const bare = (json: string): string => json.trimEnd().replace(/[,;]$/, '');
  try {
    return JSON.parse(bare(text));
  } catch (error) {
    const cleaned = text.length <= MEBIBYTE ? text.split('\n').map(cleanLine).join('\n') : text;
    if (cleaned === text) throw error;
    return JSON.parse(bare(cleaned));
  }
}

export function readValue(json: JsonText, options: ReadOptions): Iterable<Part> {
  if (!/^[\s>]*[[{"\]},]/.test(json.text)) return readLines([json.text], options, json.line);
  try {
    return puzzlesIn(parse(json.text), json, options);
  } catch (error) {
    return readBroken(json, error, options);
  }
}

export async function* readJson(chunks: Chunks, options: ReadOptions): AsyncGenerator<Part> {
  const splitter = new JsonSplitter();
  const limit = { mebibytes: MOST_JSON_MEBIBYTES, linesRead: () => splitter.line };
  for await (const pieces of wholeLines(chunks, limit)) {
    if (pieces.length === 0) yield { kind: 'pause' };
    for (const bytes of pieces) {
      for (let at = 0; at < bytes.length; ) {
        const end = lineEnd(bytes, at);
        for (const json of splitter.add(textOf(bytes.subarray(at, end)))) yield* readValue(json, options);
        at = nextLine(bytes, end);
      }
    }
  }
  for (const json of splitter.take()) yield* readValue(json, options);
}
