// A grid as a literal in a program. The brackets of any language make the lists and objects of a JSON value, once
// the names of types and constructors are left out, and that value is then searched as JSON is.

import { MOST_NESTING } from '../limits.js';
import { isSingleReading, type Part, type ReadOptions, withWarning } from '../reading.js';
import { plainCharacters } from '../text/clean-line.js';
import { readLines } from '../text/line-reader.js';
import { isRuleName } from '../words/fields.js';
import { puzzlesIn } from './find-puzzles.js';

const COMMENT = /\/\/.*|#(?![([{]).*|\/\*[\s\S]*?\*\/|(?<=^|\s)(?:--|%|;;) .*/y;
/** `[9]` in `int grid[9][9] = {` or `[9][9]int{`, and `[[u8; 9]; 9]`. */
const DIMENSIONS = /(?:\[[\w ,]{0,6}\])+(?=\s*=|[a-zA-Z]|\s*\{)|\[\[\w+; *\w+\]; *\w+\]/y;
const TOKEN = /"[^"\n]*"|'[^'\n\s()]*'|-?\d+(?:\.\d*)?\w*|[A-Za-z_$][\w$-]*|<-|:=|[\s\S]/y;
const BLANK_WORD = /^(?:null|nil|none|nothing|na|nan|undefined|empty|blank|_\w?|x|\?)$/i;
const ASSIGNMENTS = ['=', ':', '<-', ':='];
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** These fill a matrix column by column, unless they are told otherwise. */
const BY_COLUMNS = /\b(?:matrix\s*\(\s*c\s*\(|reshape\s*\(\s*(?:\[|\(\/))/;

function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  for (let at = 0; at < text.length; ) {
    for (const pattern of [COMMENT, DIMENSIONS, TOKEN]) {
      pattern.lastIndex = at;
      const [match] = pattern.exec(text) ?? [];
      if (match === undefined) continue;
      if (pattern === TOKEN && match.trim() !== '') tokens.push(match);
      at += match.length;
      break;
    }
  }
  return tokens;
}

/** Undefined for a token that is no value. */
function scalarOf(token: string): string | number | null | undefined {
  if (/^(["']).*\1$/.test(token)) return token.slice(1, -1);
  if (/^-?\d/.test(token)) return Number.parseFloat(token);
  return BLANK_WORD.test(token) ? null : undefined;
}

const isList = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** A name, or undefined for an item that has none, with its value. */
type Entry = readonly [name: string | undefined, value: unknown];

function objectOf(entries: readonly Entry[]): Record<string, unknown> {
  const object: Record<string, unknown> = Object.create(null);
  for (const [index, [name = 'value', value]] of entries.entries())
    object[name in object ? `${name} ${index}` : name] = value;
  return object;
}

/** The entries up to `closer`. `pending` holds the tokens to come, the next one last. */
function entriesOf(pending: string[], closer: string | undefined, depth: number, isRuleData: boolean): Entry[] {
  const entries: Entry[] = [];
  let word: string | undefined;
  let name: string | undefined;
  for (let token = pending.pop(); token !== undefined && token !== closer; token = pending.pop()) {
    const scalar = ASSIGNMENTS.includes(pending.at(-1) ?? '') ? undefined : scalarOf(token);
    if (ASSIGNMENTS.includes(token)) name = word;
    else if (Object.hasOwn(CLOSERS, token) && depth < MOST_NESTING) {
      // A call such as cage(…) is named by its function.
      name ??= token === '(' && word !== undefined && isRuleName(word) ? word : undefined;
      entries.push([name, groupOf(pending, token, depth + 1, isRuleData || isRuleName(name ?? ''))]);
      name = undefined;
    } else if (scalar !== undefined) {
      entries.push([name, scalar]);
      name = undefined;
    } else if (/\w/.test(token)) word = token.replace(/["']/g, '');
  }
  return entries;
}

/** A list if its items are alike and have no names, and otherwise an object, so that each is searched by itself. */
function groupOf(pending: string[], opener: string, depth: number, isRuleData: boolean): unknown {
  const entries = entriesOf(pending, CLOSERS[opener], depth, isRuleData);
  const values = entries.map(([, value]) => value);
  const isMixed = !isRuleData && values.some(isList) && !values.every(isList);
  if (isMixed || entries.some(([name]) => name !== undefined)) return objectOf(entries);
  // Some(3) is a 3, and array([…]) is its list.
  return opener === '(' && values.length === 1 ? values[0] : values;
}

const puzzleCount = (parts: readonly Part[]): number =>
  parts.filter(({ kind }) => kind === 'puzzle' || kind === 'code').length;

/** The parts of a program, if it has a grid literal and does not read as plain text. */
export function readProgram(source: string, options: ReadOptions, firstLine = 1): Part[] | undefined {
  const text = plainCharacters(source);
  const plain = readLines(text.split(/\r\n?|\n/), options, firstLine);
  const hasRuleData = [...text.matchAll(/(\w+)["']?\s*[=:]\s*[[({]/g)].some(([, name]) => isRuleName(name));
  if (puzzleCount(plain) > 0 && !plain.some(({ kind }) => kind === 'invalid') && !hasRuleData) return undefined;
  const line = plain.find(isSingleReading)?.line ?? firstLine;
  const value = objectOf(entriesOf(tokensOf(text).reverse(), undefined, 0, false));
  const parts = [...puzzlesIn(value, { text, line, itemLines: new Map(), isProgram: true }, options)];
  const isTurned = BY_COLUMNS.test(text) && !/byrow\s*=\s*T|order\s*=|transpose/.test(text);
  const doubt = isTurned
    ? 'the numbers are read row by row, though the program fills its matrix by columns'
    : undefined;
  const isBetter = hasRuleData ? puzzleCount(plain) <= 1 : puzzleCount(parts) >= Math.max(1, puzzleCount(plain));
  return isBetter ? parts.map((part) => withWarning(part, doubt)) : undefined;
}
