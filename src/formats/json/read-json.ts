// JSON and JSON Lines. Only one top-level value is held at a time.
import { type Chunks, textOf } from '../bytes.js';
import { MEBIBYTE, MOST_JSON_MEBIBYTES } from '../limits.js';
import { invalid, type ReadOptions, type SingleReading } from '../reading.js';
import { readLines } from '../text/read-grid.js';
import { lineEnd, nextLine, wholeLines } from '../text/whole-lines.js';
import { puzzlesIn } from './find-puzzles.js';
import { JsonSplitter, type JsonText } from './splitter.js';

/** Programs print grids in near-JSON, with single quotes, `None` or no commas. The text reader knows those. */
function readBroken({ text, line }: JsonText, error: unknown, options: ReadOptions): SingleReading[] {
  const isNearJson = !text.includes('"') || (!text.includes(':') && /\][\s;]*$/.test(text.slice(-100)));
  const readings = isNearJson && text.length <= MEBIBYTE ? readLines(text.split('\n'), options) : [];
  if (readings.length > 0) return readings.map((reading) => ({ ...reading, line: line + reading.line - 1 }));
  const cause = error instanceof Error ? error.message : String(error);
  const before = text.slice(0, Number(/position (\d+)/.exec(cause)?.[1] ?? 0));
  const message = `the JSON is damaged: ${cause.replace(/(?: in JSON)? at position.*|, (?:\.{3})?".*/s, '')}`;
  return [invalid(line + before.split('\n').length - 1, message)];
}

function readValue(json: JsonText, options: ReadOptions): Iterable<SingleReading> {
  try {
    return puzzlesIn(JSON.parse(json.text.trimEnd().replace(/[,;]$/, '')), json, options);
  } catch (error) {
    return readBroken(json, error, options);
  }
}

export async function* readJson(chunks: Chunks, options: ReadOptions): AsyncGenerator<SingleReading> {
  const splitter = new JsonSplitter();
  const limit = { mebibytes: MOST_JSON_MEBIBYTES, linesRead: () => splitter.line };
  for await (const pieces of wholeLines(chunks, limit)) {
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
