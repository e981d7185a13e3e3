// What a CSV column, a JSON key or a link's parameter holds, judged by its name and then by its value.

import { remembering } from '../../support/collections.js';
import { quoted } from '../plain-text.js';
import { exampleOf } from '../variants/typed/rule-lines.js';
import { squeezed, variantIn, variantNamed } from './keywords.js';

const PUZZLE_NAMES = [
  /^(?:puzzles?|quiz(?:zes)?|questions?|problems?|mission|unsolved)(?:[ _-]?(?:string|grid|board|data))?$/i,
  /^(?:givens?|initial|start)(?:[ _-]?(?:grid|board|digits))?$/i,
  /^(?:grid|board|sudoku)s?$/i,
];

/** Facts about a puzzle that cannot change its solutions. The fields of our own output are among them. */
const DECORATION =
  /^(?:puzzle|num|numberof)?(?:id|uuid|no|number|index|name|title|author|setter|by|date|day|created(?:at)?|updated(?:at)?|difficulty|level|rating|score|grade|source|url|licen[cs]e|copyright|version|clues|givens|seed|symmetry|reason|size|rows|cols|columns|line|status|message|count|exact|stats|algorithm|splits|propagations|conflicts|milliseconds|time|techniques?|steps|moves|history|hints?|solutions?|answers?|solved)$/;
/** These hold rules, in words or as data. */
const RULES =
  /^(?:extra|special|variant|given)?(?:rule|ruleset|constraint|restriction|relation|dot|jigmap)s?(?:text)?$/;
const NO_RULES = /^(?:|0|false|no|none|null|nan|n\/a|-|\[\]|\{\}|classic|standard|normal|regular|sudoku)$/i;

/** The names that may mean a puzzle, likeliest first. */
export const puzzleNamesFirst = (names: readonly string[]): string[] =>
  PUZZLE_NAMES.flatMap((pattern) => names.filter((name) => pattern.test(name)));

export const isSolutionName = (name: string): boolean =>
  /^(?:solutions?|answers?|solved)(?:[ _-]?(?:string|grid|board))?$/i.test(name);

export const isDecorationName = remembering((name) => DECORATION.test(squeezed(name)) || isSolutionName(name));

/** "rules", "thermos", "killer_cages", "isDiagonal". */
export const isRuleName = (name: string): boolean => RULES.test(squeezed(name)) || variantIn(name) !== undefined;

/** A field that is not decoration. One that holds a `rule` makes its puzzle invalid, and a `doubt` is a warning. */
export interface Finding {
  readonly kind: 'rule' | 'doubt';
  readonly message: string;
}

const isText = (value: unknown): boolean => typeof value === 'string' || (Array.isArray(value) && value.every(isText));

/** `place` is how a message refers to the field: `the key "cages"`. */
export function judgeField(place: string, name: string, value: unknown): Finding | undefined {
  if (isDecorationName(name)) return undefined;
  const text = isText(value) ? String(value).trim() : JSON.stringify(value ?? '');
  if (value === null || NO_RULES.test(text)) return undefined;
  if (isRuleName(name)) {
    const keyword = variantNamed(name) ?? variantIn(name);
    const isProse = keyword === undefined && isText(value) && !/^[[{]/.test(text);
    if (isProse)
      return { kind: 'doubt', message: `${place} is not read, so its rules are not applied: ${quoted(text)}` };
    const advice = `write them under the grid, like "${exampleOf(keyword ?? 'cage')}"`;
    return { kind: 'rule', message: `${place} holds rules that cannot be read in this form; ${advice}` };
  }
  if (typeof value === 'object' && !isText(value)) {
    return { kind: 'doubt', message: `${place} is not understood, so any rules in it are not applied` };
  }
  const mayBeRule = variantIn(text) !== undefined || (/^(?:type|variant|kind|mode)$/i.test(name) && /^x$/i.test(text));
  return mayBeRule
    ? { kind: 'doubt', message: `${place} speaks of rules that are not applied: ${quoted(text)}` }
    : undefined;
}
