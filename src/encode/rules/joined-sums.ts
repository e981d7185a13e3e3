// Long sums that run through the same houses compete for the same digits. Only their joint sum shows that.

import { cellName } from '../../puzzle/layout.js';
import type { Rule } from '../../puzzle/rule.js';
import { makeRule } from '../../puzzle/rule-types.js';
import { pairsOf } from '../../support/collections.js';
import { addendsOf, boundsOf } from './addends.js';
import type { RuleContext } from './context.js';
import type { KnownSum } from './implied-sums.js';
import { Scope } from './scope.js';

const FEWEST_CELLS = 6;
/** Joining must take this much off the slack that two sums have apart. */
const FEWEST_GAINED = 4;
/** Every two sums are tried, so a puzzle with more is left alone. */
const MOST_SUMS = 16;

interface Measured extends KnownSum {
  readonly rule: Rule;
  /** How far the total is from the nearer of its bounds. */
  readonly slack: number;
}

function measured(context: RuleContext, { cells, total }: KnownSum): Measured {
  const sum = makeRule('sum', cells, context.layout, { value: total });
  const rule = {
    ...sum,
    name: `the joint sum of ${total} through ${cellName(cells[0], context.layout)}`,
    decoration: undefined,
  };
  const scope = new Scope(context, rule, context.open);
  const { cliques, constant } = addendsOf(scope, rule);
  const { least, most } = boundsOf(scope, cliques, { least: constant, most: constant });
  return { cells, total, rule, slack: Math.min(total - least, most - total) };
}

/** Joins sums two at a time, for as long as that brings them nearer to their bounds. */
export function joinedSums(context: RuleContext, sums: readonly KnownSum[]): Rule[] {
  const long = sums.filter(({ cells }) => cells.length >= FEWEST_CELLS);
  const stated = long.length > MOST_SUMS ? [] : long.map((sum) => measured(context, sum));
  for (let pool = stated; ; ) {
    const joints = pairsOf(pool)
      .filter(([first, second]) => !first.cells.some((cell) => second.cells.includes(cell)))
      .map(([first, second]) => {
        const joint = measured(context, {
          cells: [...first.cells, ...second.cells],
          total: first.total + second.total,
        });
        return { first, second, joint, gain: first.slack + second.slack - joint.slack };
      });
    const [best] = joints.sort((a, b) => b.gain - a.gain);
    if (!best || best.gain < FEWEST_GAINED) return pool.filter((sum) => !stated.includes(sum)).map(({ rule }) => rule);
    pool = [...pool.filter((sum) => sum !== best.first && sum !== best.second), best.joint];
  }
}
