// The keys of the JSON object around a puzzle: those that are read as rules, and a judgement on all the others.
import type { Box } from '../../puzzle/layout.js';
import { quoted } from '../plain-text.js';
import { invalid, type Part, type PuzzleReading, type ReadOptions, withWarning } from '../reading.js';
import { attempt, within } from '../variants/assemble.js';
import type { Fields } from '../variants/fpuzzles/item.js';
import { type Finding, isDecorationName, isRuleName, judgeField } from '../words/fields.js';
import { squeezed } from '../words/keywords.js';
import { speaksOfRules } from '../words/line-meaning.js';
import { withCages, withRegions } from './cages.js';

const isCagesKey = (key: string): boolean => /^(?:killer)?cages$/.test(squeezed(key));
const isRegionsKey = (key: string): boolean => /^(?:regions|regionmap|jigsaw)$/.test(squeezed(key));
const isGameKey = (key: string): boolean => /^(?:type|variant|kind|game|mode)$/i.test(key);
const isFilled = (value: unknown): boolean => Boolean(value) && !(Array.isArray(value) && value.length === 0);

const keyOf = (fields: Fields, isWanted: (key: string) => boolean): string | undefined =>
  Object.keys(fields).find((key) => isWanted(key) && isFilled(fields[key]));

export const hasCages = (fields: Fields): boolean => keyOf(fields, isCagesKey) !== undefined;

/** From keys such as "boxHeight" and "boxWidth". */
export function boxIn(fields: Fields): Box | undefined {
  const rows = fields[keyOf(fields, (key) => /^(?:box|block|subgrid)(?:height|rows|h)$/.test(squeezed(key))) ?? ''];
  const columns =
    fields[keyOf(fields, (key) => /^(?:box|block|subgrid)(?:width|cols|columns|w)$/.test(squeezed(key))) ?? ''];
  return Number.isInteger(rows) && Number.isInteger(columns)
    ? { rows: Number(rows), columns: Number(columns) }
    : undefined;
}

/** What is to be said of the keys that hold no puzzle and are not read as rules. Objects are judged key by key. */
export function judgeKeys(fields: Fields, keys: readonly string[], isProgram = false): Finding[] {
  const isRead = (key: string): boolean => isCagesKey(key) || isRegionsKey(key) || (isGameKey(key) && hasCages(fields));
  return keys.filter((key) => !isRead(key)).flatMap((key) => judgeKey(key, fields[key], isProgram));
}

function judgeKey(key: string, value: unknown, isProgram: boolean): Finding[] {
  const place = `the key ${quoted(key)}`;
  // A program has many names of its own, so there only those of rules count.
  if (isProgram && (!isRuleName(key) || typeof value !== 'object')) return [];
  if (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !isRuleName(key) &&
    !isDecorationName(key)
  ) {
    return Object.entries(value).flatMap(([inner, held]) => judgeKey(inner, held, isProgram));
  }
  if (typeof value === 'string' && !isRuleName(key) && speaksOfRules(value)) {
    return [{ kind: 'doubt', message: `${place} speaks of rules that are not applied: ${quoted(value)}` }];
  }
  const finding = judgeField(place, key, value);
  return finding ? [finding] : [];
}

/** A part under the findings of its object. */
export function withFindings(part: Part, findings: readonly Finding[]): Part {
  const refusal = findings.find(({ kind }) => kind === 'rule');
  if (refusal && (part.kind === 'puzzle' || part.kind === 'code')) return invalid(part.line, refusal.message);
  return findings.reduce((judged, { message }) => withWarning(judged, message), part);
}

/** The puzzle with the cages and regions of its object. `grid` may be missing where there are cages. */
export function withRuleKeys(
  fields: Fields,
  grid: PuzzleReading | undefined,
  line: number,
  options: ReadOptions,
): Part {
  const regions = keyOf(fields, isRegionsKey);
  const cages = keyOf(fields, isCagesKey);
  if (grid && !regions && !cages) return grid;
  return attempt(line, () => {
    const name = Object.keys(fields)
      .map((key) => (isGameKey(key) ? String(fields[key]) : key))
      .join(' ');
    const setting = { ...options, grid: grid?.puzzle, size: fields.size ?? fields.gridSize ?? fields.n, name };
    let puzzle = cages || !grid ? withCages(fields[cages ?? ''], setting) : grid.puzzle;
    const plain = puzzle;
    if (regions) puzzle = within(`the key ${quoted(regions)}`, () => withRegions(fields[regions], plain));
    return { puzzle, warnings: puzzle.layout.box ? grid?.warnings : undefined };
  });
}
