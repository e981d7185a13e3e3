// The format for typing a puzzle in: an optional grid, and a line for each rule.
import { boxLayout, defaultBox, type Layout, regionLayout } from '../../../puzzle/layout.js';
import type { Puzzle } from '../../../puzzle/puzzle.js';
import type { Rule } from '../../../puzzle/rule.js';
import { nearestWord } from '../../nearest-word.js';
import type { ReadOptions } from '../../reading.js';
import { readLines } from '../../text/read-grid.js';
import { areasOf, assemble, checkedSize, type Found, givenRules, jigsawLayout, quoted, refuse } from '../assemble.js';
import { LineError } from '../line-error.js';
import { Line } from './line.js';
import { comparisons, NEGATIVES, RULE_LINES } from './rule-lines.js';

const USUAL_SIZE = 9;
/** Each names the game, and may give the side of its grid. Only `sudoku` and `size` leave the boxes. */
const LATIN_GAMES = ['latin', 'kenken', 'futoshiki', 'skyscrapers'];
const GAMES = ['sudoku', 'size', ...LATIN_GAMES];
const KEYWORDS = [...Object.keys(RULE_LINES), ...GAMES, 'regions', 'title'];
const COMPARISON = '<';

const squeezed = (word: string): string => word.replaceAll('-', '');
const keywordFor = (word: string): string | undefined =>
  KEYWORDS.find((keyword) => squeezed(keyword) === squeezed(word));

/** Takes the keyword that begins a line. Undefined for a line of the grid. */
function takeKeyword(line: Line): string | undefined {
  const word = line.peek();
  const hasCell = /r\d+c\d/i.test(line.text.replace(/#.*/, ''));
  if (/^r\d+c\d/.test(word)) return COMPARISON;
  // A grid may be written in letters, or with x for a blank.
  if (!hasCell && (!/^[a-z][a-z-]{2,}$/.test(word) || /^x+$/.test(word))) return undefined;
  const ofTwoWords = line.peek(1).length > 1 ? keywordFor(word + line.peek(1)) : undefined;
  const keyword = ofTwoWords ?? keywordFor(word);
  if (keyword === undefined) {
    if (!hasCell && /^[A-Z-]{9,}\s*$/.test(line.text)) return undefined;
    const nearest = nearestWord(word, KEYWORDS);
    line.fail(`unknown rule ${quoted(word)}; ${nearest ? `did you mean "${nearest}"?` : 'a comment begins with #'}`);
  }
  if (ofTwoWords) line.take();
  line.take();
  return keyword;
}

function gridOf(texts: readonly string[], options: ReadOptions): Found | undefined {
  const [grid, second] = readLines(texts, options);
  const first = texts.findIndex((text) => text.trim() !== '');
  if (grid?.kind === 'invalid') throw new LineError(grid.line, grid.message);
  if (second) throw new LineError(second.line, 'a second grid begins here, and a file with rules holds one puzzle');
  if (!grid && first >= 0) throw new LineError(first + 1, 'this is neither a rule nor part of a whole grid');
  return grid;
}

function sizeOf(games: readonly Line[], grid: Puzzle | undefined, { box }: ReadOptions): number {
  let size = grid?.layout.size;
  for (const line of games.filter((line) => line.peek() !== '')) {
    const stated = /^(\d+)(?:x\1)?$/.exec(line.peek()) ?? line.expected('the side of the grid');
    if (size !== undefined && size !== Number(stated[1])) line.fail(`the grid is ${size}×${size}`);
    size = line.guard(() => checkedSize(Number(stated[1])));
    line.take();
    line.end();
  }
  return checkedSize(size ?? (box ? box.rows * box.columns : USUAL_SIZE));
}

/** One letter or digit for each cell, on one `regions` line or several. */
function jigsawOf(lines: readonly Line[], size: number): Layout {
  const labels = lines.flatMap((line) => [...line.takeAll(/./).join('')]);
  return lines[0].guard(() => {
    if (labels.length !== size * size) refuse(`there are ${labels.length} cells, and the grid has ${size * size}`);
    return jigsawLayout(areasOf(labels), size);
  });
}

function boxesOf(size: number, grid: Puzzle | undefined, { box = defaultBox(size) }: ReadOptions): Layout {
  if (box.rows * box.columns !== size) refuse(`boxes of ${box.rows}x${box.columns} do not fit a ${size}×${size} grid`);
  return grid?.layout ?? boxLayout(box);
}

function rulesOf(entries: readonly (readonly [string | undefined, Line])[], layout: Layout): Rule[] {
  const rules: Rule[] = [];
  const lateness = ([keyword = '']: readonly [string | undefined, Line]): number => (keyword in NEGATIVES ? 1 : 0);
  for (const [keyword = '', line] of entries.toSorted((a, b) => lateness(a) - lateness(b))) {
    const read = keyword === COMPARISON ? comparisons : RULE_LINES[keyword];
    if (!read) continue;
    for (const rule of line.guard(() => read(line, layout, rules))) rules.push(rule);
    line.end();
  }
  return rules;
}

export function readTyped(text: string, options: ReadOptions): Found {
  const lines = text.split(/\r\n?|\n/).map((text, index) => new Line(text, index + 1));
  const entries = lines.map((line) => [takeKeyword(line), line] as const);
  const linesOf = (...keywords: string[]): Line[] =>
    entries.filter(([keyword = '']) => keywords.includes(keyword)).map(([, line]) => line);
  const grid = gridOf(
    entries.map(([keyword, line]) => (keyword ? '' : line.text.replace(/#.*/, ''))),
    options,
  );
  const size = sizeOf(linesOf(...GAMES), grid?.puzzle, options);
  const [regions, isLatin] = [linesOf('regions'), linesOf(...LATIN_GAMES).length > 0];
  const layout =
    regions.length > 0
      ? jigsawOf(regions, size)
      : isLatin
        ? regionLayout(size, [])
        : boxesOf(size, grid?.puzzle, options);
  const rules = rulesOf(entries, layout);
  const title = linesOf('title')[0]
    ?.text.replace(/^\s*\S+/, '')
    .trim();
  const puzzle = assemble(layout, [...givenRules(grid?.puzzle.givens ?? [], size), ...rules], title);
  const excluded = [...(grid?.puzzle.excluded ?? []), ...(puzzle.excluded ?? [])];
  const mayBeKenKen =
    layout.box &&
    linesOf('sudoku').length === 0 &&
    rules.some(({ kind }) => ['product', 'difference', 'quotient'].includes(kind));
  return {
    puzzle: { ...puzzle, symbols: grid?.puzzle.symbols, ...(excluded.length > 0 && { excluded }) },
    warnings: [
      ...((layout.box && grid?.warnings) || []),
      ...(mayBeKenKen ? ['the grid has boxes; add the line "kenken" to drop them, or "sudoku" to keep them'] : []),
    ],
  };
}
