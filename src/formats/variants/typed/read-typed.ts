import { columnOf, type Layout, rowOf } from '../../../puzzle/layout.js';
import type { Rule } from '../../../puzzle/rule.js';
import { InputError } from '../../../support/input-error.js';
import { MOST_RULES } from '../../limits.js';
import type { ReadContext } from '../../reading.js';
import { GAMES } from '../../words/keywords.js';
import { assemble, type Found, givenRules, refuse } from '../assemble.js';
import { readBoard } from './board.js';
import type { TypedLine } from './line.js';
import { comparisons, NEGATIVES, RULE_LINES } from './rule-lines.js';
import { COMPARISON, type Statement, sortLines } from './sort-lines.js';

/** A size without its keyword, other than the default. */
const BARE_SIZE = /^\s*(?!9 ?[x×] ?9)\d+ ?[x×] ?\d+\s*$/;
const KENKEN_KINDS = ['product', 'difference', 'quotient'];

function rulesOf(statements: readonly Statement[], layout: Layout): Rule[] {
  const rules: Rule[] = [];
  const lateness = ({ keyword }: Statement): number => (keyword in NEGATIVES ? 1 : 0);
  for (const { keyword, line } of statements.toSorted((a, b) => lateness(a) - lateness(b))) {
    const read = keyword === COMPARISON ? comparisons : RULE_LINES[keyword];
    if (!read) continue;
    for (const rule of line.guard(() => read(line, layout, rules))) rules.push(rule);
    if (rules.length > MOST_RULES) line.guard(() => refuse(`the puzzle has more than ${MOST_RULES} rules`));
    line.end();
  }
  return rules;
}

/** The side of the smaller square that the cages fill, if they do. */
function sideOfCages(rules: readonly Rule[], layout: Layout): number | undefined {
  const cells = new Set(rules.filter(({ decoration }) => decoration?.shape === 'cage').flatMap((rule) => rule.cells));
  const side = Math.sqrt(cells.size);
  const fills = [...cells].every((cell) => rowOf(cell, layout) < side && columnOf(cell, layout) < side);
  return Number.isInteger(side) && side >= 3 && side < layout.rows && fills ? side : undefined;
}

/** `texts` are clean lines, of which the first is line 1. */
export function readTyped(texts: readonly string[], context: ReadContext): Found {
  const sorted = sortLines(texts, context.warn);
  const { statements, heading } = sorted;
  const linesOf = (...keywords: string[]): TypedLine[] =>
    statements.filter(({ keyword }) => keywords.includes(keyword)).map(({ line }) => line);
  const { layout, grid, isSizeStated } = readBoard(linesOf, sorted, context);
  const bareSize = isSizeStated ? -1 : texts.findIndex((text) => BARE_SIZE.test(text));
  if (bareSize >= 0)
    throw new InputError(`write the size as "size ${texts[bareSize].replace(/\s/g, '')}"`, { line: bareSize + 1 });
  const rules = rulesOf(statements, layout);
  const title = linesOf('title')[0]?.restAsTyped().trim() ?? heading;
  const puzzle = assemble(layout, [...givenRules(grid?.puzzle.givens ?? [], layout), ...rules], title);
  const excluded = [...(grid?.puzzle.excluded ?? []), ...(puzzle.excluded ?? [])];

  const side = isSizeStated ? undefined : sideOfCages(rules, layout);
  const sizeLine = linesOf(...GAMES)[0]?.number ?? 1;
  if (side) context.warn(sizeLine, `no size is given, so the grid is 9×9, though the cages fill a ${side}×${side}`);
  const warnings = layout.box ? [...(grid?.warnings ?? [])] : [];
  if (layout.box && linesOf('sudoku').length === 0 && rules.some(({ kind }) => KENKEN_KINDS.includes(kind))) {
    warnings.push('the grid has boxes; add the line "kenken" to drop them, or "sudoku" to keep them');
  }
  return { puzzle: { ...puzzle, symbols: grid?.puzzle.symbols, ...(excluded.length > 0 && { excluded }) }, warnings };
}
