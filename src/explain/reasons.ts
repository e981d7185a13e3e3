// Why a literal holds, back to the givens.

import { groundsOf } from '../record/cone.js';
import type { Fact } from '../record/step.js';
import { factText } from './words/sentence.js';
import type { Wording } from './words/wording.js';

export interface ReasonRow {
  readonly fact: Fact;
  readonly depth: number;
  /** The lines of the tree to the left of the row. */
  readonly stem: string;
  /** The fact has its reasons in an earlier row. */
  readonly isRepeat: boolean;
}

/** Past this depth the stem is cut short, or a long chain would push its text off the page. */
const DEEPEST_STEM = 12;
const STEM_WIDTH = 2;

/** The tree of a fact's reasons, from the top down. Each fact is opened once, so the rows are linear in the trail. */
export function* reasonRows(root: Fact, wording: Wording): Generator<ReasonRow> {
  const opened = new Set<Fact>();
  // What only says again what its cause says is told by that cause.
  const [cause = root] = wording.problem.isRestatement(root.literal, root.reason) ? root.causes : [];
  const stack = [{ fact: cause, depth: 0, above: '', isLast: true }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { fact, depth, above, isLast } = top;
    const grounds = groundsOf(fact, wording.problem);
    const isRepeat = opened.has(fact) && grounds.length > 0;
    yield { fact, depth, stem: depth === 0 ? '' : above + (isLast ? '└ ' : '├ '), isRepeat };
    if (isRepeat) continue;
    opened.add(fact);
    const longer = depth === 0 ? '' : above + (isLast ? '  ' : '│ ');
    const below = depth > DEEPEST_STEM ? `… ${longer.slice(2 * STEM_WIDTH)}` : longer;
    for (const [index, ground] of grounds.reverse().entries()) {
      stack.push({ fact: ground, depth: depth + 1, above: below, isLast: index === 0 });
    }
  }
}

export const reasonRowText = ({ fact, isRepeat }: ReasonRow, wording: Wording): string =>
  isRepeat ? `${wording.claim(fact.literal)}: see above` : factText(fact, wording);
