// The text of the Interactive Sudoku Solver.
import { type Offset, offsetBetween } from '../../../puzzle/geometry.js';
import { areaOf, type Layout } from '../../../puzzle/layout.js';
import type { Rule } from '../../../puzzle/rule.js';
import { regionShift } from '../../../puzzle/rules/regions.js';
import { range } from '../../../support/collections.js';
import { MOST_RULES } from '../../limits.js';
import { quoted } from '../../plain-text.js';
import {
  assemble,
  checkedRule,
  type Found,
  noOtherDots,
  noOtherXv,
  percentDecoded,
  refuse,
  within,
} from '../assemble.js';
import { Args } from './args.js';
import { bitSet } from './bits.js';
import { compactItems } from './compact.js';
import { type Item, parseItems } from './items.js';
import { boardOf, type IssBoard, LAYOUT_TYPES } from './layout.js';
import { numberingWarnings, onRegions } from './regions.js';
import { TYPES } from './types.js';

/** These forbid what the other rules leave unmarked, so they are read last. */
const STRICT: Readonly<Record<string, (rules: readonly Rule[], layout: Layout) => Rule[]>> = {
  StrictKropki: noOtherDots,
  StrictXV: noOtherXv,
};

const isTopLevel = ({ type }: Item): boolean => LAYOUT_TYPES.includes(type) || Object.hasOwn(STRICT, type);

const TWO_ENDED = ['XSum', 'Skyscraper', 'HiddenSkyscraper', 'NumberedRoom', 'FullRank'];

/** A later outside clue replaces an earlier one of its kind in the same place, and a later quad one on the same corner. */
function replacedClues(rules: readonly Rule[]): Set<Rule> {
  const clues = rules.filter(({ kind, decoration }) => decoration?.shape === 'outside' || kind === 'quad');
  const replaced = new Set(clues);
  for (const last of new Map(clues.map((rule) => [`${rule.kind} ${rule.cells}`, rule])).values()) replaced.delete(last);
  return replaced;
}

/** Turns items into rules. It recurses only as deep as blocks nest, which the parser has bounded. */
class RuleReader {
  private count = 0;

  constructor(private readonly board: IssBoard) {}

  all(items: readonly Item[], shift: Offset): Rule[] {
    const lists = items.map((item) => this.one(item, shift));
    // A block keeps its own clues.
    const own = lists.filter((_, index) => items[index].children.length === 0).flat();
    const replaced = replacedClues(own);
    return lists.flat().filter((rule) => !replaced.has(rule));
  }

  private one(item: Item, shift: Offset): Rule[] {
    const { type, children } = item;
    const args = new Args(item.args, this.board, shift);
    this.tally(1);
    if (type === 'And') return this.all(children, shift);
    if (type === 'Or') return this.either(children, args, shift);
    if (type === 'Replicate') {
      return this.offsetsOf(args).flatMap(([rows, columns]) =>
        this.all(children, [shift[0] + rows, shift[1] + columns]),
      );
    }
    if (isTopLevel(item)) refuse(`${type} is not supported inside a block`);
    if (!Object.hasOwn(TYPES, type)) refuse(`the ISS constraint ${quoted(type)} is not supported`);
    const rules = within(`.${[type, ...item.args].join('~').replace(/^(.{30}).+/, '$1…')}`, () =>
      TYPES[type](args).map((rule) => onRegions(rule, args)),
    );
    this.tally(rules.length);
    return rules;
  }

  /** An outside clue with no number is no alternative at all, rather than one that always holds. */
  private either(children: readonly Item[], args: Args, shift: Offset): Rule[] {
    const isBlankClue = ({ type, args: [, ...clues] }: Item): boolean =>
      TWO_ENDED.includes(type) && !clues.some(Boolean);
    const options = children.filter((child) => !isBlankClue(child)).map((child) => this.one(child, shift));
    if (options.length === 0) refuse('an .Or block is empty');
    return [args.rule('either', [...new Set(options.flat().flatMap(({ cells }) => cells))], { options })];
  }

  /** The moves from the origin of a `Replicate` to each cell that it selects. */
  private offsetsOf({ list: [bits = '', name], board, layout }: Args): Offset[] {
    const origin = within('Replicate', () => new Args([], board, [0, 0]).cell(name || 'R1C1'));
    const { first, count } = areaOf(origin, layout);
    const isSelected = within('Replicate', () => bitSet(bits, first + count - origin));
    return range(isSelected.length)
      .filter((index) => isSelected[index])
      .map((index) => offsetBetween(origin, origin + index, layout));
  }

  private tally(count: number): void {
    this.count += count;
    if (this.count > 2 * MOST_RULES) refuse(`the puzzle has more than ${MOST_RULES} rules`);
  }
}

function itemsOf(input: string): Item[] {
  const query = /^https?:\S*?[?&]q=([^&#]*)/.exec(input.trim())?.[1];
  if (query === undefined && /^https?:/.test(input.trim()))
    refuse('the link holds no puzzle: it has no "q=" parameter');
  const text = query === undefined ? input : percentDecoded(query.replaceAll('+', ' '));
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t]*#.*\n?/gm, '')
    .split(/\n\s*\n/)
    .map((section) => section.replace(/\s/g, ''))
    .filter((section) => section !== '')
    .flatMap((section) => compactItems(section) ?? parseItems(section));
}

/** A constraint string, a compact form, several of those between blank lines, or a link. */
export function readIss(text: string): Found {
  const items = itemsOf(text);
  const board = boardOf(items);
  const { layout } = board;
  const regions = board.furtherRegions.map((cells) => checkedRule('distinct', cells, layout));
  const ties = board.ties === 'none' ? [checkedRule('no-rank-ties', [], layout)] : [];
  const chaos = regionShift(layout) === undefined ? [] : [checkedRule('chaos', [], layout)];
  const rules = new RuleReader(board).all(
    items.filter((item) => !isTopLevel(item)),
    [0, 0],
  );
  const strict = Object.keys(STRICT).filter((type) => items.some((item) => item.type === type));
  return {
    puzzle: assemble(layout, [
      ...chaos,
      ...regions,
      ...rules,
      ...ties,
      ...strict.flatMap((type) => STRICT[type](rules, layout)),
    ]),
    warnings: numberingWarnings(rules, layout),
  };
}
