// DIMACS CNF as it is found. Numbers are read straight from the bytes; only a header or a fault becomes a string.

import { type Formula, LIMITS, overLimit } from '../../logic/formula.js';
import { isPositive, negative, positive, variableOf } from '../../logic/literal.js';
import { joinBytes } from '../../support/collections.js';
import { InputError } from '../../support/input-error.js';
import { type Chunks, textOf } from '../bytes/bytes.js';
import { LINE_FEED, MINUS, RETURN, SPACE, ZERO } from '../plain-text.js';
import { plainCharacters } from '../text/clean-line.js';
import { lineEnd } from '../text/whole-lines.js';
import { Collector } from './collector.js';

const LONGEST_QUOTE = 40;
const MOST_UNUSED_VARIABLES = 1_000_000;
const LONGEST_WORDS = 2 ** 26;

/** Every method takes memory for each variable, so when nearly all are unused, those in use are numbered afresh. */
function withoutGaps(formula: Formula): Formula {
  const { variableCount, clauses } = formula.set;
  if (variableCount <= MOST_UNUSED_VARIABLES + clauses.items.length) return formula;
  const used = Int32Array.from(new Set(clauses.items.map(variableOf))).sort();
  const placeOf = new Map(Array.from(used, (variable, place) => [variable, place]));
  const items = clauses.items.map((literal) =>
    (isPositive(literal) ? positive : negative)(placeOf.get(variableOf(literal)) ?? 0),
  );
  const set = { ...formula.set, variableCount: used.length, clauses: { ...clauses, items } };
  return { ...formula, set, written: { variableCount, variables: used } };
}

class DimacsReader {
  /** SATLIB ends a file with `%` and then a 0 that is not the empty clause. */
  isPastTrailer = false;
  private readonly collector = new Collector();
  private header: { readonly variables: number; readonly clauses: number } | undefined;
  private line = 1;

  /** Reads as far as it safely can, and returns the rest: a number or a line of words that the next chunk may go on. */
  read(bytes: Uint8Array): Uint8Array {
    const end = bytes.length;
    let at = 0;
    while (at < end && !this.isPastTrailer) {
      const first = bytes[at];
      if (first <= SPACE) {
        if (first === RETURN && at + 1 === end) break;
        if (first === LINE_FEED || (first === RETURN && bytes[at + 1] !== LINE_FEED)) this.line++;
        at++;
        continue;
      }
      const digits = first === MINUS ? at + 1 : at;
      let next = digits;
      let number = 0;
      for (; next < end && (bytes[next] - ZERO) >>> 0 < 10; next++) number = 10 * number + bytes[next] - ZERO;
      if (next === end) break;
      if (next > digits && bytes[next] <= SPACE) this.takeNumber(number, first === MINUS);
      else {
        next = lineEnd(bytes, at);
        if (next === end) break;
        this.takeWords(textOf(bytes.subarray(at, next)));
      }
      at = next;
    }
    if (end - at > LONGEST_WORDS) throw this.fault('a comment or a word is over the limit of 64 MiB');
    return bytes.subarray(at);
  }

  finish(): Formula {
    const { collector, header } = this;
    const { variableCount, warnings } = collector;
    if (collector.hasOpenClause) collector.endClause();
    if (!header) warnings.push('there is no "p cnf" header');
    else if (header.clauses !== collector.clauseCount) {
      warnings.push(`the header's clause count is ${header.clauses}, but the file holds ${collector.clauseCount}`);
    }
    if (header && header.variables < variableCount) {
      warnings.push(`the header's variable count is ${header.variables}, but variable ${variableCount} occurs`);
    }
    collector.variableCount = Math.max(variableCount, header?.variables ?? 0);
    return withoutGaps(collector.build());
  }

  private takeNumber(number: number, isNegated: boolean): void {
    if (number > LIMITS.variables) throw this.fault(`variable ${number} is ${overLimit('variables')}`);
    if (number === 0) this.collector.endClause();
    else this.collector.push(isNegated ? negative(number - 1) : positive(number - 1));
  }

  /** The rest of a line, from something that is not a number. */
  private takeWords(text: string): void {
    const plain = plainCharacters(text).replace(/^[>\s]+/, '');
    const isTitle = !this.header && this.collector.clauseCount === 0 && /^(?!p\s)\p{L}{2}|^```/u.test(plain);
    if (plain !== text && /^[-\d\s]*$/.test(plain)) this.read(new TextEncoder().encode(`${plain} `));
    else if (text[0] === '%') this.isPastTrailer = true;
    else if (isTitle || text.startsWith('```')) return;
    else if (plain[0] === 'p') this.takeHeader(plain);
    else if (plain[0] !== 'c' && plain[0] !== '#') {
      const [word] = text.slice(0, LONGEST_QUOTE).split(/[ \t]/);
      throw this.fault(`"${word}" is not a whole number; a DIMACS clause is numbers that end in 0`);
    }
  }

  private takeHeader(text: string): void {
    const [variables, clauses] = (/^p\s+cnf\s+(\d+)\s+(\d+)(\s|$)/.exec(text) ?? []).slice(1, 3).map(Number);
    if (clauses === undefined) {
      throw this.fault(`expected the header "p cnf VARIABLES CLAUSES", not "${text.slice(0, LONGEST_QUOTE)}"`);
    }
    if (this.header) throw this.fault('a second header; give one formula at a time');
    if (variables > LIMITS.variables) throw this.fault(`the header is ${overLimit('variables')}`);
    if (clauses > LIMITS.clauses) throw this.fault(`the header is ${overLimit('clauses')}`);
    this.header = { variables, clauses };
    this.collector.reserve(clauses);
  }

  private fault(cause: string): InputError {
    return new InputError(`line ${this.line}: ${cause}`, { line: this.line });
  }
}

export async function readDimacs(chunks: Chunks): Promise<Formula> {
  const reader = new DimacsReader();
  let rest: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    // Only the line that straddles two chunks is copied.
    const seam = chunk.indexOf(LINE_FEED) + 1;
    rest = reader.read(joinBytes([rest, seam > 0 ? chunk.subarray(0, seam) : chunk]));
    if (seam > 0) rest = reader.read(chunk.subarray(seam));
    if (reader.isPastTrailer) break;
  }
  reader.read(joinBytes([rest, Uint8Array.of(LINE_FEED)]));
  return reader.finish();
}
