// A model as the `v` lines of the SAT competitions: every variable, `-` before a false one, and then 0.
import type { Model } from '../../logic/clause-set.js';
import { type Formula, ownVariableCount } from '../../logic/formula.js';
import { LETTER_V, LINE_FEED, MINUS, SPACE, ZERO } from '../plain-text.js';

const LINE_WIDTH = 72;
const CHUNK_BYTES = 1 << 20;

function* namedLines(names: readonly string[], model: Model): Generator<string> {
  let line = 'v';
  for (const [variable, name] of names.entries()) {
    line += ` ${model[variable] === 1 ? '' : '-'}${name}`;
    if (line.length < LINE_WIDTH) continue;
    yield `${line}\n`;
    line = 'v';
  }
  yield `${line} 0\n`;
}

/** Writes a line that starts with variable `first`, counted from 1. Returns the next variable, and the line's end. */
function writeLine(bytes: Uint8Array, start: number, model: Model, first: number): { next: number; end: number } {
  let end = start;
  let number = first;
  bytes[end++] = LETTER_V;
  for (; number <= model.length && end - start < LINE_WIDTH; number++) {
    bytes[end++] = SPACE;
    if (model[number - 1] === 0) bytes[end++] = MINUS;
    for (let power = 1; power <= number; power *= 10) end++;
    for (let rest = number, at = end; rest > 0; rest = (rest / 10) | 0) bytes[--at] = ZERO + (rest % 10);
  }
  if (number > model.length) {
    bytes[end++] = SPACE;
    bytes[end++] = ZERO;
  }
  bytes[end++] = LINE_FEED;
  return { next: number, end };
}

/** A DIMACS model can have millions of variables, so it goes straight to bytes, with no string for each. */
function* numberedLines(model: Model): Generator<Uint8Array> {
  let number = 1;
  do {
    const bytes = new Uint8Array(CHUNK_BYTES + 2 * LINE_WIDTH);
    let end = 0;
    do {
      const line = writeLine(bytes, end, model, number);
      number = line.next;
      end = line.end;
    } while (end < CHUNK_BYTES && number <= model.length);
    yield bytes.subarray(0, end);
  } while (number <= model.length);
}

/** The model over the variables of the user's file. Those that no clause names are false. */
function writtenModel({ written }: Formula, model: Model): Model {
  if (!written) return model;
  const whole = new Uint8Array(written.variableCount);
  for (const [place, variable] of written.variables.entries()) whole[variable] = model[place];
  return whole;
}

export const modelLines = (formula: Formula, model: Model): Iterable<string | Uint8Array> =>
  formula.names
    ? namedLines(formula.names.slice(0, ownVariableCount(formula)), model)
    : numberedLines(writtenModel(formula, model));
